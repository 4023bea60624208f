package raworkbench.chart;

import java.time.LocalDate;
import java.util.Set;
import raworkbench.core.Market;

/** The hours of one outage, substitution or cost, which the charts outline under its name. */
public record MarkedHours(String name, Set<At> hours) {
    public static final MarkedHours NONE = new MarkedHours("", Set.of());

    /** One hour of one market. */
    public record At(LocalDate date, Market market, int slot) {}

    public boolean has(LocalDate date, Market market, int slot) {
        return hours.contains(new At(date, market, slot));
    }

    public boolean inEitherMarket(LocalDate date, int slot) {
        return has(date, Market.DA, slot) || has(date, Market.RT, slot);
    }
}
