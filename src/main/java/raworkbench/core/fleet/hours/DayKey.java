package raworkbench.core.fleet.hours;

import java.time.LocalDate;
import raworkbench.core.Market;

/** A day in a market: the key of a resource's blocks of hours. */
public record DayKey(LocalDate date, Market market) implements Comparable<DayKey> {
    @Override
    public int compareTo(DayKey other) {
        int byDate = date.compareTo(other.date);
        return byDate != 0 ? byDate : market.compareTo(other.market);
    }
}
