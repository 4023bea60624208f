package raworkbench.raaim.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.fleet.Product;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.pool.Pool;

/**
 * A way from a month's line to its dollars.
 *
 * @param reason null for the right way
 * @param dropsCents whether it may also have been printed in whole dollars, as the filing prints it
 */
record Pricing(@Nullable Reason reason, boolean dropsCents, ToDoubleFunction<MonthLine> dollars) {
    private static final int CENTS = 2;

    /** The right way first, then each other price and each rounding of the intermediates. */
    static List<Pricing> of(
            ChargeCode code, double rate, boolean rateIsCap, MonthRules rules, Product product, Rulebook rulebook) {
        boolean payment = code == ChargeCode.RAAIM_PAYMENT;
        double price = rules.get(product == Product.FLEXIBLE ? RuleKeys.FLEXIBLE_PRICE : RuleKeys.PRICE);
        ToDoubleBiFunction<MonthLine, Double> atPrice = (line, other) -> payment
                ? -Pool.payment(line.eligibleMw(), other == price ? rate : rate / price * other)
                : line.shortfallMw() * line.priceAt(other) * MonthLine.KW_PER_MW;
        List<Pricing> all = new ArrayList<>();
        all.add(new Pricing(null, false, line -> atPrice.applyAsDouble(line, price)));
        if (!payment || rateIsCap) {
            DoubleStream.concat(
                            DoubleStream.of(price),
                            rulebook.values(RuleKeys.PRICE).stream()
                                    .mapToDouble(value -> RuleKeys.PRICE.parse(value.value())))
                    .flatMap(each -> DoubleStream.of(each, round(each, CENTS), round(each - 0.005, CENTS)))
                    .distinct()
                    .filter(other -> other != price && other > 0)
                    .forEach(other ->
                            all.add(priced("The price was", other, price, line -> atPrice.applyAsDouble(line, other))));
        }
        if (payment) {
            IntStream.rangeClosed(CENTS, 4)
                    .mapToDouble(decimals -> round(rate, decimals))
                    .distinct()
                    .filter(other -> other != rate)
                    .forEach(other -> all.add(priced(
                            "The payment rate was", other, rate, line -> -Pool.payment(line.eligibleMw(), other))));
        } else {
            all.add(new Pricing(
                    new Reason(Cause.PRICE, "CPM capacity was charged at the RAAIM price."),
                    false,
                    line -> line.shortfallMw() * price * MonthLine.KW_PER_MW));
        }
        all.add(rounded("Availability, the monthly MW and the MW settled were each", true, true, payment, rate));
        all.add(rounded("Availability was", true, false, payment, rate));
        all.add(rounded("The monthly MW and the MW settled were", false, true, payment, rate));
        return all;
    }

    private static Pricing priced(String what, double used, double right, ToDoubleFunction<MonthLine> dollars) {
        return new Pricing(
                new Reason(
                        Cause.PRICE,
                        what + " $" + Text.number(used, 6) + "/kW-month, not $" + Text.number(right, 6) + "."),
                false,
                dollars);
    }

    private static Pricing rounded(String what, boolean roundsShare, boolean roundsMw, boolean payment, double rate) {
        return new Pricing(
                new Reason(Cause.ROUNDING, what + " rounded to two decimals."), roundsShare && roundsMw, line -> {
                    double share = roundsShare ? round(line.availability(), 4) : line.availability();
                    double beyond = Math.max(
                            0,
                            payment
                                    ? share - line.rules().upper()
                                    : line.rules().lower() - share);
                    double mw =
                            roundsMw ? round(round(line.obligationMw(), 2) * beyond, 2) : line.obligationMw() * beyond;
                    return mw * (payment ? -rate : line.price()) * MonthLine.KW_PER_MW;
                });
    }

    private static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.floor(value * scale + 0.5 + 1e-7) / scale;
    }
}
