package raworkbench.app.screen;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Link;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.screen.Saving;
import raworkbench.raaim.screen.ScreenedMonth;
import raworkbench.raaim.screen.ScreenedResource;

/** A screened month, with the resource's other months at hand. */
record MonthRow(ScreenedResource resource, ScreenedMonth screened) {
    Saving saving() {
        return screened.saving();
    }

    String name() {
        return screened.resourceId() + ", " + Text.shortMonth(screened.month());
    }

    String cautions() {
        return saving().cautions().stream()
                .map(caution -> caution.kind().label())
                .collect(joining("; "));
    }

    /** Opens the month as it is, on a day or else the most telling one. */
    private Link open(@Nullable LocalDate day) {
        return new Link.ToMonth(
                "Open month", screened.resourceId(), screened.month(), day, screened.mostCharged(), List.of());
    }

    /** Opens the month with these edits made, unless there are none. */
    List<Link> links(@Nullable LocalDate day, String label, List<Edit> edits) {
        return edits.isEmpty()
                ? List.of(open(day))
                : List.of(
                        open(day),
                        new Link.ToMonth(label, screened.resourceId(), screened.month(), day, saving().kept(), edits));
    }
}
