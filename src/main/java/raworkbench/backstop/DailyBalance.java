package raworkbench.backstop;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;

/** A day's charges and payments. Each associate is rounded alone, so they can miss by cents. */
public record DailyBalance(LocalDate date, double mw, Money charges, Money payments) {

    public static List<DailyBalance> of(List<BackstopDay> days, ToDoubleFunction<LocalDate> price) {

        List<DailyBalance> balances = new ArrayList<>();
        Groups.sortedBy(days, BackstopDay::date).forEach((date, day) -> {
            Function<Side, Money> total =
                    side -> Money.sum(BackstopLine.of(side, day, price, part -> ""), BackstopLine::amount);
            double mw = day.stream().mapToDouble(BackstopDay::netMw).sum();
            balances.add(new DailyBalance(date, mw, total.apply(Side.CHARGE), total.apply(Side.PAYMENT)));
        });
        return balances;
    }

    /** The remainder goes to charge code 4989, so that the day adds up to nothing. */
    public Money remainder() {
        return charges.plus(payments).negated();
    }

    public Step step() {
        return Step.difference("To charge code 4989, " + Text.day(date), "paid − charged", payments.negated(), charges)
                .citing("CC 7887 guide, 3.3");
    }
}
