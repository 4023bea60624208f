package raworkbench.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A dollar amount in whole cents. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    /** Binary noise lies below this many decimals. Dropping it first keeps a true half cent from rounding down. */
    private static final int MEANINGFUL_DECIMALS = 7;

    /** Rounds half up to the cent. */
    public static Money of(double dollars) {
        BigDecimal clean = BigDecimal.valueOf(dollars).setScale(MEANINGFUL_DECIMALS, RoundingMode.HALF_UP);
        return new Money(clean.setScale(2, RoundingMode.HALF_UP).unscaledValue().longValueExact());
    }

    public Money plus(Money other) {
        return new Money(cents + other.cents);
    }

    public Money minus(Money other) {
        return new Money(cents - other.cents);
    }

    public BigDecimal dollars() {
        return BigDecimal.valueOf(cents, 2);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    @Override
    public String toString() {
        return (cents < 0 ? "−$" : "$") + Text.fixed(dollars().abs(), 2);
    }
}
