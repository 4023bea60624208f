package raworkbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.TierKeys;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.DesignDraft;

/** One tier of a design, with a field for each of its rules. */
final class TierCard extends VBox {
    private final DesignDraft draft;
    private final @Nullable TierKeys tier;
    private final List<RuleField> fields;
    private final List<Node> whenOn = new ArrayList<>();
    private final List<Node> whenOff = new ArrayList<>();
    private final CheckBox exempt = new CheckBox("Exempt outages are excused");
    private final Hyperlink noBand = new Hyperlink("Close the dead band");

    /** Tier 1, which is RAAIM as it stands. */
    TierCard(DesignDraft draft) {
        this.draft = draft;
        tier = null;
        fields = List.of(
                new RuleField(
                        draft,
                        RuleKeys.GENERIC_HOURS,
                        "Hours",
                        "The hours ending in which generic capacity is assessed on working days, such as 17-21. Blank keeps those in force.",
                        RuleField.ValueForm.typed("Workdays", "17-21"),
                        RuleField.ValueForm.fixed("Tight hours", "tight")),
                new RuleField(
                        draft,
                        RuleKeys.PRICE,
                        "Price",
                        "For each kW short of the charge threshold. Blank keeps the price in force.",
                        RuleField.ValueForm.typed("$/kW-month", "1")),
                new RuleField(
                        draft,
                        RuleKeys.PERIOD,
                        "Average",
                        "The days over which availability is averaged before it is charged.",
                        RuleField.ValueForm.fixed("Over the month", "month"),
                        RuleField.ValueForm.fixed("Over each week", "week"),
                        RuleField.ValueForm.fixed("Over each day", "day")),
                new RuleField(
                        draft,
                        RuleKeys.LOWER,
                        "Charge below",
                        "A resource whose availability is below this is charged.",
                        RuleField.ValueForm.typed("%", "1")),
                new RuleField(
                        draft,
                        RuleKeys.UPPER,
                        "Pay above",
                        "A resource whose availability is above this is paid. With both thresholds equal there is no dead band.",
                        RuleField.ValueForm.typed("%", "1")));
        noBand.setId("no-dead-band");
        noBand.setOnAction(
                event -> draft.set(RuleKeys.UPPER, draft.values(RuleKeys.LOWER).get(0)));
        lay(Product.GENERIC, "Tier 1", "RAAIM as it stands", noBand);
    }

    TierCard(DesignDraft draft, TierKeys tier) {
        this.draft = draft;
        this.tier = tier;
        Product product = tier.product();
        fields = List.of(
                new RuleField(
                        draft,
                        tier.hours(),
                        "Hours",
                        "Hours ending on every day, such as 18-20; the tight hours; grid events; or hours whose LMP is over so many $/MWh.",
                        RuleField.ValueForm.typed("Every day", "17-21"),
                        RuleField.ValueForm.fixed("Tight hours", "tight"),
                        RuleField.ValueForm.fixed("Grid events", "events"),
                        new RuleField.ValueForm("LMP over $", "lmp>", "200", "")),
                new RuleField(
                        draft,
                        tier.price(),
                        "Price",
                        "For each MWh short: a fixed price, or a multiple of the hour's LMP.",
                        RuleField.ValueForm.typed("$/MWh", "20"),
                        new RuleField.ValueForm("LMP times", "", "1", "*lmp")),
                new RuleField(
                        draft,
                        tier.buffer(),
                        "Buffer",
                        "The share of each hour's obligation that may be short for nothing.",
                        RuleField.ValueForm.typed("% may be short", "0")),
                new RuleField(
                        draft,
                        tier.stopLoss(),
                        "Stop-loss",
                        "The most that the tier charges in a month, in $ for each kW of obligation.",
                        RuleField.ValueForm.typed("$/kW", "2"),
                        RuleField.ValueForm.fixed("None", "none")));
        exempt.setId("rule-" + Text.key(tier.exempt().name()));
        exempt.setOnAction(event -> draft.set(tier.exempt(), Boolean.toString(exempt.isSelected())));
        lay(product, product.title(), "Hour by hour", exempt)
                .getChildren()
                .add(Widgets.iconButton(
                        "remove-" + product.id(),
                        Feather.X,
                        "Remove " + Text.lowered(product.title()),
                        () -> draft.remove(tier)));
        whenOff.add(Widgets.button(
                "add-" + product.id(), "Add " + Text.lowered(product.title()), Feather.PLUS, () -> draft.add(tier)));
        whenOff.add(Widgets.paragraph(
                "A further charge for each MWh short in the hours that you choose", "muted", "invitation"));
    }

    /** Returns the card's heading. */
    private HBox lay(Product product, String title, String about, Node last) {
        getStyleClass().addAll("panel", "tier-card", "param-bar", "tier-" + product.id());
        HBox heading = Widgets.styled(
                Widgets.row(8, Widgets.fixed(title, "heading"), Widgets.label(about, "muted"), Widgets.spacer()),
                "tier-heading");
        whenOn.add(heading);
        whenOn.addAll(fields);
        whenOn.add(last);
        setMinWidth(0);
        return heading;
    }

    void render() {
        boolean on = tier == null || draft.has(tier);
        Widgets.hold(this, on ? whenOn : whenOff);
        Widgets.mark(this, "off", !on);
        fields.forEach(RuleField::render);
        if (tier == null) {
            List<String> lower = draft.values(RuleKeys.LOWER);
            boolean closed = lower.equals(draft.values(RuleKeys.UPPER));
            noBand.setText(closed ? "No dead band" : "Close the dead band");
            noBand.setDisable(closed || lower.size() != 1);
        } else {
            exempt.setSelected(draft.values(tier.exempt()).stream().allMatch(tier.exempt()::parse));
        }
    }
}
