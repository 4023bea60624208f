package raworkbench.ui.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Link;
import raworkbench.app.plan.PlanRow;
import raworkbench.app.plan.PlanSubstitute;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.ui.analysis.AnalysisPage;
import raworkbench.ui.common.MonthCalendar;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordActions;

/** Adds to the Plan page the picked plan's calendar, and a way to keep it. */
public final class PlanExtras implements AnalysisPage.Extras {
    private final PageContext context;
    private final MonthCalendar calendar = Widgets.growing(new MonthCalendar("ramp"));
    private final Label advice = Widgets.withId("advice", Widgets.paragraph("", "panel-title"));
    private final Button save =
            Widgets.whole(Widgets.smallButton("save-plan", "Save as substitutions…", Feather.CHECK, this::save));
    private final VBox panel = Widgets.panel(Widgets.row(8, advice, Widgets.spacer(), save), calendar);
    private @Nullable PlanRow shown;

    public PlanExtras(PageContext context) {
        this.context = context;
    }

    @Override
    public Optional<Region> figures(Object row) {
        if (!(row instanceof PlanRow picked)) {
            return Optional.empty();
        }
        shown = picked;
        advice.setText(picked.advice());
        Widgets.reveal(save, picked.canBeSaved() && !picked.plan().covers().isEmpty());
        LocalDate first = Collections.min(List.of(picked.from(), picked.month().atEndOfMonth()));
        calendar.show(
                PlanCalendar.of(picked),
                picked.plan().days().stream().findFirst().orElse(first),
                day -> context.workspace()
                        .open(new Link.ToMonth(
                                "",
                                picked.resourceId(),
                                picked.month(),
                                day,
                                picked.plan().before().get(0).lines().get(0).product(),
                                List.of())));
        return Optional.of(panel);
    }

    private void save() {
        PlanRow row = requireNonNull(shown);
        TextField supplier = Widgets.field(
                "supplier", row.ownSubstitute().isEmpty() ? PlanSubstitute.SUPPLIER : row.ownSubstitute(), "");
        supplier.setDisable(!row.ownSubstitute().isEmpty());
        Label what = Widgets.paragraph(
                row.plan().covers().stream()
                                .map(cover -> Text.mw(cover.mw()) + " MW of "
                                        + cover.capacity().label() + ", "
                                        + cover.extent().dates())
                                .collect(Collectors.joining("\n"))
                        + "\n\nThey are kept as corrections, which the Data page lists. An import that brings substitutions for the same days takes their place.");
        context.dialogs()
                .form(
                        "Add substitutions for " + row.resourceId(),
                        new VBox(10, what, Widgets.captioned("The substitute's resource ID", supplier)),
                        "Save",
                        supplier,
                        () -> {
                            try {
                                new RecordActions(context.workspace())
                                        .save(
                                                row.saved(
                                                        supplier.getText(),
                                                        context.workspace()
                                                                .study()
                                                                .portfolio()),
                                                () -> {});
                            } catch (BadInputException refused) {
                                throw new IllegalArgumentException(RecordActions.complaint(refused), refused);
                            }
                        });
    }
}
