package raworkbench.app.raaim;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Product;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.records.Edit;

/**
 * A resource-month as imported, and as it is with the user's edits.
 *
 * @param edits those that touch this resource and month, the oldest first
 */
public record WhatIf(Assessment imported, Assessment current, List<Edit> edits) {
    public static WhatIf of(Assessment imported, List<Edit> all) {
        if (all.isEmpty()) {
            return new WhatIf(imported, imported, all);
        }

        List<Edit> edits = all.stream()
                .filter(edit -> edit.touches(
                        imported.input().resourceId(), imported.input().month()))
                .toList();

        return new WhatIf(imported, edits.isEmpty() ? imported : Edit.applyAll(edits, imported), edits);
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
