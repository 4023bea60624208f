package raworkbench.raaim.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import raworkbench.raaim.Product;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** Turns one resource's records into its month by the hour. */
public final class MonthBuilder {
    private static final LocalTime DAY_AHEAD_CLOSE = LocalTime.of(10, 0);

    private final ResourceRecords records;
    private final RaaimRules rules;
    private final YearMonth month;
    private final boolean estimate;
    private final List<Notice> notices = new ArrayList<>();
    private final List<Showing> showings;
    private final List<Substitution> substitutions;
    private final List<Outage> outages;
    private final long pmin;
    private final SortedSet<LocalDate> overSubstituted = new TreeSet<>();

    private MonthBuilder(ResourceRecords records, RaaimRules rules, boolean estimate) {
        this.records = records;
        this.rules = rules;
        this.estimate = estimate;
        month = rules.month();
        showings = records.showings().stream()
                .filter(showing -> showing.touches(month))
                .toList();
        substitutions = records.substitutions().stream()
                .filter(moved -> moved.touches(month))
                .toList();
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
        if (!showings.isEmpty() || !substitutions.isEmpty() || !outages.isEmpty() || records.hasBids(month)) {
            warn(
                    "records beside an hourly table",
                    "has rows in the hourly table for " + Text.month(month)
                            + ", so its showings, bids, outages and substitutions are not applied in that month.");
        }
        List<ResourceDay> days = days(
                assessedMarkets(),
                (day, market) -> records.hourly().get(new DayKey(day.date(), market)),
                day -> List.of());
        long pmax = records.pmax(month)
                .orElseGet(() -> Math.max(
                        largestShowing(days),
                        largest(
                                days,
                                (hours, slot) ->
                                        hours.get(Quantity.SELF_SCHEDULE, slot) + hours.get(Quantity.ECONOMIC, slot))));
        return new ResourceMonth(records.resourceId(), month, days, pmax, pmin, false, Set.of(), List.copyOf(notices));
    }

    private ResourceMonth fromRecords() {
        List<Market> markets = marketsWithBids(assessedMarkets());
        List<ResourceDay> shown = days(markets, this::shown, this::cpm);
        long pmax = records.pmax(month).orElseGet(() -> standInPmax(shown));
        List<ResourceDay> days = days(
                markets,
                (day, market) -> {
                    MarketDay hours = requireNonNull(
                            shown.get(day.date().getDayOfMonth() - 1).in(market));
                    return withBidsAndOutages(hours, market, pmax);
                },
                this::cpm);
        warnOfGaps(days, pmax);
        return new ResourceMonth(
                records.resourceId(), month, days, pmax, pmin, estimate, exemptionRules(), List.copyOf(notices));
    }

    private List<ResourceDay> days(
            List<Market> markets,
            BiFunction<TradingDay, Market, @Nullable MarketDay> hours,
            Function<LocalDate, List<ResourceDay.Cpm>> cpm) {
        List<ResourceDay> days = new ArrayList<>();
        for (TradingDay day : TradingDay.in(month)) {
            ResourceDay built = new ResourceDay(day, null, null, cpm.apply(day.date()));
            for (Market market : markets) {
                if (!records.waivers().contains(new Waiver(records.resourceId(), day.date(), market))) {
                    built = built.with(market, hours.apply(day, market));
                }
            }
            days.add(built);
        }
        return List.copyOf(days);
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
        Set<Market> bid = records.bids().keySet().stream().map(DayKey::market).collect(toSet());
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

    /** A showing covers every hour of its days, and a substitution moves MW for the minutes it lasts. */
    private MarketDay shown(TradingDay day, Market market) {
        long[][] mw = new long[Quantity.values().length][];
        for (Capacity capacity : Capacity.values()) {
            HourlyAverage average = new HourlyAverage(day);
            HourlyAverage given = new HourlyAverage(day);
            showings.stream()
                    .filter(showing -> showing.capacity() == capacity && showing.covers(day.date()))
                    .forEach(showing -> average.add(day.start(), day.end(), showing.mw()));
            for (Substitution moved : substitutions) {
                if (moved.capacity() == capacity && moved.markets().contains(market)) {
                    (moved.substituteId().equals(records.resourceId()) ? average : given)
                            .add(moved.start(), moved.end(), moved.mw());
                }
            }
            long[] held = average.cappedAt(Long.MAX_VALUE);
            long[] away = given.cappedAt(Long.MAX_VALUE);
            for (int slot = 0; slot < held.length; slot++) {
                if (away[slot] > held[slot]) {
                    overSubstituted.add(day.date());
                }
                held[slot] = Math.max(0, held[slot] - away[slot]);
            }
            mw[capacity.shown().ordinal()] = held;
        }
        MarketDay.Builder hours = MarketDay.builder(day);
        for (int slot = 0; slot < day.hours(); slot++) {
            int at = slot;
            hours.setHour(
                    slot, quantity -> mw[quantity.ordinal()] == null ? quantity.absent() : mw[quantity.ordinal()][at]);
        }
        return hours.build();
    }

    private MarketDay withBidsAndOutages(MarketDay shown, Market market, long pmax) {
        TradingDay day = shown.day();
        HourlyAverage all = new HourlyAverage(day);
        HourlyAverage exempt = new HourlyAverage(day);
        Instant close = day.date()
                .minusDays(1)
                .atTime(DAY_AHEAD_CLOSE)
                .atZone(Pacific.ZONE)
                .toInstant();
        Instant end = day.end();
        for (Outage outage : outages) {
            if (outage.overlaps(day.start(), end) && (market == Market.RT || isKnownBy(close, outage))) {
                all.add(outage.start(), outage.end(), outage.curtailment());
                if (rules.exempts(outage)) {
                    exempt.add(outage.start(), outage.end(), outage.curtailment());
                }
            }
        }
        long[] curtailment = all.cappedAt(pmax);
        long[] exemptCurtailment = exempt.cappedAt(pmax);

        MarketDay bids = records.bids().get(new DayKey(day.date(), market));
        MarketDay.Builder hours = shown.toBuilder();
        for (int slot = 0; slot < day.hours(); slot++) {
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
                hours.set(Quantity.EXEMPT_CURTAILMENT, slot, exemptCurtailment[slot]);
                Exemption.apply(hours, slot, pmax, pmin);
            }
        }
        return hours.build();
    }

    private static boolean isKnownBy(Instant dayAheadClose, Outage outage) {
        return outage.type() == Outage.Type.PLANNED
                || Objects.requireNonNullElse(outage.reportedAt(), outage.start())
                        .isBefore(dayAheadClose);
    }

    private List<ResourceDay.Cpm> cpm(LocalDate date) {
        List<Showing> today = showings.stream()
                .filter(showing -> showing.covers(date) && showing.mw() > 0)
                .toList();
        List<ResourceDay.Cpm> parts = new ArrayList<>();
        for (Showing showing : today) {
            if (showing.cpmPrice() != null) {
                Product product = showing.capacity().product();
                long ofProduct = today.stream()
                        .filter(other -> other.capacity().product() == product)
                        .mapToLong(Showing::mw)
                        .sum();
                long ofAll = today.stream().mapToLong(Showing::mw).sum();
                parts.add(new ResourceDay.Cpm(product, showing.mw(), ofProduct, showing.cpmPrice()));
                parts.add(new ResourceDay.Cpm(Product.COMBINED, showing.mw(), ofAll, showing.cpmPrice()));
            }
        }
        return List.copyOf(parts);
    }

    private long standInPmax(List<ResourceDay> shown) {
        // What was substituted away still tells how large the resource is.
        long largest = largestShowing(shown);
        for (TradingDay day : TradingDay.in(month)) {
            Map<Product, Long> sums = showings.stream()
                    .filter(showing -> showing.covers(day.date()))
                    .collect(groupingBy(showing -> showing.capacity().product(), Collectors.summingLong(Showing::mw)));
            largest = sums.values().stream().reduce(largest, Math::max);
        }
        if (!outages.isEmpty()) {
            notices.add(Notice.note(
                    "missing Pmax",
                    records.resourceId() + " has no Pmax, so its largest showing, " + Text.mw(largest)
                            + " MW, stands in for it. Give pmax_mw in a resources table."));
        }
        return largest;
    }

    private static long largestShowing(List<ResourceDay> days) {
        return largest(days, (hours, slot) -> Math.max(hours.get(Quantity.GENERIC, slot), hours.flexibleShown(slot)));
    }

    private interface HourValue {
        long of(MarketDay hours, int slot);
    }

    private static long largest(List<ResourceDay> days, HourValue value) {
        long largest = 0;
        for (ResourceDay day : days) {
            for (Market market : Market.BOTH) {
                MarketDay hours = day.in(market);
                for (int slot = 0; hours != null && slot < day.day().hours(); slot++) {
                    largest = Math.max(largest, value.of(hours, slot));
                }
            }
        }
        return largest;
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

    private void warnOfGaps(List<ResourceDay> days, long pmax) {
        List<String> withoutBids = new ArrayList<>();
        for (ResourceDay day : days) {
            LocalDate date = day.day().date();
            boolean assessed = Arrays.stream(Capacity.values())
                    .anyMatch(capacity ->
                            day.shows(capacity) && !rules.hours(capacity, date).isEmpty());
            List<Market> lacking = Market.BOTH.stream()
                    .filter(market -> day.in(market) != null && !records.bids().containsKey(new DayKey(date, market)))
                    .toList();
            if (assessed && !estimate && !lacking.isEmpty()) {
                withoutBids.add(date + (lacking.size() == 1 ? " " + lacking.get(0) : ""));
            }
        }
        if (!withoutBids.isEmpty()) {
            warn(
                    "days without bids",
                    "has no bids on " + Text.count(withoutBids.size(), "assessed day") + " ("
                            + Text.some(withoutBids, 3) + "), and is taken to offer nothing then.");
        }
        if (!overSubstituted.isEmpty()) {
            warn(
                    "substitutions",
                    "gives its substitutes more MW than it shows on " + Text.some(overSubstituted, 3)
                            + ". Its own obligation stops at 0.");
        }
        substitutions.stream()
                .filter(moved -> moved.resourceId().equals(records.resourceId()) && moved.endsTooSoon())
                .forEach(
                        moved -> warn(
                                "substitutions",
                                "has a substitution by " + moved.substituteId() + " that starts in mid-day ("
                                        + Pacific.text(moved.start())
                                        + ") but does not run to the end of the next day, as tariff 40.9.3.6(c)(2) requires. It is applied as given."));
        long generic = largest(days, (hours, slot) -> hours.get(Quantity.GENERIC, slot));
        if (generic > pmax) {
            warn(
                    "showings above Pmax",
                    "shows " + Text.mw(generic) + " MW in " + Text.month(month) + ", above its Pmax of " + Text.mw(pmax)
                            + " MW.");
        }
    }

    private void warn(String topic, String text) {
        notices.add(Notice.warning(topic, records.resourceId() + " " + text));
    }
}
