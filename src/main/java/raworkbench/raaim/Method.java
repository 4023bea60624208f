package raworkbench.raaim;

import java.util.List;

/** A way to turn a resource's hours into its monthly lines. */
@FunctionalInterface
public interface Method {
    /** {@code days} are the month's days, already summed. */
    Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days);
}
