package raworkbench.app.operation;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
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
        List<T> largest = new ArrayList<>(items.stream()
                .sorted(comparingDouble(item -> -Math.abs(size.applyAsDouble(item))))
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
}
