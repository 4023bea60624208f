package raworkbench.ui.overview;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.overview.OverviewView;
import raworkbench.core.Text;
import raworkbench.ui.analysis.OperationPage;
import raworkbench.ui.analysis.WhereMenu;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.StatTile;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;

/** The place to start the day: what is due, at risk and new, over a heat map of resources by months and the totals. */
public final class OverviewPage extends OperationPage {
    private static final double TOTALS_SHARE = 0.32;
    private static final double LEAST_TOTALS_SHARE = 0.27;

    /** The share of the height that the agenda may take from a heat map that needs it all. */
    private static final double AGENDA_SHARE = 0.55;

    /** Under twice this height the totals take turns. */
    private static final double LEAST_CHART = 220;

    private final HBox stats = new HBox(8);
    private final NoticeStrip strip;
    private final WhereMenu where;
    private final HeatPanel heat;
    private final AgendaPanel agenda;
    private final List<TotalsPanel> totals;
    private final VBox column;
    private final VBox right;
    private final HBox body;

    private final VBox root;
    private final Drawn drawn = new Drawn();
    private DetailLevel total = OverviewView.MONTH;

    public OverviewPage(PageContext context) {
        super(context, Page.OVERVIEW);
        strip = new NoticeStrip(context);

        where = new WhereMenu(context.workspace(), model);
        heat = new HeatPanel(context, model);
        agenda = new AgendaPanel(context, model);
        totals = TotalsPanel.LEVELS.stream()
                .map(level ->
                        new TotalsPanel(context, level, link -> model.follow((Link.ToLevel) link), this::showTotal))
                .toList();

        right = new VBox(8, totals.toArray(Node[]::new));
        body = Widgets.growing(new HBox(8, Widgets.growing(heat), right));
        column = Widgets.growing(new VBox(8, agenda, body) {
            @Override
            protected void layoutChildren() {
                shareHeight();
                super.layoutChildren();
            }
        });
        body.widthProperty().addListener((property, before, width) -> shareWidth());
        right.setMinWidth(0);

        HBox.setHgrow(stats, Priority.ALWAYS);
        root = Widgets.page(Widgets.row(8, stats, new VBox(4, brief, where)), strip, column);
    }

    @Override
    public Node render() {
        return outcomeOrStandIn(this::draw);
    }

    private Node draw(Outcome outcome) {
        where.render();
        Widgets.reveal(where, model.hasLabels());
        heat.show(outcome, model.level().level());
        shareWidth();
        if (drawn.isStale(
                outcome.levels(),
                context.theme().get(),
                context.workspace().news().changes())) {
            stats.getChildren().setAll(outcome.stats().stream().map(this::tile).toList());
            strip.show(outcome.notices());
            agenda.show(outcome);
            totals.forEach(panel -> panel.show(outcome));
            column.requestLayout();
        }
        return root;
    }

    private Node tile(Outcome.Stat stat) {
        return new StatTile(
                context.terms(),
                stat,
                Widgets.withId("stat-" + Text.key(stat.label().split(",", 2)[0]), new Label()));
    }

    /** The totals give up a little room if the heat map then needs no scrolling. */
    private void shareWidth() {
        double width = body.getWidth();
        double spare = width - body.getSpacing() - heat.fullWidth();
        right.setPrefWidth(Math.floor(
                spare < width * LEAST_TOTALS_SHARE ? width * TOTALS_SHARE : Math.min(spare, width * TOTALS_SHARE)));
    }

    /** The heat map takes what its rows need, short of the room that the concerns may keep. */
    private void showTotal(DetailLevel level) {
        total = level;
        shareHeight();
    }

    /** The agenda takes what its items need, short of the room that the heat map may keep. */
    private void shareHeight() {
        double room = Math.max(0, column.getHeight() - column.getSpacing());
        double most = Math.max(room * AGENDA_SHARE, room - Math.max(LEAST_CHART, heat.fullHeight()));
        double forAgenda = Math.ceil(Math.min(most, agenda.fullHeight(column.getWidth())));
        agenda.setPrefHeight(forAgenda);
        totals.forEach(panel -> panel.takeTurns(room - forAgenda < 2 * LEAST_CHART, total));
    }
}
