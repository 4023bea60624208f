package raworkbench.flex.sfcp;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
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

        return hours(rules.get(RuleKeys.SCP_HOURS), day -> isScpDay(day, rules)).stream()
                .map(OfferedHour::realTime)
                .toList();
    }

    /** Lists the hours of its technology's must-offer window. */
    List<OfferedHour> sfcpHours(MonthRules rules) {
        return hours(sfcpWindow(rules), this::mustOfferOn);
    }

    private HourWindow sfcpWindow(MonthRules rules) {
        return rules.get(
                switch (traits.technology()) {
                    case DEMAND_RESPONSE ->
                        traits.window() == Traits.Window.MORNING
                                ? RuleKeys.SFCP_MORNING_HOURS
                                : RuleKeys.SFCP_AFTERNOON_HOURS;
                    case SOLAR, SOLAR_THERMAL -> RuleKeys.SFCP_SOLAR_HOURS;
                    default -> RuleKeys.SFCP_HOURS;
                });
    }

    /** Demand response offers on workdays only. Section 7.1. */
    private boolean mustOfferOn(Day day) {
        return day.workday() || traits.technology() != Technology.DEMAND_RESPONSE;
    }

    private static boolean isScpDay(Day day, MonthRules rules) {
        return day.workday() || rules.get(RuleKeys.SCP_DAYS).equals("all");
    }

    /** Whether a bid makes a difference in any of these hours. The SCP goes by outages alone. */
    public boolean wantsBids(LocalDate date, Market market, HourSet among, MonthRules rules) {
        Day day = days.get(date.getDayOfMonth() - 1);
        // A unit that is taken as not committed has no real-time hours, but would have owed what it owes day-ahead.
        List<Offer> offers = market == Market.RT && !day.realTime().isEmpty() ? day.realTime() : day.dayAhead();
        return !offers.isEmpty()
                && mustOfferOn(day)
                && sfcpWindow(rules)
                        .on(day.day())
                        .slots()
                        .filter(among::has)
                        .mapToObj(offers::get)
                        .anyMatch(offer -> offer.flexible() > 0 && offer.left() > 0);
    }

    /** The hours of a day in which it is measured, for the products that it shows in the month. */
    public HourSet measuredOn(LocalDate date, MonthRules rules) {
        Day day = days.get(date.getDayOfMonth() - 1);
        HourSet scp = shows(Offer::genericShown) && isScpDay(day, rules)
                ? rules.get(RuleKeys.SCP_HOURS).on(day.day())
                : HourSet.NONE;
        return isFlexible() && mustOfferOn(day) ? scp.with(sfcpWindow(rules).on(day.day())) : scp;
    }

    /** Only flexible MW go by bids. */
    public boolean isFlexible() {
        return shows(Offer::flexibleShown);
    }

    private boolean shows(ToDoubleFunction<Offer> mw) {
        return days.stream()
                .flatMap(day -> Stream.concat(day.dayAhead().stream(), day.realTime().stream()))
                .anyMatch(offer -> mw.applyAsDouble(offer) > 0);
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
