package raworkbench.backstop;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;

/** A day's charges and payments. Each associate is rounded alone, so they can miss by cents. */
public record Balance(LocalDate date, double mw, Money charges, Money payments) {

    public static List<Balance> of(List<BackstopDay> days, ToDoubleFunction<LocalDate> price) {
        return days.stream()
                .collect(groupingBy(BackstopDay::date, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(day -> {
                    Function<Side, Money> total = side ->
                            Money.sum(BackstopLine.of(side, day.getValue(), price, part -> ""), BackstopLine::amount);
                    return new Balance(
                            day.getKey(),
                            day.getValue().stream()
                                    .mapToDouble(BackstopDay::netMw)
                                    .sum(),
                            total.apply(Side.CHARGE),
                            total.apply(Side.PAYMENT));
                })
                .toList();
    }

    /** What goes to charge code 4989, so that the day adds up to nothing. */
    public Money remainder() {
        return charges.plus(payments).negated();
    }

    public Step step() {
        return Step.of(
                        "To charge code 4989, " + Text.day(date),
                        "paid − charged",
                        payments.negated() + " − " + charges,
                        remainder())
                .citing("CC 7887 guide, 3.3");
    }
}
