package raworkbench.app.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.input.ImportReader;
import raworkbench.input.mapping.MappingDoubts;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problem;
import raworkbench.table.Problems;
import raworkbench.table.Table;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/**
 * What a mapping makes of a sheet's first rows. Nothing is stored.
 *
 * @param rows the first of them, in our columns, as text
 * @param count how many rows the sample gives
 * @param problems the mapping's own faults if it has any, and otherwise those of the rows
 */
public record MappingPreview(ResultTable rows, long count, List<Problem> problems, List<Notice> notices) {

    private static final int MOST_SHOWN = 500;

    public static MappingPreview of(SheetSample sample, Mapping mapping) {
        Problems problems = new Problems();
        List<String> faults = new ArrayList<>(Mappings.faults(mapping));
        Optional<MappingMatch> match = faults.isEmpty() ? MappingMatch.of(mapping, sample) : Optional.empty();
        if (faults.isEmpty()) {
            faults.addAll(
                    match.map(MappingMatch::lacking).orElse(List.of("The sheet has none of the mapping's headers.")));
        }
        if (!faults.isEmpty()) {
            faults.forEach(fault -> problems.add("", fault));
            return new MappingPreview(
                    new ResultTable(mapping.table(), List.of(), Stream::empty), 0, problems.listed(), List.of());
        }

        Layout layout = Mappings.layout(mapping.table()).orElseThrow();
        Table table = MappingDoubts.read(match.orElseThrow(), problems, Progress.NONE);
        long count = ImportReader.tryOut(table, problems);
        List<Column> columns = Stream.concat(
                        layout.columns().stream().filter(table::has),
                        IntStream.range(0, table.header().size())
                                .filter(at ->
                                        !layout.names().contains(table.header().get(at)))
                                .mapToObj(at -> table.columnAt(at, Column::text)))
                .toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        table.read(new Problems(), Progress.NONE, row -> {
            if (rows.size() < MOST_SHOWN) {
                rows.add(columns.stream().<@Nullable Object>map(row::text).toList());
            }
        });
        List<Field> fields = columns.stream()
                .map(column -> new Field(column.name(), Field.labelOf(column.name()), Field.Type.TEXT))
                .toList();
        return new MappingPreview(
                new ResultTable(layout.name(), fields, rows::stream), count, problems.listed(), problems.notices());
    }
}
