package raworkbench.input;

import java.util.Optional;
import raworkbench.core.Notice;
import raworkbench.input.mapping.MappingGuess;
import raworkbench.table.Layout;
import raworkbench.table.Place;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.file.Document;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;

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

    private static SkippedInput unknown(Object where) {
        return new SkippedInput(
                where,
                "it has no header of a known table (" + Tables.names() + ").",
                note(where, "it is no known table."));
    }

    /**
     * A sheet that is no known table. It is said to be near one only if it has most of that table's columns and few others.
     *
     * @param almost a saved mapping that has most of its headers on the sheet
     */
    static SkippedInput unrecognised(Sheet sheet, Optional<Table> nearest, Optional<MappingMatch> almost) {
        String advice = " If it is your own layout, mapping suggest guesses how to read it, and so does the window.";
        if (almost.isPresent()) {
            return missed(
                    almost.get().headerPlace(),
                    "it is no known table, and does not quite fit "
                            + String.join(" Also ", almost.get().lacking()) + advice);
        }

        if (nearest.filter(SkippedInput::isPlausible).isPresent()) {
            Table table = nearest.get();
            return missed(
                    table.headerPlace(),
                    "it is no known table. The nearest is " + table.layout().name() + ", which also needs "
                            + String.join(", ", table.lacking()) + "."
                            + (table.hasTallHeader() ? " The header is two merged rows. " + Table.ONE_ROW : advice));
        }
        Optional<SheetSample> sample = SheetSample.of(sheet);
        if (sample.isEmpty()) {
            return unknown(sheet.origin());
        }
        String why = "it has no header of a known table (" + Tables.names() + ")." + advice;
        boolean mayCount = MappingGuess.of(sample.get()).isPlausible()
                || nearest.filter(table -> columnsFound(table) > 1).isPresent();
        return mayCount
                ? missed(sheet.origin(), "it is no known table." + advice)
                : new SkippedInput(sheet.origin(), why, note(sheet.origin(), "it is no known table."));
    }

    private static boolean isPlausible(Table table) {
        long found = columnsFound(table);
        return found > 1
                && found >= table.lacking().size()
                && (table.hasTallHeader()
                        || found >= table.unusedHeaders().size()
                        || found > 2 * table.lacking().size() + 1);
    }

    private static long columnsFound(Table table) {
        return table.layout().columns().stream().filter(table::has).count();
    }

    static SkippedInput hidden(Place.Origin sheet, Layout layout) {
        return missed(
                sheet,
                "it holds a table of " + layout.name() + ", but the sheet is hidden. Unhide it if it should count.");
    }

    private static SkippedInput missed(Object where, String why) {
        return new SkippedInput(where, why, Notice.warning("skipped tables", where + " was skipped: " + why));
    }

    private static Notice note(Object where, String why) {
        return Notice.note("skipped files", where + " was skipped: " + why);
    }
}
