package raworkbench.raaim;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import raworkbench.core.HourSet;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;

/** A resource's assessed month. It keeps its intermediate values, and explains them when asked. */
public interface Assessment {
    ResourceMonth input();

    RaaimRules rules();

    /** Every day of the month, in order. */
    List<DayHours> days();

    /** The days that have an obligation, by date and then product. */
    List<DayLine> dayLines();

    /** A line for each product that has an obligation. */
    List<MonthLine> lines();

    /** The steps from a day's hours to that day's result, beginning with the hours in {@code detail}. */
    List<Step> explainDay(DayLine line, HourSet detail);

    /** The steps from the days' results to the charge, in the order of the figures. */
    Map<MonthFigure, Step> explainMonth(MonthLine line);

    default DayHours day(LocalDate date) {
        return days().get(date.getDayOfMonth() - 1);
    }

    default Optional<MonthLine> line(Product product) {
        return lines().stream().filter(line -> line.product() == product).findFirst();
    }

    /** It takes a pass over the month's hours. */
    default Footing footing(Product product) {
        return Footing.of(this, product);
    }

    default List<DayLine> dayLines(Product product) {
        return dayLines().stream().filter(line -> line.product() == product).toList();
    }

    default Optional<DayLine> dayLine(Product product, LocalDate date) {
        return dayLines(product).stream()
                .filter(line -> line.date().equals(date))
                .findFirst();
    }

    default Money charge(Product product) {
        return line(product).map(MonthLine::charge).orElse(Money.ZERO);
    }

    default Money charge() {
        return Money.sum(lines(), MonthLine::charge);
    }

    /** The lines of RAAIM as it stands, without any further tier's. */
    default List<MonthLine> firstTier() {
        return lines().stream().filter(line -> !line.product().isTier()).toList();
    }

    /** The MW that a day lacks. A tier's are the same MW again, so the larger counts. */
    default double unavailableMw(LocalDate date) {
        return dayLines().stream()
                .filter(line -> line.date().equals(date))
                .collect(Collectors.groupingBy(
                        line -> line.product().isTier() ? line.product() : Product.COMBINED,
                        Collectors.summingDouble(DayLine::unavailableMw)))
                .values()
                .stream()
                .reduce(0.0, Math::max);
    }
}
