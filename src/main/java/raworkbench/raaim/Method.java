package raworkbench.raaim;

import java.util.List;
import raworkbench.core.Notice;

/** A way to turn a resource's hours into its monthly lines. */
public interface Method {
    /** Its value of the rule {@code method}. */
    String name();

    /** What sets it apart, in a line. */
    String summary();

    /** The document that describes it. */
    String source();

    /** Whether a MW shown as both products counts once, as flexible, or under each. */
    default boolean countsOverlapOnce() {
        return true;
    }

    /** Whether its formulas can be applied to a week or a day alone. */
    default boolean takesPeriods() {
        return false;
    }

    /** What a reader must know of a month that it has assessed. */
    default List<Notice> notices(Assessment month) {
        return List.of();
    }

    /** {@code days} are the month's days, already summed. */
    Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days);
}
