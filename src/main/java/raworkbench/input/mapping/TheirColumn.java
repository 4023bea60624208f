package raworkbench.input.mapping;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Groups;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;

/**
 * A column of a user's sheet, and what its cells look like.
 *
 * @param meaning its header's words, in our terms
 * @param cells its first cells that are not blank
 * @param byRow its cells in the first rows, blanks too
 * @param words all its values that are not blank, or none if there are many
 */
record TheirColumn(
        String header,
        Set<String> meaning,
        HeaderUnit unit,
        Content content,
        List<String> cells,
        List<String> byRow,
        List<String> words) {

    enum Content {
        EMPTY,
        NUMBERS,
        DATES,
        /** Times of day, with no date. */
        TIMES,
        TEXT
    }

    static final int FEWEST_HOURS_OF_A_DAY = 23;

    /** A few bad cells must not hide what a column is. */
    private static final double MOST = 0.8;

    private static final int CELLS_TRIED = 300;
    private static final Pattern NUMBERED = Pattern.compile("\\D*\\d{1,2}\\D*");

    static List<TheirColumn> of(SheetSample sample) {
        List<String> headers = sample.header();
        List<List<String>> rows = sample.rows().stream().limit(CELLS_TRIED).toList();
        return IntStream.range(0, headers.size())
                .filter(at -> !Text.key(headers.get(at)).isEmpty() && headers.indexOf(headers.get(at)) == at)
                .mapToObj(at -> {
                    String header = headers.get(at);
                    List<String> cells =
                            sample.cellsUnder(at).stream().limit(CELLS_TRIED).toList();
                    return new TheirColumn(
                            header,
                            TradeWords.of(header),
                            HeaderUnit.of(header),
                            content(cells),
                            cells,
                            rows.stream()
                                    .map(row -> at < row.size() ? row.get(at) : "")
                                    .toList(),
                            sample.wordsUnder(header).stream()
                                    .filter(word -> !word.isEmpty())
                                    .toList());
                })
                .toList();
    }

    /** The columns of figures whose headers differ only in a number, such as MW1 to MW4, a list for each series. */
    static List<List<TheirColumn>> numbered(List<TheirColumn> columns) {
        List<TheirColumn> numbered = columns.stream()
                .filter(each ->
                        each.holdsFigures() && NUMBERED.matcher(each.header).matches())
                .toList();
        return List.copyOf(
                Groups.by(numbered, each -> each.header.replaceAll("\\d+", "#")).values());
    }

    private static Content content(List<String> cells) {
        if (cells.isEmpty()) {
            return Content.EMPTY;
        }
        if (mostly(cells, cell -> cell.equals("-") || Numbers.looksLikeOne(cell))) {
            return Content.NUMBERS;
        }
        if (mostly(cells, cell -> Dates.timeOfDay(cell) >= 0)) {
            return Content.TIMES;
        }
        return mostly(cells, Dates::looksLikeOne) ? Content.DATES : Content.TEXT;
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        List<String> different = cells.stream().distinct().filter(test).toList();
        return cells.stream().filter(Set.copyOf(different)::contains).count() >= MOST * cells.size();
    }

    /** Whether its header has any of these words. */
    boolean says(String... words) {
        return Stream.of(words).anyMatch(meaning::contains);
    }

    double likeness(Column ours) {
        return TradeWords.likeness(header, ours);
    }

    /** Its header, for a message. */
    String quoted() {
        return Problems.quoted(header);
    }

    /** What a date or time is of, such as start. */
    Set<String> subject() {
        return meaning.stream()
                .filter(word -> !word.equals("date") && !word.equals("time"))
                .collect(Collectors.toSet());
    }

    boolean holdsFigures() {
        return content == Content.NUMBERS || content == Content.EMPTY;
    }

    /** NaN if the cell is blank, or no number. */
    double number(int row) {
        return Numbers.parse(byRow.get(row), true, () -> false);
    }

    /** Whether some of its dates are written with a time, if only midnight. */
    boolean showsTimes() {
        return cells.stream()
                .distinct()
                .flatMap(cell -> Dates.alone(cell).stream())
                .anyMatch(Stamp::hasTime);
    }

    /** Whether its dates are moments within their days. */
    boolean hasTimes() {
        return content == Content.DATES
                && cells.stream()
                        .anyMatch(cell -> cell.matches(".*[ T](?!0?0:00|23:59|12:00(:00)? AM)\\d{1,2}:\\d\\d.*"));
    }

    /** Whether its rows are whole hours, by their times or their numbers. */
    boolean stepsByHours() {
        return content == Content.NUMBERS
                ? says("hour") && holdsHours() && !cells.get(0).equals(cells.get(Math.min(1, cells.size() - 1)))
                : (content == Content.TIMES || hasTimes())
                        && cells.stream().noneMatch(cell -> cell.matches("[^:]*:(?!00).*"));
    }

    boolean holdsHours() {
        return !cells.isEmpty()
                && mostly(
                        cells, cell -> Dates.hourEnding(cell) >= 0 && Dates.hourEnding(cell) <= TradingDay.MOST_HOURS);
    }

    /** Whether its cells are mostly words for those that our column takes. Bare numbers could be anything. */
    boolean holdsWordsOf(Column column) {
        return content == Content.TEXT
                && !column.words().isEmpty()
                && mostly(cells, cell -> TradeWords.ourWord(cell, column).isPresent());
    }

    /** Whether it may be our column though its header does not say so. A number that could be a spreadsheet's date is taken for a number. */
    boolean couldBeByValues(Column column) {
        return content != Content.EMPTY
                && couldBe(column)
                && !TradeWords.isOfSomethingElse(header, column)
                && (column.dataType() != Column.DataType.DATE || content == Content.DATES);
    }

    boolean couldBe(Column column) {
        return content == Content.EMPTY
                || switch (column.dataType()) {
                    case NUMBER -> content == Content.NUMBERS;
                    case DATE ->
                        content == Content.DATES || (content == Content.NUMBERS && mostly(cells, Dates::looksLikeOne));
                    case TEXT ->
                        switch (column.name()) {
                            case MappingGuess.HOUR_ENDING, "hour" -> holdsHours();
                            case "nature_of_work", "name" -> content == Content.TEXT;
                            default -> content == Content.TEXT || (content == Content.NUMBERS && !says("mw"));
                        };
                };
    }
}
