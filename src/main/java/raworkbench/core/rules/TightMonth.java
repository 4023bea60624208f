package raworkbench.core.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;

/**
 * The tight hours of one month.
 *
 * @param days only those that have a tight hour
 * @param source where the hours come from, such as "the tight hours table"
 * @param notices about gaps in that source
 */
public record TightMonth(SortedMap<LocalDate, HourSet> days, String source, List<Notice> notices) {
    public HourSet on(LocalDate date) {
        return days.getOrDefault(date, HourSet.NONE);
    }

    public int hours() {
        return days.values().stream().mapToInt(HourSet::count).sum();
    }
}
