package raworkbench.app.raaim;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.method.Caveats;

/**
 * A resource-month as imported, and as it is with the user's edits.
 *
 * @param edits those that touch this resource and month, the oldest first
 */
public record WhatIf(Assessment imported, Assessment current, List<Edit> edits) {
    /** A resource-month of a study, without and with the study's edits. */
    public static WhatIf of(StudyCache cache, Selection selection, Assess.Key key) {
        List<Edit> all = cache.study().edits();
        Assessment imported = cache.unedited().assess(selection).one(key);
        List<Edit> own = all.stream()
                .filter(edit -> edit.touches(key.resourceId(), key.month()))
                .toList();
        return new WhatIf(
                imported, all.isEmpty() ? imported : cache.assess(selection).one(key), own);
    }

    /** A month, and the same with more edits. */
    public static WhatIf of(Assessor assessor, Assessment month, List<Edit> more) {
        return new WhatIf(month, more.isEmpty() ? month : assessor.after(more).again(month), more);
    }

    public boolean isEdited() {
        return !edits.isEmpty();
    }

    public List<Notice> notices() {
        return Caveats.of(current);
    }

    /** The products that have a line with or without the edits. */
    public List<Product> products() {
        return Stream.concat(imported.lines().stream(), current.lines().stream())
                .map(MonthLine::product)
                .distinct()
                .sorted()
                .toList();
    }
}
