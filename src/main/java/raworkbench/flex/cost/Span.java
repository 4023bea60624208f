package raworkbench.flex.cost;

import java.time.LocalDate;
import raworkbench.core.Text;

/** The time over which a limit holds, the longest first. Days, months and years are the calendar's. */
public enum Span {
    PERIOD,
    ANNUAL,
    MONTHLY,
    DAILY;

    /** Names a limit over this span, as in {@code monthly_starts}. */
    public String id(Limit limit) {
        return (this == PERIOD ? "" : Text.id(this) + "_") + limit.id();
    }

    public String title(Limit limit) {
        return this == PERIOD ? limit.title() : Text.capitalized(Text.id(this)) + " " + Text.lowered(limit.title());
    }

    /** Gives the first day after the span that holds a date. */
    LocalDate after(LocalDate date) {
        return switch (this) {
            case PERIOD -> LocalDate.MAX;
            case ANNUAL -> date.withDayOfYear(1).plusYears(1);
            case MONTHLY -> date.withDayOfMonth(1).plusMonths(1);
            case DAILY -> date.plusDays(1);
        };
    }
}
