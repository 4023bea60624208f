package raworkbench.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import raworkbench.core.Notice;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKey;

/**
 * Everything that an assessment reads. MW are millionths.
 *
 * @param days every day of the month, in order
 * @param findRange gives its range, which may take a pass over the hours
 *
 * @param findNotices gives what was odd about its records
 * @param rulesUsed the rules that went into the hours
 */
public record ResourceMonth(
        String resourceId,
        YearMonth month,
        List<ResourceDay> days,
        Supplier<OperatingRange> findRange,
        Loading loading,
        Set<RuleKey<?>> rulesUsed,
        Supplier<List<Notice>> findNotices) {

    public OperatingRange range() {
        return findRange.get();
    }

    public long pmax() {
        return range().pmax();
    }

    public List<Notice> notices() {
        return findNotices.get();
    }

    public ResourceDay day(LocalDate date) {
        return days.get(date.getDayOfMonth() - 1);
    }

    /** With this day in place of its own. */
    public ResourceMonth with(ResourceDay changed) {
        return withDays(days.stream()
                .map(day -> day.day().equals(changed.day()) ? changed : day)
                .toList());
    }

    /** The largest value in any hour, or 0. */
    public long most(Quantity quantity) {
        return days.stream().mapToLong(day -> day.most(quantity)).max().orElse(0);
    }

    /** Whether a capacity is shown on any day. */
    public boolean shows(Capacity capacity) {
        return days.stream().anyMatch(day -> day.shows(capacity));
    }

    /** The least value in any hour that has data, or 0. */
    public long least(Quantity quantity) {
        return days.stream()
                .flatMap(ResourceDay::markets)
                .flatMapToLong(hours -> hours.given().slots().mapToLong(slot -> hours.get(quantity, slot)))
                .min()
                .orElse(0);
    }

    public ResourceMonth withDays(List<ResourceDay> changed) {
        return new ResourceMonth(resourceId, month, List.copyOf(changed), findRange, loading, rulesUsed, findNotices);
    }
}
