package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Lazy;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.MappingDoubts;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.file.Input;
import raworkbench.table.file.InputDocument;
import raworkbench.table.file.Unpacker;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;

/** Finds the tables in an import's files, and says what becomes of every other file and sheet. */
final class TableFinder {
    /** {@code table} is made when it is needed, since a mapping reads the whole sheet to make it. */
    record Found(InputDocument document, Sheet sheet, Layout layout, Supplier<Table> table, List<Mapping> mappings) {
        long lines() {
            return Math.max(
                    1, document.sheets().stream().mapToLong(Sheet::lineCount).sum());
        }
    }

    private final Unpacker unpacker;
    private final Problems problems;
    private final Progress progress;

    /** The mappings that the user named and that have applied to no sheet yet, with the sheet that each came nearest on. */
    private final Map<Mapping, Optional<MappingMatch>> unapplied = new LinkedHashMap<>();

    TableFinder(Unpacker unpacker, List<Mapping> named, Problems problems, Progress progress) {
        this.unpacker = unpacker;
        this.problems = problems;
        this.progress = progress;
        named.forEach(mapping -> unapplied.put(mapping, Optional.empty()));
    }

    /** With {@code mayBeEmpty}, an input that holds no table is no problem. */
    List<Found> in(Input input, Mappings mappings, boolean mayBeEmpty) {
        long before = problems.count();
        List<Found> found = new ArrayList<>();
        List<SkippedInput> skipped = new ArrayList<>();
        boolean anyLeftOut = false;
        for (InputDocument document : unpacker.open(input)) {
            try {
                if (isLeftOut(input, new Place.Origin(document.name(), ""))) {
                    anyLeftOut = true;
                } else {
                    found.addAll(in(input, document, mappings, skipped));
                }
            } catch (BadInputException damaged) {
                problems.add(damaged);
            }
        }
        if (found.isEmpty() && !mayBeEmpty && problems.count() == before && (input.isFolder() || !anyLeftOut)) {
            problems.add(
                    input.name(),
                    "holds no table that this program reads."
                            + skipped.stream()
                                    .limit(5)
                                    .map(each -> "\n  " + each.where() + ": " + each.why())
                                    .collect(joining()));
            skipped.forEach(this::offerMapping);
        } else {
            skipped.forEach(each -> each.tell(nameWithin(input, each.origin()), problems));
        }
        return found;
    }

    private List<Found> in(Input input, InputDocument document, Mappings mappings, List<SkippedInput> skipped) {
        List<Found> found = new ArrayList<>();
        List<SkippedInput> unread = new ArrayList<>();
        for (Sheet sheet : document.sheets()) {
            if (isLeftOut(input, sheet.origin())) {
                continue;
            }
            if (OwnOutput.is(sheet, document.named())) {
                unread.add(SkippedInput.ownOutput(sheet.origin()));
                continue;
            }
            List<MappingMatch> matches = mappings.matches(sheet);
            List<MappingMatch> chosen = mappings.chosen(matches, problems);
            matches.forEach(match -> noteFit(match, !chosen.isEmpty()));
            Optional<Table> nearest = chosen.isEmpty() ? Tables.nearest(sheet) : Optional.empty();
            List<Found> tables = Stream.concat(
                            chosen.stream().map(match -> mapped(document, sheet, match)),
                            nearest
                                    .filter(table -> table.lacking().isEmpty())
                                    .map(table -> standard(document, sheet, table, mappings))
                                    .stream())
                    .toList();
            if (sheet.isHidden()) {
                tables.forEach(table -> unread.add(SkippedInput.hidden(sheet.origin(), table.layout())));
            } else if (tables.isEmpty()) {
                unread.add(SkippedInput.unrecognised(
                        sheet,
                        nearest,
                        matches.stream()
                                .filter(match ->
                                        match.isNear() && !mappings.given().contains(match.mapping()))
                                .findFirst()));
            } else {
                found.addAll(tables);
            }
        }
        if (document.sheets().isEmpty()) {
            unread.add(SkippedInput.of(document));
        }
        if (document.named() && found.isEmpty()) {
            unread.forEach(each -> problems.add(each.where(), each.why()));
            unread.forEach(this::offerMapping);
        } else {
            skipped.addAll(unread);
        }
        return found;
    }

    private void offerMapping(SkippedInput skipped) {
        if (skipped.mayBeMapped()) {
            problems.offer(Remedy.Action.MAP_COLUMNS);
        }
    }

    /** The user may name it as it lies in the folder, or by its path. The answer is kept under the first. */
    private boolean isLeftOut(Input input, Place.Origin origin) {
        Answers given = problems.answers();
        String name = nameWithin(input, origin);
        Remedy.Answer skipping = Answers.skipping(name);
        if (Stream.of(name, origin.toString(), new File(origin.toString()).getAbsolutePath())
                .flatMap(TableFinder::withItsFolders)
                .noneMatch(each -> given.has(Answers.skipping(each)))) {
            return false;
        }
        problems.answering(given.and(Answers.of(skipping)))
                .ask(NoticeKind.UNREAD_TABLE
                        .about(origin.subject(), "it is skipped.")
                        .offering(skipping));
        return true;
    }

    /** To leave out a folder or an archive is to leave out all that is in it. */
    private static Stream<String> withItsFolders(String path) {
        return IntStream.rangeClosed(1, path.length())
                .filter(end -> end == path.length() || path.charAt(end) == '/' || path.charAt(end) == '\\')
                .mapToObj(end -> path.substring(0, end));
    }

    private static String nameWithin(Input input, Place.Origin origin) {
        String file = origin.file().startsWith(input.name())
                ? origin.file()
                        .substring(input.name().length())
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                : "";
        return new Place.Origin(file.isEmpty() ? origin.fileName() : file, origin.sheet()).toString();
    }

    private void noteFit(MappingMatch match, boolean sheetIsMapped) {
        if (match.applies()) {
            unapplied.remove(match.mapping());
        } else if (!sheetIsMapped) {
            unapplied.computeIfPresent(
                    match.mapping(),
                    (mapping, before) -> before.filter(earlier ->
                                    earlier.lacking().size() <= match.lacking().size())
                            .or(() -> Optional.of(match)));
        }
    }

    private Found standard(InputDocument document, Sheet sheet, Table table, Mappings mappings) {
        List<Mapping> ignoring = mappings.ignoringIn(table);
        for (Mapping mapping : ignoring) {
            unapplied.remove(mapping);
            table.ignore(mapping.ignore());
        }
        table.filterByStatus(table.layout().name(), problems.answers());
        return new Found(document, sheet, table.layout(), () -> table, ignoring);
    }

    private Found mapped(InputDocument document, Sheet sheet, MappingMatch match) {
        Layout layout =
                Mappings.layout(Mappings.checked(match.mapping()).table()).orElseThrow();
        return new Found(
                document,
                sheet,
                layout,
                new Lazy<>(() -> MappingDoubts.read(match, problems, progress)),
                List.of(match.mapping()));
    }

    /** A mapping that nearly fits a sheet was meant for it, and the sheet must not be read without it. */
    void reportUnapplied() {
        unapplied.forEach((mapping, nearest) -> {
            if (nearest.filter(match -> match.isNear() || problems.count() > 0).isPresent()) {
                nearest.get()
                        .lacking()
                        .forEach(lack -> problems.add(nearest.get().headerPlace(), lack));
            } else if (problems.count() > 0) {
                problems.add(
                        "The mapping " + mapping.name(),
                        "no sheet has any of the headers that it names: "
                                + Text.some(mapping.headers().keySet(), 6) + ".");
            } else {
                problems.notice(NoticeKind.MAPPED.of(
                        "The mapping " + mapping.name() + " was not used: no sheet has the headers that it names."));
            }
        });
    }
}
