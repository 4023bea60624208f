package raworkbench.core;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Divides items into groups. Each group keeps the items' order. */
public final class Groups {
    private Groups() {}

    /** By a key, in the order in which the keys first come. */
    public static <K, T> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    /** By a key, in the keys' own order. */
    public static <K extends Comparable<? super K>, T> NavigableMap<K, List<T>> sortedBy(
            Collection<T> items, Function<T, K> key) {
        return items.stream().collect(groupingBy(key, TreeMap::new, toList()));
    }

    /** Runs of neighbours. {@code continues} takes an item and the next, and says whether they are in one run. */
    public static <T> List<List<T>> runs(List<T> items, BiPredicate<T, T> continues) {
        List<List<T>> runs = new ArrayList<>();
        for (int from = 0, to = 1; to <= items.size(); to++) {
            if (to == items.size() || !continues.test(items.get(to - 1), items.get(to))) {
                runs.add(items.subList(from, to));
                from = to;
            }
        }
        return runs;
    }

    /** The runs of neighbours that pass a test. */
    public static <T> Stream<List<T>> runsWhere(List<T> items, Predicate<T> test) {
        return runs(items, (one, next) -> test.test(one) == test.test(next)).stream()
                .filter(run -> test.test(run.get(0)));
    }
}
