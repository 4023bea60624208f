package raworkbench.core.rules;

import java.time.LocalDate;

/** The days over which availability is averaged before it is charged. The tariff's is the month. */
public enum ChargePeriod {
    MONTH(1),
    WEEK(6),
    DAY(31);

    private final int most;

    ChargePeriod(int most) {
        this.most = most;
    }

    /** How many a month can have. */
    public int most() {
        return most;
    }

    /** Which of its month's periods a day is in, from 0. A week runs from Monday, and is cut at the month's ends. */
    public int indexOf(LocalDate date) {
        return switch (this) {
            case MONTH -> 0;
            case WEEK ->
                (date.getDayOfMonth() + date.withDayOfMonth(1).getDayOfWeek().getValue() - 2) / 7;
            case DAY -> date.getDayOfMonth() - 1;
        };
    }
}
