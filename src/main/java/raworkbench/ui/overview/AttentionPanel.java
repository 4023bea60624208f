package raworkbench.ui.overview;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.overview.Concern;
import raworkbench.app.overview.OverviewView;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.Page;

/** What needs attention, the most pressing first. Each row leads to the page that deals with it. */
final class AttentionPanel extends VBox {
    private final PageContext context;
    private final AnalysisModel model;
    private final DataTable table;
    private final Button open = Widgets.smallButton("open-concern", "", Feather.ARROW_RIGHT, this::open);
    private List<Concern> concerns = List.of();
    private int picked;

    AttentionPanel(PageContext context, AnalysisModel model) {
        this.context = context;
        this.model = model;
        table = new DataTable(context, "attention");
        table.onOpen(this::open);
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        Widgets.row(
                                8,
                                Widgets.title(OverviewView.ATTENTION.title()),
                                Widgets.spacer(),
                                open,
                                table.tools()),
                        table);
    }

    void show(Outcome outcome) {
        OutcomeTable<?> level = outcome.level(OverviewView.ATTENTION.id());
        concerns = level.items().stream().map(Concern.class::cast).toList();
        pick(concerns.isEmpty() ? -1 : 0);
        table.whenEmpty(level.whenEmpty());
        table.show("Overview " + level.title(), level.table(), picked, this::pick);
    }

    /** Gives the height at which every row shows, or the words that say that there are none. */
    double fullHeight() {
        return computePrefHeight(-1) + table.fullHeight() + (concerns.isEmpty() ? 45 : 0);
    }

    private void pick(int row) {
        picked = row < concerns.size() ? row : -1;
        Widgets.reveal(open, picked >= 0);
        open.setText(
                picked < 0
                        ? ""
                        : concerns.get(picked).links().stream()
                                .map(Link::label)
                                .findFirst()
                                .orElse("Open data"));
    }

    /** Missing data that has no month to show is on the Data page. */
    private void open() {
        if (picked < 0) {
            return;
        }
        Concern concern = concerns.get(picked);
        Link link = concern.links().stream().findFirst().orElse(null);
        if (link instanceof Link.ToLevel level) {
            model.follow(level, concern.row());
        } else if (link instanceof Link.ToMonth month) {
            context.workspace().open(month);
        } else {
            context.workspace().show(Page.DATA);
        }
    }
}
