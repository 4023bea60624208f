package raworkbench.input.mapping;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.table.Column;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;

/**
 * A column of a user's sheet, and what its cells look like.
 *
 * @param words all its values that are not blank, or none if there are many
 */
record TheirColumn(String header, Content content, List<String> cells, List<String> words) {

    enum Content {
        EMPTY,
        NUMBERS,
        DATES,
        TEXT
    }

    /** A few bad cells must not hide what a column is. */
    private static final double MOST = 0.8;

    private static final int CELLS_TRIED = 300;

    static List<TheirColumn> of(SheetSample sample) {
        List<String> headers = sample.header();
        return IntStream.range(0, headers.size())
                .filter(at -> !Text.key(headers.get(at)).isEmpty() && headers.indexOf(headers.get(at)) == at)
                .mapToObj(at -> {
                    List<String> cells =
                            sample.cellsUnder(at).stream().limit(CELLS_TRIED).toList();
                    return new TheirColumn(
                            headers.get(at),
                            content(cells),
                            cells,
                            sample.wordsUnder(headers.get(at)).stream()
                                    .filter(word -> !word.isEmpty())
                                    .toList());
                })
                .toList();
    }

    private static Content content(List<String> cells) {
        if (cells.isEmpty()) {
            return Content.EMPTY;
        }
        if (mostly(cells, cell -> cell.equals("-") || Numbers.looksLikeOne(cell))) {
            return Content.NUMBERS;
        }
        return mostly(cells, Dates::looksLikeOne) ? Content.DATES : Content.TEXT;
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        return cells.stream().filter(test).count() >= MOST * cells.size();
    }

    boolean holdsHours() {
        return !cells.isEmpty()
                && mostly(
                        cells, cell -> Dates.hourEnding(cell) >= 0 && Dates.hourEnding(cell) <= TradingDay.MOST_HOURS);
    }

    /** Whether its cells are mostly words for those that our column takes. Bare numbers could be anything. */
    boolean holdsWordsOf(Column column) {
        return content == Content.TEXT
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
                    case DATE -> mostly(cells, Dates::looksLikeOne);
                    case TEXT ->
                        column.name().equals(MappingGuess.HOUR_ENDING)
                                ? holdsHours()
                                : content == Content.TEXT
                                        || (content == Content.NUMBERS
                                                && !TradeWords.of(header).contains("mw"));
                };
    }
}
