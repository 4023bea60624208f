package raworkbench.raaim.pool;

import raworkbench.core.Money;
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
}
