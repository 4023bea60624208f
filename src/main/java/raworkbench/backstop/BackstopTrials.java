package raworkbench.backstop;

import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Money;
import raworkbench.core.Rounding;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;

/** Computes a statement's backstop lines, each with the changes that are tried if the statement differs. */
public final class BackstopTrials {
    private BackstopTrials() {}

    public static List<ComputedLine> lines(BackstopSettlement settlement, Side side, Rulebook rulebook) {
        List<Double> prices = rulebook.values(RuleKeys.BACKSTOP_PRICE).stream()
                .flatMap(value -> RuleKeys.BACKSTOP_PRICE.parse(value.value()).stream())
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        List<ComputedLine> lines = new ArrayList<>();
        settlement
                .entries(side)
                .collect(groupingBy(each -> new LineKey(each.baId(), YearMonth.from(each.date()), "", side.code())))
                .forEach((key, month) -> lines.add(new ComputedLine(
                        key,
                        Money.sum(month, BackstopEntry::amount),
                        () -> steps(key, month),
                        () -> trials(month, prices))));
        return lines;
    }

    private static List<Step> steps(LineKey key, List<BackstopEntry> month) {
        return List.of(Step.overDays(
                key.code().title(),
                month.stream().map(BackstopEntry::amountStep).toList()));
    }

    private static Map<Reason, Money> trials(List<BackstopEntry> month, List<Double> prices) {
        Map<Reason, Money> tried = new LinkedHashMap<>();
        for (double price : prices) {
            tried.put(
                    new Reason(Cause.PRICE, "A price of $" + Text.number(price, 6) + "/kW-day on every day."),
                    total(month, BackstopLine::mw, own -> price));
        }
        for (int decimals : List.of(2, 3, 4, 5)) {
            tried.put(
                    new Reason(Cause.PRICE, "The price rounded to " + decimals + " decimals."),
                    total(
                            month,
                            BackstopLine::mw,
                            own -> Rounding.halfUp(own, decimals).doubleValue()));
        }
        tried.put(
                new Reason(Cause.OUTAGE, "The backstop resources' own outages not taken off."),
                total(
                        month,
                        day -> day.parts().stream().mapToDouble(BackstopDay::mw).sum(),
                        own -> own));
        tried.put(
                new Reason(Cause.ADJUSTMENT, "The pass-through adjustments left out."),
                Money.sum(month, each -> each instanceof Adjustment ? Money.ZERO : each.amount()));
        return tried;
    }

    /** Adds up the month with each computed line at other MW or another price, and the adjustments as they are. */
    private static Money total(
            List<BackstopEntry> month, ToDoubleFunction<BackstopLine> mw, DoubleUnaryOperator price) {
        return Money.sum(
                month,
                each -> each instanceof BackstopLine day
                        ? day.amount(mw.applyAsDouble(day), price.applyAsDouble(day.price()))
                        : each.amount());
    }
}
