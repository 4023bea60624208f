package raworkbench.app.study;

import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;

/** Says whether a result includes the case's what-if edits or leaves them out. */
public final class WhatIfNotices {

    private WhatIfNotices() {}

    /** For a result worked out from this cache. {@code made} are all the case's edits. */
    public static List<Notice> of(StudyCache cache, Selection selection, List<Edit> made) {
        List<Edit> included = cache.study().edits();
        if (included.isEmpty()) {
            return made.isEmpty() ? List.of() : List.of(leftOut(made, "").offering(Remedy.Action.APPLY_WHAT_IF));
        }
        List<Notice> notices = new ArrayList<>();
        notices.add(NoticeKind.WHAT_IF_APPLIED.of(count(included) + " applied, to " + resources(included)
                + ". These are not the figures of the imported data."));
        for (Edit edit : cache.assess(selection).assessor().unfit()) {
            notices.add(NoticeKind.WHAT_IF_UNFIT.of("An edit to " + edit.resourceId()
                    + " names a resource or a record that the case no longer has, and does nothing: " + edit.describe()
                    + "."));
        }
        return notices;
    }

    /** For a result that no edit can reach. */
    public static List<Notice> unreached(List<Edit> made, boolean ofRaaim) {
        return made.isEmpty()
                ? List.of()
                : List.of(leftOut(made, ofRaaim ? " They never reach these figures." : " They reach RAAIM only."));
    }

    private static Notice leftOut(List<Edit> made, String why) {
        return NoticeKind.WHAT_IF_LEFT_OUT.of(count(made) + " in the case not applied." + why);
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
