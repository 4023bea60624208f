package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.policy.DesignRule;
import raworkbench.chart.Drawing;
import raworkbench.core.Text;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.StatRows;
import raworkbench.ui.common.StatTile;
import raworkbench.ui.common.Tabs;
import raworkbench.ui.common.Widgets;

/** What a design does to the fleet: its headline figures, its charges by tier, and who wins and loses. */
final class DesignResult extends VBox {
    /** The place of the headline figure that heads the lower chart. The others are tiles. */
    private static final int WINNERS = 2;

    /** The tables whose first chart is shown, with their tabs. One that would only repeat the total is left out. */
    private static final List<Map.Entry<String, String>> SPLITS = List.of(
            Map.entry("span", "By resource"), Map.entry("technology", "By technology"), Map.entry("month", "By month"));

    private final Hyperlink winners;
    private final PageContext context;
    private final IntConsumer explain;
    private final StatRows stats = new StatRows();
    private final ChartPane tiers;
    private final ChartPane changes;
    private final Tabs tabs = new Tabs("picture", this::showChanges);
    private final Drawn drawn = new Drawn();
    private List<Picture> pictures = List.of();
    private int picked;

    /** {@code explain} shows the steps of a headline figure. */
    DesignResult(PageContext context, IntConsumer explain) {
        super(8);
        this.context = context;
        this.explain = explain;
        winners = Widgets.styled(Widgets.link("winners", "", () -> explain.accept(WINNERS)), "heading");
        tiers = Widgets.withId("tier-chart", new ChartPane(context));
        changes = Widgets.withId("chart", new ChartPane(context));
        VBox byTier =
                Widgets.panel(Widgets.row(4, Widgets.title("Charges by tier"), Widgets.spacer(), tiers.menu()), tiers);
        byTier.setMinHeight(USE_PREF_SIZE);
        byTier.prefHeightProperty()
                .bind(heightProperty().map(height -> Math.rint(Math.max(150, height.doubleValue() * 0.25))));
        getChildren()
                .addAll(
                        stats,
                        byTier,
                        Widgets.growing(Widgets.panel(
                                Widgets.row(4, winners, Widgets.spacer(), tabs, changes.menu()), changes)));
    }

    void render(Outcome outcome) {
        OutcomeTable<?> byTier = outcome.level(DesignRule.TIER.id());
        if (!drawn.isStale(byTier, context.theme().get())) {
            return;
        }
        stats.show(IntStream.range(0, outcome.stats().size())
                .filter(index -> index != WINNERS)
                .mapToObj(index -> {
                    Outcome.Stat stat = outcome.stats().get(index);
                    return new StatTile(
                            context.terms(),
                            stat,
                            Widgets.link("stat-" + Text.key(stat.label()), "", () -> explain.accept(index)));
                })
                .toList());
        Outcome.Stat count = outcome.stats().get(WINNERS);
        winners.setText(count.value());
        winners.setTooltip(Widgets.tooltip(count.value() + ", " + count.note() + ". Show each one's change."));
        Picture charges = byTier.pictures(0).get(1);
        tiers.show(charges.title(), charges.drawing().get(), x -> {});
        pictures = SPLITS.stream()
                .flatMap(split -> {
                    OutcomeTable<?> level = outcome.level(split.getKey());
                    return level.items().size() < 2 && !split.equals(SPLITS.get(0))
                            ? Stream.empty()
                            : Stream.of(new Picture(
                                    split.getValue(),
                                    () -> level.pictures(level.start())
                                            .get(0)
                                            .drawing()
                                            .get()));
                })
                .toList();
        showChanges(Math.min(picked, pictures.size() - 1));
    }

    private void showChanges(int index) {
        picked = index;
        tabs.show(pictures.stream().map(Picture::title).toList(), index);
        Drawing drawing = pictures.get(index).drawing().get();
        changes.show(
                "Winners and losers " + Text.lowered(pictures.get(index).title()),
                palette -> drawing.draw(palette.withoutSelection()),
                x -> {});
    }
}
