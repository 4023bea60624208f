package raworkbench.raaim.method;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Lazy;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.TierKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.Tier;
import raworkbench.raaim.TierDay;

/** A month under any method, which is the first tier, with a line for each further tier. */
record TieredAssessment(Assessment first, Supplier<List<DayLine>> findDayLines, List<MonthLine> lines)
        implements Assessment {
    private static final String SOURCE = "A designed rule, not CAISO's";

    static Assessment over(Assessment first) {
        List<MonthLine> lines = new ArrayList<>(first.lines());
        for (TierKeys keys : RuleKeys.TIERS) {
            List<TierDay> owed = new ArrayList<>();
            for (DayHours day : first.days()) {
                for (TierDay tier : day.tiers()) {
                    if (tier.tier().product() == keys.product() && tier.sums().obligation() > 0) {
                        owed.add(tier);
                    }
                }
            }
            if (!owed.isEmpty()) {
                lines.add(MonthLine.ofTier(owed, first.rules()));
            }
        }
        return new TieredAssessment(first, new Lazy<>(() -> dayLines(first)), lines);
    }

    private static List<DayLine> dayLines(Assessment first) {
        Stream<DayLine> ofTiers = first.days().stream()
                .flatMap(day -> day.tiers().stream()
                        .map(tier -> DayLine.of(
                                day, tier.tier().product(), first.days().size())))
                .filter(DayLine::hasObligation);
        return Stream.concat(first.dayLines().stream(), ofTiers)
                .sorted(comparing(DayLine::date))
                .toList();
    }

    @Override
    public List<DayLine> dayLines() {
        return findDayLines.get();
    }

    @Override
    public ResourceMonth input() {
        return first.input();
    }

    @Override
    public RaaimRules rules() {
        return first.rules();
    }

    @Override
    public List<DayHours> days() {
        return first.days();
    }

    @Override
    public List<Step> explainDay(DayLine line, HourSet detail) {
        if (!line.product().isTier()) {
            return first.explainDay(line, detail);
        }
        DayHours day = day(line.date());
        TierDay tier = day.tier(line.product()).orElseThrow();
        List<Step> steps = new ArrayList<>();
        detail.slots().filter(tier.hours()::has).forEach(slot -> steps.addAll(hour(day, tier, slot)));
        steps.addAll(BasisSteps.ofDay(day.input(), Product.GENERIC));
        steps.add(dayCharge(day, tier, "Day's charge, " + Text.day(day.date()))
                .noting(
                        tier.market() == Market.DA
                                ? "Real time is not assessed on this day, so day-ahead counts."
                                : ""));
        return steps;
    }

    /** The hour's obligation, what is available, what is short, and its charge. */
    private static List<Step> hour(DayHours day, TierDay of, int slot) {
        Tier tier = of.tier();
        MarketDay input = requireNonNull(day.input().in(of.market()));
        Hour hour = day.hour(of.market(), input, slot);
        String when = " in HE" + day.day().hourEnding(slot) + ", " + of.market().label();
        long owed = hour.obligation(tier.product());
        long available = hour.available(tier.product());
        String shown = Text.mw(input.get(Quantity.GENERIC, slot));
        double price = tier.price(day.date(), slot);
        return Stream.of(
                        tier.exempts()
                                ? Step.of(
                                        "Obligation" + when,
                                        "generic shown − exempt; flexible MW do not reduce it",
                                        "max(0, " + shown + " − " + Text.mw(input.get(Quantity.GENERIC_EXEMPT, slot))
                                                + ")",
                                        Mw.value(owed),
                                        Unit.MW)
                                : Step.given(
                                        "Obligation" + when,
                                        "generic shown; neither exempt outages nor flexible MW reduce it",
                                        Mw.value(owed),
                                        Unit.MW),
                        Step.of(
                                "Available" + when,
                                "the lesser of the obligation and what is offered",
                                "min(" + Text.mw(owed) + ", " + Text.mw(hour.offered()) + ")",
                                Mw.value(available),
                                Unit.MW),
                        Step.of(
                                "Short" + when,
                                "obligation × (1 − buffer) − available",
                                "max(0, " + Text.mw(owed) + " × (1 − " + Text.percent(tier.buffer(), 4) + ") − "
                                        + Text.mw(available) + ")",
                                tier.shortMw(hour),
                                Unit.MW),
                        Step.of(
                                "Charge" + when,
                                "MW short × the hour's price in $/MWh",
                                Text.number(tier.shortMw(hour), 6) + " × " + Text.number(price, 6),
                                tier.shortMw(hour) * price,
                                Unit.USD))
                .map(step -> step.citing(SOURCE).reading(day.date(), HourSet.of(slot)))
                .toList();
    }

    private static Step dayCharge(DayHours day, TierDay tier, String title) {
        List<Step> hours = tier.hours()
                .slots()
                .mapToObj(slot -> hour(day, tier, slot).get(3))
                .filter(step -> step.value() > 0)
                .toList();
        return Step.sum(title, "the hours' charges, not rounded", hours, tier.dollars(), Unit.USD)
                .citing(SOURCE)
                .reading(day.date(), tier.hours());
    }

    @Override
    public Map<MonthFigure, Step> explainMonth(MonthLine line) {
        MonthLine.TierSums sums = line.tier();
        if (sums == null) {
            return first.explainMonth(line);
        }
        String hours = " ÷ " + sums.of().hoursInMonth();
        List<Step> days = days().stream()
                .flatMap(day -> day
                        .tier(line.product())
                        .filter(tier -> tier.dollars() > 0)
                        .map(tier ->
                                dayCharge(day, tier, Text.shortDay(day.date())).restingOn(List.of()))
                        .stream())
                .toList();
        Step added = Step.sum(
                MonthSteps.title(line, "Charge"),
                "MW short × the hour's price, added over the tier's hours",
                days,
                Money.of(sums.dollars()));
        Map<MonthFigure, Step> steps = new EnumMap<>(Map.of(
                MonthFigure.AVAILABILITY,
                        MonthSteps.availability(line, "available ÷ obligation, each summed over the tier's hours"),
                MonthFigure.OBLIGATION,
                        Step.of(
                                MonthSteps.title(line, "Mean obligation"),
                                "obligation in MWh ÷ the month's hours in this tier",
                                Text.number(line.owed(), 6) + hours,
                                line.obligationMw(),
                                Unit.MW),
                MonthFigure.HEADROOM,
                        Step.given(
                                MonthSteps.title(line, "Room to lose"),
                                "none beyond each hour's buffer; below zero, the MWh that are charged",
                                line.headroom(),
                                Unit.MWH),
                MonthFigure.ELIGIBLE,
                        Step.given(
                                MonthSteps.title(line, "Eligible for payment"), "a tier earns no payment", 0, Unit.MW),
                MonthFigure.SHORTFALL,
                        Step.of(
                                MonthSteps.title(line, "Mean shortfall"),
                                "MWh short ÷ the month's hours in this tier",
                                Text.number(sums.shortMwh(), 6) + hours,
                                line.shortfallMw(),
                                Unit.MW),
                MonthFigure.CHARGE,
                        sums.of()
                                .stopLoss()
                                .map(most -> Step.of(
                                                added.title(),
                                                "the hours' charges, but at most the mean obligation × the stop-loss × 1,000",
                                                "min(" + Text.number(sums.dollars(), 4) + ", "
                                                        + Text.number(line.obligationMw(), 8) + " × "
                                                        + Text.number(most, 6) + " × 1,000)",
                                                line.charge())
                                        .restingOn(days))
                                .orElse(added)));
        steps.replaceAll((figure, step) -> step.citing(SOURCE));
        return steps;
    }
}
