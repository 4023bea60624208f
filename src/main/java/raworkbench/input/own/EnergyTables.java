package raworkbench.input.own;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.energy.BidFiling;
import raworkbench.energy.CommitmentCosts;
import raworkbench.energy.CostAndRevenue;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.meaf.MeteredInterval;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Row;

/** The tables of energy settlement. */
public final class EnergyTables {
    private static final double MOST_DOLLARS = 1e9;

    public static final RecordTable<EnergyInterval> INTERVALS = intervals();
    public static final RecordTable<BidFiling> DEFAULT_BIDS = defaultBids();
    public static final RecordTable<MeteredInterval> METERED = metered();
    public static final List<RecordTable<?>> ALL = List.of(INTERVALS, DEFAULT_BIDS, METERED);

    private EnergyTables() {}

    private static RecordTable<EnergyInterval> intervals() {
        Declaration<EnergyInterval> table = new Declaration<>("energy intervals");
        BiFunction<String, Function<EnergyInterval, @Nullable Object>, Column> optional =
                (name, cell) -> table.optional(table.number(name, cell));
        Column id = table.add(SharedColumns.RESOURCE, EnergyInterval::resourceId);
        Column start = table.date("interval_start", EnergyInterval::start);
        Column dispatch = optional.apply("dispatch_mw", EnergyInterval::dispatchMw);
        Column forecast = optional.apply("forecast_mw", EnergyInterval::forecastMw);
        Column bid = optional.apply("bid", EnergyInterval::bid);
        Column lmp = optional.apply("lmp", EnergyInterval::lmp);
        Column minutes = optional.apply("minutes", EnergyInterval::minutes);
        Column startMw = table.optional(table.number("initial_mw", EnergyInterval::startMw));
        Column ramp = optional.apply("ramp_mw_per_min", EnergyInterval::rampMwPerMin);
        Column dayAhead = optional.apply("da_mw", EnergyInterval::daMw);
        Column metered = optional.apply("metered_mwh", EnergyInterval::meteredMwh);
        Column mitigated = optional.apply("mitigated_bid", EnergyInterval::mitigatedBid);
        Column reference = optional.apply("reference_bid", EnergyInterval::referenceBid);
        Column defaultBid = optional.apply("default_bid", EnergyInterval::defaultBid);
        Column mss = optional.apply("mss_price", EnergyInterval::mssPrice);
        Column rerated = table.flag("rerated", EnergyInterval::rerated);
        Column deviation = table.flag("persistent_deviation", EnergyInterval::deviation);
        Column performance = optional.apply("performance_metric", EnergyInterval::performance);
        Column optimal = optional.apply(
                "optimal_mwh",
                each -> each.given() == null ? null : each.given().optimal());
        Column within = optional.apply(
                "rie_within_mwh",
                each -> each.given() == null ? null : each.given().within());
        Column above = optional.apply(
                "rie_above_mwh",
                each -> each.given() == null ? null : each.given().above());
        Column derated = optional.apply("derated_mw", EnergyInterval::deratedMw);
        Column selfSchedule = optional.apply("self_schedule_mw", EnergyInterval::selfScheduleMw);
        Function<Row, CommitmentCosts> commitment = commitment(table, EnergyInterval::commitment);
        table.needsOneOf(dispatch, optimal, within, above);
        return table.table(EnergyInterval::resourceId, each -> List.of(each.resourceId(), each.start()), row -> {
            boolean given = !(row.isBlank(optimal) && row.isBlank(within) && row.isBlank(above));
            row.require(
                    given || !row.isBlank(dispatch),
                    dispatch,
                    "a dispatch, or else the split in optimal_mwh, rie_within_mwh and rie_above_mwh");
            row.require(row.isBlank(mitigated) || !row.isBlank(bid), bid, "the bid that was mitigated");
            row.require(
                    row.isBlank(forecast) || row.isBlank(derated),
                    derated,
                    "a blank beside a forecast. Lower the forecast for the derate");
            return new EnergyInterval(
                    row.identifier(id).intern(),
                    row.instantIn(start, row.text(id)),
                    row.optionalNumber(minutes, 1, 60),
                    signed(row, startMw),
                    signed(row, dispatch),
                    row.optionalMw(forecast),
                    row.optionalMw(derated),
                    signed(row, selfSchedule),
                    price(row, bid),
                    price(row, mitigated),
                    price(row, reference),
                    price(row, lmp),
                    price(row, mss),
                    row.optionalNumber(ramp, 0.001, Mw.LARGEST),
                    orZero(row, dayAhead, Mw.LARGEST),
                    signed(row, metered),
                    row.isYes(rerated),
                    row.isYes(deviation),
                    row.optionalNumber(performance, 0, 1),
                    price(row, defaultBid),
                    given
                            ? new EnergyInterval.Split(
                                    orZero(row, optimal, Mw.LARGEST),
                                    orZero(row, within, Mw.LARGEST),
                                    row.isBlank(above) ? 0 : row.number(above, 0, Mw.LARGEST))
                            : null,
                    commitment.apply(row));
        });
    }

    private static RecordTable<BidFiling> defaultBids() {
        Declaration<BidFiling> table = new Declaration<>("default bids");
        Column id = table.add(SharedColumns.RESOURCE, BidFiling::resourceId);
        Column cost = table.number("variable_cost_usd", BidFiling::variableCost);
        Column option = table.optional(table.text("option", BidFiling::option)).offering(BidFiling.Option.values());
        Column negotiated = table.optional(table.number("negotiated_usd", BidFiling::negotiated));
        return table.table(
                BidFiling::resourceId,
                BidFiling::resourceId,
                row -> new BidFiling(
                        row.identifier(id),
                        row.choice(option, BidFiling.Option.VARIABLE_COST),
                        row.number(cost, -PriceTables.MOST_PRICE, PriceTables.MOST_PRICE),
                        price(row, negotiated)));
    }

    private static RecordTable<MeteredInterval> metered() {
        Declaration<MeteredInterval> table = new Declaration<>("metered");
        BiFunction<String, ToLongFunction<MeteredInterval>, Column> mwh =
                (name, cell) -> table.number(name, each -> Mw.decimal(cell.applyAsLong(each)));
        Column id = table.add(SharedColumns.RESOURCE, MeteredInterval::resourceId);
        Column start = table.date("interval_start", MeteredInterval::start);
        Column scheduled = mwh.apply("da_scheduled_mwh", MeteredInterval::scheduled);
        Column minLoad = mwh.apply("da_min_load_mwh", MeteredInterval::minLoad);
        Column expected = mwh.apply("expected_mwh", MeteredInterval::expected);
        Column metered = mwh.apply("metered_mwh", MeteredInterval::metered);
        Column regulation = mwh.apply("regulation_mwh", MeteredInterval::regulation);
        Column tolerance = mwh.apply("tolerance_mwh", MeteredInterval::tolerance);
        Column band = mwh.apply("performance_tolerance_mwh", MeteredInterval::performanceTolerance);
        Column kind = table.optional(table.text("kind", MeteredInterval::kind))
                .offering(MeteredInterval.ResourceKind.values());
        Column cost = table.optional(
                table.number("bid_cost_usd", each -> each.amounts().bidCost()));
        Column revenue = table.optional(
                table.number("revenue_usd", each -> each.amounts().revenue()));
        Function<Row, CommitmentCosts> commitment = commitment(table, MeteredInterval::commitment);
        Column minLoadRevenue = table.optional(table.number("min_load_revenue_usd", MeteredInterval::minLoadRevenue));
        Column performance = table.optional(table.number("performance_metric", MeteredInterval::performance));
        return table.table(MeteredInterval::resourceId, each -> List.of(each.resourceId(), each.start()), row -> {
            CommitmentCosts costs = commitment.apply(row);
            row.require(
                    requireNonNullElse(costs.minLoad(), 0.0) == 0 || !row.isBlank(minLoadRevenue),
                    minLoadRevenue,
                    "the revenue of the minimum load whose cost is given, or 0 if revenue_usd holds it");
            return new MeteredInterval(
                    row.identifier(id).intern(),
                    row.instantIn(start, row.text(id)),
                    row.signedMw(scheduled),
                    row.mw(minLoad),
                    row.signedMw(expected),
                    row.signedMw(metered),
                    row.signedMw(regulation),
                    row.mw(tolerance),
                    row.mw(band),
                    row.choice(kind, MeteredInterval.ResourceKind.GENERATOR),
                    new CostAndRevenue(orZero(row, cost, MOST_DOLLARS), orZero(row, revenue, MOST_DOLLARS)),
                    costs,
                    row.optionalNumber(minLoadRevenue, -MOST_DOLLARS, MOST_DOLLARS),
                    row.optionalNumber(performance, 0, 1));
        });
    }

    /** Adds the columns that both markets' tables have, and returns their reader. */
    private static <T> Function<Row, CommitmentCosts> commitment(
            Declaration<T> table, Function<T, CommitmentCosts> of) {
        Column startUp = table.optional(
                table.number("start_up_cost_usd", each -> of.apply(each).startUp()));
        Column minLoad = table.optional(
                table.number("min_load_cost_usd", each -> of.apply(each).minLoad()));
        return row -> row.isBlank(startUp) && row.isBlank(minLoad)
                ? CommitmentCosts.NOT_GIVEN
                : new CommitmentCosts(
                        row.optionalNumber(startUp, 0, MOST_DOLLARS), row.optionalNumber(minLoad, 0, MOST_DOLLARS));
    }

    private static @Nullable Double price(Row row, Column column) {
        return row.optionalNumber(column, -PriceTables.MOST_PRICE, PriceTables.MOST_PRICE);
    }

    private static @Nullable Double signed(Row row, Column column) {
        return row.optionalNumber(column, -Mw.LARGEST, Mw.LARGEST);
    }

    private static double orZero(Row row, Column column, double most) {
        return row.isBlank(column) ? 0 : row.number(column, -most, most);
    }
}
