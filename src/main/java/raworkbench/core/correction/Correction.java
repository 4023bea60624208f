package raworkbench.core.correction;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A record that the user added, changed or deleted. It lies over the imports, which are never altered. A record is its filled cells, by column, as a clean file holds them.
 *
 * @param original the imported record, or empty if this adds one
 * @param corrected the record that counts, or empty if this deletes one
 */
public record Correction(
        String table, Map<String, String> original, Map<String, String> corrected, Seen seen, Instant madeAt) {
    public static final String RESOURCE_COLUMN = "resource_id";

    public enum Action {
        ADDED,
        CHANGED,
        DELETED
    }

    /**
     * What the imports held when it was made, which shows whether a later import has dealt with the same thing.
     *
     * @param originals how many imported records equalled the original
     * @param equal how many equalled the corrected record
     * @param alike how many could have been the corrected record in other words
     */
    public record Seen(int originals, int equal, int alike) {}

    public Action kind() {
        return original.isEmpty() ? Action.ADDED : corrected.isEmpty() ? Action.DELETED : Action.CHANGED;
    }

    /** The corrected record, or the original if that is deleted. */
    public Map<String, String> cells() {
        return corrected.isEmpty() ? original : corrected;
    }

    public String resourceId() {
        return cells().getOrDefault(RESOURCE_COLUMN, "");
    }

    /** What differs from the imported record, such as "mw was 100". Empty unless this changes one. */
    public String differences() {
        return kind() != Action.CHANGED
                ? ""
                : Stream.concat(original.keySet().stream(), corrected.keySet().stream())
                        .distinct()
                        .filter(column -> !Objects.equals(original.get(column), corrected.get(column)))
                        .map(column -> column + " was " + original.getOrDefault(column, "blank"))
                        .collect(joining(", "));
    }

    /** Its cells in words, without the resource. */
    public String recordText() {
        return text(cells());
    }

    public static String text(Map<String, String> cells) {
        return cells.entrySet().stream()
                .filter(cell -> !cell.getKey().equals(RESOURCE_COLUMN))
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .collect(joining(", "));
    }
}
