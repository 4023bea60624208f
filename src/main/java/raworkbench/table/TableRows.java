package raworkbench.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.StrayQuotes;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.Numbers;

/** One reading of the lines below a table's header. It makes them rows, and sets aside those that are no data. */
final class TableRows implements Sheet.LineReader {
    private static final int MOST_CLOSING_LINES = 5;
    private static final int LINES_PER_REPORT = 20_000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");

    private final Table table;
    private final List<String> headerLine;
    private final int width;
    private final Problems problems;
    private final Progress progress;
    private final Consumer<Row> reader;

    private final Conventions conventions;
    private final NamelessColumns nameless;
    private final int[] underWideHeaders;
    private final List<Row> remarks = new ArrayList<>();
    private long rows;

    TableRows(Table table, List<String> headerLine, Problems problems, Progress progress, Consumer<Row> reader) {
        this.table = table;
        this.headerLine = headerLine;
        this.problems = problems;
        this.progress = progress;
        this.reader = reader;

        width = headerLine.size();
        conventions = new Conventions(table, problems);
        nameless = new NamelessColumns(table, headerLine);
        underWideHeaders = underWideHeaders();
        refusesText(table.headerPlace(), headerLine);
    }

    @Override
    public boolean accept(Place place, List<String> cells) {
        if (refusesText(place, cells)) {
            count(place.line());
            return true;
        }
        Row row = new Row(table, conventions, problems, place, cells);
        if (isRemark(cells) && remarks.size() < MOST_CLOSING_LINES) {
            remarks.add(row);
            return true;
        }
        if (!remarks.isEmpty()) {
            // More data follows, so these were no closing lines.
            remarks.forEach(reader);
            rows += remarks.size();
            remarks.clear();
        }
        if (overflows(cells)) {
            problems.add(
                    place,
                    "found " + cells.size() + " cells, expected the header's " + width
                            + ". A value that holds the delimiter needs quotes.");
        } else if (fitsMergedHeader(place, cells)) {
            nameless.check(place, cells, problems);
            reader.accept(row);
        }
        count(place.line());
        return true;
    }

    /** Refuses a text file's line if the characters or the rows in it would be misread. */
    private boolean refusesText(Place place, List<String> cells) {
        if (!(cells instanceof TextLine line) || line.suspects().isEmpty()) {
            return false;
        }
        if (line.suspects().values().stream().anyMatch(cell -> cell.indexOf(TextLine.UNDECODED) >= 0)) {
            problems.add(
                    place,
                    "a character here is not in the encoding that the file was read in. Save the file as UTF-8 (in Excel, \"CSV UTF-8\").");
            return true;
        }
        if (StrayQuotes.hideRows(line, table.delimiter(), width)) {
            problems.add(
                    place,
                    "a quote opens a cell here, and the lines within it look like whole rows, which would be lost. "
                            + "Remove the stray quote, or if it is one note, put it on one line.");
            return true;
        }
        return false;
    }

    private void count(int line) {
        if (++rows % LINES_PER_REPORT == 0) {
            long lines = table.lineCount();
            progress.report(
                    "Reading " + table.headerPlace().origin() + ": " + Text.count(rows, "row"),
                    lines == 0 ? Progress.UNKNOWN : Math.min(1, (double) line / lines));
        }
    }

    /** Returns how many rows there were. */
    long finish() {
        for (Row remark : remarks) {
            problems.notice(NoticeKind.ROWS_LEFT_OUT.about(
                    remark.place().subject(), "skipped the closing line " + Problems.quoted(remark.firstText()) + "."));
        }
        return rows;
    }

    /** The positions that a used column's header is merged over, besides its own. */
    private int[] underWideHeaders() {
        return table.used().stream()
                .flatMapToInt(
                        at -> IntStream.iterate(at + 1, next -> Line.joinsLeft(headerLine, next), next -> next + 1))
                .sorted()
                .toArray();
    }

    private boolean fitsMergedHeader(Place place, List<String> cells) {
        if (place.line() == table.headerPlace().line() + 1 && table.hasTallHeader()) {
            problems.add(
                    place, "the header is two merged rows that do not name the columns together. " + Table.ONE_ROW);
            return false;
        }
        for (int at : underWideHeaders) {
            if (at < cells.size() && !cells.get(at).isEmpty() && !Line.joinsLeft(cells, at)) {
                problems.add(
                        place,
                        "the header " + headerLine.get(at) + " is merged over several columns of values. "
                                + Table.ONE_ROW);
                return false;
            }
        }
        return true;
    }

    private boolean overflows(List<String> cells) {
        return cells.size() > width
                && table.delimiter() != Sheet.NO_DELIMITER
                && Table.filledFrom(cells, width) < cells.size();
    }

    /** Whether a line is a sentence or a total, such as may end a table. The name of a series with no values counts as data. */
    private boolean isRemark(List<String> line) {
        List<String> cells = Line.asShown(line);
        int first = Table.filledFrom(cells, 0);
        if (TextLine.number(cells, first) >= 0) {
            return false;
        }
        boolean alone = Table.filledFrom(cells, first + 1) == cells.size();
        String text = cells.get(first);
        if (Cells.isSpreadsheetError(text) || Line.kind(line, first) == Line.Kind.UNCALCULATED) {
            return !table.used().contains(first) && alone;
        }
        if (alone) {
            return table.layout().firstCell() == null
                    && (text.contains(" ") || !Character.isLetterOrDigit(text.charAt(0)));
        }
        return text.length() <= "grand totals:".length()
                && "TtGgSs".indexOf(text.charAt(0)) >= 0
                && TOTAL.matcher(text).matches()
                && (first + 1 == cells.size()
                        || cells.get(first + 1).isEmpty()
                        || Line.kind(line, first + 1) == Line.Kind.UNCALCULATED
                        || isNumber(cells.get(first + 1)));
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(Numbers.parse(cell.replace("%", ""), true, () -> false));
    }
}
