package raworkbench.raaim.pool;

import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.rules.ChargePeriod;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;

/** What a line costs its owner, as far as that can be known without the rest of the market. */
public final class NetCharge {
    private NetCharge() {}

    /** The charge, less the payment where a published rate says what it is. */
    public static Money of(MonthLine line) {
        return line.charge().minus(Money.of(payment(line)));
    }

    /** The payment at the published rate, or 0 without one. It is not rounded. */
    public static double payment(MonthLine line) {
        return line.eligibleMw() == 0
                ? 0
                : Pool.payment(
                        line.eligibleMw(),
                        line.rules().publishedRate(line.product()).orElse(0.0));
    }

    /** A month's net charge as terms that each count only above zero: those at even places are charged, and those at odd places are paid. Each is, nearly or exactly, a sum over the days, so a search can weigh days one by one. */
    public static double[] terms(List<MonthLine> lines, RaaimRules rules) {
        ChargePeriod period = rules.period();
        int ofTiers = 2 * period.most() * Product.IN_TARIFF.size();
        double[] terms = new double[ofTiers + (rules.hasTiers() ? 2 * RuleKeys.TIERS.size() : 0)];
        for (MonthLine line : lines) {
            MonthLine.TierSums tier = line.tier();
            if (tier != null) {
                // What passes the stop-loss is given back.
                int at = ofTiers + 2 * RuleKeys.TIERS.indexOf(tier.of().keys());
                terms[at] = tier.dollars();
                terms[at + 1] =
                        line.stopLoss().map(most -> tier.dollars() - most).orElse(0.0);
            } else if (line.periods().isEmpty()) {
                put(terms, line.product().ordinal(), line);
            }
            for (MonthLine.Period part : line.periods()) {
                put(terms, line.product().ordinal() * period.most() + period.indexOf(part.first()), part.line());
            }
        }
        return terms;
    }

    private static void put(double[] terms, int pair, MonthLine line) {
        terms[2 * pair] = line.signedCharge();
        terms[2 * pair + 1] = Pool.payment(
                line.signedEligibleMw(),
                line.rules().publishedRate(line.product()).orElse(0.0));
    }

    /** What some {@link #terms} come to. */
    public static double of(double[] terms) {
        double dollars = 0;
        for (int at = 0; at < terms.length; at++) {
            dollars += (at % 2 == 0 ? 1 : -1) * Math.max(0, terms[at]);
        }
        return dollars;
    }
}
