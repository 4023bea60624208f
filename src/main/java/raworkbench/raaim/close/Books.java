package raworkbench.raaim.close;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.check.PaymentRate;
import raworkbench.raaim.check.PaymentRates;
import raworkbench.raaim.pool.SettledLine;

/** Sets the computed amounts beside the statements, the disputes and the earlier closes. */
public final class Books {
    /** One product's computed amount, which is null for a payment with no known rate. */
    public record Due(
            LineKey total, Product product, @Nullable Money amount, RestsOn restsOn) {}

    private final Map<LineKey, List<Due>> computed;
    private final Billing billing;
    private final Map<LineKey, Map<LineKey, Review>> reviews = new HashMap<>();
    private final List<Close> closes;
    private final Function<LineKey, Holders> holders;
    private final Function<LineKey, RestsOn> marks;

    /** {@code closes} has the oldest first. {@code marks} gives the doubt that the input puts on a line. */
    public Books(
            List<Due> computed,
            Billing billing,
            Map<LineKey, Review> reviews,
            List<Close> closes,
            Function<LineKey, Holders> holders,
            Function<LineKey, RestsOn> marks) {
        this.computed = Groups.by(computed, Due::total);
        this.billing = billing;
        this.closes = closes;
        this.holders = holders;
        this.marks = marks;
        reviews.forEach((key, review) -> {
            if (key.code().isRaaim() && (review.isInDispute() || review.filing() != null)) {
                this.reviews
                        .computeIfAbsent(key.ofProduct(LineKey.TOTAL), unused -> new HashMap<>())
                        .put(key, review);
            }
        });
    }

    /** A month's charges and payments. Payments are at the month's known rates, and never out of the user's own pool. */
    public static Stream<Due> due(
            SettledLine line, PaymentRates rates, RestsOn ofLine, Function<PaymentRate, RestsOn> ofRate) {
        Product product = line.of().product();
        Function<ChargeCode, LineKey> key =
                code -> new LineKey(line.of().resourceId(), line.of().month(), LineKey.TOTAL, code);
        RestsOn ofPayment = rates.rate(product)
                .filter(rate -> line.line().eligibleMw() > 0)
                .map(ofRate)
                .orElse(RestsOn.RECORDS);
        return Stream.of(
                new Due(key.apply(ChargeCode.RAAIM_CHARGE), product, line.line().charge(), ofLine),
                new Due(
                        key.apply(ChargeCode.RAAIM_PAYMENT),
                        product,
                        rates.paid(List.of(line)).orElse(null),
                        ofLine.and(ofPayment)));
    }

    /** Every line that is stated, has an amount or a dispute, or had an amount or a blank when it was last closed. */
    public List<BookLine> lines(CloseScope scope) {
        Map<LineKey, BookLine> closed = new HashMap<>();
        for (Close close : closes) {
            closed.keySet().removeIf(close.scope()::has);
            close.lines().forEach(line -> closed.put(line.key(), line));
        }
        return Stream.of(
                        computed.values().stream()
                                .flatMap(List::stream)
                                .filter(due -> !Money.ZERO.equals(due.amount()))
                                .map(Due::total),
                        billing.keys().stream(),
                        reviews.keySet().stream().filter(billing::coversAny),
                        closed.values().stream()
                                .filter(line ->
                                        line.lacksRate() || !line.booked().isZero())
                                .map(BookLine::key))
                .flatMap(keys -> keys)
                .filter(scope::has)
                .distinct()
                .sorted()
                .map(key -> line(key, closed.get(key)))
                .toList();
    }

    private BookLine line(LineKey key, @Nullable BookLine closed) {
        List<Due> due = computed.getOrDefault(key, List.of());
        List<StatementLine> stated = billing.latest(key);
        List<BookLine.Part> parts = parts(key, due, stated);
        boolean covered = billing.coversAny(key);
        return new BookLine(
                key,
                RestsOn.weakest(due, Due::restsOn).and(marks.apply(key)),
                due.isEmpty() ? null : computed(parts),
                covered ? Filing.billed(key, stated) : null,
                billing.version(key),
                computed(parts.stream().filter(part -> !part.covered()).toList()),
                covered && reviews.containsKey(key) ? Contested.of(reviews.get(key), stated, parts) : Contested.NONE,
                earlier(key, closed),
                parts,
                holders.apply(key));
    }

    private List<BookLine.Part> parts(LineKey key, List<Due> due, List<StatementLine> stated) {
        List<BookLine.Part> parts = new ArrayList<>();
        for (Product product : Product.values()) {
            Due own = due.stream()
                    .filter(each -> each.product() == product)
                    .findFirst()
                    .orElse(null);
            Money billed = stated.stream()
                    .filter(line ->
                            !line.key().coversAllProducts() && line.key().covers(product))
                    .map(StatementLine::amount)
                    .findFirst()
                    .orElse(null);
            if (own != null || billed != null) {
                parts.add(new BookLine.Part(
                        product, own == null ? Money.ZERO : own.amount(), billed, billing.covers(key, product)));
            }
        }
        return List.copyOf(parts);
    }

    private BookLine.@Nullable Earlier earlier(LineKey key, @Nullable BookLine closed) {
        String last = closes.stream()
                .filter(close -> close.scope().has(key))
                .map(Close::name)
                .reduce("", (first, later) -> later);
        return closes.isEmpty() ? null : new BookLine.Earlier(last, closed == null ? null : closed.booked());
    }

    /** Null if one of them has no known rate. */
    static @Nullable Money computed(List<BookLine.Part> parts) {
        return parts.stream().anyMatch(part -> part.computed() == null)
                ? null
                : Money.sum(parts, part -> Money.orZero(part.computed()));
    }
}
