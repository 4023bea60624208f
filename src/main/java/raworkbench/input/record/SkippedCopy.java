package raworkbench.input.record;

import raworkbench.core.Remedy;
import raworkbench.table.cell.Place;

/**
 * A file that was passed over because it has the bytes of an earlier one.
 *
 * @param after how many of its dataset's parts come before it
 */
public record SkippedCopy(Place.Origin file, String checksum, int after) {
    /** The answer that reads it after all, as an export that has gone back to what it said before. */
    public Remedy.Answer asLater() {
        return new Remedy.Answer("copy", file.fileName(), "later", "It is a later export");
    }
}
