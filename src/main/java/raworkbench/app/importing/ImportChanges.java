package raworkbench.app.importing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.Corrections;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.input.later.LackedRow;
import raworkbench.input.later.RowChange;
import raworkbench.input.record.RecordTable;
import raworkbench.raaim.Assessment;
import raworkbench.table.out.ResultTable;

/** What an import changes in a case: in its rows, and in the charges that follow from them. */
public final class ImportChanges {
    /** A resource's month whose charge moves. A month that was not assessed had none. */
    public record ChargeChange(String resourceId, YearMonth month, Money before, Money after, RestsOn restsOn) {
        public Money change() {
            return after.minus(before);
        }
    }

    /** An earlier outage or showing that falls within a new file's dates, and that the file lacks. */
    public record Lacked(LackedRow<?> row) {
        public String words() {
            return row.words();
        }
    }

    private final List<RowChange> rows;
    private final List<Lacked> lacked;
    private final List<Notice> unpriced = new ArrayList<>();
    private List<ChargeChange> charges = List.of();

    ImportChanges(List<RowChange> rows, List<LackedRow<?>> lacked, Study before, Study after, Progress progress) {
        this.rows = rows;
        this.lacked = lacked.stream().map(Lacked::new).toList();
        try {
            Assess assess = new StudyCache(after).assess();
            charges = moved(charges(new StudyCache(before).assess(), progress), charges(assess, progress), assess);
        } catch (BadInputException cannotAssess) {
            unpriced.addAll(cannotAssess.reasons());
        }
    }

    private static List<ChargeChange> moved(Map<Assess.Key, Money> was, Map<Assess.Key, Money> is, Assess after) {
        return Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(key -> !was.getOrDefault(key, Money.ZERO).equals(is.getOrDefault(key, Money.ZERO)))
                .map(key -> new ChargeChange(
                        key.resourceId(),
                        key.month(),
                        was.getOrDefault(key, Money.ZERO),
                        is.getOrDefault(key, Money.ZERO),
                        is.containsKey(key) ? restsOn(after, after.one(key)) : RestsOn.RECORDS))
                .sorted(comparing(ChargeChange::resourceId).thenComparing(ChargeChange::month))
                .toList();
    }

    private static Map<Assess.Key, Money> charges(Assess assess, Progress progress) {
        Map<Assess.Key, Money> charges = new HashMap<>();
        if (!assess.months().isEmpty()) {
            assess.all(Selection.ALL, notice -> {}).get().forEachOrdered(month -> {
                progress.report("Working out what changes", Progress.UNKNOWN);
                charges.put(
                        new Assess.Key(month.input().resourceId(), month.input().month()), month.charge());
            });
        }
        return charges;
    }

    private static RestsOn restsOn(Assess assess, Assessment month) {
        return RestsOn.weakest(
                month.lines(), line -> assess.footing(month, line.product()).restsOn());
    }

    public List<RowChange> rows() {
        return rows;
    }

    /** Why the charges could not be worked out, if they could not. The rows can be imported all the same. */
    public List<Notice> unpriced() {
        return unpriced;
    }

    public List<ChargeChange> charges() {
        return charges;
    }

    public List<Lacked> lacked() {
        return lacked;
    }

    /** Whether any record that counted no longer does. */
    public boolean replacesAny() {
        return rows.stream().anyMatch(row -> row.action() != RowChange.Action.ADDED);
    }

    /** Such as "3 records added and 1 replaced. Charges fall by $8,063.51, in October 2026." */
    public String summary() {
        Map<RowChange.Action, Long> counts =
                rows.stream().collect(groupingBy(RowChange::action, TreeMap::new, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        counts.forEach((action, count) -> parts.add(
                (parts.isEmpty() ? Text.count(count, "record") : Text.number(count)) + " " + Text.id(action)));
        Money total = Money.sum(charges, ChargeChange::change);
        String months = Text.months(
                charges.stream().map(ChargeChange::month).distinct().sorted().toList());
        return (parts.isEmpty() ? "No record changes." : String.join(", ", parts) + ".") + " "
                + (!unpriced.isEmpty()
                        ? "The charges cannot be worked out. " + unpriced.get(0).text()
                        : charges.isEmpty()
                                ? "No charge moves."
                                : "Charges "
                                        + (total.compareTo(Money.ZERO) < 0
                                                ? "fall by " + total.negated()
                                                : "rise by " + total)
                                        + " in " + months
                                        + (charges.stream().allMatch(each -> each.restsOn() == RestsOn.RECORDS)
                                                ? "."
                                                : ", partly on assumptions."));
    }

    public ResultTable byRow() {
        return ResultTable.<RowChange>of("changes")
                .text("table", "Table", RowChange::table)
                .resource(RowChange::resourceId)
                .text("key", "Which", RowChange::key)
                .text("change", "Change", row -> Text.id(row.action()))
                .text("before", "Before", RowChange::before)
                .text("after", "After", RowChange::after)
                .from(rows::stream);
    }

    public ResultTable byMonth() {
        return ResultTable.<ChargeChange>of("charges")
                .resourceMonth(ChargeChange::resourceId, ChargeChange::month)
                .usd("before_usd", "Before ($)", ChargeChange::before)
                .usd("after_usd", "After ($)", ChargeChange::after)
                .usd("change_usd", "Change ($)", ChargeChange::change)
                .restsOn(ChargeChange::restsOn)
                .from(charges::stream);
    }

    /** Deletes rows that a later export lacks, by corrections, which can be undone. */
    public static Corrections drop(Corrections corrections, List<Lacked> rows) {
        return corrections.each(rows, (all, lacked) -> drop(all, lacked.row));
    }

    private static <T> Corrections drop(Corrections corrections, LackedRow<T> lacked) {
        Correctable<?> kind = Correctable.named(lacked.table().layout().name());
        Map<String, String> cells = cells(lacked.table(), lacked.row().value());
        return corrections.rows(kind, lacked.resourceId(), null).stream()
                .filter(row -> !row.isDeleted() && row.cells().equals(cells))
                .findFirst()
                .map(row -> {
                    List<Map<String, String>> left = lacked.outside().stream()
                            .map(part -> cells(lacked.table(), part))
                            .toList();
                    return left.isEmpty()
                            ? corrections.delete(row)
                            : corrections
                                    .change(row, left.get(0))
                                    .each(left.subList(1, left.size()), (all, more) -> all.add(kind, more));
                })
                .orElse(corrections);
    }

    private static <T> Map<String, String> cells(RecordTable<T> table, T row) {
        List<String> texts = table.texts(row);
        return IntStream.range(0, texts.size())
                .filter(at -> !texts.get(at).isEmpty())
                .boxed()
                .collect(toMap(table.writtenColumns()::get, texts::get));
    }
}
