package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.Layout;
import raworkbench.table.Place;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.file.Document;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;

/** Reads the inputs of one import. Everything wrong goes to {@link Problems}, so that it is reported together. */
public final class ImportReader {
    private final Problems problems;
    private final Progress progress;
    private final Limits limits;

    /** The name of the file in which each checksum was first seen. */
    private final Map<String, String> seen;

    private boolean cited = true;
    private long rows;

    /** The lines of all the tables that were found, and of those that have been read, which give the share done. */
    private long allLines;

    private long linesRead;

    private Function<Input, Mappings> mappingsFor = input -> Mappings.NONE;
    /** The mappings that the user named and that have applied to no sheet yet, with the sheet that each came nearest on. */
    private final Map<Mapping, Optional<MappingMatch>> unapplied = new LinkedHashMap<>();

    /** {@code table} is made when it is needed, since a mapping reads the whole sheet to make it. */
    private record FoundTable(
            Document document,
            Layout layout,
            Supplier<Table> table,
            @Nullable Mapping mapping) {
        long lines() {
            return Math.max(
                    1, document.sheets().stream().mapToLong(Sheet::lineCount).sum());
        }
    }

    /** Files with the checksums in {@code known} are skipped as copies of the files named there. */
    public ImportReader(Map<String, String> known, Limits limits, Problems problems, Progress progress) {
        this.seen = new HashMap<>(known);
        this.limits = limits;
        this.problems = problems;
        this.progress = progress;
    }

    /** For a run that will show no checksum. A lone file then gets none, since it cannot be a copy of another. */
    public ImportReader uncited() {
        cited = false;
        return this;
    }

    /** Sets the mappings that each input may be read through. */
    public ImportReader through(Function<Input, Mappings> mappings) {
        mappingsFor = mappings;
        return this;
    }

    /**
     * Reads each input.
     *
     * @param isConsecutive given an input's position and the rules found among all of them, whether its hours are
     *     numbered in time order
     */
    public List<Source> read(List<Input> inputs, BiPredicate<Integer, List<RuleValue>> isConsecutive) {
        // Declaring the tables and reading the rulebook take as long as surveying a large file, so another core does it
        // meanwhile.
        ForkJoinPool.commonPool().execute(() -> {
            Tables.declareCommon();
            Rulebook.published();
        });
        try (Unpacker unpacker = new Unpacker(limits, problems, progress)) {
            if (!cited
                    && inputs.stream().mapToInt(input -> input.entries().size()).sum() == 1) {
                unpacker.skipChecksums();
            }
            inputs.forEach(input ->
                    mappingsFor.apply(input).given().forEach(mapping -> unapplied.put(mapping, Optional.empty())));
            List<List<FoundTable>> found =
                    inputs.stream().map(input -> tablesIn(input, unpacker)).toList();
            unapplied.forEach(this::reportUnapplied);
            List<RuleValue> rules = rulesIn(found);
            allLines = found.stream()
                    .flatMap(List::stream)
                    .mapToLong(FoundTable::lines)
                    .sum();
            return IntStream.range(0, inputs.size())
                    .mapToObj(i -> read(inputs.get(i), found.get(i), isConsecutive.test(i, rules)))
                    .toList();
        }
    }

    /** A mapping that nearly fits a sheet was meant for it, and the sheet must not be read without it. */
    private void reportUnapplied(Mapping mapping, Optional<MappingMatch> nearest) {
        if (nearest.filter(match -> match.isNear() || problems.count() > 0).isPresent()) {
            nearest.get().lacking().forEach(lack -> problems.add(nearest.get().headerPlace(), lack));
        } else if (problems.count() > 0) {
            problems.add(
                    "The mapping " + mapping.name(),
                    "no sheet has any of the headers that it names: "
                            + Text.some(mapping.headers().keySet(), 6) + ".");
        } else {
            problems.notice(Notice.warning(
                    "mappings",
                    "The mapping " + mapping.name() + " was not used: no sheet has the headers that it names."));
        }
    }

    /** A first look at the rules tables, since one rule says how to read the other tables. */
    private List<RuleValue> rulesIn(List<List<FoundTable>> found) {
        Dataset rules = new Dataset();
        Problems reportedLater = new Problems();
        found.stream()
                .flatMap(List::stream)
                .filter(each ->
                        each.layout().name().equals(Tables.RULES.layout().name()))
                .forEach(each ->
                        readTable(each.table().get(), new TableReader.Context(rules, reportedLater, progress, false)));
        return rules.resolved(Tables.RULES, reportedLater);
    }

    private Source read(Input input, List<FoundTable> tables, boolean consecutive) {
        Dataset data = new Dataset();

        Map<String, String> files = new LinkedHashMap<>();
        boolean reading = false;
        for (int i = 0; i < tables.size(); i++) {
            Document document = tables.get(i).document();
            Progress ofTable = progress.part(
                    (double) linesRead / allLines, (double) tables.get(i).lines() / allLines);
            linesRead += tables.get(i).lines();

            files.put(document.name(), document.checksum());
            String copyOf =
                    i > 0 && document.name().equals(tables.get(i - 1).document().name()) && reading
                            ? null
                            : seen.putIfAbsent(document.checksum(), document.name());
            reading = copyOf == null;
            if (copyOf != null) {
                problems.notice(Notice.note(
                        "repeated files", document.name() + " is the same as " + copyOf + ", and counts once."));
                continue;
            }

            Table table;
            try {
                table = tables.get(i).table().get();
            } catch (BadInputException damaged) {
                problems.add(damaged);
                continue;
            }
            Place.Origin origin = table.headerPlace().origin();
            ofTable.report("Reading " + origin, 0);
            long count = readTable(table, new TableReader.Context(data, problems, ofTable, consecutive));
            UnusedColumns.report(table, problems);
            rows += count;
            limits.checkRows(origin, rows);
            if (count == 0) {
                problems.notice(Notice.note(
                        "empty tables", origin + ": the " + table.layout().name() + " table has no rows."));
            }
            data.add(new Source.Part(origin, table.layout().name(), document.checksum(), count));
        }
        return new Source(
                input.name(),
                files,
                consecutive,
                tables.stream()
                        .flatMap(each -> Stream.ofNullable(each.mapping()))
                        .distinct()
                        .toList(),
                data);
    }

    /** Reads a table with all its checks, also those between rows, and keeps nothing. Returns the number of rows. */
    public static long tryOut(Table table, Problems problems) {
        Dataset data = new Dataset();
        long rows = readTable(table, new TableReader.Context(data, problems, Progress.NONE, false));
        data.tables().forEach(each -> data.resolved(each, problems));
        return rows;
    }

    private static long readTable(Table table, TableReader.Context context) {
        try {
            return Tables.readerOf(table.layout()).read(table.imported(), context);
        } catch (BadInputException damaged) {
            context.problems().add(damaged);
            return 0;
        }
    }

    private List<FoundTable> tablesIn(Input input, Unpacker unpacker) {
        long before = problems.count();
        List<FoundTable> found = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Document document : unpacker.open(input)) {
            try {
                found.addAll(tablesIn(document, mappingsFor.apply(input), skipped));
            } catch (BadInputException damaged) {
                problems.add(damaged);
            }
        }
        if (found.isEmpty() && problems.count() == before) {
            problems.add(
                    input.name(),
                    "holds no table that this program reads."
                            + skipped.stream().limit(5).map(why -> "\n  " + why).collect(joining()));
        }
        return found;
    }

    private List<FoundTable> tablesIn(Document document, Mappings mappings, List<String> skipped) {
        List<FoundTable> found = new ArrayList<>();
        List<SkippedInput> unread = new ArrayList<>();
        for (Sheet sheet : document.sheets()) {
            List<MappingMatch> matches = mappings.matches(sheet);
            List<MappingMatch> chosen = mappings.chosen(matches, problems);
            matches.forEach(match -> noteFit(match, !chosen.isEmpty()));
            Optional<Table> nearest = chosen.isEmpty() ? Tables.nearest(sheet) : Optional.empty();
            List<FoundTable> tables = Stream.concat(
                            chosen.stream().map(match -> mapped(document, match)),
                            nearest
                                    .filter(table -> table.lacking().isEmpty())
                                    .map(table -> new FoundTable(document, table.layout(), () -> table, null))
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
        for (SkippedInput input : unread) {
            if (document.named() && found.isEmpty()) {
                problems.add(input.where(), input.why());
            } else {
                skipped.add(input.where() + ": " + input.why());
                problems.notice(input.notice());
            }
        }
        return found;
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

    private FoundTable mapped(Document document, MappingMatch match) {
        Layout layout =
                Mappings.layout(Mappings.checked(match.mapping()).table()).orElseThrow();
        return new FoundTable(document, layout, () -> match.read(layout, problems, progress), match.mapping());
    }
}
