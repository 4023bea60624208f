package raworkbench.app.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import raworkbench.core.Text;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;
import raworkbench.table.out.ResultTable;

/** The sheets that accounting gets: what to post, the lines behind it, and whose the dollars are. */
final class AccountingWorkbook {
    private AccountingWorkbook() {}

    static List<ResultTable> sheets(ShownBooks books, String label, LocalDate today) {
        List<BookLine> lines = books.lines();
        List<BookMonth> months = BookMonth.of(lines);
        List<Map.Entry<String, String>> about = about(books, today);
        return List.of(
                BookColumns.toBook().from(months::stream),
                BookColumns.months(lines).from(months::stream),
                BookColumns.lines(lines).from(lines::stream),
                shares("by LSE", "lse_id", Sharing.BY_LSE, lines),
                shares("by contract", "contract_id", Sharing.BY_CONTRACT, lines),
                shares("by label", label, Sharing.byLabel(label), lines),
                ResultTable.<Map.Entry<String, String>>of("about")
                        .text("item", "Item", Map.Entry::getKey)
                        .text("detail", "Detail", Map.Entry::getValue)
                        .from(about::stream));
    }

    private static ResultTable shares(String name, String column, Sharing sharing, List<BookLine> lines) {
        return BookColumns.shares(name, column, sharing).from(sharing.shares(lines)::stream);
    }

    private static List<Map.Entry<String, String>> about(ShownBooks books, LocalDate today) {
        Close kept = books.kept();
        List<Map.Entry<String, String>> about = new ArrayList<>(List.of(
                Map.entry("Title", books.title()),
                Map.entry("As of", Text.date(kept == null ? today : kept.closedOn())),
                Map.entry("Covers", books.covers()),
                Map.entry("Last close", books.since().isEmpty() ? "None" : books.since()),
                Map.entry("Signs", "Charges (8830) are positive, and payments (8831) negative."),
                Map.entry("To book", "Billed plus accrual, less what earlier closes booked."),
                Map.entry("Accruals", "They are computed, and are not CAISO's figures.")));
        books.lines().stream()
                .filter(BookLine::lacksRate)
                .forEach(line -> about.add(Map.entry("Blank, counted as 0", line.name() + ": no rate is known.")));
        books.lines().stream()
                .filter(BookLine::isGone)
                .forEach(line -> about.add(Map.entry(
                        "Gone, counted as 0", line.name() + ": it was closed at " + line.bookedBefore() + ".")));
        return about;
    }
}
