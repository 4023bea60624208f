package raworkbench.flex.sfcp;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/**
 * What a resource owed and offered in each hour of a month.
 *
 * @param restsOn the assumed rules that its hours were built with
 * @param premises what was done to its records and bids before they were measured
 */
public record OfferedMonth(
        String resourceId, Traits traits, List<Day> days, Collection<RuleKey<?>> restsOn, List<Step> premises) {
    /** Each list has an offer for every hour of the day, or is empty if the resource is not assessed in that market. */
    public record Day(TradingDay day, boolean workday, List<Offer> dayAhead, List<Offer> realTime) {}

    /** Holds wind's or solar's offers to its forecast, given by the start of each hour. An hour without one keeps its bid. */
    public OfferedMonth within(Map<Instant, Double> forecast, MonthRules rules) {
        if (!traits.technology().isVariable() || forecast.isEmpty()) {
            return this;
        }
        BiFunction<Day, List<Offer>, List<Offer>> held = (day, offers) -> IntStream.range(0, offers.size())
                .mapToObj(slot ->
                        offers.get(slot).within(forecast.getOrDefault(startOf(day, slot), Double.POSITIVE_INFINITY)))
                .toList();
        List<Day> lower = days.stream()
                .map(day -> new Day(day.day, day.workday, held.apply(day, day.dayAhead), held.apply(day, day.realTime)))
                .toList();
        double before = availableMwh(rules);
        double after = new OfferedMonth(resourceId, traits, lower, restsOn, premises).availableMwh(rules);
        Step lost = Step.of(
                        "Bid above the forecast",
                        "MWh available as bid − the same at the lower of bid and forecast, weighted by market",
                        Text.number(before) + " − " + Text.number(after),
                        before - after,
                        Unit.MWH)
                .citing(Proposal.section("7.1.6"))
                .noting("The proposal says only that CAISO was considering this.");
        return new OfferedMonth(
                resourceId,
                traits,
                lower,
                restsOn,
                Stream.concat(premises.stream(), Stream.of(lost).filter(step -> before > 0))
                        .toList());
    }

    private double availableMwh(MonthRules rules) {
        return OfferedHour.weighted(sfcpHours(rules), Offer::available, rules);
    }

    private static Instant startOf(Day day, int slot) {
        return day.day.start().plus(Duration.ofHours(slot));
    }

    /** Says in how many of wind's or solar's hours its bid counts for want of a forecast. */
    public Optional<Notice> lacking(Map<Instant, Double> forecast, MonthRules rules) {
        if (!traits.technology().isVariable()) {
            return Optional.empty();
        }
        long hours = days.stream()
                .mapToLong(day -> sfcpWindow(rules)
                        .on(day.day)
                        .slots()
                        .filter(slot -> !forecast.containsKey(startOf(day, slot))
                                && Stream.of(day.dayAhead, day.realTime)
                                        .anyMatch(offers -> !offers.isEmpty()
                                                && offers.get(slot).available() > 0))
                        .count())
                .sum();
        String fact = "it has no forecast in " + Text.count(hours, "hour") + ", in which its bid counts in full.";
        Notice notice = NoticeKind.FORECASTS_IN_PART.about(Subject.resource(resourceId, rules.month()), fact);
        return hours == 0 ? Optional.empty() : Optional.of(notice.offering(new Remedy.GiveTable("output forecasts")));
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
        return days.stream()
                .filter(assessed)
                .flatMap(day -> window.on(day.day()).slots().mapToObj(slot -> {
                    List<Offer> first = day.dayAhead().isEmpty() ? day.realTime() : day.dayAhead();
                    Offer ahead = first.isEmpty() ? Offer.NONE : first.get(slot);
                    return new OfferedHour(
                            ahead,
                            day.realTime().isEmpty() ? ahead : day.realTime().get(slot));
                }))
                .toList();
    }

    record OfferedHour(Offer dayAhead, Offer realTime) {
        /** Adds up some MW over the hours, with each market at its weight. */
        static double weighted(List<OfferedHour> hours, ToDoubleFunction<Offer> mw, MonthRules rules) {
            double weight = rules.get(RuleKeys.SFCP_REAL_TIME) / 100;
            return hours.stream()
                    .mapToDouble(hour ->
                            (1 - weight) * mw.applyAsDouble(hour.dayAhead) + weight * mw.applyAsDouble(hour.realTime))
                    .sum();
        }
    }
}
