package raworkbench.core.statement;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;

/**
 * Finds the lines that a later version of a statement reversed by leaving them out. A version that repeats some line
 * unchanged is whole for its charge codes and coordinators, and any other holds only changes. This is our reading, not
 * a rule of CAISO's.
 *
 * @param typed the lines that were typed one by one, and so make no version whole
 * @param ask gives the answer to a question; without one, nothing is reversed
 */
public record Reversals(
        Set<StatementLine> typed, UnaryOperator<String> coordinators, Function<Notice, Optional<String>> ask) {
    /** The lines, and after them one of $0 for each that was reversed. */
    public List<StatementLine> addedTo(List<StatementLine> lines) {
        List<StatementLine> all = new ArrayList<>(lines);
        for (List<StatementLine> month :
                Groups.sortedBy(lines, line -> line.key().month()).values()) {
            List<StatementLine> earlier = new ArrayList<>();
            for (List<StatementLine> version : month.stream()
                    .collect(groupingBy(StatementLine::version, () -> new TreeMap<>(Versions.ORDER), toList()))
                    .values()) {
                List<StatementLine> reversed = by(version, earlier);
                earlier.addAll(version);
                earlier.addAll(reversed);
                all.addAll(reversed);
            }
        }
        return List.copyOf(all);
    }

    private List<StatementLine> by(List<StatementLine> version, List<StatementLine> earlier) {
        List<StatementLine> standing = Versions.latest(earlier).stream()
                .filter(line -> !line.reversed())
                .toList();
        Map<LineKey, Money> amounts =
                standing.stream().collect(toMap(StatementLine::key, StatementLine::amount, (first, again) -> first));
        List<StatementLine> imported =
                version.stream().filter(line -> !typed.contains(line)).toList();
        if (imported.stream().noneMatch(line -> line.amount().equals(amounts.get(line.key())))) {
            return List.of();
        }
        Set<ChargeCode> codes = imported.stream().map(line -> line.key().code()).collect(toSet());
        Set<String> theirs = imported.stream().map(this::coordinator).collect(toSet());
        List<StatementLine> due = standing.stream()
                .filter(line -> codes.contains(line.key().code()) && theirs.contains(coordinator(line)))
                .toList();
        Set<StatementLine> untouched = new HashSet<>(Versions.latest(
                Stream.concat(earlier.stream(), version.stream()).toList()));
        List<StatementLine> lacking = due.stream()
                .filter(line -> untouched.contains(line) && !line.amount().isZero())
                .toList();
        StatementLine sample = imported.get(0);
        if (lacking.size() * 2 > due.size()
                && !ask.apply(question(sample, lacking.size(), due.size())).equals(Optional.of("whole"))) {
            return List.of();
        }
        return lacking.stream()
                .map(line -> new StatementLine(
                        line.key(), Money.ZERO, sample.version(), null, null, sample.published(), true))
                .toList();
    }

    private String coordinator(StatementLine line) {
        return coordinators.apply(line.key().resourceId());
    }

    private static Notice question(StatementLine sample, int lacking, int due) {
        YearMonth month = sample.key().month();
        String about = month + "/" + sample.version();
        return NoticeKind.SHORT_VERSION
                .about(
                        Subject.month(month),
                        "version " + sample.version() + " of the statement repeats some lines unchanged, but lacks "
                                + lacking + " of the " + due + " earlier ones.")
                .offering(
                        new Remedy.Answer("version", about, "whole", "Those were reversed to $0"),
                        new Remedy.Answer("version", about, "changes", "Those still stand"));
    }
}
