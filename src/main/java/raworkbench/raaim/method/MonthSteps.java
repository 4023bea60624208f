package raworkbench.raaim.method;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;
import static raworkbench.core.Text.percent;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.TightHoursReading;

/** The steps from a month's availability to its charge, which are the same under every method. */
public final class MonthSteps {
    private MonthSteps() {}

    static String title(MonthLine line, String what) {
        return what + ", " + line.product().inWords() + ", "
                + Text.month(line.rules().month());
    }

    static Step availability(MonthLine line, String formula) {
        return Step.of(
                        title(line, "Monthly availability"),
                        formula,
                        number(line.met(), 6) + " ÷ " + line.unit().format(line.owed(), 6),
                        line.availability() * 100,
                        Unit.PERCENT)
                .citing("Tariff 40.9.4(a)");
    }

    static Map<MonthFigure, Step> throughCharge(MonthLine line, Step availability, Step obligation) {
        String tightDays = line.rules()
                .tightHours()
                .filter(tight -> line.product() != Product.FLEXIBLE)
                .map(TightHoursReading::possibleDays)
                .orElse("");
        if (!line.periods().isEmpty()) {
            return byPeriod(line, availability, obligation.noting(tightDays));
        }
        Step shortfall = shortfall(line);
        return new EnumMap<>(Map.of(
                MonthFigure.AVAILABILITY,
                availability,
                MonthFigure.OBLIGATION,
                obligation.noting(tightDays),
                MonthFigure.HEADROOM,
                headroom(line),
                MonthFigure.ELIGIBLE,
                eligible(line),
                MonthFigure.SHORTFALL,
                shortfall,
                MonthFigure.CHARGE,
                charge(line, shortfall)));
    }

    /** The month's availability is shown, but each period is charged on its own. */
    private static Map<MonthFigure, Step> byPeriod(MonthLine line, Step availability, Step obligation) {
        String period = Text.id(line.rules().period());
        Function<Function<MonthLine, Step>, List<Step>> each = step -> line.periods().stream()
                .map(part -> step.apply(part.line()).titled(part.name()).restingOn(List.of()))
                .filter(part -> part.value() != 0)
                .toList();
        Map<MonthFigure, Step> steps = new EnumMap<>(Map.of(
                MonthFigure.HEADROOM,
                        Step.given(
                                        title(line, "Room to lose"),
                                        line.headroom() < 0
                                                ? "what was lost too much, added over each " + period
                                                        + " that is charged"
                                                : "that of the " + period + " with the least",
                                        line.headroom(),
                                        line.unit())
                                .restingOn(each.apply(MonthSteps::headroom)),
                MonthFigure.ELIGIBLE,
                        Step.sum(
                                title(line, "Eligible for payment"),
                                "each " + period
                                        + "'s part of the obligation × its availability above the payment threshold",
                                each.apply(MonthSteps::eligible),
                                line.eligibleMw(),
                                Unit.MW),
                MonthFigure.SHORTFALL,
                        Step.sum(
                                title(line, "Shortfall"),
                                "each " + period
                                        + "'s part of the obligation × its availability below the charge threshold",
                                each.apply(MonthSteps::shortfall),
                                line.shortfallMw(),
                                Unit.MW),
                MonthFigure.CHARGE,
                        Step.sum(
                                title(line, "Charge"),
                                "each " + period + "'s shortfall × price × 1,000, added and then rounded",
                                each.apply(part -> charge(part, shortfall(part))),
                                line.charge())));
        steps.replaceAll((figure, step) -> step.citing("A designed rule, not CAISO's"));
        steps.put(
                MonthFigure.AVAILABILITY,
                availability.noting("Each " + period + " is charged on its own availability, not on this."));
        steps.put(MonthFigure.OBLIGATION, obligation);
        return steps;
    }

    private static Step headroom(MonthLine line) {
        return Step.of(
                        title(line, "Room to lose"),
                        "available − charge threshold × obligation",
                        number(line.met()) + " − " + percent(line.rules().lower(), 4) + " × " + number(line.owed()),
                        line.headroom(),
                        line.unit())
                .citing("Tariff 40.9.6(a)")
                .noting(
                        line.headroom() < 0
                                ? "Below zero: this much more had to be available to avoid the charge."
                                : "This much more can be lost before a charge starts.");
    }

    private static Step eligible(MonthLine line) {
        double cap =
                line.rules().values().get(RuleKeys.PAYMENT_CAP) * line.rules().price(line.product());
        return Step.of(
                        title(line, "Eligible for payment"),
                        "monthly obligation × availability above the payment threshold",
                        number(line.obligationMw(), 6) + " × max(0, " + percent(line.availability(), 6) + " − "
                                + percent(line.rules().upper(), 4) + ")",
                        line.eligibleMw(),
                        Unit.MW)
                .citing("Tariff 40.9.6.2(b)")
                .noting(
                        line.eligibleMw() > 0
                                ? "The rate depends on the whole market's charges, and is at most "
                                        + Unit.USD_PER_KW_MONTH.format(cap) + "."
                                : "");
    }

    private static Step shortfall(MonthLine line) {
        return Step.of(
                        title(line, "Shortfall"),
                        "monthly obligation × availability below the charge threshold",
                        number(line.obligationMw(), 6) + " × max(0, "
                                + percent(line.rules().lower(), 4) + " − " + percent(line.availability(), 6) + ")",
                        line.shortfallMw(),
                        Unit.MW)
                .citing("Tariff 40.9.6.1(a)");
    }

    private static Step charge(MonthLine line, Step shortfall) {
        return Step.of(
                        title(line, "Charge"),
                        "shortfall × price × 1,000 kW per MW, rounded half up to the cent",
                        number(line.shortfallMw(), 8) + " × " + number(line.price(), 8) + " × 1,000",
                        line.charge().dollars().doubleValue(),
                        Unit.USD)
                .citing("Tariff 40.9.6.1")
                .noting(line.rules().advisory() ? "An advisory month: shown on the statement, but not invoiced." : "")
                .restingOn(List.of(shortfall, price(line)));
    }

    public static Step price(MonthLine line) {
        double base = line.rules().price(line.product());
        if (line.cpmMw().isEmpty()) {
            RuleValue rule = line.rules()
                    .values()
                    .entry(line.product() == Product.FLEXIBLE ? RuleKeys.FLEXIBLE_PRICE : RuleKeys.PRICE);
            return Step.of("Price", "the rule in force", "rule " + rule.key(), base, Unit.USD_PER_KW_MONTH)
                    .citing(rule.source());
        }
        String premiums = line.cpmMw().entrySet().stream()
                .map(cpm -> " + max(0, " + number(cpm.getKey()) + " − " + number(base) + ") × " + number(cpm.getValue())
                        + " ÷ " + number(line.obligationMw()))
                .collect(joining());
        return Step.of(
                        "Price with CPM capacity",
                        "RAAIM price + any higher CPM price's excess × the CPM share of the obligation",
                        number(base) + premiums,
                        line.price(),
                        Unit.USD_PER_KW_MONTH)
                .citing("Tariff 40.9.6.1(a)(2)");
    }
}
