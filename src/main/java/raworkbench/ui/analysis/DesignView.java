package raworkbench.ui.analysis;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.policy.DesignRule;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.DesignDraft;
import raworkbench.ui.model.Page;

/** Where a rule is put together: the tiers as cards over a map of their hours, and beside them the fleet's result. */
final class DesignView extends VBox {
    /** The views that a design is taken on to, by their operations' names, with what each answers. */
    private static final List<Map.Entry<String, String>> ONWARD = List.of(
            Map.entry("compare", "Compare in full"),
            Map.entry("exposure", "Can it be gamed?"),
            Map.entry("incentive", "Would anyone act?"));

    private final PageContext context;
    private final AnalysisModel model;
    private final DesignDraft draft;
    private final OutcomeView tables;
    private final Switcher<String> mode =
            new Switcher<>("design-as", List.of("Cards", "Tables"), title -> title, title -> render());
    private final DesignBar bar;
    private final List<TierCard> cards;
    private final FlowPane others = Widgets.styled(new FlowPane(6, 4), "param-bar");
    private final ChartPane map;
    private final Label noMap = Widgets.label("The hours are drawn once the design can be worked out.", "muted");
    private final StackPane mapPlace = Widgets.growing(new StackPane());
    private final NoticeStrip strip;
    private final DesignResult result;
    private final StackPane resultPlace = Widgets.growing(new StackPane());
    private final HBox board;
    private final Function<Function<Outcome, Node>, Node> outcomeOrStandIn;
    private final Drawn drawnCards = new Drawn();
    private final Drawn drawnMap = new Drawn();
    private final Drawn drawnOthers = new Drawn();

    DesignView(
            PageContext context,
            AnalysisModel model,
            OutcomeView tables,
            Function<Function<Outcome, Node>, Node> outcomeOrStandIn) {
        super(8);
        this.context = context;
        this.model = model;
        this.tables = tables;
        this.outcomeOrStandIn = outcomeOrStandIn;
        getStyleClass().add("design");
        draft = new DesignDraft(context.workspace(), model);
        bar = new DesignBar(draft, mode);
        cards = Stream.concat(
                        Stream.of(new TierCard(draft)), RuleKeys.TIERS.stream().map(tier -> new TierCard(draft, tier)))
                .toList();
        GridPane row = Widgets.grid(List.copyOf(cards), cards.size(), 0);
        row.setHgap(8);
        row.setMinHeight(USE_PREF_SIZE);
        map = Widgets.withId("hours-map", new ChartPane(context));
        strip = new NoticeStrip(context);
        result = new DesignResult(context, stat -> {
            mode.select("Tables");
            model.showStat(stat);
        });
        VBox left = new VBox(
                8,
                row,
                others,
                Widgets.growing(Widgets.panel(
                        Widgets.row(4, Widgets.title("Hours of each tier"), Widgets.spacer(), map.menu()), mapPlace)));
        HBox onward = Widgets.row(6, Widgets.spacer());
        ONWARD.forEach(next -> Page.POLICY.operations().stream()
                .filter(view -> view.name().equals(next.getKey()))
                .forEach(view -> onward.getChildren()
                        .add(Widgets.tip(
                                Widgets.smallButton(
                                        "design-" + view.name(),
                                        next.getValue(),
                                        Feather.ARROW_RIGHT,
                                        () -> draft.takeTo(view)),
                                view.title() + ": " + view.description()))));
        board = Widgets.growing(new HBox(8, left, Widgets.growing(new VBox(8, resultPlace, onward))));
        Widgets.shareWidth(left, board, 0.56, 660);
        widthProperty()
                .addListener((property, before, width) -> Widgets.mark(this, "wide", width.doubleValue() > 1600));
    }

    void render() {
        bar.render();
        if (mode.selected().equals("Tables")) {
            Widgets.hold(this, List.of(bar, Widgets.growing((Region) outcomeOrStandIn.apply(found -> tables))));
            model.outcome().ifPresent(tables::render);
            return;
        }
        if (drawnCards.isStale(
                draft.scenario(), draft.months(), context.workspace().study().layers())) {
            cards.forEach(TierCard::render);
        }
        renderOthers();
        Widgets.hold(resultPlace, List.of(outcomeOrStandIn.apply(found -> result)));
        Widgets.hold(mapPlace, List.of(model.outcome().isPresent() ? map : noMap));
        Widgets.hold(this, List.of(bar, board, strip));
        strip.show(model.outcome().map(Outcome::notices).orElse(List.of()));
        model.outcome().ifPresent(outcome -> {
            result.render(outcome);
            OutcomeTable<?> tiers = outcome.level(DesignRule.TIER.id());
            if (drawnMap.isStale(tiers, context.theme().get())) {
                Picture hours = tiers.pictures(0).get(0);
                map.show(hours.title(), hours.drawing().get(), x -> {});
            }
        });
    }

    private void renderOthers() {
        List<RuleValue> changes = draft.otherChanges();
        if (drawnOthers.isStale(changes)) {
            others.getChildren().setAll(Widgets.fixed("It also sets", "muted"));
            for (RuleValue change : changes) {
                String words = change.key().label() + ": " + change.value()
                        + (change.from() == null && change.to() == null ? "" : ", " + change.spanText());
                Button chip = Widgets.smallButton(
                        "change-" + Text.key(change.key().name()),
                        Text.shortened(words, 90),
                        Feather.X,
                        () -> draft.remove(change));
                chip.setContentDisplay(ContentDisplay.RIGHT);
                others.getChildren()
                        .add(Widgets.tip(
                                Widgets.styled(chip, Styles.ROUNDED), "Take this out of the design. " + words));
            }
            Widgets.reveal(others, !changes.isEmpty());
        }
    }
}
