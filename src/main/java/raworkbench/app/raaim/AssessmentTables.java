package raworkbench.app.raaim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Assess;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Footing;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.TierDay;
import raworkbench.raaim.edit.Assumption;
import raworkbench.table.out.Field;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** Assessments as tables, by month, day or hour. The column names are what users script against. */
public final class AssessmentTables {
    private AssessmentTables() {}

    private record Monthly(Assessment of, MonthLine line, Footing footing) {}

    private record Daily(Assessment of, DayLine line) {}

    private record Hourly(Assessment of, Market market, MarketDay input, int slot, Hour hour, RestsOn restsOn) {
        LocalDate date() {
            return input.day().date();
        }

        /** Null outside the tiers. */
        @Nullable
        Object ofTier(Function<TierDay, Object> value) {
            return Optional.ofNullable(hour.tier())
                    .flatMap(of.day(date())::tier)
                    .map(value)
                    .orElse(null);
        }
    }

    public static ResultTable byMonth(Assess assess, Supplier<Stream<Assessment>> assessments) {
        return withFooting(
                        AssessmentTables.<Monthly>monthColumns(
                                row -> row.of().input().resourceId(), Monthly::line),
                        Monthly::footing)
                .from(() -> assessments
                        .get()
                        .mapMulti((each, rows) -> each.lines()
                                .forEach(line ->
                                        rows.accept(new Monthly(each, line, assess.footing(each, line.product()))))));
    }

    private static <T> ResultTable.Builder<T> withFooting(
            ResultTable.Builder<T> columns, Function<T, Footing> footing) {
        return columns.restsOn(row -> footing.apply(row).restsOn())
                .count(
                        "assumed_days",
                        "Assumed days",
                        row -> footing.apply(row).assumedDays().size());
    }

    public static ResultTable byAssumption(Assess assess, List<Assumption> assumptions) {
        return ResultTable.<Assumption>of("assumptions")
                .resourceMonth(Assumption::resourceId, Assumption::month)
                .text("key", "Rule", row -> row.key().name())
                .text("alternative", "If", Assumption::alternative)
                .usd("change_usd", "Change ($)", Assumption::change)
                .restsOn(row -> assess.footing(assess.one(row.resourceId(), row.month()), Product.COMBINED)
                        .restsOn())
                .from(assumptions::stream);
    }

    public static <T> ResultTable.Builder<T> monthColumns(Function<T, String> resourceId, Function<T, MonthLine> line) {
        return monthColumns(resourceId, line, true);
    }

    public static <T> ResultTable.Builder<T> monthColumns(
            Function<T, String> resourceId, Function<T, MonthLine> line, boolean oneMonth) {
        return ResultTable.<T>of("months")
                .resourceMonth(resourceId::apply, row -> line.apply(row).rules().month())
                .exportOnlyIf(oneMonth)
                .text("product", "Product", row -> named(line.apply(row).product()))
                .decimal(
                        "obligation_mw",
                        "Obligation (MW)",
                        row -> line.apply(row).obligationMw())
                .decimal(
                        "availability_pct",
                        "Availability (%)",
                        row -> line.apply(row).availability() * 100)
                .decimal(
                        "shortfall_mw", "Shortfall (MW)", row -> line.apply(row).shortfallMw())
                .exportOnly()
                .usd("charge_usd", "Charge ($)", row -> line.apply(row).charge())
                .decimal("eligible_mw", "Eligible (MW)", row -> line.apply(row).eligibleMw())
                .exportOnly();
    }

    /** For a page or a document that says elsewhere what the month rests on. */
    public static ResultTable byDay(Supplier<Stream<Assessment>> assessments) {
        return dayColumns().from(() -> days(assessments));
    }

    public static ResultTable byDay(Assess assess, Supplier<Stream<Assessment>> assessments) {
        // The rows come a month at a time, so only the last month's footings are kept.
        Map<Product, Map.Entry<Assessment, Footing>> last = new ConcurrentHashMap<>();
        return dayColumns()
                .restsOn(row -> restsOn(
                        row,
                        last.compute(
                                        row.line().product(),
                                        (product, known) ->
                                                known != null && known.getKey().equals(row.of())
                                                        ? known
                                                        : Map.entry(row.of(), assess.footing(row.of(), product)))
                                .getValue()))
                .from(() -> days(assessments));
    }

    private static Stream<Daily> days(Supplier<Stream<Assessment>> assessments) {
        return assessments.get().flatMap(each -> each.dayLines().stream().map(line -> new Daily(each, line)));
    }

    /** A day with records of its own is sure, though its month is not. */
    private static RestsOn restsOn(Daily day, Footing month) {
        boolean inDoubt = month.assumedDays().contains(day.line().date())
                || month.daysWithGaps().contains(day.line().date());
        return inDoubt || day.of().input().loading().atNqc() || month.restsOn() == RestsOn.UNANSWERED
                ? month.restsOn()
                : RestsOn.RECORDS;
    }

    private static ResultTable.Builder<Daily> dayColumns() {
        return ResultTable.<Daily>of("days")
                .resource(row -> row.of().input().resourceId())
                .exportOnly()
                .tradeDate(row -> row.line().date())
                .text("product", "Product", row -> row.line().product().id())
                .text("category", "Category", AssessmentTables::category)
                .text("market", "Market used", row -> row.line().choice().market())
                .decimal("da_performance_pct", "Day-ahead (%)", row -> performance(row, Market.DA))
                .decimal("rt_performance_pct", "Real-time (%)", row -> performance(row, Market.RT))
                .decimal("weighting_factor", "Weighting", row -> row.line().weightingFactor())
                .decimal("obligation_mw", "Obligation (MW)", row -> row.line().obligationMw())
                .decimal("available_mw", "Available (MW)", row -> row.line().availableMw())
                .add(
                        "possible_days",
                        "Possible days",
                        Field.Type.COUNT,
                        row -> row.line().product().isTier() ? null : row.line().possibleDays());
    }

    /** The hourly table with each hour's results beside it, so that it can be read back in. */
    public static ResultTable byHour(Assess assess, Supplier<Stream<Assessment>> assessments) {
        ResultTable.Builder<Hourly> table = ResultTable.<Hourly>of("hours")
                .resource(row -> row.of().input().resourceId())
                .tradeDate(row -> row.input().day().date())
                .hourEnding(row -> row.input().day().hourEnding(row.slot()))
                .text("market", "Market", Hourly::market);
        for (Quantity quantity : Quantity.HOURLY) {
            table.decimal(
                    quantity.column(),
                    quantity.label(),
                    row -> Quantity.decimal(row.input().get(quantity, row.slot())));
        }
        for (Product product : List.of(Product.GENERIC, Product.FLEXIBLE)) {
            table.decimal(
                    product.id() + "_obligation_mw",
                    product.title() + " obligation",
                    row -> Mw.decimal(row.hour().obligation(product)));
            table.decimal(
                    product.id() + "_available_mw",
                    product.title() + " available",
                    row -> Mw.decimal(row.hour().available(product)));
        }
        if (assess.allMonths().stream()
                .anyMatch(month ->
                        assess.canAssess(month) && assess.rulesFor(month).hasTiers())) {
            table.text(
                            "tier",
                            "Tier",
                            row -> row.ofTier(tier -> tier.tier().product().id()))
                    .decimal(
                            "tier_obligation_mw",
                            "Tier obligation",
                            row -> row.ofTier(tier -> Mw.decimal(row.hour().tierObligation())))
                    .decimal(
                            "tier_available_mw",
                            "Tier available",
                            row -> row.ofTier(tier -> Mw.decimal(row.hour().tierAvailable())))
                    .decimal(
                            "tier_price",
                            "Tier price ($/MWh)",
                            row -> row.ofTier(tier -> tier.tier().price(row.date(), row.slot())))
                    .decimal(
                            "tier_charge_usd",
                            "Tier charge before any stop-loss ($)",
                            row -> row.ofTier(tier -> tier.dollarsIn(row.date(), row.slot(), row.hour())));
        }
        return table.restsOn(Hourly::restsOn)
                .from(() -> assessments
                        .get()
                        .flatMap(each -> hours(
                                each, assess.footing(each, Product.COMBINED).restsOn())
                                .stream()));
    }

    /** One day in one market, a row for each slot, with one product's results. Copies and files have the hidden columns too. */
    public static ResultTable ofDay(DayHours day, Market market, Product product, Set<Quantity> hidden) {
        MarketDay input = day.input().in(market);
        ResultTable.Builder<Integer> table = ResultTable.<Integer>of("hours").hourEnding(day.day()::hourEnding);
        for (Quantity quantity : Quantity.HOURLY) {
            table.add(
                            quantity.column(),
                            quantity.label(),
                            Field.Type.TRIMMED,
                            slot -> input == null ? null : Quantity.decimal(input.get(quantity, slot)))
                    .exportOnlyIf(hidden.contains(quantity));
        }
        Function<Integer, Optional<Hour>> assessed = slot ->
                day.hour(market, slot).filter(hour -> day.hours(product, market).has(slot));
        table.add(
                        "obligation_mw",
                        product.title() + " obligation",
                        Field.Type.TRIMMED,
                        slot -> assessed.apply(slot)
                                .map(hour -> Mw.decimal(hour.obligation(product)))
                                .orElse(null))
                .add(
                        "available_mw",
                        product.title() + " available",
                        Field.Type.TRIMMED,
                        slot -> assessed.apply(slot)
                                .map(hour -> Mw.decimal(hour.available(product)))
                                .orElse(null));
        day.tier(product)
                .ifPresent(tier -> table.usd(
                        "charge_usd",
                        "Charge ($)",
                        slot -> assessed.apply(slot)
                                .map(hour -> tier.dollarsIn(day.date(), slot, hour))
                                .orElse(null)));
        return table.from(() -> IntStream.range(0, day.day().hours()).boxed());
    }

    private static List<Hourly> hours(Assessment assessment, RestsOn month) {
        boolean throughout = assessment.input().loading().atNqc() || month == RestsOn.UNANSWERED;
        List<Hourly> rows = new ArrayList<>();
        for (DayHours day : assessment.days()) {
            for (int slot = 0; slot < day.day().hours(); slot++) {
                for (Market market : Market.BOTH) {
                    MarketDay input = day.input().in(market);
                    if (input != null && input.given().has(slot)) {
                        boolean assumed = day.input()
                                .basis()
                                .notLoaded()
                                .getOrDefault(market, HourSet.NONE)
                                .has(slot);
                        rows.add(new Hourly(
                                assessment,
                                market,
                                input,
                                slot,
                                day.hour(market, slot).orElseThrow(),
                                throughout || assumed ? month : RestsOn.RECORDS));
                    }
                }
            }
        }
        return rows;
    }

    private static @Nullable String category(Daily row) {
        Capacity category = row.of().day(row.line().date()).category();
        return category == null || row.line().product().shownAs() == Product.GENERIC ? null : category.id();
    }

    private static @Nullable Double performance(Daily row, Market market) {
        Performance performance = row.line().choice().in(market);
        return performance.obligation() == 0 ? null : performance.share() * 100;
    }

    private static Object named(Product product) {
        return product.isTier() ? new Named(product.id(), Text.lowered(product.title())) : product.id();
    }
}
