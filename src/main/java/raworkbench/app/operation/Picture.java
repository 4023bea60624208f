package raworkbench.app.operation;

import static java.util.Comparator.comparingDouble;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Remark;
import raworkbench.core.Text;

/**
 * A chart of an outcome.
 *
 * @param items for each of its categories, the row that a click there picks
 */
public record Picture(String title, Supplier<Drawing> drawing, List<?> items) {
    private static final int MOST_RANKED = 12;

    public Picture(String title, Supplier<Drawing> drawing) {
        this(title, drawing, List.of());
    }

    public static Picture saying(String title, String words) {
        return new Picture(title, () -> new Remark(words));
    }

    /** The items with the largest values, in either direction, and the picked one among them. */
    public static <T> Picture ranking(
            String title,
            String valueTitle,
            List<T> items,
            @Nullable T picked,
            Function<T, String> name,
            ToDoubleFunction<T> size,
            Consumer<Bars<T>> series) {
        List<T> bySize = items.stream()
                .sorted(comparingDouble(item -> -Math.abs(size.applyAsDouble(item))))
                .toList();
        // Each direction has half of the places if it can fill them, or a few large losers would hide every winner.
        List<T> largest = new ArrayList<>(Stream.of(
                        bySize.stream()
                                .filter(item -> size.applyAsDouble(item) > 0)
                                .limit(MOST_RANKED / 2),
                        bySize.stream()
                                .filter(item -> size.applyAsDouble(item) < 0)
                                .limit(MOST_RANKED / 2),
                        bySize.stream())
                .flatMap(some -> some)
                .filter(Collections.newSetFromMap(new IdentityHashMap<T, Boolean>())::add)
                .limit(MOST_RANKED)
                .toList());
        if (picked != null && !largest.contains(picked) && items.contains(picked)) {
            largest.set(largest.size() - 1, picked);
        }
        largest.sort(comparingDouble(item -> -size.applyAsDouble(item)));
        return new Picture(
                title,
                () -> {
                    Bars<T> bars = Bars.ranking(
                                    valueTitle
                                            + (items.size() > MOST_RANKED
                                                    ? " (" + MOST_RANKED + " of " + Text.number(items.size()) + ")"
                                                    : ""),
                                    largest,
                                    name)
                            .picking(picked);
                    series.accept(bars);
                    return bars;
                },
                largest);
    }

    /** A ranking of changes in dollars. */
    public static <T> Picture changes(
            String title,
            String valueTitle,
            List<T> items,
            @Nullable T picked,
            Function<T, String> name,
            ToDoubleFunction<T> change) {
        return items.stream().allMatch(item -> change.applyAsDouble(item) == 0)
                ? saying(title, "Nothing changes here.")
                : ranking(title, valueTitle, items, picked, name, change, bars -> moreAndLess(bars, change));
    }

    /** Changes in dollars, month by month. */
    public static <T> Picture monthlyChanges(
            String valueTitle,
            List<T> items,
            @Nullable T picked,
            Function<T, YearMonth> month,
            ToDoubleFunction<T> change) {
        return items.stream().allMatch(item -> change.applyAsDouble(item) == 0)
                ? saying("By month", "No month's total changes.")
                : new Picture(
                        "By month",
                        () -> moreAndLess(
                                new Bars<>("Month", valueTitle, items, item -> Text.shortMonth(month.apply(item)))
                                        .picking(picked),
                                change),
                        items);
    }

    private static <T> Drawing moreAndLess(Bars<T> bars, ToDoubleFunction<T> change) {
        return bars.signed("Pays more", Hue.ORANGE, "Pays less", Hue.BLUE, change);
    }
}
