package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.plan.PlanRow;
import raworkbench.app.plan.PlanSubstitute;
import raworkbench.core.HourWindow;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.MonthModel;
import raworkbench.ui.model.Position;

/** Makes, lists, undoes and redoes what-if edits. */
final class WhatIfBar extends HBox {
    private final PageContext context;
    private final Supplier<HourWindow> hours;
    private final MenuButton edits = Widgets.styled(Widgets.menu("edits", "", null), Styles.FLAT, Styles.SMALL);
    private final Button undo;
    private final Button redo;
    private @Nullable MonthModel model;

    WhatIfBar(PageContext context, Supplier<HourWindow> hours) {
        super(2);
        this.context = context;
        this.hours = hours;
        setAlignment(Pos.CENTER_RIGHT);
        Button ask = Widgets.smallButton("what-if", "What if…", Feather.EDIT_3, this::ask);
        ask.setTooltip(Widgets.tooltip("Change bids, showings or outages over a range of hours (Ctrl+E)"));
        undo = Widgets.iconButton(
                "undo",
                Feather.CORNER_UP_LEFT,
                "Undo (Ctrl+Z)",
                () -> requireNonNull(model).undo());
        redo = Widgets.iconButton(
                "redo",
                Feather.CORNER_UP_RIGHT,
                "Redo (Ctrl+Y)",
                () -> requireNonNull(model).redo());

        Button workbook = Widgets.iconButton(
                "workbook",
                Feather.GRID,
                "Save the month as a workbook of live formulas…",
                () -> context.save(requireNonNull(model).title(), model::saveWorkbook, "xlsx"));
        Button plan = Widgets.smallButton("plan-month", "Plan", Feather.COMPASS, this::plan);
        plan.setTooltip(Widgets.tooltip("See whether a substitute is worth its price"));
        getChildren().addAll(edits, undo, redo, ask, plan, workbook);
    }

    void show(MonthModel month) {
        model = month;
        List<List<Edit>> made = month.changes();
        undo.setDisable(made.isEmpty());
        redo.setDisable(!month.canRedo());
        Widgets.reveal(edits, !made.isEmpty());
        edits.setText(Text.count(made.size(), "edit"));
        edits.getItems()
                .setAll(made.stream()
                        .map(change -> Widgets.item(
                                describe(change),
                                null,
                                () -> month.pickDay(change.get(0).first())))
                        .toList());
        edits.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Widgets.item("Back to the imported data", Feather.ROTATE_CCW, month::undoAll));
    }

    private static String describe(List<Edit> change) {
        return change.size() == 1
                ? change.get(0).describe()
                : "Pasted values, " + change.get(0).extent().dates();
    }

    private void plan() {
        Position here = context.workspace().position();
        context.workspace()
                .go(AnalysisModel.atRow(
                        here,
                        new PlanSubstitute(),
                        PlanSubstitute.PLAN.id(),
                        PlanRow.subject(here.resource(), here.month())));
    }

    void ask() {
        EditForm form = new EditForm(requireNonNull(model), hours.get());
        context.dialogs()
                .form(
                        "What if…",
                        form,
                        "Apply",
                        form.firstField(),
                        () -> requireNonNull(model).apply(form.edit()));
    }
}
