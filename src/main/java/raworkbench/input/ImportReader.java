package raworkbench.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.own.RulesTable;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.SkippedCopy;
import raworkbench.input.record.Source;
import raworkbench.input.record.TableReader;
import raworkbench.input.record.UnusedColumns;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.Spellings;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.file.Input;
import raworkbench.table.file.InputDocument;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;

/** Reads the inputs of one import. Everything wrong or doubtful goes to {@link Problems}, so that it is reported together. */
public final class ImportReader {
    private final Problems problems;
    private final Progress progress;
    private final Limits limits;
    private final Spellings spellings = new Spellings();

    /** The name of the file in which each checksum was first seen. */
    private final Map<String, String> seen;

    private long rows;

    /** The lines of all the tables that were found, and of those that have been read, which give the share done. */
    private long allLines;

    private long linesRead;
    private Function<Input, Mappings> mappingsFor = input -> Mappings.NONE;
    private boolean afterBids;
    private boolean forOneRun;
    private Predicate<Input> mayBeEmpty = input -> false;

    /** One input as it is read. */
    private final class Reading {
        private final Input input;
        private final Set<Notice> notices = new LinkedHashSet<>();
        private final List<Table> read = new ArrayList<>();
        private List<TableFinder.Found> found = List.of();
        private Answers answers;

        Reading(Input input, Answers answers) {
            this.input = input;
            this.answers = answers;
        }

        /** Its answers settle the questions from now on, and it keeps what is said. */
        Reading resume() {
            problems.answering(answers).tell(notices::add);
            return this;
        }

        boolean leavesRowsOutOf(Place.Origin file) {
            return notices.stream()
                    .anyMatch(notice ->
                            (notice.kind() == NoticeKind.ROWS_LEFT_OUT || notice.kind() == NoticeKind.ALL_ROWS_LEFT_OUT)
                                    && notice.subject().equals(file.subject()));
        }

        Stream<Table> tablesOf(RecordTable<?> wanted) {
            return found.stream()
                    .filter(each -> each.layout().name().equals(wanted.name()))
                    .flatMap(each -> open(each).stream());
        }
    }

    /** Files with the checksums in {@code known} are skipped as copies of the files named there. */
    public ImportReader(Map<String, String> known, Limits limits, Problems problems, Progress progress) {
        this.seen = new HashMap<>(known);
        this.limits = limits;
        this.problems = problems;
        this.progress = progress;
    }

    /** Sets the mappings that each input may be read through. */
    public ImportReader through(Function<Input, Mappings> mappings) {
        mappingsFor = mappings;
        return this;
    }

    /** Says that the files follow these tables of a case. */
    public ImportReader after(List<FilePart> held) {
        afterBids = held.stream()
                .anyMatch(part -> part.table().equals(Tables.BIDS.layout().name()));
        return this;
    }

    /** Says that nothing is stored, so a checksum is needed only to tell a copy or to cite a file. */
    public ImportReader forOneRun() {
        forOneRun = true;
        return this;
    }

    /** Sets which inputs need hold no table. */
    public ImportReader allowingEmpty(Predicate<Input> inputs) {
        mayBeEmpty = inputs;
        return this;
    }

    /** Reads IDs as these spell them, whatever their capitals and spaces. */
    public ImportReader spelling(List<String> ids) {
        ids.forEach(spellings::prefer);
        return this;
    }

    /**
     * Reads each input.
     *
     * @param answers gives those for an input, from its position and the rules found among all of them
     */
    public List<Source> read(List<Input> inputs, BiFunction<Integer, List<RuleValue>, Answers> answers) {
        // Declaring the tables and reading the rulebook take as long as surveying a large file, so another core does it
        // meanwhile.
        ForkJoinPool.commonPool().execute(() -> {
            Tables.readerOf(Tables.HOURLY.layout());
            Rulebook.published();
        });
        try (Unpacker unpacker = new Unpacker(limits, problems, progress).deferringChecksums(forOneRun)) {

            List<Reading> all = IntStream.range(0, inputs.size())
                    .mapToObj(at -> new Reading(inputs.get(at), answers.apply(at, List.of())))
                    .toList();
            TableFinder finder = new TableFinder(
                    unpacker,
                    inputs.stream()
                            .flatMap(input -> mappingsFor.apply(input).given().stream())
                            .toList(),
                    problems,
                    progress);
            for (Reading each : all) {
                each.resume().found = finder.in(each.input, mappingsFor.apply(each.input), mayBeEmpty.test(each.input));
            }
            finder.reportUnapplied();
            List<RuleValue> rules = rulesIn(all);
            preferShownSpellings(all);
            allLines = all.stream()
                    .flatMap(each -> each.found.stream())
                    .mapToLong(TableFinder.Found::lines)
                    .sum();
            Map<Long, Long> ofSize = all.stream()
                    .flatMap(each -> each.found.stream())
                    .collect(Collectors.groupingBy(found -> found.document().size(), Collectors.counting()));
            List<Source> sources = new ArrayList<>();
            for (Reading each : all) {
                each.answers = answers.apply(sources.size(), rules);
                sources.add(read(
                        each.resume(), document -> !forOneRun || ofSize.getOrDefault(document.size(), 0L) > 1));
            }
            askAboutDates(all);
            return sources;
        } finally {
            problems.tell(notice -> {});
        }
    }

    private Optional<Table> open(TableFinder.Found found) {
        try {
            return Optional.of(found.table().get());
        } catch (BadInputException damaged) {
            problems.add(damaged);
            return Optional.empty();
        }
    }

    /** A first look at the rules tables, since some rules say how to read the other tables. */
    private List<RuleValue> rulesIn(List<Reading> all) {
        Dataset rules = new Dataset();
        Problems reportedLater = new Problems();
        all.forEach(each -> each.resume()
                .tablesOf(Tables.RULES)
                .forEach(table -> readTable(table, new TableReader.Context(rules, reportedLater, progress, false))));
        return rules.resolved(Tables.RULES, reportedLater);
    }

    /** A resource is called what its showing calls it, whichever file comes first. */
    private void preferShownSpellings(List<Reading> all) {

        try {
            all.forEach(each -> each.resume()
                    .tablesOf(Tables.SHOWINGS)
                    .forEach(table -> table.scan(Tables.SHOWINGS.columns().get(0), text -> {
                        spellings.prefer(text);
                        return true;
                    })));
        } catch (BadInputException damaged) {
            // It is reported when the table is read.
        }
    }

    /** Month first is the usual order, but not beside a file that can only be day-first. */
    private void askAboutDates(List<Reading> all) {
        all.stream()
                .flatMap(each -> each.read.stream())
                .filter(Table::isDayFirst)
                .findFirst()
                .ifPresent(dayFirst -> {
                    for (Reading each : all) {
                        if (each.answers.to(RuleKeys.DATES_ORDER.name()).isEmpty()) {
                            each.read.forEach(table -> table.doubtfulDate()
                                    .ifPresent(date -> problems.notice(NoticeKind.DATE_ORDER
                                            .about(
                                                    table.subject(),
                                                    "dates such as " + date
                                                            + " could be either way round, and those of "
                                                            + dayFirst.subject().words() + " can only be day-first.")
                                            .offering(
                                                    RuleKeys.DATES_ORDER.answer("day-first", "The day comes first"),
                                                    RuleKeys.DATES_ORDER.answer(
                                                            "month-first", "The month comes first")))));
                        }
                    }
                });
    }

    private Source read(Reading reading, Predicate<InputDocument> needsChecksum) {
        List<TableFinder.Found> tables = reading.found;
        boolean consecutive =
                reading.answers.to(RuleKeys.HOURS_NUMBERING.name()).equals(Optional.of("consecutive"));
        Dataset data = new Dataset();
        Map<String, String> files = new LinkedHashMap<>();
        boolean isNew = false;
        for (int i = 0; i < tables.size(); i++) {
            InputDocument document = tables.get(i).document();
            Progress ofTable = progress.part(
                    (double) linesRead / allLines, (double) tables.get(i).lines() / allLines);
            linesRead += tables.get(i).lines();
            String checksum = needsChecksum.test(document) ? document.checksum() : "";
            files.put(document.name(), checksum);
            Place.Origin file = new Place.Origin(document.name(), "");
            String copyOf = checksum.isEmpty()
                            || (i > 0
                                    && document.name()
                                            .equals(tables.get(i - 1).document().name())
                                    && isNew)
                    ? null
                    : seen.putIfAbsent(checksum, file.fileName());
            SkippedCopy copy = new SkippedCopy(file, checksum, data.parts().size());
            isNew = copyOf == null || problems.answers().has(copy.asLater());
            if (copyOf != null && isNew) {
                problems.ask(NoticeKind.COPY_NOW_COUNTS
                        .about(file.subject(), "it is the same as " + copyOf + ".")
                        .offering(copy.asLater()));
            } else if (copyOf != null) {
                data.copies().add(copy);
                problems.notice(NoticeKind.REPEATED_FILE.about(
                        file.subject(), "it is the same as " + copyOf + ", and counts once."));
                continue;
            }
            TableFinder.Found found = tables.get(i);
            open(found).ifPresent(table -> {
                reading.read.add(table);
                Place.Origin origin = table.origin();
                ofTable.report("Reading " + origin, 0);
                long count = readTable(
                        table.spelledBy(spellings), new TableReader.Context(data, problems, ofTable, consecutive));
                UnusedColumns.report(table, problems);
                rows += count;
                limits.checkRows(origin, rows);
                if (count == 0) {
                    problems.notice(NoticeKind.EMPTY_TABLE.about(
                            origin.subject(), "the " + table.layout().name() + " table has no rows."));
                }
                FilePart part = checksum.isEmpty()
                        ? new FilePart(origin, table.layout().name(), document.digest(), count)
                        : new FilePart(origin, table.layout().name(), checksum, count);
                data.add(part);
                found.mappings().stream()
                        .filter(mapping -> !mapping.onlyIgnores())
                        .forEach(mapping -> data.readThrough(part, mapping));
                // Bids are many, so they are gone through again only if some were left out and could replace others.
                boolean isBids = part.table().equals(Tables.BIDS.layout().name());
                if (problems.count() == 0 && (!isBids || (afterBids && reading.leavesRowsOutOf(origin)))) {
                    LeftOutRows.read(found, spellings, problems.answers(), consecutive, data);
                }
                afterBids |= isBids;
            });
        }
        spellings.report(problems);
        refuseDoubtfulRules(data, problems);
        return new Source(
                reading.input.name(),
                files,
                tables.stream()
                        .flatMap(each -> each.mappings().stream())
                        .distinct()
                        .toList(),
                data,
                List.copyOf(reading.notices));
    }

    /** Reads a table with all its checks, also those between rows, and keeps nothing. Returns the number of rows. */
    public static long tryOut(Table table, Problems problems) {
        Dataset data = new Dataset();
        long rows = readTable(
                table.spelledBy(new Spellings()), new TableReader.Context(data, problems, Progress.NONE, false));
        refuseDoubtfulRules(data, problems);
        data.tables().forEach(each -> data.resolved(each, problems));
        return rows;
    }

    private static long readTable(Table table, TableReader.Context context) {
        try {
            return Tables.readerOf(table.layout()).read(table, context);
        } catch (BadInputException damaged) {
            context.problems().add(damaged);
            return 0;
        }
    }

    private static void refuseDoubtfulRules(Dataset data, Problems problems) {
        data.rows(Tables.RULES).forEach(row -> RulesTable.refuseIfDoubtful(row.value(), row.place(), problems));
        data.rows(Tables.SCENARIOS)
                .forEach(row -> RulesTable.refuseIfDoubtful(row.value().change(), row.place(), problems));
    }
}
