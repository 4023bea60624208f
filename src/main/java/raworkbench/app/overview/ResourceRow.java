package raworkbench.app.overview;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.raaim.MonthLine;

/** One resource's row of the heat map. */
public record ResourceRow(String resourceId, List<MonthSummary> months) {
    public Optional<MonthSummary> in(YearMonth month) {
        return months.stream().filter(each -> each.key().month().equals(month)).findFirst();
    }

    public RestsOn restsOn() {
        return RestsOn.weakest(months, MonthSummary::restsOn);
    }

    public Money charge() {
        return Money.sum(months, MonthSummary::charge);
    }

    /** Gives the month with the largest charge, or failing that the lowest availability. */
    public MonthSummary costliest() {
        return Collections.max(
                months,
                Comparator.comparing(MonthSummary::charge)
                        .thenComparingDouble(month ->
                                -month.worst().map(MonthLine::availability).orElse(Double.MAX_VALUE)));
    }

    /** Gives the lowest availability of any product in any month, unless nothing was ever owed. */
    public Optional<MonthLine> worst() {
        return months.stream()
                .flatMap(month -> month.worst().stream())
                .min(Comparator.comparingDouble(MonthLine::availability));
    }
}
