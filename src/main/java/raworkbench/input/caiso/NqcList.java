package raworkbench.input.caiso;

import static java.util.stream.Collectors.joining;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.value.NamedDates;

/** The yearly list of net qualifying capacity: a row for each resource, a column for each month. */
public final class NqcList {
    private static final Column RESOURCE = Column.text("Resource ID");
    private static final Column YEAR = Column.number("NQC YEAR");
    private static final List<Column> MONTHS = Arrays.stream(Month.values())
            .map(month -> Column.number(month.name().substring(0, 3), month.name()))
            .toList();
    private static final Pattern A_YEAR = Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)");
    private static final Pattern SAYS_NQC = Pattern.compile("(?i)nqc|net.?qualifying");
    private static final Pattern SAYS_OTHERWISE = Pattern.compile("(?i)efc|effective.?flex|\\bother\\b");

    /** A resource's year. MW are millionths, and a month that was blank is absent. */
    public record Entry(String resourceId, int year, Map<Month, Long> nqc) {
        public Stream<MonthlyCapacity> months() {
            return nqc.entrySet().stream()
                    .map(month -> new MonthlyCapacity(
                            resourceId, YearMonth.of(year, month.getKey()), month.getValue(), null, null));
        }
    }

    private NqcList() {}

    public static RecordTable<Entry> declare() {
        Declaration<Entry> table = new Declaration<>("NQC list");
        table.add(RESOURCE, Entry::resourceId);
        for (Month month : Month.values()) {
            table.mw(MONTHS.get(month.getValue() - 1), entry -> entry.nqc().get(month));
        }
        table.optional(table.add(YEAR, Entry::year));
        table.published();
        // The list repeats some IDs on a row with no MW.
        table.skip(row -> MONTHS.stream().allMatch(row::isBlank));
        table.adviseOnConflict("Give one edition of a year's list.");
        return table.tableOfFiles(Entry::resourceId, entry -> List.of(entry.resourceId(), entry.year()), NqcList::read);
    }

    private static long read(RecordTable<Entry> into, Table table, TableReader.Context context) {
        if (table.has(YEAR)) {
            return into.readRows(table, context, row -> entry(row, row.year(YEAR)));
        }
        Place.Origin origin = table.origin();
        List<String> names = List.of(
                origin.sheet(),
                table.linesAbove().stream().flatMap(List::stream).collect(joining(" ")),
                origin.fileName());
        if (!isNqc(names, origin, context.problems())) {
            return 0;
        }
        Optional<Integer> year = yearIn(names, origin, context.problems());
        return year.isEmpty() ? 0 : into.readRows(table, context, row -> entry(row, year.get()));
    }

    /** An EFC list or a supply plan may have the same columns, so the sheet's name, its title or the file's name must tell. */
    private static boolean isNqc(List<String> names, Place.Origin origin, Problems problems) {
        for (String name : names) {
            boolean nqc = SAYS_NQC.matcher(name).find();
            if (nqc != SAYS_OTHERWISE.matcher(name).find()) {
                if (!nqc) {
                    problems.notice(NoticeKind.SKIPPED_FILE.about(
                            origin.subject(),
                            "it was skipped. It has the NQC list's columns, but is called " + Problems.quoted(name)
                                    + ". If it does hold NQC, add an NQC YEAR column."));
                }
                return nqc;
            }
        }
        problems.ask(NoticeKind.UNNAMED_LIST
                .about(
                        origin.subject(),
                        "it has a column for each month, as the NQC list does, but no name or title says that it is NQC.")
                .offering(
                        new Remedy.Answer("nqc-list", origin.fileName(), "nqc", "It is NQC"),
                        Answers.skipping(origin.subject().words())));
        return true;
    }

    private static Optional<Integer> yearIn(List<String> names, Place.Origin origin, Problems problems) {
        for (String name : names) {
            // A list is published and downloaded in the year before its own.
            List<String> years = A_YEAR.matcher(NamedDates.withoutDates(name))
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .toList();
            if (years.size() == 1) {
                if (!name.equals(origin.sheet())) {
                    problems.notice(NoticeKind.HOW_READ.about(
                            origin.subject(),
                            "it is read as the NQC of " + years.get(0) + ", from " + Problems.quoted(name)
                                    + ". If that is not its year, add an NQC YEAR column."));
                }
                return Optional.of(Integer.valueOf(years.get(0)));
            }
        }
        problems.add(
                origin,
                "the NQC list's year is missing. Put it in the name of the sheet or file, as in 2024 NQC List, or add an NQC YEAR column.");
        return Optional.empty();
    }

    private static Entry entry(Row row, int year) {
        Map<Month, Long> nqc = new EnumMap<>(Month.class);
        for (Month month : Month.values()) {
            Column column = MONTHS.get(month.getValue() - 1);
            if (!row.isBlank(column)) {
                nqc.put(month, row.mw(column));
            }
        }
        return new Entry(row.identifier(RESOURCE), year, nqc);
    }
}
