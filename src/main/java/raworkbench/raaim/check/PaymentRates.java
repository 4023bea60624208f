package raworkbench.raaim.check;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;

/** Picks the rate of each of a month's pools. One coordinator's resources are not the market, so their own pool's rate counts only where the statement bears it out. */
public final class PaymentRates {
    private static final int MOST_TRIED = 5000;

    /** A stated payment, and the lines with eligible MW that it pays: one, or two for a total. */
    private record Payment(StatementLine stated, List<SettledLine> lines) {
        boolean isFrom(Pool pool) {
            return lines.stream().anyMatch(line -> line.of().product() == pool.product());
        }

        SettledLine line(Product product) {
            return lines.stream()
                    .filter(line -> line.of().product() == product)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final Map<Product, PaymentRate> rates = new EnumMap<>(Product.class);
    private final List<Payment> payments;

    /** Takes the month's pools, as settled from the loaded resources, and the latest version of its statement. */
    public PaymentRates(RaaimRules rules, List<Pool> pools, Collection<StatementLine> statement) {
        Map<String, List<SettledLine>> eligible = pools.stream()
                .flatMap(Pool::settled)
                .filter(line -> line.line().eligibleMw() > 0)
                .collect(groupingBy(line -> line.of().resourceId()));
        payments = statement.stream()
                .filter(line -> line.key().code() == ChargeCode.RAAIM_PAYMENT
                        && line.amount().cents() < 0)
                .sorted(comparing(StatementLine::key))
                .map(line -> new Payment(
                        line,
                        eligible.getOrDefault(line.key().resourceId(), List.of()).stream()
                                .filter(each -> line.key().covers(each.of().product()))
                                .toList()))
                .toList();
        for (Product product : Product.IN_TARIFF) {
            rules.publishedRate(product)
                    .ifPresent(rate -> rates.put(product, new PaymentRate.Published(rules.month(), product, rate)));
        }
        List<Pool> open = pools.stream()
                .filter(pool -> !rates.containsKey(pool.product())
                        && payments.stream().anyMatch(payment -> payment.isFrom(pool)))
                .toList();
        for (Pool pool : open) {
            if (givesEveryPayment(pool)) {
                rates.put(pool.product(), new PaymentRate.OfLoadedPool(pool));
            } else {
                PaymentRate.Implied.by(pool, witnesses(pool, null)).ifPresent(rate -> rates.put(pool.product(), rate));
            }
        }
        open.stream()
                .filter(pool -> doubt(pool.product()) > 0 && rates.containsKey(other(pool)))
                .max(comparingDouble(pool -> doubt(pool.product())))
                .ifPresent(this::useTotals);
    }

    /** Empty if there is none, and then no payment from that pool can be worked out. */
    public Optional<PaymentRate> rate(Product product) {
        return Optional.ofNullable(rates.get(product));
    }

    /** What these lines are paid together. Empty if one with eligible MW has no rate. */
    public Optional<Money> paid(List<SettledLine> lines) {
        Money sum = Money.ZERO;
        for (SettledLine line :
                lines.stream().filter(each -> each.line().eligibleMw() > 0).toList()) {
            PaymentRate rate = rates.get(line.of().product());
            if (rate == null) {
                return Optional.empty();
            }
            sum = sum.plus(rate.paid(line));
        }
        return Optional.of(sum);
    }

    /** From a line's eligible MW to its payment. There are none without a rate. */
    public List<Step> steps(SettledLine line) {
        return rate(line.of().product())
                .map(rate -> Stream.concat(
                                rate.steps().stream(),
                                Stream.of(PoolSteps.payment(line.of(), rate.perKw(), rate.paid(line))))
                        .toList())
                .orElse(List.of());
    }

    private boolean givesEveryPayment(Pool pool) {
        return payments.stream()
                .filter(payment -> payment.isFrom(pool))
                .allMatch(
                        payment -> payment.stated().amount().equals(Money.sum(payment.lines(), SettledLine::payment)));
    }

    /** How wide a pool's rate is left open. */
    private double doubt(Product product) {
        PaymentRate rate = rates.get(product);
        return rate == null
                ? Double.POSITIVE_INFINITY
                : rate instanceof PaymentRate.Implied implied
                        ? implied.range().high() - implied.range().low()
                        : 0;
    }

    private static Product other(Pool pool) {
        return pool.product() == Product.GENERIC ? Product.FLEXIBLE : Product.GENERIC;
    }

    /** Takes the other product's part out of each total. If that rate is only a range, the totals narrow it too. */
    private void useTotals(Pool pool) {
        List<Payment> totals =
                payments.stream().filter(payment -> payment.lines().size() > 1).toList();
        PaymentRate known = requireNonNull(rates.get(other(pool)));
        List<PaymentRate> tried = new ArrayList<>(List.of(known));
        if (known instanceof PaymentRate.Implied implied) {
            implied.range()
                    .cutByCents(
                            totals.stream()
                                    .mapToDouble(total ->
                                            total.line(other(pool)).line().eligibleMw()),
                            MOST_TRIED)
                    .limit(MOST_TRIED)
                    .forEach(part -> tried.add(implied.narrowedTo(part)));
        }
        int most = 0;
        for (PaymentRate otherRate : tried) {
            List<PaymentRate.Implied.Witness> all = witnesses(pool, otherRate);
            PaymentRate.Implied found = PaymentRate.Implied.by(pool, all).orElse(null);
            if (found != null && found.lines().size() > most) {
                most = found.lines().size();
                rates.put(pool.product(), found);
                rates.put(other(pool), otherRate);
            }
            if (most == all.size()) {
                break;
            }
        }
    }

    /** One for each resource, since a statement may give both a product's line and the total. A total of two products needs the other's rate. */
    private List<PaymentRate.Implied.Witness> witnesses(Pool pool, @Nullable PaymentRate otherRate) {
        Map<String, PaymentRate.Implied.Witness> byResource = new LinkedHashMap<>();
        for (Payment payment : payments) {
            LineKey key = payment.stated().key();
            if (payment.isFrom(pool) && (payment.lines().size() == 1 || otherRate != null)) {
                Money forOther = payment.lines().size() > 1 && otherRate != null
                        ? otherRate.paid(payment.line(other(pool)))
                        : Money.ZERO;
                byResource.merge(
                        key.resourceId(),
                        new PaymentRate.Implied.Witness(
                                payment.line(pool.product()),
                                payment.stated().amount().minus(forOther)),
                        (first, later) -> key.coversAllProducts() ? first : later);
            }
        }
        return List.copyOf(byResource.values());
    }
}
