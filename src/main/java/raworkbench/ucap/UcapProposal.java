package raworkbench.ucap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.Text;

/** Citations of CAISO's working group slides of 10 June 2020, which have no section numbers. */
public final class UcapProposal {
    static final Notice NOTICE = Notice.warning(
            "a 2020 proposal, not the rule in force",
            "This is UCAP as CAISO proposed it in 2020. It is not the rule in force.");

    private UcapProposal() {}

    /** A warning that counts and names the resources concerned, if there are any. */
    public static Optional<Notice> warning(String topic, String what, Stream<String> resourceIds) {
        List<String> ids = resourceIds.distinct().toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.warning(
                        topic, what + ": " + Text.count(ids.size(), "resource") + " (" + Text.some(ids, 3) + ")."));
    }

    public static String on(String topic) {
        return "2020 UCAP proposal, " + topic;
    }
}
