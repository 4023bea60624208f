package raworkbench.app.raaim;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;

/** Says whether a result includes the case's what-if edits or leaves them out. */
public final class WhatIfNotices {
    private static final String TOPIC = "what-if edits";

    private WhatIfNotices() {}

    /**
     * For a result worked out from this cache.
     *
     * @param made all the case's edits
     * @param remedy how to include them, as a sentence
     */
    public static List<Notice> of(StudyCache cache, Selection selection, List<Edit> made, String remedy) {
        List<Edit> included = cache.study().edits();
        if (included.isEmpty()) {
            return made.isEmpty()
                    ? List.of()
                    : List.of(Notice.note(TOPIC, (count(made) + " in the case not applied. " + remedy).strip()));
        }
        List<Notice> notices = new ArrayList<>();
        notices.add(Notice.warning(
                TOPIC,
                count(included) + " applied, to " + resources(included)
                        + ". These are not the figures of the imported data."));
        for (Edit edit : cache.assess(selection).assessor().unfit()) {
            notices.add(Notice.warning(
                    "what-if edits that no longer fit",
                    "An edit to " + edit.resourceId()
                            + " names a resource or a record that the case no longer has, and does nothing: "
                            + edit.describe() + "."));
        }
        return notices;
    }

    public static String count(List<Edit> edits) {
        return Text.count(edits.size(), "what-if edit");
    }

    public static String resources(List<Edit> edits) {
        return Text.some(
                edits.stream()
                        .flatMap(edit -> edit.resources().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                3);
    }
}
