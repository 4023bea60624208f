package raworkbench.flex;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Technology;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Labelled;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Contract;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.LoadHistory;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Need;
import raworkbench.flex.need.Shares;
import raworkbench.flex.supply.Backstop;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;

/** Made-up records for calling the flexible capacity rules directly. */
final class MadeUpFleet {
    static final YearMonth JUNE = YearMonth.of(2015, 6);
    static final MonthRules RULES = Rulebook.published().in(JUNE);
    static final double FAST_START = 10;
    static final double LONG_START = 300;

    private MadeUpFleet() {}

    /** Makes a thermal unit that ramps at 5 MW a minute. */
    static ResourceRecords unit(String id, double pmin, double nqc, double startUpMinutes) {
        return unit(id, pmin, nqc, startUpMinutes, traits(Technology.THERMAL, null));
    }

    static ResourceRecords unit(String id, double pmin, double nqc, double startUpMinutes, Traits traits) {
        Resource resource = new Resource(
                id,
                Mw.of(Math.max(pmin, nqc)),
                Mw.of(pmin),
                Mw.of(nqc),
                startUpMinutes,
                "",
                Market.BOTH,
                Resource.Exempt.BY_RULE,
                traits,
                "",
                Map.of());
        return new ResourceRecords(
                id,
                resource,
                null,
                HourDays.NONE,
                List.of(),
                HourDays.NONE,
                OutageHistory.NONE,
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                Labelled.NONE);
    }

    static Traits traits(Technology technology, @Nullable Double mustTakeMw) {
        return new Traits(
                technology, null, 5.0, null, null, mustTakeMw, null, Traits.Window.AFTERNOON, false, null, null, "");
    }

    static ResourceRecords shown(ResourceRecords unit, String lse, double genericMw, double flexibleMw) {
        BiFunction<Capacity, Double, Showing> showing = (capacity, mw) -> new Showing(
                unit.resourceId(), capacity, JUNE.atDay(1), JUNE.atEndOfMonth(), Mw.of(mw), null, lse, "", false);
        return unit.withShowings(
                List.of(showing.apply(Capacity.GENERIC, genericMw), showing.apply(Capacity.FLEX1, flexibleMw)));
    }

    static Portfolio fleet(ResourceRecords... units) {
        return new Portfolio(List.of(units), Map.of());
    }

    static LseShares lse(String id, Map<LseShares.Of, Double> percent) {
        return new LseShares(id, null, "CPUC", percent, null, false);
    }

    static List<Allocation> allocate(LargestRamp ramp, List<LseShares> lses, Contract... contracts) {
        LoadHistory none = new LoadHistory(List.of(), Ramps.find(LoadSeries.EMPTY, Rulebook.published()));
        return Allocation.of(Need.of(ramp, RULES, List.of()), new Shares(lses, List.of(contracts), none));
    }

    /** Shares a need among LSE1, LSE2 and so on, by these percentages of load. */
    static List<Allocation> need(double mw, double... loadPct) {
        List<LseShares> lses = IntStream.range(0, loadPct.length)
                .mapToObj(i -> lse(
                        "LSE" + (i + 1),
                        Map.of(LseShares.Of.PEAK, 100.0 / loadPct.length, LseShares.Of.LOAD, loadPct[i])))
                .toList();
        return allocate(new LargestRamp(JUNE, mw, mw, 0.0, 0.0, 0.0, null, null, null), lses);
    }

    static Backstop backstop(List<Allocation> need, ResourceRecords... units) {
        return Backstop.of(MonthShowings.of(need, fleet(units), LseShowing.Ahead.MONTH, RULES), Map.of(), List.of());
    }
}
