package raworkbench.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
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
        return resourcesByTable(data).stream().flatMap(Set::stream);
    }

    private static List<SortedSet<String>> resourcesByTable(Dataset data) {
        return Stream.of(
                        Stream.of(data.owners(Tables.SHOWINGS)),
                        listed(data, "resource_id"),
                        Stream.of(data.rows(Tables.SUBSTITUTIONS).stream()
                                .flatMap(row -> Stream.of(
                                        row.value().resourceId(), row.value().substituteId()))
                                .collect(Collectors.toSet())),
                        HourGrid.SourceTable.COUNTED.stream()
                                .map(kind -> data.grid(kind).months().stream()
                                        .map(HourGrid.Month::resourceId)
                                        .collect(Collectors.toSet())),
                        Stream.of(data.reported(Tables.OUTAGE_REPORT, new Problems())
                                .keySet()))
                .flatMap(tables -> tables)
                .<SortedSet<String>>map(TreeSet::new)
                .toList();
    }

    private static Stream<String> lses(Dataset data) {
        return Stream.concat(
                data.rows(Tables.SHOWINGS).stream().map(row -> row.value().lseId()),
                listed(data, "lse_id").flatMap(ids -> ids.stream().sorted()));
    }

    /** The owners in each table that starts with this column. */
    private static Stream<Set<String>> listed(Dataset data, String column) {
        return data.tables().stream()
                .filter(table -> !table.equals(Tables.OUTAGE_REPORT)
                        && table.writtenColumns().get(0).equalsIgnoreCase(column))
                .map(data::owners);
    }

    /** Returns the IDs that it asked about. */
    static Set<String> report(Dataset data, Problems problems) {
        List<SortedSet<String>> tables = resourcesByTable(data);
        report(tables.stream().flatMap(Set::stream), Subject::resource, problems);
        report(lses(data), Subject::named, problems);
        return askAboutPunctuation(tables, problems);
    }

    /** UNIT_1 and Unit 1 are probably one resource, unless some table has them both. */
    private static Set<String> askAboutPunctuation(List<SortedSet<String>> tables, Problems problems) {
        Set<String> asked = new HashSet<>();
        Map<String, String> first = new HashMap<>();
        tables.stream().flatMap(Set::stream).distinct().forEach(id -> {
            String other = first.putIfAbsent(Text.key(id), id);
            if (other != null
                    && !Spellings.folded(id).equals(Spellings.folded(other))
                    && tables.stream().noneMatch(ids -> ids.contains(id) && ids.contains(other))) {
                problems.ask(UnmatchedIds.question(
                        other, id, "another table has " + id + ", which differs only in punctuation."));
                asked.add(id);
            }
        });
        return asked;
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
