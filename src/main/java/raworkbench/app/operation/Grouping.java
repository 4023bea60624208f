package raworkbench.app.operation;

import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.Labels;
import raworkbench.table.out.Named;

/** A way to divide a fleet: by a label, by technology or by coordinator. */
public record Grouping(String column) {
    public static final Grouping TECHNOLOGY = new Grouping(ResourceLabel.TECHNOLOGY);
    public static final Grouping COORDINATOR = new Grouping(ResourceLabel.COORDINATOR);

    public static final Param<String> PARAM = Param.text(
                    "group-by",
                    "Group by",
                    "Add up the dollars and MW for each value of a label, technology or sc_id.",
                    "")
            .whenBlank("nothing")
            .suggesting((cache, saved) -> Stream.concat(
                            Stream.of(""), offered(cache).stream().map(Grouping::column))
                    .toList())
            .shownAs(column -> new Grouping(column).title());

    private record Values(SortedMap<String, SortedSet<String>> byColumn) {}

    /** Each column that a resource has, with its values, among which is empty if one lacks it. */
    private static SortedMap<String, SortedSet<String>> values(StudyCache cache) {
        return cache.remember(Values.class, "", () -> {
                    List<Map<String, String>> fleet = cache.study().portfolio().resources().stream()
                            .map(ResourceRecords::labels)
                            .toList();
                    SortedMap<String, SortedSet<String>> all = new TreeMap<>();
                    Stream.concat(
                                    Stream.of(TECHNOLOGY.column, COORDINATOR.column),
                                    fleet.stream().flatMap(labels -> labels.keySet().stream()))
                            .distinct()
                            .forEach(column -> all.put(
                                    column,
                                    fleet.stream()
                                            .map(labels -> labels.getOrDefault(column, ""))
                                            .collect(toCollection(TreeSet::new))));
                    return new Values(all);
                })
                .byColumn();
    }

    public static Set<String> columns(StudyCache cache) {
        return values(cache).keySet();
    }

    /** Those in which some resource has a value. */
    public static List<Grouping> offered(StudyCache cache) {
        return columns(cache).stream()
                .map(Grouping::new)
                .filter(each -> each.valuesIn(cache).stream().anyMatch(value -> !value.isEmpty()))
                .toList();
    }

    /** Refuses, as a value of this param, a column that is not known. */
    public static Grouping named(String typed, Collection<String> known, Param<?> param) {
        String column = Labels.name(typed);
        if (!known.contains(column)) {
            throw param.refusal("found " + typed + ", expected one of " + Text.some(known, 12)
                    + ". A label is any other column of the resources table.");
        }
        return new Grouping(column);
    }

    public SortedSet<String> valuesIn(StudyCache cache) {
        return values(cache).getOrDefault(column, Collections.emptySortedSet());
    }

    public String title() {
        return Text.capitalized(ResourceLabel.noun(column));
    }

    /** Empty if the resource has none. */
    String valueOf(Portfolio portfolio, String resourceId) {
        return portfolio
                .find(resourceId)
                .map(records -> records.labels().get(column))
                .orElse("");
    }

    /** The group of the resources that have this value. */
    public Named group(String value) {
        String id = value.isEmpty() ? ResourceLabel.none(ResourceLabel.noun(column)) : value;
        return new Named(
                id,
                equals(TECHNOLOGY)
                        ? Text.capitalized(
                                id.replace('-', ' ').replaceAll("^chp$", "CHP").replaceAll("^qf$", "QF"))
                        : id);
    }
}
