package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.raaim.Footing;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.TermTips;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.MonthModel;

/** A product's month at a glance. Each figure leads to its step. */
final class HeadlineCard extends VBox {
    private static final String HINT = "Show how this is worked out";

    private final Product product;
    private final Hyperlink name;
    private final Label standing = Widgets.fixed("", "chip");
    private final Label change = Widgets.fixed("", "chip", "change");
    private final Hyperlink availability;
    private final Hyperlink charge;
    private final Hyperlink obligation;
    private final Hyperlink headroom;
    private final RestsOnBadge restsOn = new RestsOnBadge();
    private final Label otherwise = Widgets.label("", "minor");
    private final HBox footing = Widgets.row(8, Widgets.spacer(), otherwise);
    private final HBox top;
    private final Gauge gauge = Widgets.growing(new Gauge());
    private @Nullable MonthModel model;

    HeadlineCard(Product product, TermTips terms) {
        this.product = product;
        setId("card-" + product.id());
        getStyleClass().addAll("panel", "headline");
        HBox.setHgrow(this, Priority.ALWAYS);
        setPrefWidth(0);
        setMinWidth(0);
        name = Widgets.styled(
                Widgets.link(
                        product.id() + "-name",
                        product.title(),
                        () -> requireNonNull(model).show(product)),
                "product");
        top = Widgets.row(8, name, standing, Widgets.spacer(), change);
        setOnMouseClicked(event -> requireNonNull(model).show(product));
        change.setId(product.id() + "-change");
        restsOn.setId(product.id() + "-rests-on");
        otherwise.setId(product.id() + "-otherwise");
        availability = figure(MonthFigure.AVAILABILITY, "big");
        charge = figure(MonthFigure.CHARGE, "big");
        obligation = figure(MonthFigure.OBLIGATION, "minor");
        headroom = figure(MonthFigure.HEADROOM, "minor");
        headroom.setMinWidth(0);
        List.of(name, standing, obligation, headroom).forEach(terms::explain);
        terms.explain(availability, () -> "Availability");
        getChildren()
                .addAll(
                        top,
                        Widgets.row(16, availability, gauge, charge),
                        Widgets.row(8, obligation, Widgets.spacer(), headroom),
                        footing);
    }

    private Hyperlink figure(MonthFigure figure, String style) {
        Hyperlink link = Widgets.link(
                product.id() + "-" + Text.id(figure),
                "",
                () -> requireNonNull(model).show(product, figure));
        link.setTooltip(Widgets.tooltip(HINT));
        return Widgets.styled(link, style);
    }

    void show(MonthModel month, Optional<Money> ifNothingOffered) {
        model = month;
        Optional<MonthLine> now = month.whatIf().current().line(product);
        Optional<MonthLine> before = month.whatIf().imported().line(product);
        Widgets.mark(this, "picked", month.product() == product);

        Footing ground = month.footing(product);
        boolean charged = now.filter(line -> line.shortfallMw() > 0).isPresent();
        Optional<MonthLine> eligible = now.filter(line -> line.eligibleMw() > 0);
        String words = eligible.map(line -> Text.number(line.eligibleMw(), 3) + " MW eligible"
                        + (month.whatIf().isEdited() ? "" : " for a payment"))
                .orElse("In the dead band");
        standing.setText(
                now.isEmpty()
                        ? "No obligation"
                        : !charged ? words : ground.restsOn() == RestsOn.FORECAST ? "Heading for a charge" : "Charged");
        Widgets.mark(this, "charged", charged);
        Widgets.mark(this, "eligible", eligible.isPresent());

        availability.setText(now.map(line -> Text.fixed(line.availability() * 100, 2) + " %")
                .orElse("–"));
        showFooting(ground, month.whatIf().isEdited(), charge(now), ifNothingOffered);
        obligation.setText(now.map(line -> "Obligation " + Text.fixed(line.obligationMw(), 2) + " MW")
                .orElse("Nothing is assessed this month"));
        headroom.setText(now.map(HeadlineCard::headroom).orElse(""));
        RaaimRules rules = month.whatIf().current().rules();
        gauge.show(share(now), month.whatIf().isEdited() ? share(before) : null, rules.lower(), rules.upper());

        Money difference = charge(now).minus(charge(before));
        change.setText((difference.cents() == 0
                        ? "Same charge as"
                        : (difference.cents() > 0 ? "+" : "") + difference + " vs")
                + " imported"
                + before.map(line -> " (" + Text.fixed(line.availability() * 100, 2) + " %)")
                        .orElse(""));
        Widgets.reveal(change, month.whatIf().isEdited());
    }

    private void showFooting(Footing ground, boolean edited, Money amount, Optional<Money> ifNothingOffered) {
        Widgets.headline(charge, ground.restsOn().headline(amount), amount.toString(), HINT);
        restsOn.show(ground.restsOn());
        // The mark stands over the charge, unless the change from the imported data needs that place.
        HBox home = edited ? footing : top;
        if (!home.getChildren().contains(restsOn)) {
            home.getChildren().add(edited ? 0 : home.getChildren().size(), restsOn);
        }
        int assumed = ground.assumedDays().size();
        int gaps = ground.daysWithGaps().size();
        if (assumed > 0) {
            otherwise.setText(ifNothingOffered
                    .map(worst -> ground.restsOn().headline(worst) + " if nothing is offered on "
                            + Text.count(assumed, "assumed day"))
                    .orElse(Text.count(assumed, "assumed day")));
        } else {
            otherwise.setText(gaps > 0 ? "Hours are missing on " + Text.count(gaps, "day") : "");
        }
        Widgets.reveal(footing, !otherwise.getText().isEmpty() || (edited && restsOn.isVisible()));
    }

    private static String headroom(MonthLine line) {
        if (line.headroom() < 0) {
            return line.unit().format(-line.headroom(), 2) + " below the threshold";
        }
        // Rounded down: losing the amount shown must not start a charge.
        return line.unit().format(Math.floor(line.headroom() * 100 + 1e-6) / 100, 2) + " left before a charge";
    }

    private static Money charge(Optional<MonthLine> line) {
        return line.map(MonthLine::charge).orElse(Money.ZERO);
    }

    private static @Nullable Double share(Optional<MonthLine> line) {
        return line.map(MonthLine::availability).orElse(null);
    }
}
