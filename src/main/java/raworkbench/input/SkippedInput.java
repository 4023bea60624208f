package raworkbench.input;

import raworkbench.core.Notice;
import raworkbench.table.Place;
import raworkbench.table.Table;
import raworkbench.table.file.Document;

/**
 * A file or sheet that is not read.
 *
 * @param why the reason, for when it is all that the user named
 * @param notice what is said when it is skipped: a warning if it may hold figures that were meant to count
 */
record SkippedInput(Object where, String why, Notice notice) {
    static SkippedInput of(Document document) {
        if (document.unreadable().isEmpty()) {
            return unknown(document.name());
        }
        String why = document.unreadable() + ".";
        return document.missed()
                ? missed(document.name(), why)
                : new SkippedInput(document.name(), why, note(document.name(), why));
    }

    static SkippedInput unknown(Object where) {
        return new SkippedInput(
                where,
                "it has no header of a known table (" + Tables.names() + ").",
                note(where, "it is no known table."));
    }

    /** A sheet whose header has some of a table's columns. */
    static SkippedInput near(Table table) {
        Place where = table.headerPlace();
        String why = "it is no known table. The nearest is " + table.layout().name() + ", which also needs "
                + String.join(", ", table.lacking()) + "."
                + (table.hasTallHeader() ? " The header is two merged rows. " + Table.ONE_ROW : "");
        return table.layout().columns().stream().filter(table::has).count() > 1
                ? missed(where, why)
                : new SkippedInput(where, why, note(where.origin(), "it is no known table."));
    }

    static SkippedInput hidden(Table table) {
        return missed(
                table.headerPlace().origin(),
                "it holds a table of " + table.layout().name()
                        + ", but the sheet is hidden. Unhide it if it should count.");
    }

    private static SkippedInput missed(Object where, String why) {
        return new SkippedInput(where, why, Notice.warning("skipped tables", where + " was skipped: " + why));
    }

    private static Notice note(Object where, String why) {
        return Notice.note("skipped files", where + " was skipped: " + why);
    }
}
