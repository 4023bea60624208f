package raworkbench.ui.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.overview.AgendaItem;
import raworkbench.app.overview.AgendaItem.Section;
import raworkbench.app.overview.ImportNews;
import raworkbench.app.overview.OverviewView;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.DataView;

/** What is due, what is at risk and what is new, side by side. Each item has a button for its next step. */
final class AgendaPanel extends HBox {

    /** A whole market may have hundreds at risk, which the Plan page lists. */
    private static final int MOST_ITEMS = 25;

    private static final int URGENT_DAYS = 7;
    private static final double TITLE_HEIGHT = 42;
    private static final double PANEL_PADDING = 20;

    private final PageContext context;
    private final AnalysisModel model;
    private final Map<Section, Column> columns = new EnumMap<>(Section.class);

    private record Column(VBox panel, Label title, RestsOnBadge mark, VBox list) {}

    AgendaPanel(PageContext context, AnalysisModel model) {
        super(8);
        this.context = context;
        this.model = model;
        setMinHeight(0);
        for (Section section : Section.values()) {
            Label title = Widgets.withId("title-" + Text.key(section.id()), Widgets.title(""));
            RestsOnBadge mark = new RestsOnBadge();
            VBox list = Widgets.withId("agenda-" + Text.key(section.id()), Widgets.styled(new VBox(), "agenda"));
            VBox panel =
                    Widgets.growing(Widgets.panel(Widgets.row(8, title, mark), Widgets.growing(Widgets.scroll(list))));
            // What is due has the longest lines.
            panel.setPrefWidth(section == Section.DUE ? 70 : 0);
            columns.put(section, new Column(panel, title, mark, list));
            getChildren().add(panel);
        }
    }

    void show(Outcome outcome) {
        Map<Section, List<AgendaItem>> items = outcome.level(OverviewView.AGENDA.id()).items().stream()
                .map(AgendaItem.class::cast)
                .collect(Collectors.groupingBy(item -> item.matter().section()));
        List<AgendaItem> atRisk = items.getOrDefault(Section.AT_RISK, List.of());
        List<YearMonth> months = atRisk.stream()
                .flatMap(item -> Stream.ofNullable(item.month()))
                .distinct()
                .toList();
        fill(Section.DUE, "Due, as of " + Text.date(context.workspace().today()), items, "Nothing is due.");
        fill(Section.AT_RISK, months.size() == 1 ? "At risk in " + Text.month(months.get(0)) : "At risk", items, "");
        Column news = fill(Section.NEW, "New", items, "");
        OpenedCase opened = context.workspace().loaded().orElseThrow().opened();
        List<Node> imports = new ArrayList<>();
        for (ImportNews each : ImportNews.of(opened)) {
            Optional<ImportChanges> changes =
                    context.workspace().news().changes().filter(made -> imports.isEmpty());
            imports.add(changes.map(made -> row(
                            each.itemWith(made), () -> context.importPrompts().showChanges(made)))
                    .orElseGet(() -> row(each.item(), () -> open(each))));
        }
        // The latest import is the newest thing of all, and the older ones follow the statements.
        news.list().getChildren().addAll(0, imports.stream().limit(1).toList());
        news.list().getChildren().addAll(imports.stream().skip(1).toList());
        Widgets.reveal(news.panel(), !news.list().getChildren().isEmpty());
        Column risks = Objects.requireNonNull(columns.get(Section.AT_RISK));
        if (atRisk.isEmpty()) {
            risks.list()
                    .getChildren()
                    .add(row(AgendaItem.NO_MONTH_IN_PROGRESS, () -> follow(AgendaItem.NO_MONTH_IN_PROGRESS)));
        }
        risks.mark().show(RestsOn.weakest(atRisk, AgendaItem::restsOn));
        // A case with no statement is an analyst's, who has no month to watch.
        Widgets.reveal(risks.panel(), !atRisk.isEmpty() || items.containsKey(Section.NEW));
    }

    private Column fill(Section section, String title, Map<Section, List<AgendaItem>> all, String whenEmpty) {
        Column column = Objects.requireNonNull(columns.get(section));
        List<AgendaItem> items = all.getOrDefault(section, List.of());
        column.title().setText(title);
        column.list()
                .getChildren()
                .setAll(items.stream()
                        .limit(MOST_ITEMS)
                        .map(item -> row(item, () -> follow(item)))
                        .toList());
        String words = items.size() > MOST_ITEMS
                ? "And " + (items.size() - MOST_ITEMS) + " more, which the brief lists."
                : items.isEmpty() ? whenEmpty : "";
        if (!words.isEmpty()) {
            column.list().getChildren().add(Widgets.paragraph(words, "muted", "item"));
        }
        return column;
    }

    private Node row(AgendaItem item, Runnable act) {
        boolean marked = item.matter().section() == Section.DUE && item.restsOn() != RestsOn.RECORDS;
        VBox words = new VBox(
                Widgets.paragraph(item.title(), "what"),
                Widgets.paragraph(item.detail() + (marked ? " " + item.restsOn().title() + "." : ""), "detail"));
        words.setMinWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        Button button = Widgets.smallButton("do-" + Text.key(item.matter().id()), item.action(), null, act);
        button.setAccessibleText(item.action() + ": " + item.title());

        HBox row = Widgets.styled(Widgets.row(8, words, button), "item");
        LocalDate due = item.dueBy();
        Widgets.mark(
                row,
                "pressing",
                (item.matter() == AgendaItem.Matter.TO_FILE
                                && Money.orZero(item.amount()).cents() > 0)
                        || item.matter() == AgendaItem.Matter.FORECAST_CHARGE);
        Widgets.mark(
                row,
                "urgent",
                due != null && !due.isAfter(context.workspace().today().plusDays(URGENT_DAYS)));
        Widgets.mark(row, "good", item.matter() == AgendaItem.Matter.TO_RESOLVE);
        return row;
    }

    private void follow(AgendaItem item) {
        if (item.link() instanceof Link.ToLevel level) {
            model.follow(level);
        } else if (item.link() instanceof Link.ToMonth month) {
            context.workspace().open(month);
        } else if (item.matter() == AgendaItem.Matter.TO_IMPORT) {
            if (!context.busy().get()) {
                context.importPrompts().importFiles();
            }
        } else {
            context.workspace().showData(DataView.COVERAGE);
        }
    }

    private void open(ImportNews news) {
        if (news.replaced().isEmpty()) {
            context.workspace().showData(DataView.IMPORTS);
            return;
        }
        DataTable table = new DataTable(context, "replaced-rows");
        table.show("Replaced rows", CaseTables.history(news.replaced()), -1, row -> {});
        context.dialogs()
                .show(
                        "The earlier rows that it replaced",
                        new VBox(
                                6,
                                Widgets.row(
                                        8,
                                        Widgets.label(news.item().title(), "muted"),
                                        Widgets.spacer(),
                                        table.tools()),
                                table),
                        1180,
                        140 + 25 * Math.min(12, news.replaced().size()));
    }

    /** The height at which every item shows. */
    double fullHeight(double width) {
        List<Column> shown = columns.values().stream()
                .filter(column -> column.panel().isVisible())
                .toList();
        double spare = width
                - getSpacing() * (shown.size() - 1)
                - shown.stream()
                        .mapToDouble(column -> column.panel().getPrefWidth())
                        .sum();
        return shown.stream()
                .mapToDouble(column -> TITLE_HEIGHT
                        + column.list()
                                .prefHeight(
                                        spare / shown.size() + column.panel().getPrefWidth() - PANEL_PADDING))
                .max()
                .orElse(0);
    }
}
