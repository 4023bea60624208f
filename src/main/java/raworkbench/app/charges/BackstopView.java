package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static raworkbench.backstop.GuideLevel.ASSOCIATE;
import static raworkbench.backstop.GuideLevel.COUNTERPARTY;
import static raworkbench.backstop.GuideLevel.PERIOD;
import static raworkbench.backstop.GuideLevel.RESOURCE;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopEntry;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.BillDeterminant;
import raworkbench.backstop.DailyBalance;
import raworkbench.backstop.GuideLevel;
import raworkbench.backstop.Side;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** Shows one side of the backstop settlement at each of the guide's levels. */
record BackstopView(BackstopSettlement settlement, Side side) {
    static final DetailLevel ASSOCIATES = new DetailLevel("ba", "Associates");
    private static final DetailLevel PERIODS = new DetailLevel("period", "Periods");
    private static final DetailLevel COUNTERPARTIES = new DetailLevel("supplier", "Counterparties");
    private static final DetailLevel RESOURCES = new DetailLevel("resource", "Resources");
    private static final DetailLevel BALANCE = new DetailLevel("day", "Daily balance");
    private static final DetailLevel DETAILS = new DetailLevel("details", "Details file");
    private static final int MOST_SERIES = 6;

    static List<DetailLevel> levels(Side side) {
        return side == Side.CHARGE
                ? List.of(ASSOCIATES, PERIODS, COUNTERPARTIES, RESOURCES, BALANCE, DETAILS)
                : List.of(ASSOCIATES, PERIODS, COUNTERPARTIES, RESOURCES, BALANCE);
    }

    Outcome outcome() {
        List<DailyBalance> balances = settlement.balances();
        List<OutcomeTable<?>> tables = new ArrayList<>(List.of(
                associates(),
                lines(PERIODS, PERIOD).onlyForCommands(),
                lines(COUNTERPARTIES, COUNTERPARTY).onlyForCommands(),
                lines(RESOURCES, RESOURCE),
                balance(balances)));
        if (side == Side.CHARGE) {
            tables.add(details());
        }
        List<BackstopLine> lines = settlement.lines(side, ASSOCIATE);
        String label = side == Side.CHARGE ? "Charges" : "Payments";
        List<Stat> stats = List.of(
                Stat.total(label, lines, line -> line.baId() + ", " + line.date(), BackstopLine::amount),
                Stat.total("Adjustments", settlement.adjustments(side), Adjustment::ptbId, Adjustment::amount),
                Stat.total(
                        "Rounding, to charge code 4989",
                        balances,
                        day -> Text.day(day.date()),
                        DailyBalance::remainder));
        return new Outcome(stats, tables, settlement.notices());
    }

    private OutcomeTable<BackstopEntry> associates() {
        Function<BackstopEntry, String> ptbId = row -> row instanceof Adjustment adjustment ? adjustment.ptbId() : "";
        List<BackstopEntry> rows = settlement
                .entries(side)
                .sorted(comparing(BackstopEntry::baId)
                        .thenComparing(BackstopEntry::date)
                        .thenComparing(ptbId))
                .toList();
        ResultTable.Builder<BackstopEntry> columns = ResultTable.<BackstopEntry>of("backstop")
                .text("ba_id", "Associate", BackstopEntry::baId)
                .tradeDate(BackstopEntry::date)
                .decimal("quantity_mw", "Quantity (MW)", row -> row instanceof BackstopLine line ? line.mw() : null)
                .usd("amount_usd", "Amount ($)", BackstopEntry::amount)
                .text("ptb_id", "Adjustment", ptbId::apply);
        return new OutcomeTable<>(ASSOCIATES, rows, columns)
                .explained(
                        row -> (row.baId() + ", " + row.date() + " " + ptbId.apply(row)).strip(),
                        row -> row instanceof BackstopLine line ? line.steps() : List.of(row.amountStep()))
                .pictured(row -> pictures(row.date()));
    }

    private OutcomeTable<BackstopLine> lines(DetailLevel level, GuideLevel within) {
        ResultTable.Builder<BackstopLine> columns = ResultTable.<BackstopLine>of("backstop")
                .text("ba_id", "Associate", BackstopLine::baId)
                .tradeDate(BackstopLine::date)
                .text("period_start", "From", line -> line.first().periodStart())
                .exportOnly()
                .text("period_end", "To", line -> line.first().periodEnd())
                .exportOnly();
        if (within != PERIOD) {
            columns.text(
                            side == Side.CHARGE ? "supplier_ba_id" : "short_ba_id",
                            side == Side.CHARGE ? "Supplier" : "Short LSE",
                            line -> side.otherBaId(line.first()))
                    .exportOnly();
            columns.text("udc_id", "UDC", line -> line.first().udcId()).exportOnly();
        }
        if (within == RESOURCE) {
            columns.resource(line -> line.first().resourceId());
        }
        columns.decimal("quantity_mw", "Quantity (MW)", BackstopLine::mw)
                .usd("amount_usd", "Amount ($)", BackstopLine::amount);
        return new OutcomeTable<>(level, settlement.lines(side, within), columns)
                .explained(
                        line -> line.baId() + ", " + line.date() + ", " + within.key(side, line.first()),
                        BackstopLine::steps)
                .pictured(line -> pictures(line.date()));
    }

    private OutcomeTable<DailyBalance> balance(List<DailyBalance> days) {
        ResultTable.Builder<DailyBalance> columns = ResultTable.<DailyBalance>of("backstop")
                .tradeDate(DailyBalance::date)
                .decimal("quantity_mw", "Quantity (MW)", DailyBalance::mw)
                .usd("charges_usd", "Charges ($)", DailyBalance::charges)
                .usd("payments_usd", "Payments ($)", DailyBalance::payments)
                .usd("rounding_usd", "To 4989 ($)", DailyBalance::remainder);
        return new OutcomeTable<>(BALANCE, days, columns)
                .explained(day -> day.date().toString(), day -> List.of(day.step()))
                .pictured(day -> pictures(day.date()));
    }

    private OutcomeTable<BillDeterminant> details() {
        ResultTable.Builder<BillDeterminant> columns = ResultTable.<BillDeterminant>of("backstop details")
                .text("bill_determinant", "Bill determinant", BillDeterminant::name)
                .text("ba_id", "Associate", BillDeterminant::baId)
                .tradeDate(BillDeterminant::date)
                .resource(row -> row.attribute(RESOURCE, BackstopDay::resourceId))
                .text("udc_id", "UDC", row -> row.attribute(COUNTERPARTY, BackstopDay::udcId))
                .exportOnly()
                .text("alternate_ba_id", "Other associate", BillDeterminant::otherBaId)
                .exportOnly()
                .text("period_start", "From", row -> row.attribute(PERIOD, BackstopDay::periodStart))
                .exportOnly()
                .text("period_end", "To", row -> row.attribute(PERIOD, BackstopDay::periodEnd))
                .exportOnly()
                .text("ptb_id", "Adjustment", BillDeterminant::ptbId)
                .exportOnly()
                .add("value", "Value", Field.Type.EXACT, row -> Mw.decimal(Mw.of(row.value())));
        return new OutcomeTable<>(DETAILS, BillDeterminant.of(settlement), columns)
                .explained(row -> row.name() + ", " + row.baId() + ", " + row.date(), row -> List.of(row.step()));
    }

    List<Picture> pictures(LocalDate date) {
        return List.of(new Picture("By associate and day", () -> byDay(YearMonth.from(date))));
    }

    /** Draws each associate's amount on each day of a month, without its sign. */
    private Drawing byDay(YearMonth month) {
        List<BackstopLine> lines = settlement.lines(side, ASSOCIATE).stream()
                .filter(line -> line.first().month().equals(month))
                .toList();
        Map<String, Double> mw =
                lines.stream().collect(groupingBy(BackstopLine::baId, TreeMap::new, summingDouble(BackstopLine::mw)));
        List<String> largest = mw.keySet().stream()
                .sorted(comparingDouble(id -> -mw.getOrDefault(id, 0.0)))
                .limit(MOST_SERIES)
                .toList();
        Bars<LocalDate> bars = Bars.ofDays(
                month,
                side == Side.CHARGE ? "Charged, $" : "Paid, $",
                month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList(),
                day -> day);
        lines.stream()
                .collect(groupingBy(
                        line -> largest.contains(line.baId()) ? line.baId() : "Others",
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((name, own) -> bars.stacked(
                        name,
                        Hue.nth(largest.contains(name) ? largest.indexOf(name) : largest.size()),
                        day -> Money.sum(
                                        own,
                                        line -> line.date().equals(day)
                                                ? line.amount().abs()
                                                : Money.ZERO)
                                .value()));
        return bars;
    }
}
