package raworkbench.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.core.HourSet;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.raaim.Assessment;

/**
 * The rows of a month's map, from 0 downwards. An hour that is assessed on any day is one unit tall, and the rest are squeezed.
 *
 * @param longest the day with the most hours, so that the repeated autumn hour has a row of its own
 * @param assessed the rows that are one unit tall
 */
record MapRows(TradingDay longest, HourSet assessed) {
    private static final double SQUEEZED = 0.17;

    static MapRows of(Assessment month, Product product) {
        TradingDay longest =
                Collections.max(TradingDay.in(month.input().month()), Comparator.comparingInt(TradingDay::hours));
        HourSet assessed = month.days().stream()
                .flatMap(day -> day.hours(product)
                        .slots()
                        .mapToObj(slot -> HourSet.of(longest.slotOf(day.day().hourEnding(slot)))))
                .reduce(HourSet::with)
                .orElse(longest.allHours());
        return new MapRows(longest, assessed);
    }

    int count() {
        return longest.hours();
    }

    int rowOf(TradingDay day, int slot) {
        return longest.slotOf(day.hourEnding(slot));
    }

    /** The day's slot in a row, or -1 if the day lacks that hour or there is no such row. */
    int slotOf(TradingDay day, int row) {
        return row < 0 || row >= count() ? -1 : day.slotOf(longest.hourEnding(row));
    }

    /** Where a row starts, which is where the one above it ends. */
    double top(int row) {
        int tall = new HourSet(assessed.bits() & ((1 << row) - 1)).count();
        return -tall - (row - tall) * SQUEEZED;
    }

    double middle(int row) {
        return (top(row) + top(row + 1)) / 2;
    }

    /** The row at a height, or -1. */
    int rowAt(double y) {
        return IntStream.range(0, count())
                .filter(row -> y <= top(row) && y > top(row + 1))
                .findFirst()
                .orElse(-1);
    }

    /** Labels the assessed hours, and the day's first and last where they have room. */
    LabelAxis axis() {
        IntStream ends = IntStream.of(0, count() - 1)
                .filter(end -> assessed.slots().allMatch(row -> Math.abs(middle(row) - middle(end)) >= 0.9));
        List<LabelAxis.Label> labels = IntStream.concat(assessed.slots(), ends)
                .mapToObj(row -> new LabelAxis.Label(
                        middle(row),
                        Integer.toString(longest.hourEnding(row)),
                        assessed.has(row) ? longest.hourEnding(row) : 0))
                .toList();
        return new LabelAxis("Hour ending", top(count()) - 0.1, 0.1, labels);
    }
}
