package raworkbench.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.table.Problems;
import raworkbench.table.Spellings;

/** Files are read with one spelling of each ID. Two can still meet in a case, from different imports or from a typed record. */
public final class SimilarIds {
    private SimilarIds() {}

    /** The IDs of resources and LSEs, those that are shown first. */
    public static List<String> in(Dataset data) {
        return Stream.concat(resources(data), lses(data)).distinct().toList();
    }

    private static Stream<String> resources(Dataset data) {
        return Stream.of(
                        new TreeSet<>(data.owners(Tables.SHOWINGS)).stream(),
                        listed(data, "resource_id"),
                        data.rows(Tables.SUBSTITUTIONS).stream()
                                .map(row -> row.value().substituteId()),
                        Arrays.stream(HourGrid.Kind.values())
                                .flatMap(kind -> data.grid(kind).months().stream())
                                .map(HourGrid.Month::resourceId),
                        data.reported(new Problems()).keySet().stream())
                .flatMap(ids -> ids);
    }

    private static Stream<String> lses(Dataset data) {
        return Stream.concat(
                data.rows(Tables.SHOWINGS).stream().map(row -> row.value().lseId()), listed(data, "lse_id"));
    }

    /** The owners in the tables that start with this column. */
    private static Stream<String> listed(Dataset data, String column) {
        return data.tables().stream()
                .filter(table -> !table.equals(Tables.OUTAGE_REPORT)
                        && table.writtenColumns().get(0).equalsIgnoreCase(column))
                .flatMap(table -> data.owners(table).stream().sorted());
    }

    static void report(Dataset data, Problems problems) {
        report(resources(data), Subject::resource, problems);
        report(lses(data), Subject::named, problems);
    }

    private static void report(Stream<String> ids, Function<String, Subject> subject, Problems problems) {
        Map<String, String> first = new HashMap<>();
        ids.distinct().sorted().forEach(id -> {
            String other = first.putIfAbsent(Spellings.folded(id), id);
            if (other != null) {
                for (List<String> pair : List.of(List.of(other, id), List.of(id, other))) {
                    problems.notice(NoticeKind.SIMILAR_IDS
                            .about(
                                    subject.apply(pair.get(0)),
                                    "some of its records are stored under " + pair.get(1)
                                            + ", and do not count for it.")
                            .offering(Remedy.Action.REIMPORT));
                }
            }
        });
    }
}
