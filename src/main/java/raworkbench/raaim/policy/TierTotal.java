package raworkbench.raaim.policy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.pool.SettledLine;

/** A fleet's charges in one tier, under a scenario and under its baseline. Tier 1 is RAAIM's own lines. */
public record TierTotal(Product tier, List<ScenarioMonth> months) {
    /** Tier 1, and each higher tier that has a line on either side. */
    public static List<TierTotal> of(ScenarioTotal total) {
        return Stream.of(Product.GENERIC, Product.TIER2, Product.TIER3)
                .map(tier -> new TierTotal(tier, total.months()))
                .filter(each -> !each.tier.isTier()
                        || each.months.stream()
                                .anyMatch(month -> Stream.concat(month.lines().stream(), month.baseline().stream())
                                        .anyMatch(each::has)))
                .toList();
    }

    public String title() {
        return tier.isTier() ? tier.title() : "Tier 1";
    }

    private boolean has(SettledLine line) {
        return tier.isTier()
                ? line.of().product() == tier
                : !line.of().product().isTier();
    }

    private Money charge(List<SettledLine> lines) {
        return Money.sum(lines, line -> has(line) ? line.of().charge() : Money.ZERO);
    }

    public Money charge() {
        return Money.sum(months, month -> charge(month.lines()));
    }

    public Money baseline() {
        return Money.sum(months, month -> charge(month.baseline()));
    }

    public Money change() {
        return charge().minus(baseline());
    }

    /** For each month, the first of its lines. Only hours that follow the LMP can differ from one line to the next. */
    private Map<YearMonth, MonthLine> firstLines() {
        Map<YearMonth, MonthLine> first = new HashMap<>();
        months.forEach(month -> month.lines().stream()
                .filter(this::has)
                .forEach(line -> first.putIfAbsent(month.month(), line.line())));
        return first;
    }

    /** Its hours on each day. Those of tier 1 are generic capacity's. */
    public Map<LocalDate, HourSet> hours() {
        Map<LocalDate, HourSet> hours = new HashMap<>();
        firstLines().forEach((month, line) -> {
            MonthLine.TierSums sums = line.tier();
            TradingDay.in(month)
                    .forEach(day -> hours.put(
                            day.date(),
                            sums == null
                                    ? line.rules().hours(Capacity.GENERIC, day.date())
                                    : sums.of().hours(day.date())));
        });
        return hours;
    }

    public List<Step> steps() {
        return List.of(
                Step.total(
                        "Under the rules in force",
                        months,
                        ScenarioMonth::name,
                        month -> charge(month.baseline()).value(),
                        Unit.USD),
                Step.total(
                        "Under the design",
                        months,
                        ScenarioMonth::name,
                        month -> charge(month.lines()).value(),
                        Unit.USD),
                Step.difference("Change in charges", "the design − the rules in force", charge(), baseline()));
    }
}
