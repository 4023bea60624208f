package raworkbench.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import raworkbench.core.Answers;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.caiso.OutageReport;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.MappingGuess;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.file.InputDocument;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;

/**
 * A file or sheet that is not read.
 *
 * @param why the reason, for when it is all that the user named
 * @param mayCount whether it may hold figures that were meant to count, so that the user must be asked
 * @param mayBeMapped whether a mapping could read it
 */
record SkippedInput(Place.Origin origin, Object where, String why, boolean mayCount, boolean mayBeMapped) {
    private static final int TELLING_COLUMNS = 3;

    static SkippedInput of(InputDocument document) {
        Place.Origin origin = new Place.Origin(document.name(), "");
        return document.unreadable().isEmpty()
                ? new SkippedInput(origin, origin, noHeader(), false, false)
                : new SkippedInput(origin, origin, document.unreadable() + ".", document.missed(), false);
    }

    private static String noHeader() {
        return "it has no header of a known table (" + Tables.names() + ").";
    }

    /**
     * A sheet that is no known table. It is said to be near one only if it has most of that table's columns and few others.
     *
     * @param almost a saved mapping that has most of its headers on the sheet
     */
    static SkippedInput unrecognised(Sheet sheet, Optional<Table> nearest, Optional<MappingMatch> almost) {
        if (almost.isPresent()) {
            return new SkippedInput(
                    sheet.origin(),
                    almost.get().headerPlace(),
                    "it is no known table, and does not quite fit "
                            + String.join(" Also ", almost.get().lacking()),
                    true,
                    true);
        }
        if (HeaderSearch.nearest(sheet, List.of(OutageReport.MORNING))
                .filter(table -> table.lacking().isEmpty())
                .isPresent()) {
            return new SkippedInput(
                    sheet.origin(),
                    sheet.origin(),
                    "it is CAISO's morning (AM) report of curtailed generators, which gives no outage's start, end or nature of work. Use the Prior Trade Date report.",
                    false,
                    false);
        }
        if (Text.key(sheet.origin().sheet()).matches("\\d*tech(nology)?factors")) {
            return new SkippedInput(
                    sheet.origin(),
                    sheet.origin(),
                    "it holds the NQC list's technology factors, which are not used.",
                    false,
                    true);
        }
        if (nearest.filter(SkippedInput::isOfCurtailments).isPresent()) {
            return new SkippedInput(
                    sheet.origin(),
                    sheet.origin(),
                    "it holds curtailments, which are no part of net load.",
                    false,
                    true);
        }
        if (nearest.filter(SkippedInput::isPlausible).isPresent()) {
            Table table = nearest.get();
            return new SkippedInput(
                    sheet.origin(),
                    table.headerPlace(),
                    "it is no known table. The nearest is " + table.layout().name() + ", which also needs "
                            + String.join(", ", table.lacking()) + "."
                            + (table.hasTallHeader() ? " The header is two merged rows. " + Table.ONE_ROW : ""),
                    true,
                    !table.hasTallHeader());
        }
        Optional<SheetSample> sample = SheetSample.of(sheet);
        return new SkippedInput(
                sheet.origin(),
                sheet.origin(),
                noHeader(),
                sample.filter(rows -> MappingGuess.of(rows).isPlausible()).isPresent(),
                sample.isPresent());
    }

    /** CAISO's Production and Curtailments workbook has such a sheet beside its load. */
    private static boolean isOfCurtailments(Table table) {
        return table.layout().name().equals(Tables.LOAD.layout().name())
                && table.header().stream()
                        .map(Text::key)
                        .toList()
                        .containsAll(List.of("windcurtailment", "solarcurtailment"));
    }

    private static boolean isPlausible(Table table) {
        long found = table.layout().columns().stream().filter(table::has).count();
        int lacking = table.lacking().size();
        int required = table.layout().lacking().apply(Set.of()).size();
        return (lacking == 1 && required - lacking >= TELLING_COLUMNS)
                || (found > 1
                        && found >= lacking
                        && (table.hasTallHeader()
                                || found >= table.unusedHeaders().size()
                                || found > 2L * lacking + 1));
    }

    static SkippedInput hidden(Place.Origin sheet, Layout layout) {
        return new SkippedInput(
                sheet,
                sheet,
                "it holds a table of " + layout.name() + ", but the sheet is hidden. Unhide it if it should count.",
                true,
                false);
    }

    static SkippedInput ownOutput(Place.Origin sheet) {
        return new SkippedInput(sheet, sheet, "it is this program's own output.", false, false);
    }

    /** {@code name} is the one by which it can be left out. */
    void tell(String name, Problems problems) {
        if (mayCount) {
            problems.ask(NoticeKind.UNREAD_TABLE
                    .about(Subject.named(name), why)
                    .offering(Answers.skipping(name))
                    .offering(mayBeMapped ? List.of(Remedy.Action.MAP_COLUMNS) : List.of()));
        } else {
            problems.notice(NoticeKind.SKIPPED_FILE.about(
                    origin.subject(), "skipped, since " + (why.equals(noHeader()) ? "it is no known table." : why)));
        }
    }
}
