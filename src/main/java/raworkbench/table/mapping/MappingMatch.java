package raworkbench.table.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Spelling;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.formula.Formula;
import raworkbench.table.formula.FormulaInput;
import raworkbench.table.value.Dates;

/** A mapping, and the header line of a sheet that has most of the headers it names. */
public final class MappingMatch {

    private final Mapping mapping;
    private final Table theirs;
    private final Map<String, Column> named;
    /** The columns across, each with the value of our key that its header stands for. */
    private final Map<Column, String> across = new LinkedHashMap<>();

    private final Map<Column, FormulaInput> inputs = new HashMap<>();

    private MappingMatch(Mapping mapping, Table theirs, Map<String, Column> named) {
        this.mapping = mapping;
        this.theirs = theirs;
        this.named = named;
        Mapping.Across spread = mapping.across();
        if (spread != null) {
            spread.headers().forEach((header, value) -> across.put(column(header), value));
            List<String> unused = theirs.unusedHeaders();
            for (int at = 0; spread.isHours() && at < theirs.header().size(); at++) {
                String header = theirs.header().get(at);
                if (unused.contains(header) && Dates.hourEnding(header) >= 0) {
                    across.put(theirs.columnAt(at, Column::text), header);
                }
            }
        }
    }

    /** Empty if the sheet has none of the mapping's headers. */
    public static Optional<MappingMatch> of(Mapping mapping, Sheet sheet) {
        Map<String, Column> named = new LinkedHashMap<>();
        mapping.headers().keySet().forEach(header -> named.putIfAbsent(Text.key(header), Column.text(header)));
        return HeaderSearch.nearest(sheet, List.of(Layout.of(mapping.table(), List.copyOf(named.values()))))
                .map(table -> new MappingMatch(mapping, table, named));
    }

    public Mapping mapping() {
        return mapping;
    }

    public Place headerPlace() {
        return theirs.headerPlace();
    }

    public boolean applies() {
        return lacking().isEmpty();
    }

    /** Whether the sheet was very likely meant for it, since it has more than half of its headers. */
    public boolean isNear() {
        return theirs.lacking().size() * 2 < named.size();
    }

    public int headersNamed() {
        return named.size();
    }

    /** A sentence for each header that the sheet lacks, with the part that names it. */
    public List<String> lacking() {
        List<String> lacking = new ArrayList<>();
        String lead = "the mapping " + mapping.name() + ", ";
        mapping.headers().forEach((header, part) -> {
            if (!theirs.has(column(header))) {
                lacking.add(lead + part + ": there is no header " + Problems.quoted(header) + "."
                        + Spelling.nearest(header, theirs.unusedHeaders())
                                .map(near -> " The nearest is " + Problems.quoted(near) + ".")
                                .orElse(""));
            }
        });
        if (mapping.across() != null && across.isEmpty()) {
            lacking.add(lead + "across.headers: no header reads as an hour, as 14, HE14 or 14:00 would.");
        }
        return lacking;
    }

    /** Gives the sheet as a table of our layout. The mapping must apply, and have no faults. */
    public Table read(Layout layout, Problems problems, Progress progress) {
        across.forEach((column, value) -> {
            if (Objects.requireNonNull(mapping.across()).isHours() && Dates.hourEnding(value) == 0) {
                problems.add(
                        headerPlace(),
                        "the mapping " + mapping.name() + ", across.headers: " + Problems.quoted(value)
                                + " is no hour ending. If the headers are the hours' beginnings, list each with its hour ending.");
            }
        });
        theirs.ignore(mapping.ignore());
        theirs.filterByStatus(layout.name(), problems.answers());
        reportUnused(layout, problems);
        if (!mapping.formulas().isEmpty()) {
            typeColumns(layout);
        }
        return HeaderSearch.nearest(new MappedSheet(this, layout, problems, progress), List.of(layout))
                .orElseThrow()
                .madeFrom(theirs, RowCells.sources(this));
    }

    /** Formulas read numbers and dates before the mapping is applied, so their table must know which columns show how. */
    private void typeColumns(Layout layout) {
        mapping.formulas()
                .values()
                .forEach(formula -> Formula.headersIn(formula).forEach(this::input));
        layout.columns().stream()
                .filter(ours -> ours.dataType() != Column.DataType.TEXT)
                .forEach(ours -> Optional.ofNullable(mapping.columns().get(ours.name()))
                        .ifPresent(header -> theirs.columnAt(
                                theirs.position(column(header)), ours.isNumber() ? Column::number : Column::date)));
    }

    FormulaInput input(String header) {
        return inputs.computeIfAbsent(column(header), column -> FormulaInput.of(theirs, column));
    }

    /** A header with a digit beside the hours, such as HE2X, may be an hour too. */
    private void reportUnused(Layout layout, Problems problems) {
        Subject file = headerPlace().origin().subject();
        String lead = "read as " + mapping.table() + " through the mapping " + mapping.name();
        List<String> unused =
                theirs.unusedHeaders().stream().map(Problems::quoted).toList();
        problems.notice(NoticeKind.MAPPED.about(
                file, lead + (unused.isEmpty() ? "." : ", which has no use for " + Text.some(unused, 8) + ".")));
        // A file that has been mended may now have the very column that the mapping takes from elsewhere, or lacks.
        for (String header : theirs.unusedHeaders()) {
            layout.columns().stream()
                    .filter(column -> Text.key(column.name()).equals(Text.key(header)))
                    .forEach(column -> problems.askAboutColumn(
                            file,
                            header,
                            "the mapping " + mapping.name() + " leaves out " + Problems.quoted(header) + ", though the "
                                    + layout.name() + " table has a column of that name."));
        }
        if (mapping.across() != null) {
            Set<String> shapes = across.keySet().stream()
                    .filter(column -> column.name().matches(".*\\d.*"))
                    .map(column -> Text.key(column.name()).replaceFirst("\\d.*", ""))
                    .collect(Collectors.toSet());
            theirs.unusedHeaders().stream()
                    .filter(header -> header.matches(".*\\d.*")
                            && shapes.contains(Text.key(header).replaceFirst("\\d.*", "")))
                    .forEach(header -> problems.askAboutColumn(
                            file,
                            header,
                            "the mapping " + mapping.name() + " leaves out " + Problems.quoted(header)
                                    + ", which looks like those under across.headers."));
        }
    }

    /** Their headers that it neither reads nor ignores, once it has been read. */
    public List<String> unusedHeaders() {
        return theirs.unusedHeaders();
    }

    Table theirs() {
        return theirs;
    }

    Column column(String header) {
        return Objects.requireNonNull(named.get(Text.key(header)));
    }

    Map<Column, String> across() {
        return across;
    }
}
