package raworkbench.ui.overview;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.overview.OverviewView;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;

/** One of the overview's totals, as a chart or as a table. A click on a bar, or a double click on a row, follows its link. */
final class TotalsPanel extends VBox {
    static final List<DetailLevel> LEVELS = List.of(OverviewView.MONTH, OverviewView.NATURE);

    private static final String CHART = "Chart";

    private final DetailLevel level;
    private final Consumer<Link> follow;
    private final ChartPane chart;
    private final DataTable table;
    private final Switcher<String> form;
    private final Label title;
    private final Switcher<String> which;
    private final RestsOnBadge restsOn = new RestsOnBadge();

    /** The table has a column for it. */
    private final HBox mark = Widgets.row(0, restsOn);

    private IntConsumer open = row -> {};
    private boolean isEmpty;

    TotalsPanel(PageContext context, DetailLevel level, Consumer<Link> follow, Consumer<DetailLevel> turnTo) {
        title = Widgets.title(level.title());
        List<String> ids = LEVELS.stream().map(DetailLevel::id).toList();
        which = new Switcher<>(
                level.id() + "-turn", ids, Text::capitalized, id -> turnTo.accept(LEVELS.get(ids.indexOf(id))));
        this.level = level;
        this.follow = follow;
        chart = Widgets.withId("chart-" + level.id(), new ChartPane(context));
        table = new DataTable(context, "totals-" + level.id());
        form = new Switcher<>("form-" + level.id(), List.of(CHART, "Table"), name -> name, name -> reveal());
        table.onOpen(() -> table.selectedRows().stream().findFirst().ifPresent(open::accept));
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        Widgets.row(4, title, which, mark, Widgets.spacer(), table.tools(), chart.menu(), form),
                        chart,
                        table);
        Widgets.growing(this);
    }

    /** Where there is room for only one total, it shows if it is the one picked, and offers the other. */
    void takeTurns(boolean turns, DetailLevel picked) {
        which.select(level.id());
        Widgets.reveal(which, turns);
        Widgets.reveal(title, !turns);
        Widgets.reveal(this, !turns || picked.equals(level));
    }

    void show(Outcome outcome) {
        OutcomeTable<?> totals = outcome.level(level.id());
        open = row -> totals.links(row).forEach(follow);
        RestsOn weakest = outcome.stats().get(0).restsOn();
        table.whenEmpty(totals.whenEmpty());
        table.show(
                "Overview " + level.title(),
                weakest == RestsOn.RECORDS ? totals.table() : narrowed(totals.table()),
                -1,
                row -> {});

        restsOn.show(weakest);
        isEmpty = totals.items().isEmpty();
        if (!isEmpty) {
            Picture picture = totals.pictures(0).get(0);
            Drawing drawing = picture.drawing().get();
            if (drawing instanceof Bars<?> bars) {
                // No row is picked here, so no bar is marked.
                bars.picking(null);
            }
            chart.showAt("Charges " + Text.lowered(level.title()), drawing, at -> {
                int category = drawing.categoryAt(at.getX(), at.getY());
                if (category >= 0) {
                    open.accept(totals.items().indexOf(picture.items().get(category)));
                }
            });
        }
        reveal();
    }

    /** The lesser columns give their room to what the rows rest on. Exports keep them. */
    private static ResultTable narrowed(ResultTable table) {
        return new ResultTable(
                table.name(),
                table.fields().stream()
                        .map(field -> new Field(
                                field.name(),
                                field.label(),
                                field.type(),
                                field.exportOnly()
                                        || Set.of("resources", "items", "lost_mw_days")
                                                .contains(field.name())))
                        .toList(),
                table.rows());
    }

    private void reveal() {
        boolean charted = !isEmpty && form.selected().equals(CHART);
        Stream.of(chart, chart.menu(), mark).forEach(node -> Widgets.reveal(node, charted));
        Stream.of(table, table.tools()).forEach(node -> Widgets.reveal(node, !charted));
    }
}
