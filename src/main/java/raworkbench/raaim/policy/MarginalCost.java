package raworkbench.raaim.policy;

import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.method.Methods;

/**
 * What one more unavailable MW costs in one hour, in both markets.
 *
 * @param dollars at the month's real standing, where the dead band makes it 0
 * @param beyondThreshold as if every line were already charged, which shows the method's own weights
 * @param owed whether anything is owed in the hour; if so, and nothing is available to lose, the costs are null
 */
public record MarginalCost(
        LocalDate date,
        int hourEnding,
        boolean owed,
        @Nullable Double dollars,
        @Nullable Double beyondThreshold) {
    public static List<MarginalCost> of(Assessment month) {
        return month.days().stream()
                .flatMap(day -> day.day().allHours().slots().mapToObj(slot -> of(month, day, slot)))
                .toList();
    }

    private static MarginalCost of(Assessment month, DayHours day, int slot) {
        int hourEnding = day.day().hourEnding(slot);
        List<Hour> hours = Market.BOTH.stream()
                .flatMap(market -> day.hour(market, slot).stream())
                .toList();
        if (hours.stream().allMatch(hour -> hour.obligation(Product.COMBINED) + hour.tierObligation() == 0)) {
            return new MarginalCost(day.date(), hourEnding, false, 0.0, 0.0);
        }
        if (hours.stream().allMatch(hour -> available(hour) == 0)) {
            return new MarginalCost(day.date(), hourEnding, true, null, null);
        }
        ResourceDay less = day.input();
        for (Market market : Market.BOTH) {
            MarketDay input = less.in(market);
            less = input == null ? less : less.with(market, oneMwLess(day, market, input, slot));
        }
        Assessment worse = Methods.reassess(month, month.input().with(less));
        return new MarginalCost(
                day.date(),
                hourEnding,
                true,
                cost(worse, MonthLine::exactCharge) - cost(month, MonthLine::exactCharge),
                cost(worse, MarginalCost::inFirstTier)
                        - cost(month, MarginalCost::inFirstTier)
                        + worth(day, slot)
                        - worth(worse.day(day.date()), slot));
    }

    public List<Step> steps() {
        if (dollars == null || beyondThreshold == null) {
            return List.of();
        }
        String formula = "the month's charge with 1 MW less available in this hour − the charge as it is";
        String note = !owed
                ? "Nothing is owed in this hour."
                : dollars == 0 ? "The charge does not move, so this hour carries no incentive." : "";
        return List.of(
                Step.given(
                        "Marginal cost if charged",
                        formula + ", were every line below its threshold, with no buffer or stop-loss",
                        beyondThreshold,
                        Unit.USD),
                Step.given("Marginal cost as it stands", formula, dollars, Unit.USD)
                        .noting(note));
    }

    private static double cost(Assessment month, ToDoubleFunction<MonthLine> charge) {
        return month.lines().stream().mapToDouble(charge).sum();
    }

    /** Capacity above what is shown costs nothing, so the MW is taken from the lowest limit at which nothing is lost yet. */
    private static MarketDay oneMwLess(DayHours day, Market market, MarketDay input, int slot) {
        LongFunction<MarketDay> limited = limit -> {
            MarketDay.Builder hours = input.toBuilder();
            hours.set(Quantity.LIMIT, slot, Math.max(0, limit));
            return hours.build();
        };
        Hour now = day.hour(market, input, slot);
        long low = 0;
        long high = Math.max(now.offered(), now.charging());
        while (low < high) {
            long middle = (low + high) / 2;
            if (available(day.hour(market, limited.apply(middle), slot)) < available(now)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return limited.apply(high - Mw.ONE);
    }

    private static long available(Hour hour) {
        return hour.available(Product.COMBINED) + hour.tierAvailable();
    }

    private static double inFirstTier(MonthLine line) {
        return line.product().isTier() ? 0 : line.signedCharge();
    }

    /** What is available in the hour, at its tier's price. */
    private static double worth(DayHours day, int slot) {
        return day.tiers().stream()
                .filter(tier -> tier.hours().has(slot))
                .mapToDouble(tier ->
                        Mw.value(day.hour(tier.market(), slot).orElseThrow().tierAvailable())
                                * tier.tier().price(day.date(), slot))
                .sum();
    }
}
