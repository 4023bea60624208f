package raworkbench.input;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Problems;
import raworkbench.table.Spellings;
import raworkbench.table.Statuses;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;

/** Reads the rows that a status or a mapping's {@code keep} leaves out. They do not count, but they still replace an earlier file's. */
final class LeftOutRows {
    private LeftOutRows() {}

    /** Goes through a table again without its filters, once the rows that count are in {@code data}. */
    static void read(TableFinder.Found found, Spellings spellings, Answers answers, boolean consecutive, Dataset data) {
        String name = found.layout().name();
        TableReader reader = Tables.readerOf(found.layout());
        if (found.layout().foreign()
                || !(reader instanceof RecordTable<?> records ? records.addsUp() : reader.equals(Tables.BIDS))) {
            return;
        }
        // Nothing is wrong with a row that does not count.
        Problems unheard = new Problems();
        Optional<Mapping> mapping =
                found.mappings().stream().filter(each -> !each.onlyIgnores()).findFirst();
        Optional<MappingMatch> match = mapping.flatMap(each -> MappingMatch.of(each.keepingAll(), found.sheet()));
        List<String> statuses =
                match
                        .map(MappingMatch::unusedHeaders)
                        .orElseGet(() -> found.table().get().header())
                        .stream()
                        .filter(header -> Statuses.decides(name, header))
                        .toList();
        if (statuses.isEmpty() && mapping.stream().allMatch(each -> each.keep().isEmpty())) {
            return;
        }
        unheard.answering(statuses.stream()
                .map(header -> Answers.of(Problems.ignoring(header)))
                .reduce(answers, Answers::and));
        Optional<Table> whole = mapping.isPresent()
                ? match.map(each -> each.read(found.layout(), unheard, Progress.NONE))
                : HeaderSearch.nearest(found.sheet(), List.of(found.layout()));
        Dataset all = new Dataset();
        whole.ifPresent(each -> reader.read(
                each.spelledBy(spellings), new TableReader.Context(all, unheard, Progress.NONE, consecutive, true)));
        if (reader instanceof RecordTable<?> table) {
            keepThoseNotCounted(table, all, data);
        } else {
            data.grid(HourGrid.SourceTable.BIDS_LEFT_OUT)
                    .addUncounted(
                            all.grid(HourGrid.SourceTable.BIDS),
                            data.grid(HourGrid.SourceTable.BIDS),
                            found.sheet().origin());
        }
    }

    private static <T> void keepThoseNotCounted(RecordTable<T> table, Dataset all, Dataset data) {
        Set<Place> counted = data.rows(table).stream().map(Located::place).collect(toSet());
        all.leftOut(table).stream()
                .filter(row -> !counted.contains(row.place()))
                .forEach(row -> data.leaveOut(table, row));
    }
}
