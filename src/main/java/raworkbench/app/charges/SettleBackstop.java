package raworkbench.app.charges;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.Balance;
import raworkbench.backstop.Side;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** {@code backstop allocate} and {@code backstop pay}: the short LSEs' side, and the suppliers'. */
public final class SettleBackstop extends BackstopOperation {
    private static final String CAPACITY = "RAMaintenanceOutageReplacementBackstopCapacity";

    private final Side side;

    /** A computed line, or an adjustment. */
    private record Row(
            String baId, LocalDate date, double mw, Money amount, String ptbId, Supplier<List<Step>> steps) {}

    /** The guide's levels below the associate, each with the start of its bill determinants' names. */
    private enum Finer {
        PERIOD("Periods", "BADailyTotalDesignatedPeriod"),
        SUPPLIER("Counterparties", "BADailyDesignatedPeriod"),
        RESOURCE("Resources", "BADailyResourceDesignatedPeriod");

        final String title;
        final String determinant;

        Finer(String title, String determinant) {
            this.title = title;
            this.determinant = determinant;
        }
    }

    /** One bill determinant. {@code of} is null where it has no attributes but the associate. */
    private record Detail(
            String name,
            String baId,
            LocalDate date,
            double value,
            @Nullable BackstopDay of,
            Finer level,
            String otherBaId,
            String ptbId) {}

    public SettleBackstop(Side side) {
        super(
                side == Side.CHARGE ? "backstop allocate" : "backstop pay",
                side == Side.CHARGE ? "Backstop charges" : "Backstop payments",
                side == Side.CHARGE ? "Charge code 7887, for the short LSEs." : "Charge code 7886, for the suppliers.",
                "ba|period|supplier|resource|day" + (side == Side.CHARGE ? "|details" : ""));
        this.side = side;
    }

    @Override
    public Outcome run(Request request) {
        Designations all = designations(request);
        List<BackstopLine> lines = all.lines(side);
        List<Row> rows = Stream.concat(
                        lines.stream()
                                .map(line ->
                                        new Row(line.baId(), line.date(), line.mw(), line.amount(), "", line::steps)),
                        all.adjustments(side).stream()
                                .map(each -> new Row(
                                        each.baId(),
                                        each.date(),
                                        Double.NaN,
                                        each.amount(),
                                        each.ptbId(),
                                        () -> List.of(each.step()))))
                .sorted(comparing(Row::baId).thenComparing(Row::date).thenComparing(Row::ptbId))
                .toList();
        List<Balance> balances = Balance.of(all.days(), all::price);
        Function<LocalDate, List<Picture>> pictures = date -> List.of(byDay(side, lines, YearMonth.from(date)));
        List<OutcomeTable<?>> levels = new ArrayList<>();
        levels.add(new OutcomeTable<>(
                        "ba",
                        "Associates",
                        rows,
                        ResultTable.<Row>of("backstop")
                                .text("ba_id", "Associate", Row::baId)
                                .text("trade_date", "Date", Row::date)
                                .decimal("quantity_mw", "Quantity (MW)", Row::mw)
                                .usd("amount_usd", "Amount ($)", Row::amount)
                                .text("ptb_id", "Adjustment", Row::ptbId))
                .explained(
                        row -> (row.baId() + ", " + row.date() + " " + row.ptbId()).strip(),
                        row -> row.steps().get())
                .pictured(row -> pictures.apply(row.date())));
        for (Finer finer : Finer.values()) {
            OutcomeTable<BackstopLine> level = level(all, finer).pictured(line -> pictures.apply(line.date()));
            levels.add(finer == Finer.RESOURCE ? level : level.onlyForCommands());
        }
        levels.add(new OutcomeTable<>(
                        "day",
                        "Daily balance",
                        balances,
                        ResultTable.<Balance>of("backstop")
                                .text("trade_date", "Date", Balance::date)
                                .decimal("quantity_mw", "Quantity (MW)", Balance::mw)
                                .usd("charges_usd", "Charges ($)", Balance::charges)
                                .usd("payments_usd", "Payments ($)", Balance::payments)
                                .usd("rounding_usd", "To 4989 ($)", Balance::remainder))
                .explained(day -> day.date().toString(), day -> List.of(day.step()))
                .pictured(day -> pictures.apply(day.date())));
        if (side == Side.CHARGE) {
            levels.add(details(all));
        }
        return new Outcome(
                List.of(
                        Outcome.Stat.total(
                                side == Side.CHARGE ? "Charges" : "Payments",
                                lines,
                                line -> line.baId() + ", " + line.date(),
                                BackstopLine::amount),
                        Outcome.Stat.total("Adjustments", all.adjustments(side), Adjustment::ptbId, Adjustment::amount),
                        Outcome.Stat.total(
                                "Rounding, to charge code 4989",
                                balances,
                                day -> Text.day(day.date()),
                                Balance::remainder)),
                levels,
                all.notices());
    }

    private String key(BackstopDay day, Finer finer) {
        return day.period()
                + (finer == Finer.PERIOD ? "" : ", " + side.otherBaId(day) + ", " + day.udcId())
                + (finer == Finer.RESOURCE ? ", " + day.resourceId() : "");
    }

    private OutcomeTable<BackstopLine> level(Designations all, Finer finer) {
        ResultTable.Builder<BackstopLine> columns = ResultTable.<BackstopLine>of("backstop")
                .text("ba_id", "Associate", BackstopLine::baId)
                .text("trade_date", "Date", BackstopLine::date)
                .text("period_start", "From", line -> line.first().periodStart())
                .text("period_end", "To", line -> line.first().periodEnd());
        if (finer != Finer.PERIOD) {
            columns.text(
                            side == Side.CHARGE ? "supplier_ba_id" : "short_ba_id",
                            side == Side.CHARGE ? "Supplier" : "Short LSE",
                            line -> side.otherBaId(line.first()))
                    .text("udc_id", "UDC", line -> line.first().udcId());
        }
        if (finer == Finer.RESOURCE) {
            columns.text("resource_id", "Resource", line -> line.first().resourceId());
        }
        return new OutcomeTable<>(
                        Text.id(finer),
                        finer.title,
                        all.lines(side, day -> key(day, finer)),
                        columns.decimal("quantity_mw", "Quantity (MW)", BackstopLine::mw)
                                .usd("amount_usd", "Amount ($)", BackstopLine::amount))
                .hiding("period_start", "period_end", "udc_id", "supplier_ba_id", "short_ba_id")
                .explained(
                        line -> line.baId() + ", " + line.date() + ", " + key(line.first(), finer),
                        BackstopLine::steps);
    }

    /** Every input and output, under the guide's names. */
    private OutcomeTable<Detail> details(Designations all) {
        List<Detail> details = new ArrayList<>();
        all.prices()
                .forEach((date, price) ->
                        details.add(new Detail("CPMDailyPrice", "", date, price, null, Finer.PERIOD, "", "")));
        all.adjustments(side)
                .forEach(each -> details.add(new Detail(
                        "PTBBARAMaintenanceOutageBackstopCapacityChargeAdjustmentAmt",
                        each.baId(),
                        each.date(),
                        each.amount().value(),
                        null,
                        Finer.PERIOD,
                        "",
                        each.ptbId())));
        // This input is the supplier's; the outputs swap the two associates.
        all.lines(side, day -> key(day, Finer.RESOURCE))
                .forEach(line -> details.add(new Detail(
                        "BADailyResourceDesignatedPeriodShortLSE" + CAPACITY + "Quantity",
                        line.first().supplierBaId(),
                        line.date(),
                        line.mw(),
                        line.first(),
                        Finer.RESOURCE,
                        line.baId(),
                        "")));
        BiConsumer<BackstopLine, Detail> both = (line, named) -> Map.of(
                        "Quantity", line.mw(), "Amount", line.amount().value())
                .forEach((what, value) -> details.add(new Detail(
                        named.name() + what,
                        line.baId(),
                        line.date(),
                        value,
                        named.of(),
                        named.level(),
                        line.first().supplierBaId(),
                        "")));
        for (Finer finer : Finer.values()) {
            all.lines(side, day -> key(day, finer))
                    .forEach(line -> both.accept(
                            line,
                            new Detail(
                                    finer.determinant + CAPACITY + "Charge",
                                    "",
                                    line.date(),
                                    0,
                                    line.first(),
                                    finer,
                                    "",
                                    "")));
        }
        all.lines(side)
                .forEach(line -> both.accept(
                        line,
                        new Detail(
                                "BADaily" + CAPACITY + "Allocation", "", line.date(), 0, null, Finer.PERIOD, "", "")));
        details.sort(comparing(Detail::date).thenComparing(Detail::name));
        BiFunction<Finer, Function<BackstopDay, Object>, Function<Detail, @Nullable Object>> from = (least, cell) ->
                each -> each.of() == null || each.level().compareTo(least) < 0 ? null : cell.apply(each.of());
        return new OutcomeTable<>(
                        "details",
                        "Details file",
                        details,
                        ResultTable.<Detail>of("backstop details")
                                .text("bill_determinant", "Bill determinant", Detail::name)
                                .text("ba_id", "Associate", Detail::baId)
                                .text("trade_date", "Date", Detail::date)
                                .text("resource_id", "Resource", from.apply(Finer.RESOURCE, BackstopDay::resourceId))
                                .text("udc_id", "UDC", from.apply(Finer.SUPPLIER, BackstopDay::udcId))
                                .text(
                                        "alternate_ba_id",
                                        "Other associate",
                                        each -> each.level() == Finer.PERIOD ? null : each.otherBaId())
                                .text("period_start", "From", from.apply(Finer.PERIOD, BackstopDay::periodStart))
                                .text("period_end", "To", from.apply(Finer.PERIOD, BackstopDay::periodEnd))
                                .text("ptb_id", "Adjustment", Detail::ptbId)
                                .add("value", "Value", Field.Type.EXACT, each -> Mw.decimal(Mw.of(each.value()))))
                .hiding("udc_id", "period_start", "period_end", "ptb_id", "alternate_ba_id")
                .explained(
                        each -> each.name() + ", " + each.baId() + ", " + each.date(),
                        each -> List.of(Step.given("Value", "the guide's " + each.name(), each.value(), Unit.FACTOR)
                                .citing("CC 7887 guide, 3.7")));
    }
}
