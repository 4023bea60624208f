package raworkbench.app.operation;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Marks;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;

/**
 * What an operation found.
 *
 * @param differs whether a check found differences
 */
public record Outcome(List<Stat> stats, List<OutcomeTable<?>> levels, List<Notice> notices, boolean differs) {
    /**
     * A headline figure, with the steps behind it if it has any, and perhaps a line beneath it.
     *
     * @param mark what it rests on, or null if that is whatever the whole result rests on
     */
    public record Stat(
            String label,
            String value,
            List<Step> steps,
            String note,
            @Nullable RestsOn mark) {

        public Stat(String label, String value, List<Step> steps) {
            this(label, value, steps, "", null);
        }

        public Stat noting(String line) {
            return new Stat(label, value, steps, line, mark);
        }

        public Stat resting(RestsOn ground) {
            return new Stat(label, value, steps, note, ground);
        }

        public RestsOn restsOn() {
            return mark == null ? RestsOn.RECORDS : mark;
        }

        /** Its value, with an estimate's dollars rounded. */
        public String headline() {
            Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            return last != null && last.unit() == Unit.USD && value.equals(last.valueText())
                    ? restsOn().headline(Money.of(last.value()))
                    : value;
        }

        public Stat(String label, String value) {
            this(label, value, List.of());
        }

        /** The last step's value. */
        public static Stat of(String label, List<Step> steps) {
            Step last = steps.get(steps.size() - 1);
            return new Stat(
                    label,
                    last.unit()
                            .format(
                                    last.value(),
                                    Math.abs(last.value()) < 10 ? 4 : Math.abs(last.value()) < 1000 ? 2 : 0),
                    steps);
        }

        public static Stat of(Step step) {
            return of(step.shortTitle(), List.of(step));
        }

        /** A total in dollars, resting on the items that have an amount. */
        public static <T> Stat total(String label, List<T> items, Function<T, String> name, Function<T, Money> amount) {
            return total(label, items, name, item -> amount.apply(item).value(), Unit.USD);
        }

        public static <T> Stat total(
                String label, List<T> items, Function<T, String> name, ToDoubleFunction<T> value, Unit unit) {
            return of(label, List.of(Step.total(label, items, name, value, unit)));
        }

        public static Stat count(String label, long count) {
            return new Stat(label, Text.number((double) count)).resting(RestsOn.RECORDS);
        }
    }

    public Outcome(List<Stat> stats, List<OutcomeTable<?>> levels, Collection<Notice> notices) {
        this(stats, levels, notices.stream().distinct().toList(), false);
    }

    /** That of an operation which gives one document. */
    public static Outcome of(Link.ToFile document, Collection<Notice> notices) {
        return new Outcome(
                List.of(),
                List.of(new OutcomeTable<>(DetailLevel.DOCUMENT, List.of(document), ResultTable.of("document"))
                        .linked(List::of)),
                notices);
    }

    /** With these notices before its own, and its figures marked by them all. */
    Outcome noting(List<Notice> first) {
        List<Notice> all =
                Stream.concat(first.stream(), notices.stream()).distinct().toList();
        Marks marks = new Marks(all);
        levels.forEach(level -> level.mark(marks));
        return new Outcome(
                stats.stream()
                        .map(stat -> stat.mark() == null ? stat.resting(marks.on(Subject.ALL)) : stat)
                        .toList(),
                levels,
                all,
                differs);
    }

    Outcome changing(UnaryOperator<OutcomeTable<?>> change) {
        return new Outcome(stats, levels.stream().<OutcomeTable<?>>map(change).toList(), notices, differs);
    }

    public OutcomeTable<?> level(String id) {
        return levels.stream()
                .filter(level -> level.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
