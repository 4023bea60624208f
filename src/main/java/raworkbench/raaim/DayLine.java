package raworkbench.raaim;

import java.time.LocalDate;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;

/**
 * One product's day.
 *
 * @param averageObligationMw the chosen market's daily average, before weighting
 * @param possibleDays the days of the month on which this product or category can be assessed
 */
public record DayLine(
        LocalDate date,
        Product product,
        MarketChoice choice,
        double averageObligationMw,
        double averageAvailableMw,
        double weightingFactor,
        int possibleDays) {

    /** Generic or flexible, over the days on which the day's own capacity can be assessed. */
    public static DayLine of(DayHours day, Product product, RaaimRules rules) {
        Capacity capacity = product == Product.GENERIC ? Capacity.GENERIC : day.category();
        // A statement can give a day in a month that has no tight hour.
        return of(day, product, capacity == null ? 0 : Math.max(1, rules.possibleDays(capacity)));
    }

    /** Averages the chosen market's sums over the product's hours. */
    public static DayLine of(DayHours day, Product product, int possibleDays) {
        MarketChoice choice = day.choose(product);
        int hours = Math.max(1, day.hours(product).count());
        return new DayLine(
                day.date(),
                product,
                choice,
                Mw.value(choice.used().obligation()) / hours,
                Mw.value(choice.used().available()) / hours,
                1,
                possibleDays);
    }

    public DayLine weightedBy(double factor) {
        return new DayLine(date, product, choice, averageObligationMw, averageAvailableMw, factor, possibleDays);
    }

    public boolean hasObligation() {
        return choice.used().obligation() > 0;
    }

    public double obligationMw() {
        return averageObligationMw * weightingFactor;
    }

    public double availableMw() {
        return averageAvailableMw * weightingFactor;
    }

    public double unavailableMw() {
        return obligationMw() - availableMw();
    }
}
