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
                        Widgets.styled(Widgets.row(16, availability, gauge, charge), "figures"),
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

    /** A narrow card, of which four fit the least window, has no gauge and fewer words. */
    void show(MonthModel month, Optional<Money> ifNothingOffered, boolean narrow) {
        model = month;
        Optional<MonthLine> now = month.whatIf().current().line(product);
        Optional<MonthLine> before = month.whatIf().imported().line(product);
        boolean edited = month.whatIf().isEdited();
        Widgets.mark(this, "picked", month.product() == product);
        Widgets.mark(this, "narrow", narrow);

        Footing ground = month.footing(product);
        boolean charged = now.filter(line -> line.exactCharge() > 0).isPresent();
        standing.setText(now.map(line -> standing(line, ground, narrow, edited)).orElse("No obligation"));
        Widgets.reveal(standing, !(narrow && edited));
        Widgets.mark(this, "charged", charged);
        Widgets.mark(
                this,
                "eligible",
                !charged && now.filter(line -> line.eligibleMw() > 0).isPresent());
        availability.setText(now.map(line -> Text.fixed(line.availability() * 100, 2) + " %")
                .orElse("–"));
        showFooting(ground, edited, charge(now), ifNothingOffered, narrow);
        obligation.setText(now.map(line -> (narrow ? "" : "Obligation ") + Text.fixed(line.obligationMw(), 2) + " MW"
                        + (narrow ? " owed" : ""))
                .orElse("Nothing is assessed this month"));
        headroom.setText(now.map(line -> headroom(line, narrow)).orElse(""));

        RaaimRules rules = month.whatIf().current().rules();
        gauge.show(
                share(now),
                edited ? share(before) : null,
                rules.lower(),
                rules.upper(),
                now.map(MonthLine::periods).orElse(List.of()).stream()
                        .map(period -> period.line().availability())
                        .toList());
        // It stays in the row, to keep the two figures apart.
        gauge.setVisible(!narrow && !product.isTier());
        Money difference = charge(now).minus(charge(before));
        String moved = (difference.cents() > 0 ? "+" : "") + difference;
        change.setText(
                narrow
                        ? (difference.isZero() ? "Same charge" : moved)
                        : (difference.isZero() ? "Same charge as" : moved + " vs") + " imported"
                                + before.map(line -> " (" + Text.fixed(line.availability() * 100, 2) + " %)")
                                        .orElse(""));
        Widgets.reveal(change, edited);
    }

    private static String standing(MonthLine line, Footing ground, boolean narrow, boolean edited) {
        if (line.exactCharge() > 0) {
            if (line.isAtStopLoss()) {
                return "At the stop-loss";
            }
            if (!line.periods().isEmpty()) {
                return line.periods().stream()
                                .filter(period -> period.line().exactCharge() > 0)
                                .count() + " of "
                        + Text.count(line.periods().size(), Text.id(line.rules().period()))
                        + (narrow ? "" : " charged");
            }
            return ground.restsOn() == RestsOn.FORECAST && !narrow ? "Heading for a charge" : "Charged";
        }
        if (line.eligibleMw() > 0) {
            return narrow
                    ? "Eligible"
                    : Text.number(line.eligibleMw(), 3) + " MW eligible" + (edited ? "" : " for a payment");
        }
        return line.product().isTier() || line.shortfallMw() > 0 ? "No charge" : "In the dead band";
    }

    private void showFooting(
            Footing ground, boolean edited, Money amount, Optional<Money> ifNothingOffered, boolean narrow) {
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
                    .map(worst -> ground.restsOn().headline(worst) + " if nothing is offered"
                            + (narrow ? "" : " on " + Text.count(assumed, "assumed day")))
                    .orElse(Text.count(assumed, "assumed day")));
        } else {
            otherwise.setText(gaps > 0 ? "Hours are missing on " + Text.count(gaps, "day") : "");
        }
        Widgets.reveal(footing, !otherwise.getText().isEmpty() || (edited && restsOn.isVisible()));
    }

    private static String headroom(MonthLine line, boolean narrow) {
        if (line.product().isTier()) {
            return line.headroom() < 0
                    ? line.unit().format(-line.headroom(), narrow ? 1 : 2) + " short"
                            + (narrow ? "" : " beyond any buffer")
                    : line.met() < line.owed() ? "Within the buffer" : "Nothing short";
        }
        if (line.headroom() < 0) {
            return line.unit().format(-line.headroom(), narrow ? 1 : 2)
                    + (narrow ? " too few" : " below the threshold");
        }
        // Rounded down: losing the amount shown must not start a charge.
        return line.unit().format(Math.floor(line.headroom() * 100 + 1e-6) / 100, 2)
                + (narrow
                        ? " left"
                        : line.periods().isEmpty()
                                ? " left before a charge"
                                : " left in the tightest "
                                        + Text.id(line.rules().period()));
    }

    private static Money charge(Optional<MonthLine> line) {
        return line.map(MonthLine::charge).orElse(Money.ZERO);
    }

    private static @Nullable Double share(Optional<MonthLine> line) {
        return line.map(MonthLine::availability).orElse(null);
    }
}
