package raworkbench.raaim.pool;

import raworkbench.core.Money;
import raworkbench.raaim.MonthLine;

/** A resource's line with its incentive payment, which is negative as on a statement. */
public record SettledLine(FleetLine of, Money payment, Pool pool) {
    public MonthLine line() {
        return of.line();
    }

    public Money net() {
        return of.charge().plus(payment);
    }

    public String name() {
        return of.resourceId() + ", " + of.product().id();
    }
}
