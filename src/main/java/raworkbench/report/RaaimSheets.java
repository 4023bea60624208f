package raworkbench.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static raworkbench.report.FormulaSheet.DATE;
import static raworkbench.report.FormulaSheet.DECIMAL;
import static raworkbench.report.FormulaSheet.PERCENT;
import static raworkbench.report.FormulaSheet.WHOLE;

import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.CpmShares;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Hour;
import raworkbench.raaim.ResourceDay;

/** A resource-month's hours, days and CPM capacity as formulas. They mirror {@link Hour}, {@link DayLine} and the methods. */
final class RaaimSheets {
    private record Slot(ResourceDay day, int slot) {}

    private record CpmPart(LocalDate date, ResourceDay.Cpm cpm) {}

    private final Assessment month;
    private final List<Product> products;
    private final Map<Market, FormulaSheet<Slot>> hours = new EnumMap<>(Market.class);
    private final FormulaSheet<ResourceDay> days;
    private final FormulaSheet<CpmPart> cpm;
    private final boolean hasCpm;
    private final boolean inTightHours;

    RaaimSheets(Assessment month, List<Product> products) {
        this.month = month;
        this.products = products;
        List<ResourceDay> all = month.input().days();
        List<Slot> slots = all.stream()
                .flatMap(day -> day.day().allHours().slots().mapToObj(slot -> new Slot(day, slot)))
                .toList();
        List<CpmPart> parts = month.days().stream()
                .flatMap(day -> products.stream()
                        .flatMap(product -> CpmShares.of(day, product).stream())
                        .map(part -> new CpmPart(day.date(), part)))
                .toList();
        days = new FormulaSheet<>("Days", all);
        cpm = new FormulaSheet<>("CPM", parts);
        hasCpm = !parts.isEmpty();
        inTightHours = month.rules().tightHours().isPresent();
        Market.BOTH.forEach(market ->
                hours.put(market, hourColumns(new FormulaSheet<>(market.title(), slots), market)));
        calendarColumns();
        products.forEach(this::marketChoiceColumns);
        if (products.contains(Product.COMBINED)) {
            hourlyColumns();
        } else {
            weightingColumns();
        }
        cpmColumns();
    }

    /** A column of the Days sheet, for the whole month. */
    String days(String column) {
        return days.range(column);
    }

    /** What CPM capacity adds to a product's price, times its monthly MW. */
    String cpmPremium(Product product) {
        return hasCpm
                ? "SUMIF(" + cpm.range("product") + ",\"" + product.id() + "\"," + cpm.range("premium") + ")"
                : "0";
    }

    void write(Workbook workbook) {
        days.write(workbook);
        hours.values().forEach(sheet -> sheet.write(workbook));
        if (hasCpm) {
            cpm.write(workbook);
        }
    }

    private FormulaSheet<Slot> hourColumns(FormulaSheet<Slot> sheet, Market market) {
        sheet.label("date", "Date", DATE, row -> row.day().day().date())
                .label("he", "Hour ending", WHOLE, row -> row.day().day().hourEnding(row.slot()));
        for (Quantity quantity : Quantity.HOURLY) {
            sheet.input(quantity.column(), quantity.label() + " (MW)", row -> {
                MarketDay day = row.day().in(market);
                return day == null ? null : Quantity.decimal(day.get(quantity, row.slot()));
            });
        }
        if (inTightHours) {
            tightColumn(sheet, market);
        }
        return sheet.formula("clock", "Hour on the clock", WHOLE, "IF({he}=25,2,{he})")
                .formula(
                        "inGeneric",
                        "Generic assessed (1 = yes)",
                        WHOLE,
                        row -> "IF(AND(" + ofDay("generic", row) + "=1," + isGenericHour() + "),1,0)")
                .formula(
                        "inFlexible",
                        "Flexible assessed (1 = yes)",
                        WHOLE,
                        row -> "IF(AND(" + ofDay("flexible" + market + "Day", row) + "=1,{clock}>="
                                + ofDay("first" + market, row) + ",{clock}<=" + ofDay("last" + market, row) + "),1,0)")
                .formula(
                        "offered",
                        "Offered (MW)",
                        DECIMAL,
                        "IF({limit_mw}=\"\",{self_schedule_mw}+{economic_mw},MIN({self_schedule_mw}+{economic_mw},{limit_mw}))")
                .formula(
                        "charging",
                        "Charging counted (MW)",
                        DECIMAL,
                        "IF({limit_mw}=\"\",N({charging_mw}),MIN(N({charging_mw}),{limit_mw}))")
                .formula(
                        "flexibleOwed",
                        "Flexible obligation (MW)",
                        DECIMAL,
                        "{inFlexible}*MAX(0,ROUND({flex1_mw}+{flex2_mw}+{flex3_mw}-{flex_exempt_mw},6))")
                .formula(
                        "flexibleMet",
                        "Flexible available (MW)",
                        DECIMAL,
                        "MIN({flexibleOwed},MAX(0,{offered}-{self_schedule_mw})+{charging})")
                .formula(
                        "uncapped",
                        "Generic less exempt (MW)",
                        DECIMAL,
                        "{inGeneric}*MAX(0,ROUND({generic_mw}-{generic_exempt_mw},6))")
                .formula("genericOwed", "Generic obligation (MW)", DECIMAL, "MAX(0,ROUND({uncapped}-{flexibleOwed},6))")
                .formula(
                        "genericMet",
                        "Generic available (MW)",
                        DECIMAL,
                        "MIN({genericOwed},{offered}-MAX(0,{flexibleMet}-{charging}))");
    }

    /** Both markets have the same tight hours, so only the day-ahead sheet's are inputs. */
    private void tightColumn(FormulaSheet<Slot> sheet, Market market) {
        String label = "Tight (1 = yes)";
        if (market == Market.DA) {
            sheet.input(
                    "tight",
                    label,
                    row -> month.rules()
                                    .hours(Capacity.GENERIC, row.day().day().date())
                                    .has(row.slot())
                            ? 1
                            : 0);
        } else {
            sheet.formula(
                    "tight", label, WHOLE, row -> hoursIn(Market.DA).cell("tight", firstRow(row.day()) + row.slot()));
        }
    }

    private String isGenericHour() {
        return inTightHours
                ? "{tight}=1"
                : "{clock}>=" + RaaimWorkbook.firstHour(Capacity.GENERIC) + ",{clock}<="
                        + RaaimWorkbook.lastHour(Capacity.GENERIC);
    }

    private void calendarColumns() {
        days.label("date", "Date", DATE, day -> day.day().date())
                .input(
                        "holiday",
                        "Holiday (1 = yes)",
                        day -> month.rules().holiday(day.day().date()).isPresent() ? 1 : 0)
                .formula("workday", "Workday (1 = yes)", WHOLE, "IF(AND(WEEKDAY({date},2)<6,{holiday}=0),1,0)");
        if (inTightHours) {
            days.formula(
                    "tightDay",
                    "Has a tight hour (1 = yes)",
                    WHOLE,
                    day -> "IF(" + sum(Market.DA, "tight", day) + ">0,1,0)");
        }
        days.formula(
                "generic",
                "Generic assessed (1 = yes)",
                WHOLE,
                day -> "IF(" + shown(Capacity.GENERIC, day) + (inTightHours ? ",{tightDay},0)" : ",{workday},0)"));
        Market.BOTH.forEach(this::categoryColumns);
    }

    /** The highest category with MW in its own hours, or failing that the highest shown. */
    private void categoryColumns(Market market) {
        String category = "{category" + market + "}";
        days.formula("category" + market, market + " flexible category (0 = none)", WHOLE, day -> {
                    Stream<String> inOwnHours = Capacity.FLEXIBLE.stream()
                            .map(each -> "SUMIFS(%s,%s,\">=\"&%s,%2$s,\"<=\"&%s)"
                                    .formatted(
                                            range(market, each.shown().column(), day),
                                            range(market, "clock", day),
                                            RaaimWorkbook.firstHour(each),
                                            RaaimWorkbook.lastHour(each)));
                    List<String> tests = Stream.concat(
                                    inOwnHours,
                                    Capacity.FLEXIBLE.stream()
                                            .map(each ->
                                                    sum(market, each.shown().column(), day)))
                            .toList();
                    return IntStream.range(0, tests.size())
                                    .mapToObj(at ->
                                            "IF(" + tests.get(at) + ">0," + (at % Capacity.FLEXIBLE.size() + 1) + ",")
                                    .collect(joining())
                            + "0" + ")".repeat(tests.size());
                })
                .formula(
                        "flexible" + market + "Day",
                        market + " flexible assessed (1 = yes)",
                        WHOLE,
                        "IF(%1$s=0,0,IF(%1$s=3,{workday},1))".formatted(category))
                .formula(
                        "first" + market,
                        market + " first flexible hour",
                        WHOLE,
                        byCategory(category, RaaimWorkbook::firstHour))
                .formula(
                        "last" + market,
                        market + " last flexible hour",
                        WHOLE,
                        byCategory(category, RaaimWorkbook::lastHour));
    }

    private static String byCategory(String category, Function<Capacity, String> cell) {
        return Capacity.FLEXIBLE.stream().map(cell).collect(joining(",", "CHOOSE(" + category + "+1,0,", ")"));
    }

    private void marketChoiceColumns(Product product) {
        String id = product.id();
        List<String> parts = product == Product.COMBINED ? List.of("generic", "flexible") : List.of(id);

        for (Market market : Market.BOTH) {
            String column = id + market;
            String label = product.title() + " " + market;
            days.formula(
                            column + "Owed",
                            label + " obligation (MWh)",
                            DECIMAL,
                            day -> parts.stream()
                                    .map(part -> sum(market, part + "Owed", day))
                                    .collect(joining("+")))
                    .formula(
                            column + "Met",
                            label + " available (MWh)",
                            DECIMAL,
                            day -> parts.stream()
                                    .map(part -> sum(market, part + "Met", day))
                                    .collect(joining("+")))
                    .formula(
                            column,
                            label + " performance",
                            PERCENT,
                            "IF({%1$sOwed}=0,\"\",{%1$sMet}/{%1$sOwed})".formatted(column));
        }
        // Rounding keeps binary noise from breaking a tie.
        days.formula(
                id + "Market",
                product.title() + " market used",
                "General",
                "IF({%1$sDAOwed}=0,\"RT\",IF({%1$sRTOwed}=0,\"DA\",IF(ROUND({%1$sDA}-{%1$sRT},13)<0,\"DA\",\"RT\")))"
                        .formatted(id));
        // Where nothing is owed, the hours are those of a market that has flexible ones.
        days.formula(
                id + "Hours",
                product.title() + " hours",
                WHOLE,
                day -> "IF(OR({%1$sMarket}=\"DA\",AND({%1$sRTOwed}=0,{flexibleRTDay}=0)),%2$s,%3$s)"
                        .formatted(id, hours(product, Market.DA, day), hours(product, Market.RT, day)));
    }

    private String hours(Product product, Market market, ResourceDay day) {
        return product == Product.COMBINED
                ? "SUMPRODUCT(--((" + range(market, "inGeneric", day) + "+" + range(market, "inFlexible", day) + ")>0))"
                : sum(market, "in" + product.title(), day);
    }

    private static String used(Product product, String what) {
        return "IF({%1$sMarket}=\"DA\",{%1$sDA%2$s},{%1$sRT%2$s})".formatted(product.id(), what);
    }

    private void weightingColumns() {
        for (Product product : products) {
            days.formula(
                    product.id() + "Average",
                    product.title() + " average obligation (MW)",
                    DECIMAL,
                    used(product, "Owed") + "/MAX(1,{" + product.id() + "Hours})");
        }
        days.formula(
                        "uncapped",
                        "Generic less exempt, average (MW)",
                        DECIMAL,
                        day -> "IF({genericMarket}=\"DA\"," + sum(Market.DA, "uncapped", day) + ","
                                + sum(Market.RT, "uncapped", day) + ")/MAX(1,{genericHours})")
                .formula(
                        "factor",
                        "Weighting factor",
                        "0.000000",
                        "IF({genericAverage}+{flexibleAverage}=0,1,MAX({uncapped},{flexibleAverage})/({genericAverage}+{flexibleAverage}))");
        for (Product product : products) {
            String id = product.id();
            days.formula(
                            id + "Owed",
                            product.title() + " daily obligation (MW)",
                            DECIMAL,
                            "{" + id + "Average}*{factor}")
                    .formula(
                            id + "Met",
                            product.title() + " daily available (MW)",
                            DECIMAL,
                            used(product, "Met") + "/MAX(1,{" + id + "Hours})*{factor}")
                    .formula(
                            id + "Mw",
                            product.title() + " part of monthly MW",
                            DECIMAL,
                            day -> "{" + id + "Owed}/"
                                    + (product == Product.GENERIC
                                            ? genericDays()
                                            : "IF(IF({flexibleMarket}=\"DA\",{categoryDA},{categoryRT})=3," + workdays()
                                                    + ",COUNT(" + days.range("date") + "))"));
        }
    }

    private void hourlyColumns() {
        days.formula(
                        "possible",
                        "Possible days",
                        WHOLE,
                        day -> "IF(%s+%s>0,COUNT(%s),%s)"
                                .formatted(
                                        inMonth(Capacity.FLEX1),
                                        inMonth(Capacity.FLEX2),
                                        days.range("date"),
                                        inTightHours ? tightDaysOrWorkdays() : workdays()))
                .formula("combinedOwed", "Obligation (MWh)", DECIMAL, used(Product.COMBINED, "Owed"))
                .formula("combinedMet", "Available (MWh)", DECIMAL, used(Product.COMBINED, "Met"))
                .formula(
                        "combinedMw",
                        "Part of monthly MW",
                        DECIMAL,
                        day -> "{combinedOwed}/MAX(1,SUM(%1$s))*COUNTIF(%1$s,\">0\")/{possible}"
                                .formatted(days.range("combinedHours")));
    }

    private void cpmColumns() {
        cpm.label("date", "Date", DATE, CpmPart::date)
                .label(
                        "product",
                        "Product",
                        "General",
                        part -> part.cpm().product().id())
                .input("mw", "CPM capacity (MW)", part -> Mw.decimal(part.cpm().mw()))
                .input(
                        "shown",
                        "Out of the MW that bear the obligation",
                        part -> part.cpm().ofShown() / Mw.ONE)
                .input("price", "CPM price ($/kW-month)", part -> part.cpm().price())
                .formula(
                        "part",
                        "Its part of monthly MW",
                        DECIMAL,
                        part -> days.cell(
                                        part.cpm().product().id() + "Mw",
                                        part.date().getDayOfMonth() - 1) + "*{mw}/{shown}")
                .formula(
                        "premium",
                        "That × excess over RAAIM price",
                        DECIMAL,
                        part -> "{part}*MAX(0,{price}-"
                                + RaaimWorkbook.price(part.cpm().product()) + ")");
    }

    private String workdays() {
        return "SUM(" + days.range("workday") + ")";
    }

    private String genericDays() {
        return inTightHours ? "MAX(1,SUM(" + days.range("tightDay") + "))" : workdays();
    }

    /** Counts the tight days if generic capacity is shown, together with the workdays if category 3 is. */
    private String tightDaysOrWorkdays() {
        return "MAX(1,SUMPRODUCT(--((%s>0)*%s+(%s>0)*%s>0)))"
                .formatted(
                        inMonth(Capacity.GENERIC),
                        days.range("tightDay"),
                        inMonth(Capacity.FLEX3),
                        days.range("workday"));
    }

    private String inMonth(Capacity capacity) {
        return Market.BOTH.stream()
                .map(market -> hoursIn(market).range(capacity.shown().column()))
                .collect(joining(",", "SUM(", ")"));
    }

    private String ofDay(String column, Slot row) {
        return days.cell(column, row.day().day().date().getDayOfMonth() - 1);
    }

    private String shown(Capacity capacity, ResourceDay day) {
        return "SUM(" + range(Market.DA, capacity.shown().column(), day) + ","
                + range(Market.RT, capacity.shown().column(), day) + ")>0";
    }

    private String sum(Market market, String column, ResourceDay day) {
        return "SUM(" + range(market, column, day) + ")";
    }

    private String range(Market market, String column, ResourceDay day) {
        return hoursIn(market).range(column, firstRow(day), day.day().hours());
    }

    private int firstRow(ResourceDay day) {
        return (int) Duration.between(
                        Pacific.startOf(month.input().month()), day.day().start())
                .toHours();
    }

    private FormulaSheet<Slot> hoursIn(Market market) {
        return requireNonNull(hours.get(market));
    }
}
