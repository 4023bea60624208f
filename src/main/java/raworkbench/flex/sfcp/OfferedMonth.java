package raworkbench.flex.sfcp;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import raworkbench.core.HourWindow;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;

/**
 * What a resource owed and offered in each hour of a month.
 *
 * @param restsOn the rules that its hours were built with
 */
public record OfferedMonth(String resourceId, Traits traits, List<Day> days, Collection<RuleKey<?>> restsOn) {
    /** Each list has an offer for every hour of the day, or is empty if the resource is not assessed in that market. */
    public record Day(TradingDay day, boolean workday, List<Offer> dayAhead, List<Offer> realTime) {}

    /** The proposal is older than RAAIM, and has its own exceptions. Hours are built under these rules. Section 8.5. */
    public static MonthRules withExceptions(MonthRules rules) {
        return rules.inWindows()
                .with(RuleKeys.METHOD, "daily")
                .with(RuleKeys.EXEMPT_PLANNED, "true")
                .with(RuleKeys.EXEMPT_TECHNOLOGIES, "none")
                .with(RuleKeys.EXEMPT_BELOW, "0")
                .with(RuleKeys.VARIABLE_MARKETS, "both")
                .with(
                        RuleKeys.EXEMPT_NATURES,
                        rules.entry(RuleKeys.SFCP_EXEMPT_NATURES).value());
    }

    /** A showing that RAAIM leaves out still counts here. */
    public static ResourceRecords withAllShowings(ResourceRecords records) {
        return records.withShowings(
                records.showings().stream().map(Showing::notExempt).toList());
    }

    /** Lists real time in the SCP's hours. */
    List<Offer> scpHours(MonthRules rules) {
        boolean everyDay = rules.get(RuleKeys.SCP_DAYS).equals("all");
        return hours(rules.get(RuleKeys.SCP_HOURS), day -> everyDay || day.workday()).stream()
                .map(OfferedHour::realTime)
                .toList();
    }

    /** Lists the hours of its technology's must-offer window. Demand response offers on workdays only. Section 7.1. */
    List<OfferedHour> sfcpHours(MonthRules rules) {
        RuleKey<HourWindow> window = switch (traits.technology()) {
            case DEMAND_RESPONSE ->
                traits.window() == Traits.Window.MORNING ? RuleKeys.SFCP_MORNING_HOURS : RuleKeys.SFCP_AFTERNOON_HOURS;
            case SOLAR, SOLAR_THERMAL -> RuleKeys.SFCP_SOLAR_HOURS;
            default -> RuleKeys.SFCP_HOURS;
        };
        return hours(rules.get(window), day -> day.workday() || traits.technology() != Technology.DEMAND_RESPONSE);
    }

    /** A resource that is assessed in one market is measured on that one alone. */
    private List<OfferedHour> hours(HourWindow window, Predicate<Day> assessed) {
        boolean hasRealTime = days.stream().anyMatch(day -> !day.realTime().isEmpty());
        return days.stream()
                .filter(assessed)
                .flatMap(day -> window.on(day.day()).slots().mapToObj(slot -> {
                    List<Offer> first = day.dayAhead().isEmpty() ? day.realTime() : day.dayAhead();
                    Offer ahead = first.isEmpty() ? Offer.NONE : first.get(slot);
                    Offer withoutRealTime = hasRealTime ? ahead.fulfilled() : ahead;
                    return new OfferedHour(
                            ahead,
                            day.realTime().isEmpty()
                                    ? withoutRealTime
                                    : day.realTime().get(slot));
                }))
                .toList();
    }

    record OfferedHour(Offer dayAhead, Offer realTime) {}
}
