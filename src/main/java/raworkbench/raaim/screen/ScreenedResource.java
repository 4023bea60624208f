package raworkbench.raaim.screen;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.fleet.Portfolio;

/** One resource over all its screened months, which are in order. */
public record ScreenedResource(String resourceId, String coordinator, List<ScreenedMonth> months) {
    /** Groups a fleet's months by resource, the largest saving first. */
    public static List<ScreenedResource> of(List<ScreenedMonth> months, Portfolio portfolio) {
        return Groups.sortedBy(months, ScreenedMonth::resourceId).entrySet().stream()
                .map(each -> new ScreenedResource(
                        each.getKey(), portfolio.get(each.getKey()).schedulingCoordinator(), each.getValue()))
                .sorted(comparing(ScreenedResource::saved).reversed())
                .toList();
    }

    /** The months in which it pays less than its baseline. */
    public List<Saving> savings() {
        return months.stream().map(ScreenedMonth::saving).filter(Saving::saves).toList();
    }

    public Money saved() {
        return Money.sum(savings(), Saving::amount);
    }

    /** What is left of the savings after the months in which it pays more than its baseline. */
    public Money net() {
        return Money.sum(months, month -> month.saving().amount());
    }

    public List<YearMonth> monthsWith(Flag.Pattern kind) {
        return months.stream()
                .filter(month -> month.has(kind))
                .map(ScreenedMonth::month)
                .toList();
    }

    /** The patterns that it has in more than one month. */
    public List<Flag.Pattern> recurring() {
        return Arrays.stream(Flag.Pattern.values())
                .filter(kind -> monthsWith(kind).size() > 1)
                .toList();
    }
}
