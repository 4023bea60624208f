package raworkbench.app.close;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.raaim.close.BookFigure;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The columns of the books' tables, which the commands, the page and the workbook share. */
final class BookColumns {
    private BookColumns() {}

    static ResultTable.Builder<BookLine> lines(List<BookLine> all) {
        ResultTable.Builder<BookLine> columns = ResultTable.<BookLine>of("lines")
                .resourceMonth(
                        line -> line.key().resourceId(), line -> line.key().month());
        code(columns, line -> line.key().code())
                .restsOn(BookLine::restsOn)
                .usd("computed_usd", "Computed ($)", BookLine::computed)
                .usd("billed_usd", "Billed ($)", BookLine::billed)
                .text("version", "Version", BookLine::version)
                .exportOnly();
        return entries(columns, List::of, all);
    }

    static ResultTable.Builder<BookMonth> months(List<BookLine> all) {
        ResultTable.Builder<BookMonth> columns = code(
                        ResultTable.<BookMonth>of("months").month(BookMonth::month), BookMonth::code)
                .restsOn(BookMonth::restsOn)
                .usd("computed_usd", "Computed ($)", month -> BookFigure.COMPUTED.of(month.lines()))
                .usd("billed_usd", "Billed ($)", month -> BookFigure.BILLED.of(month.lines()));
        return entries(columns, BookMonth::lines, all);
    }

    /** The window leaves out a column that has nothing to say. */
    private static <T> ResultTable.Builder<T> entries(
            ResultTable.Builder<T> columns, Function<T, List<BookLine>> lines, List<BookLine> all) {
        for (BookFigure figure :
                List.of(BookFigure.ACCRUAL, BookFigure.IN_DISPUTE, BookFigure.RECOVERED, BookFigure.TRUE_UP)) {
            columns.usd(
                            figure.name().toLowerCase(Locale.ROOT) + "_usd",
                            figure.title() + " ($)",
                            row -> figure.of(lines.apply(row)))
                    .exportOnlyIf(figure != BookFigure.ACCRUAL
                            && all.stream()
                                    .allMatch(line ->
                                            Money.orZero(figure.of(line)).isZero()));
        }
        return columns;
    }

    /** What accounting posts: each month and code's balance, less what earlier closes booked. */
    static ResultTable.Builder<BookMonth> toBook() {
        ResultTable.Builder<BookMonth> columns = code(
                        ResultTable.<BookMonth>of("to book").month(BookMonth::month), BookMonth::code)
                .text("description", "Description", month -> month.code().title());
        for (BookFigure figure :
                List.of(BookFigure.BILLED, BookFigure.ACCRUAL, BookFigure.BOOKED_BEFORE, BookFigure.TO_BOOK)) {
            columns.usd(
                    figure.name().toLowerCase(Locale.ROOT) + "_usd",
                    figure.title() + " ($)",
                    month -> figure.of(month.lines()));
        }
        return columns.restsOn(month -> RestsOn.weakest(month.lines(), BookLine::bookedRestsOn));
    }

    static ResultTable.Builder<Sharing.Share> shares(String table, String column, Sharing sharing) {
        ResultTable.Builder<Sharing.Share> columns =
                code(ResultTable.<Sharing.Share>of(table).month(Sharing.Share::month), Sharing.Share::code);
        // A label may have the name of another column.
        boolean taken = Set.of("month", "charge_code", "computed_usd", "billed_usd", RestsOn.COLUMN)
                .contains(column);
        return columns.text(taken ? "label_" + column : column, Text.capitalized(sharing.noun()), Sharing.Share::group)
                .usd("computed_usd", "Computed ($)", Sharing.Share::computed)
                .usd("billed_usd", "Billed ($)", Sharing.Share::billed)
                .restsOn(Sharing.Share::restsOn);
    }

    static ResultTable.Builder<Close> closes() {
        return ResultTable.<Close>of("closes")
                .text("close", "Close", Close::name)
                .text(
                        "closed_on",
                        "Closed on",
                        close -> new Named(
                                close.closedOn().toString(),
                                Text.dayAndMonth(close.closedOn()) + " "
                                        + close.closedOn().getYear()))
                .text("covers", "Covers", close -> close.scope().words())
                .usd("charges_usd", "Charges booked ($)", close -> booked(close, ChargeCode.RAAIM_CHARGE))
                .usd("payments_usd", "Payments booked ($)", close -> booked(close, ChargeCode.RAAIM_PAYMENT))
                .usd("in_dispute_usd", "In dispute ($)", close -> Money.sum(close.lines(), BookLine::inDispute))
                .restsOn(close -> RestsOn.weakest(close.lines(), BookLine::bookedRestsOn));
    }

    static Money booked(Close close, ChargeCode code) {
        return Money.sum(close.lines(), line -> line.key().code() == code ? line.toBook() : Money.ZERO);
    }

    private static <T> ResultTable.Builder<T> code(ResultTable.Builder<T> columns, Function<T, ChargeCode> code) {
        return columns.text(
                "charge_code",
                "Code",
                row -> new Named(
                        code.apply(row).toString(), code.apply(row) == ChargeCode.RAAIM_CHARGE ? "Charge" : "Payment"));
    }
}
