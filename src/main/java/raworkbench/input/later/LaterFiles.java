package raworkbench.input.later;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import raworkbench.core.Groups;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReplacedRow;
import raworkbench.input.record.RevisedHours;
import raworkbench.input.record.SkippedCopy;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/**
 * Settles what later files make of earlier ones. It runs each time that a study is made, so the earlier rows stay
 * stored, and come back when the later file is removed.
 */
public final class LaterFiles {
    private LaterFiles() {}

    /** Takes the replaced rows out of the data, whose parts are in order from the earliest file. */
    public static void settle(Dataset data, Problems problems) {
        List.copyOf(data.tables()).forEach(table -> TableOverlaps.settle(table, data, problems));
        data.grid(HourGrid.SourceTable.BIDS)
                .withdraw(
                        data.grid(HourGrid.SourceTable.BIDS_LEFT_OUT),
                        data.parts().stream().map(part -> part.origin().file()).toList());
        for (HourGrid.SourceTable kind : HourGrid.SourceTable.COUNTED) {
            Groups.by(data.grid(kind).revised(), hours -> hours.later().origin().file())
                    .forEach((file, revised) -> settleHours(kind, file, revised, data, problems));
        }
        data.copies().forEach(copy -> askAbout(copy, data, problems));
    }

    /** A copy that follows the file which replaced its original may be an old download, or an export that has gone back. */
    private static void askAbout(SkippedCopy copy, Dataset data, Problems problems) {
        List<FilePart> before = data.parts().subList(0, copy.after());
        Set<Place.Origin> files = before.stream().map(FilePart::origin).collect(toSet());
        before.stream()
                .filter(part -> part.checksum().equals(copy.checksum()))
                .reduce((first, last) -> last)
                .flatMap(original -> data.replaced().stream()
                        .filter(row -> row.place()
                                        .origin()
                                        .file()
                                        .equals(original.origin().file())
                                && files.contains(row.replacedBy().origin()))
                        .findFirst())
                .ifPresent(row -> problems.ask(NoticeKind.COPY_NOW_COUNTS
                        .about(
                                copy.file().subject(),
                                "it is the same as " + row.place().origin().fileName() + ", whose rows "
                                        + row.replacedBy().origin().fileName() + " has since replaced.")
                        .offering(
                                new Remedy.Answer("copy", copy.file().fileName(), "old", "It is an old copy"),
                                copy.asLater())));
    }

    /** Whether equal rows in two files are settled here. */
    public static <T> boolean settles(RecordTable<T> table, T row) {
        return Overlap.of(table).map(rule -> rule.thing(row)).isPresent();
    }

    /** A file's part for a table. CAISO's layouts are read into tables of other names. */
    static Optional<FilePart> partOf(Dataset data, String file, String table) {
        return data.parts().stream()
                .filter(part -> part.origin().file().equals(file))
                .max(comparing(part -> part.table().equals(table)));
    }

    /** The grid has taken the later file's hours already. */
    private static void settleHours(
            HourGrid.SourceTable kind, String file, List<RevisedHours> revised, Dataset data, Problems problems) {
        RevisedHours first = revised.get(0);
        Set<String> resources = revised.stream().map(RevisedHours::resourceId).collect(toSet());
        LocalDate from = revised.stream()
                .map(RevisedHours::month)
                .min(YearMonth::compareTo)
                .orElseThrow()
                .atDay(1);
        LocalDate to = revised.stream()
                .map(RevisedHours::last)
                .max(LocalDate::compareTo)
                .orElseThrow();
        List<Place.Origin> earlier =
                revised.stream().map(each -> each.earlier().origin()).distinct().toList();
        long hours = revised.stream().mapToLong(RevisedHours::hours).sum();
        String fact = "it differs from " + LaterQuestion.names(earlier) + " in " + Text.count(hours, "hour") + ". Line "
                + first.later().line() + " disagrees with "
                + first.earlier().subject().words() + " about " + first.resourceId() + ", " + first.first() + ".";
        Supplier<String> doubt = () -> {
            LocalDate last = lastDay(data.grid(kind), first.later().origin(), to);
            return LaterQuestion.endsEarlier(last, earlier, other -> lastDay(data.grid(kind), other, last));
        };
        Subject about = resources.size() == 1 ? Subject.resource(first.resourceId()) : Subject.ALL;
        new LaterQuestion(partOf(data, file, kind.table()).orElseThrow())
                .ask(about.between(from, to), fact, false, doubt, data, problems);
        revised.forEach(each -> data.replaced()
                .add(new ReplacedRow(
                        kind.table(),
                        each.resourceId(),
                        each.month().toString(),
                        Text.count(each.hours(), "hour") + ", from "
                                + each.first().substring(0, each.first().indexOf(':')),
                        each.earlier(),
                        each.later())));
    }

    private static LocalDate lastDay(HourGrid grid, Place.Origin file, LocalDate atLeast) {
        return grid.months().stream()
                .filter(month -> month.month().atEndOfMonth().isAfter(atLeast))
                .flatMap(month -> month.blocks().get().stream())
                .filter(block -> block.hours()
                        .given()
                        .slots()
                        .anyMatch(slot -> block.places().apply(slot).origin().equals(file)))
                .map(block -> block.hours().day().date())
                .reduce(atLeast, BinaryOperator.maxBy(LocalDate::compareTo));
    }
}
