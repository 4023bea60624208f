package raworkbench.app.plan;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.plan.Planner;
import raworkbench.raaim.plan.SubstitutePlan;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@code raaim substitute}. */
final class PlanTables {
    private static final int MOST_BARS = 12;
    private static final int PRICES_DRAWN = 60;

    private record DayRow(PlanRow of, LocalDate date, Product product) {}

    private PlanTables() {}

    static OutcomeTable<PlanRow> plans(DetailLevel level, List<PlanRow> rows) {
        boolean priced = rows.stream().anyMatch(PlanRow::priced);
        Function<Function<SubstitutePlan, Object>, Function<PlanRow, @Nullable Object>> ifPriced =
                cell -> row -> priced ? cell.apply(row.plan()) : null;
        ResultTable.Builder<PlanRow> columns = ResultTable.<PlanRow>of("plans")
                .resourceMonth(PlanRow::resourceId, PlanRow::month)
                .exportOnly()
                .usd("charge_usd", "Charge ($)", row -> row.plan().charge())
                .usd("charge_after_usd", "After ($)", ifPriced.apply(SubstitutePlan::chargeAfter))
                .exportOnlyIf(!priced)
                .decimal("mw_days", "MW-days", ifPriced.apply(SubstitutePlan::mwDays))
                .exportOnlyIf(!priced)
                .usd("cost_usd", "Cost ($)", ifPriced.apply(SubstitutePlan::cost))
                .exportOnlyIf(!priced)
                .usd("net_saving_usd", "Net saving ($)", ifPriced.apply(SubstitutePlan::netSaving))
                .exportOnlyIf(!priced)
                .decimal(
                        "break_even",
                        "Break-even ($/kW-day)",
                        row -> row.breakEven().map(Step::value).orElse(null))
                .restsOn(PlanRow::restsOn);
        return new OutcomeTable<>(level, rows, columns)
                .explained(PlanRow::subject, PlanRow::steps)
                // Only the window draws the curves, and it must not work them out on its own thread.
                .inWindow(all -> {
                    all.parallelStream().forEach(row -> row.planner().offers());
                    return all.stream()
                            .sorted(comparingDouble(PlanRow::daysToLose))
                            .toList();
                })
                .largestFirst(
                        row -> row.plan().charge().value() + (row.breakEven().isPresent() ? 1e12 : 0))
                .pictured(row -> Stream.concat(
                                row
                                        .breakEven()
                                        .map(highest ->
                                                new Picture("Saving by price", () -> byPrice(row, highest.value())))
                                        .stream(),
                                Stream.of(roomToLose(rows, row)))
                        .toList())
                .linked(PlanTables::links)
                .whenEmpty("No resource is assessed in this month");
    }

    static OutcomeTable<?> days(DetailLevel level, List<PlanRow> rows) {
        List<DayRow> days = rows.stream()
                .flatMap(row -> row.plan().days().stream()
                        .flatMap(date -> Product.SHOWN.stream()
                                .filter(product -> row.plan().mw(product, date) > 0)
                                .map(product -> new DayRow(row, date, product))))
                .toList();
        return new OutcomeTable<>(
                        level,
                        days,
                        ResultTable.<DayRow>of("days")
                                .resource(day -> day.of().resourceId())
                                .tradeDate(DayRow::date)
                                .text("product", "Product", day -> day.product().id())
                                .decimal(
                                        "mw",
                                        "MW",
                                        day -> Mw.decimal(day.of().plan().mw(day.product(), day.date())))
                                .restsOn(day -> day.of().restsOn()))
                .explained(day -> day.of().subject(), day -> day.of().steps())
                .drawn(
                        "MW to buy",
                        day -> Bars.ofDays(
                                        day.of().month(),
                                        "MW",
                                        day.of().plan().month().days(),
                                        ResourceDay::date)
                                .beside(
                                        "Generic",
                                        Hue.BLUE,
                                        each -> Mw.value(day.of().plan().mw(Product.GENERIC, each.date())))
                                .beside(
                                        "Flexible",
                                        Hue.PURPLE,
                                        each -> Mw.value(day.of().plan().mw(Product.FLEXIBLE, each.date()))))
                .linked(day -> links(day.of()))
                .whenEmpty(
                        rows.stream().anyMatch(PlanRow::priced)
                                ? "Nothing is worth buying at this price"
                                : "Give a price to see what to buy");
    }

    private static List<Link> links(PlanRow row) {
        Product product = row.plan().before().get(0).lines().stream()
                .max(comparing(MonthLine::charge))
                .orElseThrow()
                .product();
        if (row.plan().covers().isEmpty()) {
            return List.of(Link.ToMonth.of(row.resourceId(), row.month(), product));
        }
        List<Link> links = new ArrayList<>(List.of(Link.ToMonth.whatIf(
                row.resourceId(),
                row.month(),
                product,
                Stream.concat(row.earlier().stream(), row.plan().covers().stream())
                        .toList())));
        if (row.canBeSaved()) {
            links.add(new Link.ToFile(
                    "As a table…",
                    row.resourceId() + " " + row.month() + " substitutions",
                    List.of("csv", "xlsx"),
                    file -> Output.saveForExcel(
                            Tables.SUBSTITUTIONS.write(row.substitutions(PlanSubstitute.SUPPLIER)), file)));
        }
        return links;
    }

    private static Drawing byPrice(PlanRow row, double breakEven) {
        double price = row.plan().price();
        List<Planner.Offer> offers = row.planner().offers();
        double[] prices = IntStream.rangeClosed(0, PRICES_DRAWN)
                .mapToDouble(at -> at * breakEven * 1.2 / PRICES_DRAWN)
                .toArray();
        Lines chart = Lines.overNumbers("Price of a substitute, $/kW-day")
                .panel("Net saving, $", true)
                .line(
                        "Best plan",
                        Hue.BLUE,
                        prices,
                        Arrays.stream(prices)
                                .map(at -> offers.stream()
                                        .mapToDouble(offer -> offer.netAt(at))
                                        .reduce(0, Math::max))
                                .toArray())
                .dots(
                        "Break-even",
                        Hue.GREY,
                        new double[] {breakEven},
                        new double[] {0},
                        at -> "Break-even: " + Unit.USD_PER_KW_DAY.format(breakEven, 4));
        return row.plan().covers().isEmpty()
                ? chart
                : chart.dots(
                        "Your price",
                        Hue.ORANGE,
                        new double[] {price},
                        new double[] {row.plan().netSaving().value()},
                        at -> row.advice());
    }

    /** The resources with least room, and the picked one among them. */
    private static Picture roomToLose(List<PlanRow> rows, PlanRow picked) {
        List<PlanRow> least = new ArrayList<>(rows.stream()
                .filter(row -> row.month().equals(picked.month()))
                .sorted(comparingDouble(PlanRow::daysToLose))
                .limit(MOST_BARS)
                .toList());
        if (!least.contains(picked)) {
            least.set(least.size() - 1, picked);
        }
        return new Picture(
                "Room to lose",
                () -> Bars.ranking("Whole days that can be lost before a charge", least, PlanRow::resourceId)
                        .picking(picked)
                        .signed("Room left", Hue.BLUE, "Lost too many", Hue.ORANGE, PlanRow::daysToLose),
                least);
    }
}
