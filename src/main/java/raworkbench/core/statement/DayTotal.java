package raworkbench.core.statement;

import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** Explains an amount that is rounded day by day. */
public final class DayTotal {
    private DayTotal() {}

    /** Adds up the days' steps. A single day needs no total, so its own step is returned. */
    public static Step step(String title, List<Step> days) {
        List<Step> parts = days.stream().filter(day -> day.value() != 0).toList();
        double total = Money.sum(days, day -> Money.of(day.value())).value();
        return days.size() == 1
                ? days.get(0)
                : Step.sum(title, "the days, each rounded to the cent", parts, total, Unit.USD);
    }
}
