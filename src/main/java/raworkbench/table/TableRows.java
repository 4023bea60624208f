package raworkbench.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private final TableLines lines;
    private final List<String> headerLine;
    private final int width;
    private final Problems problems;
    private final Progress progress;
    private final Consumer<Row> reader;

    private final Conventions conventions;
    private final List<StatusFilter> filters;
    /** The positions from this one on are looked at for a value under no name, until one is found. */
    private int firstNameless;

    private final int[] underWideHeaders;
    private final List<Row> remarks = new ArrayList<>();
    private BooleanSupplier wanted = () -> true;
    private long linesSeen;
    private long rows;

    TableRows(
            Table table,
            TableLines lines,
            List<Column> statuses,
            Problems problems,
            Progress progress,
            Consumer<Row> reader) {
        this.table = table;
        this.lines = lines;
        this.problems = problems;
        this.progress = progress;
        this.reader = reader;

        headerLine = lines.header();
        width = headerLine.size();
        conventions = new Conventions(table, problems);
        filters = statuses.stream()
                .map(column -> new StatusFilter(table, column, problems))
                .toList();
        underWideHeaders = underWideHeaders();
        // Columns before the first name are row numbers or margins.
        firstNameless = table.layout().foreign() ? Integer.MAX_VALUE : TableLines.filledFrom(headerLine, 0);
        while (firstNameless < width && !headerLine.get(firstNameless).isEmpty()) {
            firstNameless++;
        }
    }

    /** Returns how many rows there were. */
    long read(BooleanSupplier wanted) {
        this.wanted = wanted;
        checkHeader();
        lines.sheet().read(this);
        filters.forEach(StatusFilter::report);
        remarks.forEach(remark -> remark.notice(
                NoticeKind.ROWS_LEFT_OUT, "skipped the closing line " + Problems.quoted(remark.firstText()) + "."));
        return rows;
    }

    private void checkHeader() {
        Set<String> used = table.used().stream()
                .map(at -> Text.key(table.header().get(at)))
                .collect(Collectors.toSet());
        for (String name : table.unusedHeaders()) {
            if (table.layout().firstCell() == null && used.contains(Text.key(name))) {
                problems.add(table.headerPlace(), "the column " + name + " is there twice. Remove or rename one.");
            }
        }
        refusesText(table.headerPlace(), headerLine);
    }

    @Override
    public boolean accept(Place place, List<String> cells) {
        if (!lines.isData(linesSeen++, cells)) {
            return true;
        }
        if (refusesText(place, cells)) {
            return count(place.line());
        }
        Row row = new Row(table, conventions, problems, place, cells);
        if (isRemark(cells) && remarks.size() < MOST_CLOSING_LINES) {
            remarks.add(row);
            return wanted.getAsBoolean();
        }
        if (!remarks.isEmpty()) {
            // More data follows, so these were no closing lines.
            remarks.forEach(this::give);
            rows += remarks.size();
            remarks.clear();
        }
        if (overflows(cells)) {
            problems.add(
                    place,
                    "found " + cells.size() + " cells, expected the header's " + width
                            + ". A value that holds the delimiter needs quotes.");
        } else if (fitsMergedHeader(place, cells)) {
            askAboutNameless(place, cells);
            give(row);
        }
        return count(place.line());
    }

    private void give(Row row) {
        if (filters.isEmpty() || filters.stream().allMatch(filter -> filter.keeps(row))) {
            reader.accept(row);
        }
    }

    /** Such a value may be the second half of 1,000, when the header ends in a comma. */
    private void askAboutNameless(Place place, List<String> cells) {
        for (int at = firstNameless; at < cells.size(); at++) {
            if (TextLine.isEmpty(headerLine, at) && !TextLine.isEmpty(cells, at) && !Line.joinsLeft(cells, at)) {
                firstNameless = Integer.MAX_VALUE;
                problems.askAboutColumn(
                        place.subject(),
                        "column " + (at + 1),
                        Problems.quoted(cells.get(at)) + " is in column " + (at + 1)
                                + ", which has no name. A value may have been split at a delimiter.");
                return;
            }
        }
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

    /** Returns whether more rows are wanted. */
    private boolean count(int line) {
        if (++rows % LINES_PER_REPORT == 0) {
            long lines = table.lineCount();
            progress.report(
                    "Reading " + table.origin() + ": " + Text.count(rows, "row"),
                    lines == 0 ? Progress.UNKNOWN : Math.min(1, (double) line / lines));
        }
        return wanted.getAsBoolean();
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
                && TableLines.filledFrom(cells, width) < cells.size();
    }

    /** Whether a line is a sentence or a total, such as may end a table. The name of a series with no values counts as data. */
    private boolean isRemark(List<String> line) {
        List<String> cells = Line.asShown(line);
        int first = TableLines.filledFrom(cells, 0);
        if (TextLine.number(cells, first) >= 0) {
            return false;
        }
        boolean alone = TableLines.filledFrom(cells, first + 1) == cells.size();
        String text = cells.get(first);
        if (Cells.isSpreadsheetError(text) || Line.storedAs(line, first) == Line.StoredAs.UNCALCULATED) {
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
                        || Line.storedAs(line, first + 1) == Line.StoredAs.UNCALCULATED
                        || Numbers.looksLikeOne(cells.get(first + 1)));
    }
}
