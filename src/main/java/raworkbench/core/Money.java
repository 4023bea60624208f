package raworkbench.core;

import static java.util.Comparator.comparingDouble;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dollar amount in whole cents. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    /** Binary noise lies below this many decimals. Dropping it first keeps a true half cent from rounding down. */
    private static final int MEANINGFUL_DECIMALS = 7;

    /** Rounds half up to the cent. */
    public static Money of(double dollars) {
        if (Rounding.isClear(dollars, 2)) {
            return new Money(Math.round(dollars * 100));
        }
        BigDecimal clean = BigDecimal.valueOf(dollars).setScale(MEANINGFUL_DECIMALS, RoundingMode.HALF_UP);
        return new Money(clean.setScale(2, RoundingMode.HALF_UP).unscaledValue().longValueExact());
    }

    public static Money orZero(@Nullable Money amount) {
        return amount == null ? ZERO : amount;
    }

    public Money plus(Money other) {
        return new Money(cents + other.cents);
    }

    public Money minus(Money other) {
        return new Money(cents - other.cents);
    }

    public Money negated() {
        return new Money(-cents);
    }

    public Money abs() {
        return new Money(Math.abs(cents));
    }

    public boolean isZero() {
        return cents == 0;
    }

    public double value() {
        return cents / 100.0;
    }

    public static <T> Money sum(Collection<T> items, Function<T, Money> amount) {
        long cents = 0;
        for (T item : items) {
            cents += amount.apply(item).cents;
        }
        return new Money(cents);
    }

    /** Shares that add up to the cent: the largest remainders get the odd cents. Unless it is 0, some weight must be above 0. */
    public List<Money> split(double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] exact = Arrays.stream(weights)
                .map(weight -> Math.abs(cents) * (weight / total))
                .toArray();
        long[] whole = Arrays.stream(exact).mapToLong(share -> (long) share).toArray();
        IntStream.range(0, whole.length)
                .boxed()
                .sorted(comparingDouble(i -> whole[i] - exact[i]))
                .limit(Math.abs(cents) - Arrays.stream(whole).sum())
                .toList()
                .forEach(i -> whole[i]++);
        return Arrays.stream(whole)
                .mapToObj(share -> new Money(Long.signum(cents) * share))
                .toList();
    }

    /** Writes it with a plus or minus sign, as a change is shown. */
    public String signed() {
        return (cents > 0 ? "+" : "") + this;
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
