package raworkbench.raaim.check;

import static java.util.Comparator.comparingDouble;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.core.fleet.Product;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.mistake.Change;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;

/** The rates that a statement's payments imply, where none is published. Someone who holds only their own resources has nothing else to go by. */
final class ImpliedRates {
    /** A payment, and the pool's line that it pays. */
    private record Paid(StatementLine stated, SettledLine line) {
        double rate(double moreDollars) {
            return (moreDollars - stated.amount().value()) / line.line().eligibleMw() / MonthLine.KW_PER_MW;
        }

        /** Whether one rate can give both payments, each rounded to the cent. */
        boolean agreesWith(Paid other) {
            return rate(-HALF_CENT) <= other.rate(HALF_CENT) && other.rate(-HALF_CENT) <= rate(HALF_CENT);
        }

        boolean sharesPoolWith(Paid other) {
            return line.of().month().equals(other.line.of().month())
                    && line.of().product() == other.line.of().product();
        }
    }

    private static final double HALF_CENT = 0.005;

    private final Map<LineKey, Paid> payments = new TreeMap<>();

    /** {@code settled} gives the lines that a statement's line stands for. */
    ImpliedRates(Collection<StatementLine> statement, Function<LineKey, List<SettledLine>> settled) {
        for (StatementLine stated : statement) {
            List<SettledLine> eligible = settled.apply(stated.key()).stream()
                    .filter(line -> line.line().eligibleMw() > 0)
                    .toList();
            // A total of two payments is at two rates, and implies neither.
            if (stated.key().code() == ChargeCode.RAAIM_PAYMENT
                    && stated.amount().cents() < 0
                    && eligible.size() == 1
                    && eligible.get(0).pool().published() == null) {
                payments.put(stated.key(), new Paid(stated, eligible.get(0)));
            }
        }
    }

    static RuleKey<?> keyOf(Pool pool) {
        return pool.product() == Product.FLEXIBLE ? RuleKeys.FLEXIBLE_PAYMENT_RATE : RuleKeys.GENERIC_PAYMENT_RATE;
    }

    /** In $/kW-month. */
    Optional<Double> of(LineKey key) {
        return Optional.ofNullable(payments.get(key)).map(paid -> paid.rate(0));
    }

    /**
     * What the implied rate says of a payment that differs. A rate alone can give any amount, so it is a cause only if most of the
     * month's other payments imply it too.
     */
    Optional<Finding.Candidate> explain(LineKey key, Evidence evidence) {
        Paid paid = payments.get(key);
        if (paid == null) {
            return Optional.empty();
        }
        List<Paid> others = payments.values().stream()
                .filter(other -> other.sharesPoolWith(paid)
                        && !other.stated().key().resourceId().equals(key.resourceId()))
                .toList();
        List<Paid> apart =
                others.stream().filter(other -> !other.agreesWith(paid)).toList();
        Pool pool = paid.line().pool();
        double rate = Stream.concat(Stream.of(paid), others.stream().filter(paid::agreesWith))
                .max(comparingDouble(each -> each.line().line().eligibleMw()))
                .orElseThrow()
                .rate(0);
        boolean aboveCap = paid.rate(-HALF_CENT) > pool.cap();
        String detail = "No rate is published. The payment implies " + perKw(paid.rate(0))
                + (aboveCap ? ", which is above the cap of " + perKw(pool.cap()) + ". " : ". ")
                + comparison(others, apart);
        if (others.isEmpty() || 2 * apart.size() > others.size() || aboveCap || !evidence.agreesWith(evidence.ours())) {
            return Optional.of(Finding.Candidate.of(Cause.UNEXPLAINED, detail + evidence.figures())
                    .noting("To check it, set " + keyOf(pool) + " to CAISO's rate."));
        }
        Change change = new Change(List.of(), Map.of(keyOf(pool), Pricing.plain(rate)));
        return Optional.of(new Finding.Candidate(List.of(new Reason(
                Cause.PRICE,
                detail,
                null,
                List.of(new Reason.Way("The payment rate was " + perKw(rate) + ".", List.of(), change)),
                null))));
    }

    private static String comparison(List<Paid> others, List<Paid> apart) {
        if (others.isEmpty()) {
            return "The statement has no other payment from that pool to compare it with.";
        }
        if (apart.isEmpty()) {
            return "The month's "
                    + (others.size() == 1 ? "other payment implies" : others.size() + " other payments imply")
                    + " the same.";
        }
        return "Of the month's " + Text.count(others.size(), "other payment") + ", " + apart.size()
                + (apart.size() == 1 ? " implies" : " imply") + " another rate: "
                + Text.some(
                        apart.stream()
                                .map(other -> other.stated().key().resourceId() + " " + perKw(other.rate(0)))
                                .toList(),
                        3)
                + ".";
    }

    private static String perKw(double rate) {
        return "$" + Text.number(rate, 6) + "/kW-month";
    }
}
