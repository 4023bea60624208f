package raworkbench.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.catalog.Tables;
import raworkbench.input.later.LaterFiles;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** Rows without a key add up, so one that is there twice may be a second export as well as a second contract. */
public final class EqualRows {
    private EqualRows() {}

    /** Asks about each owner's equal rows, and takes out those that are to count once. */
    public static void settle(Dataset data, Problems problems) {
        List.copyOf(data.tables()).forEach(table -> settle(table, data, problems));
    }

    private static <T> void settle(RecordTable<T> table, Dataset data, Problems problems) {
        Map<List<Object>, Place> first = new HashMap<>();
        Function<Located<T>, List<Object>> same = row -> List.of(
                row.value(),
                LaterFiles.settles(table, row.value()) ? row.place().origin().file() : "");
        Map<String, List<Integer>> repeats = new TreeMap<>();
        List<Located<T>> rows = data.rows(table);
        for (int at = 0; table.addsUp() && at < rows.size(); at++) {
            Located<T> row = rows.get(at);
            if (table.key(row.value()) == null && first.putIfAbsent(same.apply(row), row.place()) != null) {
                repeats.computeIfAbsent(table.owner(row.value()), unused -> new ArrayList<>())
                        .add(at);
            }
        }
        Set<Integer> dropped = new HashSet<>();
        repeats.forEach((owner, own) -> {
            Located<T> row = rows.get(own.get(0));
            // With the count in it, an answer does not cover the next export's repeats.
            String about = owner + "/" + table.layout().name() + "/" + own.size();
            Subject subject = row.place().subject();
            boolean ofOneResource = table.equals(Tables.SHOWINGS) || table.equals(Tables.OUTAGES);
            Notice question = NoticeKind.EQUAL_ROWS
                    .about(
                            ofOneResource ? Subject.resource(owner).called(subject.words()) : subject,
                            "it equals "
                                    + requireNonNull(first.get(same.apply(row)))
                                            .subject()
                                            .words()
                                    + (own.size() > 1
                                            ? ", and " + owner + " has " + Text.count(own.size() - 1L, "more such row")
                                            : "")
                                    + ". Rows of " + table.layout().name() + " add up.")
                    .offering(
                            new Remedy.Answer("equal-rows", about, "once", "Count it once"),
                            new Remedy.Answer("equal-rows", about, "both", "Both count"));
            if (problems.ask(question).equals(Optional.of("once"))) {
                dropped.addAll(own);
            }
        });
        if (!dropped.isEmpty()) {
            data.replace(
                    table,
                    IntStream.range(0, rows.size())
                            .filter(at -> !dropped.contains(at))
                            .mapToObj(rows::get)
                            .toList());
        }
    }
}
