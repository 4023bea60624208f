package raworkbench.ui.data;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.coverage.Coverage;
import raworkbench.app.coverage.DataGap;
import raworkbench.app.coverage.Holding;
import raworkbench.app.fault.Failures;
import raworkbench.app.operation.Link;
import raworkbench.app.study.Selection;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.Workspace;

/** What the case holds and lacks, by resource and month. Picking a row picks that resource and month. */
final class CoveragePanel extends VBox {
    /** A choice of rows: all of them, those that need attention, or those with one gap. */
    private record Choice(String title, Predicate<Holding> keeps) {}

    /** What the rows are worked out from. The month is null for all months. */
    private record Scope(Coverage coverage, @Nullable YearMonth month) {}

    private static final String ALL_ROWS = "All rows";

    private final Workspace workspace;
    private final DataTable table;
    private final Label summary = Widgets.withId("coverage-summary", Widgets.paragraph(""));
    private final CheckBox oneMonth = Widgets.tick("coverage-month", "", this::keepToMonth);
    private final MenuButton choices = Widgets.styled(Widgets.menu("coverage-show", "", null), Styles.SMALL);
    private final HBox tools;
    private @Nullable Scope scope;
    private List<Holding> all = List.of();
    private List<Holding> shown = List.of();
    private Choice choice = new Choice(ALL_ROWS, each -> true);
    private boolean wantsOneMonth;

    CoveragePanel(PageContext context) {
        super(4);
        workspace = context.workspace();
        table = new DataTable(context, "coverage");
        table.onOpen(
                () -> table.selectedRows().stream().findFirst().map(shown::get).ifPresent(this::open));

        tools = Widgets.row(10, oneMonth, choices, table.tools());
        getChildren().addAll(summary, table);
    }

    Node tools() {
        return tools;
    }

    private void keepToMonth(boolean only) {
        wantsOneMonth = only;
        render();
    }

    void render() {
        Coverage coverage = Coverage.of(workspace.loaded().orElseThrow().cache());
        YearMonth month = workspace.position().month();
        oneMonth.setText("Only " + Text.shortMonth(month));
        oneMonth.setSelected(wantsOneMonth || !coverage.isQuick());
        oneMonth.setDisable(!coverage.isQuick());
        Widgets.reveal(oneMonth, coverage.months().size() > 1);
        Scope wanted = new Scope(coverage, oneMonth.isSelected() && oneMonth.isVisible() ? month : null);
        if (!wanted.equals(scope)) {
            load(wanted);
        } else {
            table.pick(picked());
        }
    }

    /** This only reads the case, so it does not queue behind an import, or keep the user from starting one. */
    private void load(Scope wanted) {
        scope = wanted;
        show(List.of(), "Looking through the case…");
        summary.setText(" ");
        CompletableFuture<?> unused = CompletableFuture.supplyAsync(() -> wanted.coverage()
                        .holdings(
                                wanted.month() == null
                                        ? Selection.ALL
                                        : new Selection(Set.of(), Set.of(wanted.month())),
                                Progress.NONE))
                .whenCompleteAsync(
                        (found, failure) -> {
                            if (!wanted.equals(scope)) {
                                return;
                            }
                            if (failure != null) {
                                show(List.of(), Failures.explain(requireNonNullElse(failure.getCause(), failure)));
                            } else {
                                show(
                                        found,
                                        found.isEmpty()
                                                ? "No showings, bids, outages or RAAIM statement lines"
                                                : "No row matches the filter");
                                summary.setText(summary(wanted));
                            }
                        },
                        Platform::runLater);
    }

    private void show(List<Holding> holdings, String whenEmpty) {
        all = holdings;
        table.whenEmpty(whenEmpty);
        table.stress(all.stream().flatMap(Holding::shortfalls).distinct().toArray(String[]::new));
        List<Choice> offered = Stream.concat(
                        Stream.of(
                                new Choice(ALL_ROWS, each -> true),
                                new Choice("Needs attention", Holding::needsAttention)),
                        Arrays.stream(DataGap.values())
                                .map(gap -> new Choice(
                                        gap.title(), each -> each.gaps().contains(gap))))
                .filter(each -> each.title().equals(ALL_ROWS) || all.stream().anyMatch(each.keeps()))
                .toList();
        choices.getItems()
                .setAll(offered.stream()
                        .map(each -> Widgets.item(counted(each), null, () -> choose(each)))
                        .toList());
        choose(all.isEmpty() || all.stream().anyMatch(choice.keeps()) ? choice : offered.get(0));
    }

    private String counted(Choice some) {
        return some.title() + " ("
                + Text.number((double) all.stream().filter(some.keeps()).count()) + ")";
    }

    private void choose(Choice chosen) {
        choice = chosen;
        choices.setText(counted(chosen));
        List<Holding> rows = all.stream().filter(chosen.keeps()).toList();
        shown = rows;
        table.show("Coverage", Coverage.table(rows), picked(), row -> pick(rows.get(row)));
    }

    private void pick(Holding holding) {
        Position there = workspace.position().ofResource(holding.resourceId());
        workspace.go(
                there.month().equals(holding.month())
                        ? there
                        : there.on(holding.month().atDay(1)));
    }

    private int picked() {
        Position position = workspace.position();
        YearMonth month = position.month();
        return IntStream.range(0, shown.size())
                .filter(row -> shown.get(row).resourceId().equals(position.resource())
                        && shown.get(row).month().equals(month))
                .findFirst()
                .orElse(-1);
    }

    private String summary(Scope of) {
        List<String> sentences = new ArrayList<>();
        Map<DataGap, Long> grave = all.stream()
                .flatMap(each -> each.gaps().stream())
                .filter(DataGap::needsAttention)
                .collect(groupingBy(gap -> gap, TreeMap::new, counting()));
        long needing = all.stream().filter(Holding::needsAttention).count();
        Widgets.mark(summary, "warning", needing > 0);
        String rows = Text.count(all.size(), "resource-month");
        if (needing > 0) {
            sentences.add(Text.number((double) needing) + " of " + rows + (needing == 1 ? " needs" : " need")
                    + " attention: "
                    + grave.entrySet().stream()
                            .map(each -> Text.lowered(each.getKey().title()) + " ("
                                    + Text.number((double) each.getValue()) + ")")
                            .collect(joining(", "))
                    + ".");
        } else if (all.stream().anyMatch(Holding::isAssessed)) {
            sentences.add(rows + ", with no bids or showings missing.");
        } else if (!all.isEmpty()) {
            sentences.add(
                    rows
                            + " with outages only. Nothing is assessed without showings, but the Month page can estimate at NQC.");
        }
        long unfinished = all.stream()
                .filter(each -> each.gaps().contains(DataGap.IN_PROGRESS))
                .count();
        if (unfinished > 0) {
            sentences.add(
                    Text.number((double) unfinished) + (unfinished == 1 ? " is" : " are") + " still in progress.");
        }
        List<String> idle = of.coverage().idleResources();
        if (!idle.isEmpty()) {
            sentences.add("No showings, bids or outages: " + Text.some(idle, 3) + ".");
        }
        if (of.month() != null && !of.coverage().isQuick()) {
            sentences.add("A case this large is listed a month at a time.");
        }
        return String.join(" ", sentences);
    }

    private void open(Holding holding) {
        if (holding.isAssessed()) {
            workspace.open(Link.ToMonth.of(holding.resourceId(), holding.month(), Product.GENERIC));
        } else {
            workspace
                    .tasks()
                    .say(holding.resourceId() + " has no showing in " + Text.month(holding.month())
                            + ", so there is no month to open.");
        }
    }
}
