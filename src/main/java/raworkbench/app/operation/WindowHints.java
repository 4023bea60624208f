package raworkbench.app.operation;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import raworkbench.app.study.StudyCache;

/**
 * What the window's pickers offer for an operation. Both lists must be quick to make.
 *
 * @param months those that it shows one at a time for a resource, or none if it shows all together
 * @param resources likewise the resources
 * @param opening the month to turn to when its page is first shown, if it has one of its own
 */
public record WindowHints(
        BiFunction<StudyCache, String, List<YearMonth>> months,
        Function<StudyCache, List<String>> resources,
        Reach reach,
        Function<StudyCache, Optional<YearMonth>> opening) {
    /** How far beyond the picked month and resource it goes. */
    public enum Reach {
        PICKED,
        /** It always shows the picked month's whole year. */
        YEAR,
        /** The user may widen it to several months. */
        MONTHS,
        /** The same, and it opens wide. */
        MONTHS_AT_FIRST,
        /** The user may widen it to several months, and to all the resources. */
        MONTHS_AND_FLEET
    }

    public static final WindowHints NONE = byMonth(cache -> List.of());
    public static final WindowHints FLEET_MONTH =
            byMonth(cache -> cache.assess().allMonths());
    public static final WindowHints RESOURCE_MONTH = new WindowHints(
            (cache, resource) -> cache.assess().monthsOf(resource),
            cache -> List.copyOf(cache.assess().months().keySet()),
            Reach.PICKED,
            cache -> Optional.empty());

    public static WindowHints byMonth(Function<StudyCache, List<YearMonth>> months) {
        return new WindowHints(
                (cache, resource) -> months.apply(cache), cache -> List.of(), Reach.PICKED, cache -> Optional.empty());
    }

    public WindowHints byResource(Function<StudyCache, List<String>> offered) {
        return new WindowHints(months, offered, reach, opening);
    }

    public WindowHints reaching(Reach wider) {
        return new WindowHints(months, resources, wider, opening);
    }

    public WindowHints openingAt(Function<StudyCache, Optional<YearMonth>> month) {
        return new WindowHints(months, resources, reach, month);
    }

    public boolean widensMonths() {
        return reach != Reach.PICKED && reach != Reach.YEAR;
    }

    public boolean widensToFleet() {
        return reach == Reach.MONTHS_AND_FLEET;
    }
}
