package raworkbench.raaim.check;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.check.mistake.Change;
import raworkbench.raaim.pool.Pool;

/**
 * A way from a month's line to its dollars.
 *
 * @param reason null for the right way
 * @param dropsCents whether it may also have been printed in whole dollars, as the filing prints it
 */
record LinePricing(@Nullable Reason reason, boolean dropsCents, ToDoubleFunction<MonthLine> dollars) {
    private static final int CENTS = 2;

    /** The right way first, then each other price and each rounding of the intermediates. {@code pools} are those of the line's products. */
    static List<LinePricing> of(
            ChargeCode code, List<Pool> pools, PaymentRates rates, RaaimRules rules, Rulebook rulebook) {
        boolean payment = code == ChargeCode.RAAIM_PAYMENT;
        // Under the other method the product has no pool of its own.
        ToDoubleFunction<MonthLine> rate = line -> rates.rate(
                        pools.size() > 1 && line.product() != Product.COMBINED
                                ? line.product()
                                : pools.get(0).product())
                .map(PaymentRate::perKw)
                .orElse(0.0);
        List<LinePricing> all = new ArrayList<>(payment ? ofPayment(pools, rate) : ofCharge(pools, rules, rulebook));
        all.add(rounded("Availability, the monthly MW and the MW settled were each", true, true, payment, rate));
        all.add(rounded("Availability was", true, false, payment, rate));
        all.add(rounded("The monthly MW and the MW settled were", false, true, payment, rate));
        return all;
    }

    private static List<LinePricing> ofCharge(List<Pool> pools, RaaimRules rules, Rulebook rulebook) {
        ToDoubleFunction<MonthLine> price = line ->
                rules.price(pools.size() > 1 ? line.product() : pools.get(0).product());
        List<Double> prices = pools.stream()
                .map(pool -> rules.price(pool.product()))
                .distinct()
                .toList();
        List<LinePricing> all = new ArrayList<>();
        all.add(new LinePricing(null, false, line -> line.exactChargeAt(price.applyAsDouble(line))));
        Stream.concat(
                        prices.stream(),
                        rulebook.values(RuleKeys.PRICE).stream().map(value -> RuleKeys.PRICE.parse(value.value())))
                .flatMap(each -> Stream.of(each, round(each, CENTS), round(each - 0.005, CENTS)))
                .distinct()
                .filter(other -> other > 0 && !prices.equals(List.of(other)))
                .forEach(other -> all.add(priced(
                        "The price was",
                        List.of(other),
                        prices,
                        Map.of(RuleKeys.PRICE, plain(other), RuleKeys.FLEXIBLE_PRICE, plain(other)),
                        line -> line.exactChargeAt(other))));
        all.add(new LinePricing(
                new Reason(Cause.PRICE, "CPM capacity was charged at the RAAIM price."),
                false,
                line -> line.flatChargeAt(price.applyAsDouble(line))));
        return all;
    }

    /** Only a published rate can have been rounded. Any other is the one that the statement itself pays. */
    private static List<LinePricing> ofPayment(List<Pool> pools, ToDoubleFunction<MonthLine> rate) {
        List<Pool> published =
                pools.stream().filter(pool -> pool.published() != null).toList();
        List<Double> rates = published.stream().map(Pool::rate).toList();
        List<LinePricing> all = new ArrayList<>();
        all.add(new LinePricing(null, false, line -> paid(line, rate.applyAsDouble(line))));
        IntStream.rangeClosed(CENTS, 4)
                .filter(decimals -> !published.isEmpty())
                .forEach(decimals -> all.add(priced(
                        "The payment rate was",
                        rates.stream().map(each -> round(each, decimals)).toList(),
                        rates,
                        published.stream().collect(toMap(Pool::rateKey, pool -> plain(round(pool.rate(), decimals)))),
                        line -> paid(
                                line,
                                line.rules().publishedRate(line.product()).isPresent()
                                        ? round(rate.applyAsDouble(line), decimals)
                                        : rate.applyAsDouble(line)))));
        return all;
    }

    private static double paid(MonthLine line, double rate) {
        return -Pool.payment(line.eligibleMw(), rate);
    }

    /** A rule's value as it would be typed. */
    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static LinePricing priced(
            String what,
            List<Double> used,
            List<Double> right,
            Map<RuleKey<?>, String> rules,
            ToDoubleFunction<MonthLine> dollars) {
        String sentence = what + " " + inDollars(used) + "/kW-month, not " + inDollars(right) + ".";
        return new LinePricing(
                new Reason(
                        Cause.PRICE,
                        sentence,
                        null,
                        List.of(new Reason.Way(sentence, List.of(), new Change(List.of(), rules))),
                        null),
                false,
                dollars);
    }

    private static String inDollars(List<Double> prices) {
        return prices.stream().map(price -> "$" + Text.number(price, 6)).collect(joining(" and "));
    }

    private static LinePricing rounded(
            String what, boolean roundsShare, boolean roundsMw, boolean payment, ToDoubleFunction<MonthLine> rate) {
        DoubleUnaryOperator share = value -> roundsShare ? round(value, 4) : value;
        DoubleUnaryOperator mw = value -> roundsMw ? round(value, 2) : value;
        return new LinePricing(
                new Reason(Cause.ROUNDING, what + " rounded to two decimals."),
                roundsShare && roundsMw,
                line -> payment
                        ? -Pool.payment(line.roundedEligibleMw(share, mw), rate.applyAsDouble(line))
                        : line.roundedCharge(share, mw));
    }

    private static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.floor(value * scale + 0.5 + 1e-7) / scale;
    }
}
