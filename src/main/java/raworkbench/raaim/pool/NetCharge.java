package raworkbench.raaim.pool;

import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;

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
    public static double[] terms(Assessment month) {
        double[] terms = new double[2 * Product.values().length];
        for (MonthLine line : month.lines()) {
            terms[2 * line.product().ordinal()] = line.signedCharge();
            terms[2 * line.product().ordinal() + 1] = Pool.payment(
                    line.signedEligibleMw(),
                    line.rules().publishedRate(line.product()).orElse(0.0));
        }
        return terms;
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
