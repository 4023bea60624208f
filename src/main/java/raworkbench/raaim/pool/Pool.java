package raworkbench.raaim.pool;

import static java.util.Comparator.comparingDouble;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Unit;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.RaaimRules;

/**
 * One product's fund in one month. Rates are in $/kW-month.
 *
 * @param opening whether {@code carriedIn} was given rather than rolled over
 * @param published the rate that the user gave, which leaves the fund itself unknown
 * @param paid to each of {@code lines}, as a positive amount
 */
public record Pool(
        YearMonth month,
        Product product,
        boolean advisory,
        List<FleetLine> lines,
        Money carriedIn,
        boolean opening,
        Money charges,
        double eligibleMw,
        double cap,
        @Nullable Double published,
        double rate,
        List<Money> paid,
        Money payments) {

    static Pool settle(
            Product product,
            RaaimRules rules,
            boolean advisory,
            List<FleetLine> lines,
            Money carriedIn,
            boolean opening) {
        Money charges = Money.sum(lines, each -> each.line().charge());
        Money funds = charges.plus(carriedIn);
        double eligibleMw =
                lines.stream().mapToDouble(each -> each.line().eligibleMw()).sum();
        double cap = rules.values().get(RuleKeys.PAYMENT_CAP) * rules.price(product);
        Double published = rules.publishedRate(product).orElse(null);
        double rate = published != null ? published : rate(funds, eligibleMw, cap);
        double[] exact = lines.stream()
                .mapToDouble(each -> payment(each.line().eligibleMw(), rate))
                .toArray();
        List<Money> paid = rounded(exact, published != null ? Long.MAX_VALUE : funds.cents());
        return new Pool(
                rules.month(),
                product,
                advisory,
                lines,
                carriedIn,
                opening,
                charges,
                eligibleMw,
                cap,
                published,
                rate,
                paid,
                Money.sum(paid, amount -> amount));
    }

    /** Tariff 40.9.6.2(c)(1) and (2). */
    private static double rate(Money funds, double eligibleMw, double cap) {
        return eligibleMw == 0 ? 0 : Math.min(cap, funds.value() / eligibleMw / Mw.KW_PER_MW);
    }

    /** Tariff 40.9.6.2(c)(3). */
    public static double payment(double eligibleMw, double rate) {
        return eligibleMw * rate * Mw.KW_PER_MW;
    }

    /** Half up. If that would overdraw the fund, those rounded up the furthest each give a cent back. */
    private static List<Money> rounded(double[] exact, long fundCents) {
        long[] cents = Arrays.stream(exact)
                .mapToLong(dollars -> Money.of(dollars).cents())
                .toArray();
        IntStream.range(0, cents.length)
                .boxed()
                .sorted(comparingDouble(i -> exact[i] * 100 - cents[i]))
                .limit(Math.max(0, Arrays.stream(cents).sum() - fundCents))
                .toList()
                .forEach(i -> cents[i]--);
        return Arrays.stream(cents).mapToObj(Money::new).toList();
    }

    public Money funds() {
        return charges.plus(carriedIn);
    }

    public boolean isCapped() {
        return published == null && rate == cap;
    }

    /** What is not paid out. Null at a published rate, where the rest of the market is not known. */
    public @Nullable Money unpaid() {
        return published != null ? null : funds().minus(payments);
    }

    public @Nullable Money carriedOut() {
        return published == null && endsYear() ? Money.ZERO : unpaid();
    }

    public @Nullable Money distributed() {
        return published == null && !endsYear() ? Money.ZERO : unpaid();
    }

    /** Whether what an earlier pool carried out may be among its funds. */
    boolean hasFundsOf(Pool earlier) {
        Money left = earlier.carriedOut();
        return !opening
                && !carriedIn.isZero()
                && left != null
                && !left.isZero()
                && earlier.month.getYear() == month.getYear()
                && (advisory || !earlier.advisory)
                && (product.includes(earlier.product) || earlier.product.includes(product));
    }

    boolean endsYear() {
        return month.getMonth() == Month.DECEMBER;
    }

    public Stream<SettledLine> settled() {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new SettledLine(lines.get(i), paid.get(i).negated(), this));
    }

    /** The rule that holds its published rate. */
    public RuleKey<?> rateKey() {
        return product == Product.FLEXIBLE ? RuleKeys.FLEXIBLE_PAYMENT_RATE : RuleKeys.GENERIC_PAYMENT_RATE;
    }

    /** Its product and month. */
    public Subject subject() {
        return Subject.month(month).ofProduct(product.id());
    }

    public Remedy givePublishedRate() {
        return new Remedy.SetRule(
                "If you have CAISO's " + product.id() + " rate",
                "Give the " + product.id() + " rate",
                rateKey().name(),
                "",
                month);
    }

    public Optional<Notice> aboveCap() {
        return published == null || published <= cap
                ? Optional.empty()
                : Optional.of(NoticeKind.RATE_ABOVE_CAP
                        .about(
                                subject(),
                                "the published rate is above the cap of " + Unit.USD_PER_KW_MONTH.format(cap)
                                        + ", and is used as given.")
                        .offering(Remedy.Action.SEE_RULES));
    }
}
