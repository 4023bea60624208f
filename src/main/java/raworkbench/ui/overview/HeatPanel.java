package raworkbench.ui.overview;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.overview.MonthSummary;
import raworkbench.app.overview.OverviewView;
import raworkbench.app.overview.ResourceRow;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.Tabs;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;

/** Resources by months, shaded by charge or by availability. Each cell opens its month. */
final class HeatPanel extends VBox {
    /** The resource and its total come before the months. */
    private static final int FIRST_MONTH = 2;

    private static final List<DetailLevel> LEVELS = List.of(OverviewView.CHARGES, OverviewView.AVAILABILITY);

    private final PageContext context;
    private final DataTable table;
    private final Tabs measure;
    private final RestsOnBadge restsOn = new RestsOnBadge();
    private final HBox legend = Widgets.row(10);
    private final Drawn drawn = new Drawn();
    private final Drawn filtered = new Drawn();

    HeatPanel(PageContext context, AnalysisModel model) {
        this.context = context;
        table = new DataTable(context, "heat");
        measure = new Tabs("measure", index -> model.showLevel(LEVELS.get(index).id()));
        getStyleClass().addAll("panel", "heat-map");
        getChildren()
                .addAll(
                        Widgets.row(
                                10,
                                Widgets.title("Resources by month"),
                                measure,
                                restsOn,
                                Widgets.spacer(),
                                table.tools()),
                        table,
                        legend);
    }

    /** Shows availability if that is the level picked, and otherwise charges. */
    void show(Outcome outcome, DetailLevel picked) {
        int index = Math.max(0, LEVELS.indexOf(picked));
        OutcomeTable<?> level = outcome.level(LEVELS.get(index).id());
        if (!drawn.isStale(level)) {
            return;
        }
        if (filtered.isStale(context.workspace().loaded().orElseThrow().stored().id())) {
            table.clearFilter();
        }
        measure.show(LEVELS.stream().map(DetailLevel::title).toList(), index);
        List<ResourceRow> rows =
                level.items().stream().map(ResourceRow.class::cast).toList();
        List<YearMonth> months = level.table().fields().stream()
                .skip(FIRST_MONTH)
                .filter(field -> !field.name().equals(RestsOn.COLUMN))
                .map(field -> YearMonth.parse(field.name()))
                .toList();
        HeatScale scale = index == 0
                ? HeatScale.Charges.upTo(
                        Collections.max(rows.stream()
                                .map(row -> row.costliest().charge())
                                .toList()),
                        months.size())
                : new HeatScale.Availability();
        List<RestsOn> marks = rows.stream()
                .flatMap(row -> row.months().stream())
                .filter(month -> !month.lines().isEmpty() || month.restsOn() != RestsOn.RECORDS)
                .map(MonthSummary::restsOn)
                .distinct()
                .toList();
        // Hatching tells cells apart. If all rest on the same, a badge says so.
        boolean mixed = marks.size() > 1;
        restsOn.show(mixed || marks.isEmpty() ? RestsOn.RECORDS : marks.get(0));
        table.showShaded(
                "Overview " + level.title(),
                level.table(),
                (row, column) -> column == 0 || row >= rows.size() || column >= FIRST_MONTH + months.size()
                        ? null
                        : column < FIRST_MONTH
                                ? total(rows.get(row), scale, mixed)
                                : rows.get(row)
                                        .in(months.get(column - FIRST_MONTH))
                                        .map(month -> cell(month, scale, mixed))
                                        .orElse(null));
        legend.getChildren()
                .setAll(scale.legend().stream()
                        .map(swatch -> Widgets.swatch(swatch.meaning(), swatch.style()))
                        .toList());
        if (mixed) {
            legend.getChildren()
                    .add(Widgets.withId(
                            "hatched-key",
                            Widgets.swatch(
                                    marks.stream()
                                                            .filter(mark -> mark != RestsOn.RECORDS)
                                                            .count()
                                                    == 1
                                            ? Collections.max(marks).title()
                                            : "Assumed in part",
                                    "hatched")));
        }
        legend.getChildren().addAll(Widgets.spacer(), Widgets.label("– nothing owed", "caption"));
    }

    /** Gives the width at which every month shows. */
    double fullWidth() {
        return table.fullWidth() + DataTable.PANEL_PADDING;
    }

    /** Gives the height at which every row shows. */
    double fullHeight() {
        // The table asks for no height of its own, so the rest is the title, the legend and the padding.
        return computePrefHeight(-1) + table.fullHeight();
    }

    private DataTable.Shade cell(MonthSummary month, HeatScale scale, boolean mixed) {
        return new DataTable.Shade(
                month.worst().map(line -> scale.text(line, month.charge())).orElse("–"),
                month.worst().map(line -> scale.style(line, month.charge())).orElse("heat-none"),
                mixed && month.restsOn() != RestsOn.RECORDS,
                () -> describe(month),
                () -> context.workspace().open(month.link()));
    }

    private DataTable.Shade total(ResourceRow row, HeatScale scale, boolean mixed) {
        return new DataTable.Shade(
                row.worst().map(line -> scale.text(line, row.charge())).orElse("–"),
                "heat-total",
                mixed && row.restsOn() != RestsOn.RECORDS,
                () -> row.resourceId() + ": " + row.charge() + " in all." + inWords(row.restsOn()) + "\nClick to open "
                        + Text.month(row.costliest().key().month()) + ".",
                () -> context.workspace().open(row.costliest().link()));
    }

    private static String describe(MonthSummary month) {
        return month.name()
                + (month.lines().isEmpty()
                        ? "\nNothing was owed."
                        : month.lines().stream()
                                .map(line -> "\n" + line.product().title() + ": " + Text.percent(line.availability(), 2)
                                        + ", " + line.charge())
                                .collect(Collectors.joining()))
                + inWords(month.restsOn());
    }

    private static String inWords(RestsOn mark) {
        return mark == RestsOn.RECORDS ? "" : "\n" + mark.title() + ". " + mark.meaning();
    }
}
