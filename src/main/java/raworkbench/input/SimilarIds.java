package raworkbench.input;

import static java.util.Comparator.comparing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.Problems;

/** An outage under "Unit_1" does nothing to a showing under "UNIT_1", which is easily missed. The same goes for LSEs. */
final class SimilarIds {
    private SimilarIds() {}

    static void warn(Dataset data, List<ResourceRecords> resources, Problems problems) {
        warn(
                "resource",
                Stream.concat(resources.stream().map(ResourceRecords::resourceId), listed(data, "resource_id")),
                problems);
        Stream<String> shownFor =
                data.rows(Tables.SHOWINGS).stream().map(row -> row.value().lseId());
        warn("LSE", Stream.concat(shownFor, listed(data, "lse_id")), problems);
    }

    /** The owners in the tables that start with this column, other than those that make up a resource's records. */
    private static Stream<String> listed(Dataset data, String column) {
        return data.tables().stream()
                .filter(table ->
                        Tables.isList(table) && table.writtenColumns().get(0).equals(column))
                .flatMap(table -> data.owners(table).stream());
    }

    private static void warn(String kind, Stream<String> ids, Problems problems) {
        Map<String, TreeSet<String>> alike = new HashMap<>();
        ids.distinct()
                .forEach(id -> alike.computeIfAbsent(
                                id.toLowerCase(Locale.ROOT).replace(' ', '_'), unused -> new TreeSet<>())
                        .add(id));
        alike.values().stream()
                .filter(similar -> similar.size() > 1)
                .sorted(comparing(TreeSet<String>::first))
                .forEach(similar -> problems.notice(Notice.warning(
                        "similar " + kind + " IDs",
                        String.join(" and ", similar) + " differ only in case or spacing, and are treated as different "
                                + kind + "s.")));
    }
}
