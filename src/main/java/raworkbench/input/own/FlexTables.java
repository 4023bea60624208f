package raworkbench.input.own;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import raworkbench.core.Mw;
import raworkbench.core.Technology;
import raworkbench.flex.cost.Limit;
import raworkbench.flex.cost.Span;
import raworkbench.flex.cost.UseLimits;
import raworkbench.flex.need.Contract;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.LseLoad;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.sfcp.OutputForecast;
import raworkbench.flex.sfcp.PastAvailability;
import raworkbench.flex.sfcp.SfcpProduct;
import raworkbench.flex.supply.Uncommitted;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** The tables of flexible capacity. */
public final class FlexTables {
    private static final double MOST_DOLLARS = 1e8;
    private static final int MOST_HOURS = 100_000;

    public static final RecordTable<LargestRamp> NEEDS = needs();
    public static final RecordTable<LseShares> LSE_SHARES = shares();
    public static final RecordTable<Contract> CONTRACTS = contracts();
    public static final RecordTable<LseLoad> LSE_LOAD = lseLoad();
    public static final RecordTable<UseLimits> USE_LIMITS = useLimits();
    public static final RecordTable<PastAvailability> AVAILABILITY_HISTORY = history();
    public static final RecordTable<Uncommitted> UNCOMMITTED = uncommitted();
    public static final RecordTable<OutputForecast> FORECASTS = forecasts();
    public static final List<RecordTable<?>> ALL =
            List.of(NEEDS, LSE_SHARES, CONTRACTS, LSE_LOAD, UNCOMMITTED, USE_LIMITS, AVAILABILITY_HISTORY, FORECASTS);

    private FlexTables() {}

    private static RecordTable<LargestRamp> needs() {
        Declaration<LargestRamp> table = new Declaration<>("flexible needs");
        Column month = table.date("month", LargestRamp::month);
        Column load = table.number("load_change_mw", LargestRamp::load);
        Column wind = table.number("wind_change_mw", LargestRamp::wind);
        Column solar = table.number("solar_change_mw", LargestRamp::solar);
        Column thermal = table.optional(table.number("solar_thermal_change_mw", LargestRamp::solarThermal));
        Column ramp = table.optional(table.number("ramp_mw", LargestRamp::mw));
        Column peak = table.optional(table.number("peak_mw", LargestRamp::peakMw));
        Column secondary = table.optional(table.number("secondary_ramp_mw", LargestRamp::secondaryMw));
        return table.table(each -> each.month().toString(), LargestRamp::month, row -> {
            double loadMw = row.number(load, -Mw.LARGEST, Mw.LARGEST);
            double windMw = row.number(wind, -Mw.LARGEST, Mw.LARGEST);
            double solarMw = row.number(solar, -Mw.LARGEST, Mw.LARGEST);
            Double thermalMw = row.optionalNumber(thermal, -Mw.LARGEST, Mw.LARGEST);
            double sum = loadMw - windMw - solarMw - (thermalMw == null ? 0 : thermalMw);
            double mw = row.isBlank(ramp) ? sum : row.number(ramp, -Mw.LARGEST, Mw.LARGEST);
            return new LargestRamp(
                    row.month(month),
                    mw,
                    loadMw,
                    windMw,
                    solarMw,
                    thermalMw,
                    row.optionalMw(peak),
                    null,
                    row.optionalMw(secondary));
        });
    }

    private static RecordTable<LseShares> shares() {
        Declaration<LseShares> table = new Declaration<>("lse shares");
        Column lse = table.add(SharedColumns.LSE, LseShares::lseId);
        Column month = table.optional(table.date("month", LseShares::month));
        Column lra = table.optional(table.text("lra_id", LseShares::lraId, "lra"));
        Map<LseShares.Of, Column> shares = new EnumMap<>(LseShares.Of.class);
        for (LseShares.Of part : LseShares.Of.values()) {
            Column column = table.number(
                    part.column(),
                    each -> each.percent().get(part),
                    part.column().replace("_pct", ""));
            shares.put(part, part == LseShares.Of.PEAK ? column : table.optional(column));
        }
        Column ramp = table.optional(table.number("max_load_ramp_mw", LseShares::maxLoadRampMw));
        Column mss = table.optional(table.text("mss", LseShares::mss)).offeringYesOrNo();
        return table.table(LseShares::lseId, each -> Arrays.asList(each.lseId(), each.month()), row -> {
            Map<LseShares.Of, Double> percent = new EnumMap<>(LseShares.Of.class);
            shares.forEach((part, column) -> {
                if (part == LseShares.Of.PEAK || !row.isBlank(column)) {
                    // An LSE whose load falls during the system's ramp has a share below zero.
                    percent.put(part, part == LseShares.Of.LOAD ? row.percent(column, -100, 200) : row.percent(column));
                }
            });
            return new LseShares(
                    row.identifier(lse),
                    row.optional(month, row::month),
                    row.text(lra),
                    percent,
                    row.optionalMw(ramp),
                    row.isYes(mss));
        });
    }

    private static RecordTable<Contract> contracts() {
        Declaration<Contract> table = new Declaration<>("contracts");
        Column lse = table.add(SharedColumns.LSE, Contract::lseId);
        Column technology = table.text("technology", Contract::technology)
                .offering(Arrays.stream(Technology.values())
                        .filter(Technology::isVariable)
                        .toArray(Technology[]::new));
        Column mw = table.number("mw", Contract::mw);
        Column firmed = table.optional(table.text("firmed", Contract::firmed)).offeringYesOrNo();
        Column corrected = table.optional(table.number("corrected_mw", Contract::correctedMw));
        return table.table(Contract::lseId, each -> null, row -> {
            Contract contract = new Contract(
                    row.identifier(lse),
                    row.choice(technology, Technology.THERMAL),
                    Mw.value(row.mw(mw)),
                    row.isYes(firmed),
                    row.optionalMw(corrected));
            row.require(contract.technology().isVariable(), technology, "wind, solar or solar-thermal");
            return contract;
        });
    }

    private static RecordTable<LseLoad> lseLoad() {
        Declaration<LseLoad> table = new Declaration<>("lse load");
        Column lse = table.add(SharedColumns.LSE, LseLoad::lseId);
        Column time = table.date("time", LseLoad::time, "timestamp");
        Column load = table.number("load_mw", LseLoad::mw);
        return table.table(
                LseLoad::lseId,
                each -> List.of(each.lseId(), each.time()),
                row -> new LseLoad(
                        row.identifier(lse), row.instantIn(time, row.text(lse)), Mw.value(row.signedMw(load))));
    }

    private static RecordTable<UseLimits> useLimits() {
        Declaration<UseLimits> table = new Declaration<>("use limits");
        Column id = table.add(SharedColumns.RESOURCE, UseLimits::resourceId);
        Column node = table.text("node", UseLimits::node);
        Column pmin = table.number("pmin_mw", UseLimits::pmin);
        Column pmax = table.number("pmax_mw", UseLimits::pmax);
        Column start = table.number("start_cost_usd", UseLimits::startCost);
        Column minLoad = table.number("min_load_cost_usd", UseLimits::minLoadCost);
        Column energy = table.number("energy_cost_usd", UseLimits::energyCost);
        Column up = table.optional(table.number("min_up_hours", UseLimits::minUp));
        Column down = table.optional(table.number("min_down_hours", UseLimits::minDown));
        Map<Map.Entry<Span, Limit>, Column> limits = new LinkedHashMap<>();
        for (Span span : List.of(Span.PERIOD, Span.DAILY, Span.MONTHLY, Span.ANNUAL)) {
            for (Limit limit : Limit.values()) {
                Column most = table.number(
                        "max_" + span.id(limit),
                        each -> each.limits().getOrDefault(span, Map.of()).get(limit));
                limits.put(Map.entry(span, limit), table.optional(most));
            }
        }
        return table.table(UseLimits::resourceId, UseLimits::resourceId, row -> {
            Map<Span, Map<Limit, Double>> given = new EnumMap<>(Span.class);
            limits.forEach((kind, column) -> {
                if (!row.isBlank(column)) {

                    Limit limit = kind.getValue();
                    double most = limit == Limit.MWH ? row.number(column, 0, 1e10) : row.whole(column, 1, MOST_HOURS);
                    given.computeIfAbsent(kind.getKey(), span -> new EnumMap<>(Limit.class))
                            .put(limit, most);
                }
            });
            ToIntFunction<Column> hours =
                    column -> row.isBlank(column) ? 1 : Math.max(1, row.whole(column, 0, MOST_HOURS));
            UseLimits unit = new UseLimits(
                    row.identifier(id),
                    row.text(node),
                    Mw.value(row.mw(pmin)),
                    Mw.value(row.mw(pmax)),
                    row.number(start, 0, MOST_DOLLARS),
                    row.number(minLoad, 0, MOST_DOLLARS),
                    row.number(energy, -MOST_DOLLARS, MOST_DOLLARS),
                    hours.applyAsInt(up),
                    hours.applyAsInt(down),
                    given);
            row.require(unit.pmin() <= unit.pmax(), pmin, "no more than pmax_mw");
            return unit;
        });
    }

    private static RecordTable<PastAvailability> history() {
        Declaration<PastAvailability> table = new Declaration<>("availability history");
        Column month = table.date("month", PastAvailability::month);
        Column product = table.text("product", PastAvailability::product).offering(SfcpProduct.values());
        Column availability = table.number("availability_pct", PastAvailability::percent);
        return table.table(each -> each.month().toString(), each -> List.of(each.month(), each.product()), row -> {
            row.require(!row.isBlank(product), product, "generic or flexible");
            return new PastAvailability(
                    row.month(month), row.choice(product, SfcpProduct.GENERIC), row.percent(availability));
        });
    }

    private static RecordTable<Uncommitted> uncommitted() {
        Declaration<Uncommitted> table = new Declaration<>("uncommitted capacity");
        Column lse = table.add(SharedColumns.LSE, Uncommitted::lseId);
        Column id = table.add(SharedColumns.RESOURCE, Uncommitted::resourceId);
        Column month = table.optional(table.date("month", Uncommitted::month));
        Column mw = table.number("uncommitted_mw", Uncommitted::mw);
        return table.table(
                Uncommitted::lseId,
                each -> Arrays.asList(each.lseId(), each.resourceId(), each.month()),
                row -> new Uncommitted(
                        row.identifier(lse),
                        row.identifier(id),
                        row.optional(month, row::month),
                        Mw.value(row.mw(mw))));
    }

    private static RecordTable<OutputForecast> forecasts() {
        Declaration<OutputForecast> table = new Declaration<>("output forecasts");
        Column id = table.add(SharedColumns.RESOURCE, OutputForecast::resourceId);
        Column time = table.date("time", OutputForecast::time, "timestamp");
        Column mw = table.number("forecast_mw", OutputForecast::mw);
        return table.table(
                OutputForecast::resourceId,
                each -> List.of(each.resourceId(), each.time()),
                row -> new OutputForecast(
                        row.identifier(id), row.instantIn(time, row.text(id)), Mw.value(row.signedMw(mw))));
    }
}
