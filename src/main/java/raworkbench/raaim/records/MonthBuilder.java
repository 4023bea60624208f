package raworkbench.raaim.records;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.HourlyAverage;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Outage;
import raworkbench.core.fleet.Resource;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** Turns one resource's records into its month by the hour. */
public final class MonthBuilder {
    public static final String DAYS_WITHOUT_BIDS = "days without bids";

    private static final LocalTime DAY_AHEAD_CLOSE = LocalTime.of(10, 0);

    private final ResourceRecords records;
    private final RaaimRules rules;
    private final YearMonth month;
    private final boolean estimate;
    private final List<Notice> notices = new ArrayList<>();
    private final ShownCapacity shown;
    private final List<Outage> outages;
    private final long pmin;
    private final MonthHours given;

    private MonthBuilder(ResourceRecords records, RaaimRules rules, boolean estimate) {
        this.records = records;
        this.rules = rules;
        this.estimate = estimate;
        month = rules.month();
        given = (records.hasHourlyRows(month) ? records.hourly() : records.bids()).in(month);
        shown = new ShownCapacity(records, month);
        outages = records.outages().in(month);
        pmin = records.resource() == null ? 0 : records.resource().pmin();
    }

    /**
     * Builds the month that the rules are for.
     *
     * @param noBidsAtAll whether no resource has any bids, which makes the month an estimate
     */
    public static ResourceMonth build(ResourceRecords records, RaaimRules rules, boolean noBidsAtAll) {
        MonthBuilder builder = new MonthBuilder(records, rules, noBidsAtAll);
        return records.hasHourlyRows(rules.month()) ? builder.fromHourlyTable() : builder.fromRecords();
    }

    private ResourceMonth fromHourlyTable() {
        if (!shown.isEmpty() || !outages.isEmpty() || records.hasBids(month)) {
            warn(
                    "records beside an hourly table",
                    "has rows in the hourly table for " + Text.month(month)
                            + ", so its showings, bids, outages and substitutions are not applied in that month.");
        }
        List<Market> markets = assessedMarkets();
        List<ResourceDay> days = new ArrayList<>();
        for (TradingDay day : TradingDay.in(month)) {
            days.add(fill(
                    new ResourceDay(day, null, null, List.of(), List.of()),
                    markets,
                    market -> given.get(day.date(), market)));
        }
        AtomicLong known = new AtomicLong(records.pmax(month).orElse(-1L));
        LongSupplier pmax = () -> known.get() >= 0
                ? known.get()
                : known.updateAndGet(unknown -> largest(
                        days,
                        hours -> slot -> Math.max(
                                hours.get(Quantity.GENERIC, slot),
                                hours.get(Quantity.SELF_SCHEDULE, slot) + hours.get(Quantity.ECONOMIC, slot))));
        return new ResourceMonth(records.resourceId(), month, days, pmax, pmin, false, Set.of(), List.copyOf(notices));
    }

    private ResourceMonth fromRecords() {
        List<Market> markets = marketsWithBids(assessedMarkets());
        long pmax = records.pmax(month).orElseGet(this::standInPmax);
        List<ResourceDay> days = TradingDay.in(month).stream()
                .map(day -> new ResourceDay(day, null, null, shown.cpm(day.date()), outagesOn(day)))
                .map(day -> fill(day, markets, market -> hours(day, market, pmax)))
                .toList();
        warnOfMissingBids(days);
        notices.addAll(shown.warnings());
        long generic = largest(days, hours -> slot -> hours.get(Quantity.GENERIC, slot));
        if (generic > pmax) {
            warn(
                    "showings above Pmax",
                    "shows " + Text.mw(generic) + " MW in " + Text.month(month) + ", above its Pmax of " + Text.mw(pmax)
                            + " MW.");
        }
        return new ResourceMonth(
                records.resourceId(), month, days, () -> pmax, pmin, estimate, exemptionRules(), List.copyOf(notices));
    }

    /** Gives the day its hours in each of these markets that is not waived. */
    private ResourceDay fill(ResourceDay empty, List<Market> markets, Function<Market, @Nullable MarketDay> hours) {
        ResourceDay day = empty;
        for (Market market : markets) {
            if (records.waivers().isEmpty()
                    || !records.waivers()
                            .contains(
                                    new Waiver(records.resourceId(), empty.day().date(), market))) {
                day = day.with(market, hours.apply(market));
            }
        }
        return day;
    }

    private List<Market> assessedMarkets() {
        Resource resource = records.resource();
        if (resource != null && resource.exempt()) {
            notices.add(Notice.note(
                    "exempt resources",
                    records.resourceId() + " is marked exempt in the resources table, and is not assessed."));
            return List.of();
        }
        return resource == null ? Market.BOTH : resource.assessedIn();
    }

    private List<Market> marketsWithBids(List<Market> assessed) {
        Set<Market> bid = records.bids().markets();
        if (bid.size() != 1 || bid.containsAll(assessed)) {
            return assessed;
        }
        Market only = bid.iterator().next();
        if (!assessed.contains(only)) {
            warn(
                    "bids in the wrong market",
                    "is assessed " + assessed.get(0).label() + " but has only " + only.label()
                            + " bids, so it is not assessed.");
            return List.of();
        }
        notices.add(Notice.note(
                "bids in one market",
                records.resourceId() + " has only " + only.label() + " bids, so only that market is assessed."));
        return List.of(only);
    }

    /** An outage applies day-ahead if it is planned, or was reported before that market closed. */
    private List<ResourceDay.Applied> outagesOn(TradingDay day) {
        Instant close = day.date()
                .minusDays(1)
                .atTime(DAY_AHEAD_CLOSE)
                .atZone(Pacific.ZONE)
                .toInstant();
        Instant end = day.end();
        return outages.stream()
                .filter(outage -> outage.overlaps(day.start(), end))
                .map(outage -> new ResourceDay.Applied(
                        outage,
                        outage.type() == Outage.Type.PLANNED
                                || Objects.requireNonNullElse(outage.reportedAt(), outage.start())
                                        .isBefore(close),
                        rules.exempts(outage)))
                .toList();
    }

    private MarketDay hours(ResourceDay day, Market market, long pmax) {
        long[] curtailment = curtailment(day, applied -> applied.appliesIn(market), pmax);
        long[] exempt = curtailment(day, applied -> applied.appliesIn(market) && applied.exempt(), pmax);
        MarketDay bids = given.get(day.day().date(), market);
        MarketDay.Builder hours = shown.on(day.day(), market);
        for (int slot = 0; slot < day.day().hours(); slot++) {
            if (estimate) {
                hours.set(Quantity.ECONOMIC, slot, pmax);
                hours.set(Quantity.CHARGING, slot, Math.max(0, -pmin));
            } else if (bids != null) {
                for (Quantity quantity : Quantity.BID) {
                    hours.set(quantity, slot, bids.get(quantity, slot));
                }
            }
            if (curtailment[slot] > 0) {
                hours.set(Quantity.LIMIT, slot, pmax - curtailment[slot]);
                hours.set(Quantity.EXEMPT_CURTAILMENT, slot, exempt[slot]);
                Exemption.apply(hours, slot, pmax, pmin);
            }
        }
        return hours.build();
    }

    private static long[] curtailment(ResourceDay day, Predicate<ResourceDay.Applied> counted, long pmax) {
        HourlyAverage average = new HourlyAverage(day.day());
        day.outages().stream()
                .filter(counted)
                .map(ResourceDay.Applied::outage)
                .forEach(outage -> average.add(outage.start(), outage.end(), outage.curtailment()));
        return average.cappedAt(pmax);
    }

    private long standInPmax() {
        long largest = shown.largest();
        if (!outages.isEmpty()) {
            notices.add(Notice.note(
                    "missing Pmax",
                    records.resourceId() + " has no Pmax, so its largest showing, " + Text.mw(largest)
                            + " MW, stands in for it. Give pmax_mw in a resources table."));
        }
        return largest;
    }

    private static long largest(List<ResourceDay> days, Function<MarketDay, IntToLongFunction> mw) {
        return days.stream().mapToLong(day -> day.most(mw)).max().orElse(0);
    }

    private Set<RuleKey<?>> exemptionRules() {
        Set<RuleKey<?>> keys = new HashSet<>();
        for (Outage outage : outages) {
            if (outage.exempt() == null && outage.type() == Outage.Type.PLANNED) {
                keys.add(RuleKeys.EXEMPT_PLANNED);
            }
            if (outage.exempt() == null && !outage.natureOfWork().isEmpty()) {
                keys.add(RuleKeys.EXEMPT_NATURES);
            }
        }
        return keys;
    }

    private void warnOfMissingBids(List<ResourceDay> days) {
        List<String> withoutBids = new ArrayList<>();
        for (ResourceDay day : estimate ? List.<ResourceDay>of() : days) {
            LocalDate date = day.day().date();
            boolean assessed = Arrays.stream(Capacity.values())
                    .anyMatch(capacity ->
                            day.shows(capacity) && !rules.hours(capacity, date).isEmpty());
            List<Market> lacking = Market.BOTH.stream()
                    .filter(market -> day.in(market) != null && given.get(date, market) == null)
                    .toList();
            if (assessed && !lacking.isEmpty()) {
                withoutBids.add(date + (lacking.size() == 1 ? " " + lacking.get(0) : ""));
            }
        }
        if (!withoutBids.isEmpty()) {
            warn(
                    DAYS_WITHOUT_BIDS,
                    "has no bids on " + Text.count(withoutBids.size(), "assessed day") + " ("
                            + Text.some(withoutBids, 3) + "), and is taken to offer nothing then.");
        }
    }

    private void warn(String topic, String text) {
        notices.add(Notice.warning(topic, records.resourceId() + " " + text));
    }
}
