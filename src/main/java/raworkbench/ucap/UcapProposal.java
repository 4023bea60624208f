package raworkbench.ucap;

import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;

/** Citations of CAISO's working group slides of 10 June 2020, which have no section numbers. */
public final class UcapProposal {
    static final Notice NOTICE =
            NoticeKind.NOT_IN_FORCE.of("This is UCAP as CAISO proposed it in 2020. It is not the rule in force.");

    private UcapProposal() {}

    public static String on(String topic) {
        return "2020 UCAP proposal, " + topic;
    }
}
