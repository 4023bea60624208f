package raworkbench.table.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Line;
import raworkbench.table.Problems;
import raworkbench.table.Recurring;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.TextLine;
import raworkbench.table.formula.Formula;
import raworkbench.table.formula.FormulaColumn;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.PlainNumber;

/** One reading of the cells that a mapping takes from each row: its columns, then its constants, then its formulas. */
final class RowCells {
    private final Mapping mapping;
    private final Column[] columns;
    private final int[] positions;

    /** Null where a column has no words to replace. */
    private final List<@Nullable Recurring<Line.Cell>> translations = new ArrayList<>();

    private final List<Line.Cell> constants = new ArrayList<>();
    private final List<FormulaColumn> formulas = new ArrayList<>();
    private final List<String> formulaNames;
    private final boolean[] formulaHasWords;

    /** The latest line's texts. Lines share them for as long as they stay the same. */
    private String[] texts;

    RowCells(MappingMatch match, Layout layout, Problems problems) {
        mapping = match.mapping();
        Table theirs = match.theirs();
        columns = mapping.columns().values().stream().map(match::column).toArray(Column[]::new);
        positions = Stream.of(columns).mapToInt(theirs::position).toArray();
        mapping.columns()
                .forEach((ours, header) -> translations.add(
                        mapping.values().containsKey(ours)
                                ? new Recurring<>(
                                        theirs,
                                        match.column(header),
                                        (row, column) -> translated(mapping, ours, row.cell(column)))
                                : null));
        mapping.constants().forEach((ours, value) -> constants.add(translated(mapping, ours, typed(value))));
        List<Column> series = namingHeaders(mapping, layout).map(match::column).toList();
        mapping.formulas()
                .forEach((ours, formula) -> formulas.add(new FormulaColumn(
                        ours,
                        Formula.parse(formula),
                        match::input,
                        row -> series.stream().map(row::text).toList(),
                        problems)));
        texts = Collections.nCopies(columns.length + constants.size() + formulas.size(), "")
                .toArray(String[]::new);
        formulaNames = List.copyOf(mapping.formulas().keySet());
        formulaHasWords = new boolean[formulas.size()];
        for (int at = 0; at < formulaHasWords.length; at++) {
            formulaHasWords[at] = mapping.values().containsKey(formulaNames.get(at));
        }
    }

    /** Their headers that say what a row is about, and not when or how much. */
    private static Stream<String> namingHeaders(Mapping mapping, Layout layout) {
        Stream<String> direct = layout.columns().stream()
                .filter(column -> column.dataType() == Column.DataType.TEXT)
                .flatMap(column -> Stream.concat(
                        Stream.ofNullable(mapping.columns().get(column.name())),
                        Formula.headersIn(mapping.formulas().getOrDefault(column.name(), "")).stream()));
        return mapping.measure() instanceof Mapping.Measure.ByWord byWord
                ? Stream.concat(direct, Stream.of(byWord.by()))
                : direct;
    }

    /** What messages call each cell. */
    static List<String> sources(MappingMatch match) {
        Mapping mapping = match.mapping();
        return Stream.of(
                        mapping.columns().values().stream()
                                .map(header -> match.theirs().headerOf(match.column(header))),
                        mapping.constants().keySet().stream().map(ours -> ours + " (a constant of the mapping)"),
                        mapping.formulas().values().stream().map(formula -> Text.shortened(formula, 100)))
                .flatMap(part -> part)
                .toList();
    }

    /** Works out the row's formulas, and returns whether all have a value. */
    boolean compute(Row row) {
        boolean all = true;
        for (FormulaColumn formula : formulas) {
            all &= formula.compute(row);
        }
        return all;
    }

    /** The cells of the row that was last computed. */
    List<Line.Cell> cells(Row row) {
        List<Line.Cell> cells = new ArrayList<>();
        for (int at = 0; at < columns.length; at++) {
            Recurring<Line.Cell> words = translations.get(at);
            cells.add(words == null ? row.cell(columns[at]) : words.in(row));
        }
        cells.addAll(constants);
        for (int at = 0; at < formulas.size(); at++) {
            cells.add(formulaCell(at));
        }
        return cells;
    }

    private Line.Cell formulaCell(int at) {
        return formulaHasWords[at]
                ? translated(mapping, formulaNames.get(at), formulas.get(at).cell())
                : formulas.get(at).cell();
    }

    /** The same without a string for any number. It is for a file split by commas, where a number has only one reading. */
    TextLine textLine(Row row) {
        List<String> theirs = row.cells();
        int[] numbers = new int[texts.length];
        int at = 0;
        for (; at < columns.length; at++) {
            Recurring<Line.Cell> words = translations.get(at);
            numbers[at] = words == null ? TextLine.plain(theirs, positions[at]) : PlainNumber.NONE;
            if (numbers[at] == PlainNumber.NONE) {
                numbers[at] = text(
                        at,
                        words != null
                                ? words.in(row).text()
                                : positions[at] < theirs.size() ? theirs.get(positions[at]) : "");
            }
        }
        for (Line.Cell constant : constants) {
            numbers[at] = text(at, constant.text());
            at++;
        }
        for (int formula = 0; formula < formulas.size(); formula++, at++) {
            numbers[at] = formulaHasWords[formula]
                    ? PlainNumber.NONE
                    : formulas.get(formula).plain();
            if (numbers[at] == PlainNumber.NONE) {
                numbers[at] = text(at, formulaCell(formula).text());
            }
        }
        return new TextLine(row.place(), texts, numbers, Map.of());
    }

    private int text(int at, String text) {
        if (!texts[at].equals(text)) {
            texts = texts.clone();
            texts[at] = text;
        }
        return PlainNumber.ofText(at);
    }

    static Line.Cell translated(Mapping mapping, String column, Line.Cell cell) {
        return lookUp(mapping.values().getOrDefault(column, Map.of()), cell.text())
                .map(RowCells::typed)
                .orElse(cell);
    }

    /** A number in a mapping has a decimal point, whatever the file's numbers have. */
    private static Line.Cell typed(String text) {
        return new Line.Cell(text, text.matches("-?\\d+(\\.\\d+)?") ? Line.StoredAs.NUMBER : Line.StoredAs.TEXT);
    }

    /** The word as it is written wins over one in another case. Pandas writes 1.0 for 1 in a column that has blanks. */
    static Optional<String> lookUp(Map<String, String> words, String word) {
        return Optional.ofNullable(words.get(word))
                .or(() -> words.isEmpty()
                        ? Optional.empty()
                        : Optional.ofNullable(words.get(Numbers.withoutPointZero(word))))
                .or(() -> words.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(word))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
