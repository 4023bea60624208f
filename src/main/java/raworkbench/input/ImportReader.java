package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;
import raworkbench.table.Place;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.file.Document;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;

/** Reads the inputs of one import. Everything wrong goes to {@link Problems}, so that it is reported together. */
public final class ImportReader {
    private final Problems problems;
    private final Progress progress;
    private final Limits limits;

    /** The name of the file in which each checksum was first seen. */
    private final Map<String, String> seen;

    private long rows;

    private record FoundTable(Document document, Table table) {}

    /** Files with the checksums in {@code known} are skipped as copies of the files named there. */
    public ImportReader(Map<String, String> known, Limits limits, Problems problems, Progress progress) {
        this.seen = new HashMap<>(known);
        this.limits = limits;
        this.problems = problems;
        this.progress = progress;
    }

    /**
     * Reads each input.
     *
     * @param isConsecutive given an input's position and the rules found among all of them, whether its hours are
     *     numbered in time order
     */
    public List<Source> read(List<Input> inputs, BiPredicate<Integer, List<RuleValue>> isConsecutive) {
        try (Unpacker unpacker = new Unpacker(limits, problems, progress)) {
            List<List<FoundTable>> found =
                    inputs.stream().map(input -> tablesIn(input, unpacker)).toList();
            List<RuleValue> rules = rulesIn(found);
            return IntStream.range(0, inputs.size())
                    .mapToObj(i -> read(inputs.get(i), found.get(i), isConsecutive.test(i, rules)))
                    .toList();
        }
    }

    /** A first look at the rules tables, since one rule says how to read the other tables. */
    private List<RuleValue> rulesIn(List<List<FoundTable>> found) {
        Dataset rules = new Dataset();
        Problems reportedLater = new Problems();
        found.stream()
                .flatMap(List::stream)
                .map(FoundTable::table)
                .filter(table ->
                        table.layout().name().equals(Tables.RULES.layout().name()))
                .forEach(table -> readTable(table, new TableReader.Context(rules, reportedLater, progress, false)));
        return rules.resolved(Tables.RULES, reportedLater);
    }

    private Source read(Input input, List<FoundTable> tables, boolean consecutive) {
        TableReader.Context context = new TableReader.Context(new Dataset(), problems, progress, consecutive);

        Map<String, String> files = new LinkedHashMap<>();
        boolean reading = false;
        for (int i = 0; i < tables.size(); i++) {
            Document document = tables.get(i).document();
            Table table = tables.get(i).table();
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

            Place.Origin origin = table.headerPlace().origin();
            progress.report("Reading " + origin, tables.size() == 1 ? Progress.UNKNOWN : (double) i / tables.size());
            long count = readTable(table, context);
            UnusedColumns.report(table, problems);
            rows += count;
            limits.checkRows(origin, rows);
            if (count == 0) {
                problems.notice(Notice.note(
                        "empty tables", origin + ": the " + table.layout().name() + " table has no rows."));
            }
            context.into().add(new Source.Part(origin, table.layout().name(), document.checksum(), count));
        }
        return new Source(input.name(), files, consecutive, context.into());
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
                found.addAll(tablesIn(document, skipped));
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

    private List<FoundTable> tablesIn(Document document, List<String> skipped) {
        List<FoundTable> found = new ArrayList<>();
        List<SkippedInput> unread = new ArrayList<>();
        for (Sheet sheet : document.sheets()) {
            Optional<Table> nearest = Table.nearest(sheet, Tables.layouts());
            Optional<Table> known = nearest.filter(table -> table.lacking().isEmpty());
            if (sheet.isHidden()) {
                known.map(SkippedInput::hidden).ifPresent(unread::add);
            } else if (known.isPresent()) {
                found.add(new FoundTable(document, known.get()));
            } else {
                unread.add(nearest.map(SkippedInput::near).orElseGet(() -> SkippedInput.unknown(sheet.origin())));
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
}
