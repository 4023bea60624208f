package raworkbench.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import raworkbench.core.Notice;
import raworkbench.core.rules.RuleKey;

/**
 * Everything that an assessment reads. MW are millionths.
 *
 * @param days every day of the month, in order
 * @param pmax the known Pmax, or the largest showing in its place
 * @param estimate whether bids were assumed for want of any
 * @param restsOn the rules that went into the hours
 */
public record ResourceMonth(
        String resourceId,
        YearMonth month,
        List<ResourceDay> days,
        long pmax,
        long pmin,
        boolean estimate,
        Set<RuleKey<?>> restsOn,
        List<Notice> notices) {

    public ResourceDay day(LocalDate date) {
        return days.get(date.getDayOfMonth() - 1);
    }

    public ResourceMonth withDays(List<ResourceDay> changed) {
        return new ResourceMonth(resourceId, month, List.copyOf(changed), pmax, pmin, estimate, restsOn, notices);
    }
}
