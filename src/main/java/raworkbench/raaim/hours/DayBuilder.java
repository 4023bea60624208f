package raworkbench.raaim.hours;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Lazy;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.Bid;
import raworkbench.raaim.Loading;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/** Turns one resource's records into hours, a day at a time. Exempt products are still in them. */
public final class DayBuilder {
    private static final Quantity[] QUANTITIES = Quantity.values();
    private static final List<Quantity> KEPT_BY_SUBSTITUTION = Stream.concat(
                    Quantity.BID.stream(), Stream.of(Quantity.LIMIT, Quantity.EXEMPT_CURTAILMENT))
            .toList();

    private final ResourceRecords records;
    private final RecordRules rules;
    private final boolean hourly;
    private final MonthHours given;
    private final MonthHours rows;
    private final LoadedHours loaded;
    private final List<Outage> outages;
    private final ShownCapacity shown;
    private final AssessedMarkets markets;
    private final Lazy<OperatingRange> range;
    private final Optional<WeatherOffers> weather;
    private final String node;

    /** For the month that the rules are for. The portfolio gives what depends on other resources. */
    public DayBuilder(Portfolio portfolio, ResourceRecords records, RecordRules rules) {
        this.records = records;
        this.rules = rules;
        YearMonth month = rules.month();
        hourly = records.hasHourlyRows(month);
        given = (hourly ? records.hourly() : records.bids()).in(month);
        rows = records.counted(given);
        loaded = new LoadedHours(portfolio, records, given, rules);
        outages = records.outages().in(month);
        shown = new ShownCapacity(portfolio, records, month);
        markets = new AssessedMarkets(records, rules);
        weather = hourly ? Optional.empty() : WeatherOffers.of(records, rules);
        node = rules.tiered() ? records.traits().node() : "";
        range = new Lazy<>(() -> Ranges.of(records, month, rows, this::mostShown));
    }

    public ResourceDay on(TradingDay day) {
        return on(day, List.of());
    }

    private ResourceDay on(TradingDay day, List<Substitution> more) {
        if (hourly) {
            Basis basis = new Basis(
                    null,
                    Map.of(),
                    Map.of(),
                    List.of(),
                    List.of(),
                    markets.leftOutOn(day.date(), () -> false),
                    List.of(),
                    node);
            return inAssessedMarkets(day, basis, market -> rows.get(day.date(), market));
        }
        DayOutages out =
                DayOutages.on(day, outages, rules).over(records.outages().summed());
        List<Basis.UnassessedMarket> leftOut = markets.leftOutOn(
                day.date(),
                () -> rows.get(day.date(), Market.RT) == null
                        && (isLoaded(day, Market.DA) || isLoaded(day, Market.RT))
                        && !out.tookAllUnforeseen(range().pmax()));
        Map<Market, MarketDay> bids = new EnumMap<>(Market.class);
        Map<Market, HourSet> notLoaded = new EnumMap<>(Market.class);
        for (Market market : Market.BOTH) {
            bids.computeIfAbsent(market, unused -> given.get(day.date(), market));
            HourSet unknown =
                    loaded.notLoaded(day, market).with(rules.tiered() ? notExported(day, market, more) : HourSet.NONE);
            if (!unknown.isEmpty()) {
                notLoaded.put(market, unknown);
            }
        }
        leftOut.forEach(left -> {
            if (!markets.isNotCommitted(left)) {
                notLoaded.remove(left.market());
            }
        });
        Basis basis = new Basis(
                range(),
                bids,
                notLoaded,
                out.applied(),
                shown.substitutionsOn(day, more),
                leftOut,
                shown.exemptOn(day.date()),
                node);
        if (bids.isEmpty()
                && leftOut.isEmpty()
                && basis.substitutions().isEmpty()
                && out.isAllKnownDayAhead()
                && Objects.equals(notLoaded.get(Market.DA), notLoaded.get(Market.RT))) {
            // From public data the two markets are mostly the same, and are built once.
            MarketDay both = hours(day, Market.RT, out, basis);
            return new ResourceDay(day, both, both, List.of(), basis);
        }
        return inAssessedMarkets(day, basis, market -> hours(day, market, out, basis));
    }

    /** A day that it has built from records, with more substitutions that are approved in advance. */
    ResourceDay substituted(ResourceDay built, List<Substitution> more) {
        if (weather.isPresent() || (rules.tiered() && more.get(0).substituteId().equals(records.resourceId()))) {
            // What it is taken to offer then depends on what it holds.
            return on(built.day(), more);
        }
        Basis basis = built.basis().withSubstitutions(shown.substitutionsOn(built.day(), more));
        Function<Market, @Nullable MarketDay> changed = market -> {
            MarketDay before = built.in(market);
            if (before == null) {
                return null;
            }
            long[] @Nullable [] columns = new long[QUANTITIES.length][];
            KEPT_BY_SUBSTITUTION.forEach(quantity -> columns[quantity.ordinal()] = before.column(quantity));
            return showing(
                    built.day(),
                    shown.on(built.day(), market, basis.substitutions()).mw(),
                    columns);
        };
        MarketDay realTime = changed.apply(Market.RT);
        return new ResourceDay(
                built.day(),
                Objects.equals(built.dayAhead(), built.realTime()) ? realTime : changed.apply(Market.DA),
                realTime,
                List.of(),
                basis);
    }

    /** Bids are often exported for RAAIM's hours only. So in a tier's other hours, no row at all means not loaded. */
    private HourSet notExported(TradingDay day, Market market, List<Substitution> more) {
        HourSet hours = loaded.withoutRows(day, market);
        if (hours.isEmpty()) {
            return hours;
        }
        List<Basis.Substituted> moved = shown.substitutionsOn(day, more);
        Predicate<Capacity> held = capacity -> records.shownOn(day.date(), capacity) > 0
                || moved.stream().anyMatch(each -> each.taken() && each.capacity() == capacity);
        if (!held.test(Capacity.GENERIC) || ExemptProducts.of(records, rules).has(Product.GENERIC)) {
            return HourSet.NONE;
        }
        return Stream.of(Capacity.values())
                .filter(held)
                .map(capacity -> rules.whole().get().hours(capacity, day.date()))
                .reduce(new HourSet(hours.bits() & tierHours(day).bits()), HourSet::without);
    }

    private HourSet tierHours(TradingDay day) {
        return rules.whole().get().tiers(node).stream()
                .map(tier -> tier.hours(day.date()))
                .reduce(HourSet.NONE, HourSet::with);
    }

    /** Whether a day has assessed hours in which neither bids nor the weather say what wind or solar could offer. */
    boolean lacksWeather(ResourceDay day) {
        if (weather.isEmpty() || !day.shows(Capacity.GENERIC)) {
            return false;
        }
        HourSet assessed = tierHours(day.day()).with(rules.whole().get().hours(Capacity.GENERIC, day.date()));
        return day.basis().notLoaded().values().stream()
                .anyMatch(hours -> !weather.get().covers(day.day(), new HourSet(hours.bits() & assessed.bits())));
    }

    /** Whether the weather stands in for bids that are not loaded. */
    boolean followsWeather() {
        return weather.isPresent();
    }

    static ResourceDay inAssessedMarkets(TradingDay day, Basis basis, Function<Market, @Nullable MarketDay> hours) {
        ResourceDay built = new ResourceDay(day, null, null, List.of(), basis);
        for (Market market : Market.BOTH) {
            built = basis.leavesOut(market) ? built : built.with(market, hours.apply(market));
        }
        return built;
    }

    private MarketDay hours(TradingDay day, Market market, DayOutages out, Basis basis) {
        long[] @Nullable [] columns = new long[QUANTITIES.length][];
        long[][] mw = shown.on(day, market, basis.substitutions()).mw();
        MarketDay bids = bids(day, market, basis.notLoaded().getOrDefault(market, HourSet.NONE), mw);
        for (Quantity quantity : Quantity.BID) {
            columns[quantity.ordinal()] = bids == null ? null : bids.column(quantity);
        }
        if (!out.isEmpty()) {
            long pmax = range().pmax();
            long[] limit = out.curtailment(market, pmax);
            for (int slot = 0; slot < limit.length; slot++) {
                limit[slot] = limit[slot] == 0 ? Quantity.NONE : pmax - limit[slot];
            }
            columns[Quantity.LIMIT.ordinal()] = limit;
            columns[Quantity.EXEMPT_CURTAILMENT.ordinal()] =
                    out.hasExempt() ? out.exemptCurtailment(market, pmax) : null;
        }
        return showing(day, mw, columns);
    }

    /** An hour without a row offers nothing if it is loaded, and otherwise all that the resource has. */
    private @Nullable MarketDay bids(TradingDay day, Market market, HourSet notLoaded, long[][] shownMw) {
        MarketDay known = rows.get(day.date(), market);
        if (notLoaded.isEmpty()) {
            return known;
        }
        Bid all = Bid.ofAll(range());
        if (known == null && weather.isEmpty() && notLoaded.equals(day.allHours())) {
            return all.allDay(day);
        }
        MarketDay.Builder hours = known == null ? MarketDay.builder(day) : known.toBuilder();
        notLoaded
                .without(known == null ? HourSet.NONE : known.given())
                .slots()
                .forEach(slot -> weather.map(offers -> offers.in(
                                day,
                                slot,
                                range(),
                                Capacity.FLEXIBLE.stream()
                                        .map(category -> shownMw[category.ordinal()])
                                        .mapToLong(mw -> mw[mw.length == 1 ? 0 : slot])
                                        .sum()))
                        .orElse(all)
                        .writeTo(hours, slot));
        return hours.build();
    }

    public boolean isLoaded(TradingDay day, Market market) {
        return loaded.isLoaded(day, market);
    }

    /** The day of these columns, with these MW shown by capacity, and with what its exempt outages relieve of them. */
    private MarketDay showing(TradingDay day, long[][] mw, long[] @Nullable [] columns) {
        for (Capacity capacity : Capacity.values()) {
            columns[capacity.shown().ordinal()] = mw[capacity.ordinal()];
        }
        MarketDay offered = MarketDay.of(day, day.allHours(), columns);
        if (!offered.has(Quantity.EXEMPT_CURTAILMENT)) {
            return offered;
        }
        long[] generic = new long[day.hours()];
        long[] flexible = new long[day.hours()];
        for (int slot = 0; slot < generic.length; slot++) {
            long exempt = offered.get(Quantity.EXEMPT_CURTAILMENT, slot);
            generic[slot] = range().exemptGeneric(offered.get(Quantity.GENERIC, slot), exempt);
            flexible[slot] = range().exemptFlexible(offered.flexibleShown(slot), exempt);
        }
        columns[Quantity.GENERIC_EXEMPT.ordinal()] = generic;
        columns[Quantity.FLEX_EXEMPT.ordinal()] = flexible;
        return MarketDay.of(day, day.allHours(), columns);
    }

    public OperatingRange range() {
        return range.get();
    }

    /** The most of a product in any hour, whether it is assessed or not. */
    long mostShown(Product product) {
        return hourly
                ? Ranges.most(rows, (day, slot) -> day.shown(product, slot))
                : TradingDay.in(rules.month()).stream()
                        .mapToLong(day -> shown.largest(day, product))
                        .max()
                        .orElse(0);
    }

    ResourceRecords records() {
        return records;
    }

    boolean isHourly() {
        return hourly;
    }

    Loading loading() {
        return loaded.loading();
    }

    AssessedMarkets markets() {
        return markets;
    }

    /** The rows before their offers were fitted to the resource. */
    MonthHours given() {
        return given;
    }

    /** The month's rows of the hourly table, or else of bids, as they count. */
    MonthHours rows() {
        return rows;
    }

    List<Outage> outages() {
        return outages;
    }

    ShownCapacity shown() {
        return shown;
    }
}
