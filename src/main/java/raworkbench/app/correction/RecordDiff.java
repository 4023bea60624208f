package raworkbench.app.correction;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.DateRuns;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.table.out.Field;

/**
 * The corrections that turn a resource's records into others. Bids and hourly rows are not compared, since they cannot be corrected.
 *
 * @param sentences one for each thing that changes, for the user to confirm
 */
public record RecordDiff(UnaryOperator<Corrections> change, List<String> sentences) {
    private static final String OUTAGE_ID = "outage_id";

    /** Throws {@link BadInputException} if the case's records cannot be corrected so. */
    public static RecordDiff of(Corrections corrections, ResourceRecords before, ResourceRecords after) {
        Builder diff = new Builder(corrections, before, after);
        diff.compare(Correctable.RESOURCES, records -> Stream.ofNullable(records.resource()));
        diff.compare(Correctable.SHOWINGS, records -> records.showings().stream());
        diff.compare(
                Correctable.OUTAGES, records -> records.outages().all().stream().filter(Outage::hasLength));
        diff.compare(Correctable.SUBSTITUTIONS, records -> records.substitutions().stream());
        diff.addWaivers();
        List<UnaryOperator<Corrections>> steps = List.copyOf(diff.changes);
        UnaryOperator<Corrections> change = start -> start.each(steps, (all, step) -> step.apply(all));
        // Trying it now refuses it before the user is asked to confirm.
        Corrections unused = change.apply(corrections);
        return new RecordDiff(change, diff.sentences());
    }

    /** One row's change in words. {@code how} is empty unless the row stays. */
    private record Told(String verb, String noun, Map<String, String> cells, String how) {
        /** A report gives one outage as many rows, and those that change alike share a sentence. */
        Object group() {
            return cells.containsKey(OUTAGE_ID) ? List.of(verb, cells.get(OUTAGE_ID), how) : new Object();
        }
    }

    private static final class Builder {
        private final Corrections corrections;
        private final ResourceRecords before;
        private final ResourceRecords after;
        private final List<UnaryOperator<Corrections>> changes = new ArrayList<>();
        private final List<Told> told = new ArrayList<>();
        private final List<String> waivers = new ArrayList<>();

        Builder(Corrections corrections, ResourceRecords before, ResourceRecords after) {
            this.corrections = corrections;
            this.before = before;
            this.after = after;
        }

        /** A record that goes and one that comes are one changed record, where they are alike. */
        <T> void compare(Correctable<T> kind, Function<ResourceRecords, Stream<T>> of) {
            List<Map<String, String>> gone = of.apply(before).map(kind::cells).collect(toCollection(ArrayList::new));
            List<Map<String, String>> come = new ArrayList<>();
            for (Map<String, String> cells : of.apply(after).map(kind::cells).toList()) {
                if (!gone.remove(cells)) {
                    come.add(cells);
                }
            }
            List<RecordRow> rows = corrections.rows(kind, before.resourceId(), null).stream()
                    .filter(row -> !row.isDeleted())
                    .collect(toCollection(ArrayList::new));
            List<Runnable> others = new ArrayList<>();
            for (Map<String, String> now : come) {
                Optional<Map<String, String>> was = gone.stream()
                        .filter(old -> Objects.equals(old.get(OUTAGE_ID), now.get(OUTAGE_ID)))
                        .min(comparingInt(old -> differing(old, now).size()));
                was.ifPresent(gone::remove);
                // A showing that is only assumed from the NQC has no row, and gives way to one that is added.
                Optional<RecordRow> row = was.flatMap(old -> take(rows, old));
                others.add(
                        row.isPresent() ? () -> change(kind, row.get(), was.orElseThrow(), now) : () -> add(kind, now));
            }
            // The deletions come first, since the rows of one outage may not overlap even for a moment.
            for (Map<String, String> old : gone) {
                RecordRow row = take(rows, old)
                        .orElseThrow(() -> new BadInputException(
                                "The " + kind.noun() + " is assumed, so the case has no record of it to delete."));
                changes.add(all -> all.delete(row));
                told.add(new Told("Delete", kind.noun(), row.cells(), ""));
            }
            others.forEach(Runnable::run);
        }

        private void add(Correctable<?> kind, Map<String, String> cells) {
            changes.add(all -> all.add(kind, cells));
            told.add(new Told("Add", kind.noun(), cells, ""));
        }

        private void change(Correctable<?> kind, RecordRow row, Map<String, String> was, Map<String, String> now) {
            Map<String, String> cells = new HashMap<>(row.cells());
            List<String> columns = differing(was, now);
            columns.forEach(column -> cells.put(column, now.getOrDefault(column, "")));
            changes.add(all -> all.change(row, cells));
            told.add(new Told(
                    "Change",
                    kind.noun(),
                    row.cells(),
                    columns.stream()
                            .map(column -> label(column) + " becomes " + now.getOrDefault(column, "blank"))
                            .collect(joining(", ", ": ", ""))));
        }

        List<String> sentences() {
            Stream<String> rows =
                    told.stream().collect(groupingBy(Told::group, LinkedHashMap::new, toList())).values().stream()
                            .map(RecordDiff::sentence);
            return Stream.concat(rows, waivers.stream()).toList();
        }

        /** A waiver is a row for each day, and they share a sentence. No cause takes one away. */
        void addWaivers() {
            for (Market market : Market.BOTH) {
                List<Waiver> added = after.waivers().stream()
                        .filter(waiver ->
                                waiver.market() == market && !before.waivers().contains(waiver))
                        .toList();
                added.forEach(
                        waiver -> changes.add(all -> all.add(Correctable.WAIVERS, Correctable.WAIVERS.cells(waiver))));
                if (!added.isEmpty()) {
                    waivers.add("Add " + Text.count(added.size(), "waiver") + " of the " + market.label() + " market: "
                            + DateRuns.of(added.stream().map(Waiver::date).toList()) + ".");
                }
            }
        }
    }

    private static String sentence(List<Told> alike) {
        Told first = alike.get(0);
        String what = alike.size() == 1
                ? "the " + first.noun() + " (" + words(first.cells()) + ")"
                : Text.count(alike.size(), "row") + " of outage "
                        + first.cells().get(OUTAGE_ID) + ", from "
                        + first.cells().get("start") + " to "
                        + alike.get(alike.size() - 1).cells().getOrDefault("end", "no end");
        return first.verb() + " " + what + first.how() + ".";
    }

    /** Removes the record's row from the list. An outage with an ID is known by its start, since its next row may cut it short. A resource has one row, over which a label may lie. */
    private static Optional<RecordRow> take(List<RecordRow> rows, Map<String, String> cells) {
        Optional<RecordRow> found = rows.stream()
                .filter(row -> row.cells().equals(cells)
                        || row.table().equals(Correctable.RESOURCES.name())
                        || (row.cell(OUTAGE_ID).equals(cells.get(OUTAGE_ID))
                                && row.cell("start").equals(cells.get("start"))))
                .findFirst();
        found.ifPresent(rows::remove);
        return found;
    }

    private static List<String> differing(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(column -> !Objects.equals(one.get(column), other.get(column)))
                .toList();
    }

    private static String words(Map<String, String> cells) {
        return cells.entrySet().stream()
                .filter(cell -> !cell.getKey().equals(Correction.RESOURCE_COLUMN)
                        && !cell.getValue().equals("false"))
                .map(cell -> label(cell.getKey()) + " " + cell.getValue())
                .collect(joining(", "));
    }

    private static String label(String column) {
        String label = Field.labelOf(column);
        return label.matches("(Pm|[A-Z]{2}).*") ? label : Text.lowered(label);
    }
}
