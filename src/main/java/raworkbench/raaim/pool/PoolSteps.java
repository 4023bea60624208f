package raworkbench.raaim.pool;

import static java.util.Comparator.comparingDouble;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.ChargeCode;
import raworkbench.raaim.MonthLine;

/** Explains a pool, and the payments from it. */
public final class PoolSteps {
    private PoolSteps() {}

    public static List<Step> of(Pool pool) {
        List<Step> steps = new ArrayList<>(throughRate(pool));
        List<Step> paid = pool.settled()
                .filter(line -> !line.payment().isZero())
                .map(line -> Step.given(
                        line.of().resourceId(), "its payment", line.payment().negated()))
                .toList();
        steps.add(Step.sum(title("Payments", pool), "each resource's eligible MW × rate × 1,000", paid, pool.payments())
                .citing("Tariff 40.9.6.2(c)(3)"));
        Money unpaid = pool.unpaid();
        if (unpaid != null) {
            steps.add(Step.difference(
                            title(pool.endsYear() ? "Left for the LSEs" : "Carried out", pool),
                            "funds − payments",
                            pool.funds(),
                            pool.payments())
                    .citing("Tariff 40.9.6.2(d)")
                    .noting(
                            pool.advisory()
                                    ? "Open reading: an advisory month carries nothing into a binding one."
                                    : ""));
        }
        return steps;
    }

    /** From the pool's funds to one resource's payment. */
    public static List<Step> of(SettledLine line) {
        List<Step> steps = new ArrayList<>(throughRate(line.pool()));
        steps.add(payment(line.of(), line.pool().rate(), line.payment()));
        return steps;
    }

    public static Step payment(FleetLine line, double rate, Money paid) {
        double eligible = line.line().eligibleMw();
        boolean trimmed = !Money.of(Pool.payment(eligible, rate)).equals(paid.negated());
        return Step.of(
                        "Incentive payment, " + line.resourceId(),
                        "eligible MW × rate × 1,000, negative as on a statement",
                        "−" + number(eligible, 8) + " × " + number(rate, 8) + " × 1,000",
                        paid)
                .citing("Tariff 40.9.6.2(c)(3)")
                .noting(trimmed ? "Rounded down, so that the payments do not overdraw the pool." : "");
    }

    public static Step publishedRate(YearMonth month, Product product, double rate) {
        return Step.given(
                        rateTitle(month, product),
                        "the published rate, as set in the rules",
                        rate,
                        Unit.USD_PER_KW_MONTH)
                .citing("Tariff 40.9.6.2(c)");
    }

    public static String rateTitle(YearMonth month, Product product) {
        return title("Payment rate", month, product);
    }

    public static List<Step> of(Distribution part) {
        List<Step> steps = new ArrayList<>(of(part.pool()));
        steps.add(Step.of(
                        "Year-end distribution (" + ChargeCode.YEAR_END + "), "
                                + part.share().lseId(),
                        "what is left × the LSE's share of the year's "
                                + (part.pool().product() == Product.FLEXIBLE ? "flexible obligation" : "load"),
                        "−" + part.pool().distributed() + " × "
                                + number(part.share().weight(part.pool().product())) + " ÷ "
                                + number(part.totalWeight()),
                        part.amount())
                .citing("Tariff 40.9.6.2(d)")
                .noting("The odd cents go to the largest remainders. " + Distribution.NO_INTEREST));
        return steps;
    }

    public static List<Step> throughRate(Pool pool) {
        if (pool.published() != null) {
            return List.of(publishedRate(pool.month(), pool.product(), pool.rate()));
        }
        Step charges = Step.sum(
                        title("Charges", pool),
                        "the month's non-availability charges",
                        parts(pool, line -> line.charge().value(), Unit.USD),
                        pool.charges())
                .citing("Tariff 40.9.6.2(a)");
        Step funds = Step.of(
                        title("Funds", pool),
                        "charges + " + (pool.opening() ? "the opening balance set in the rules" : "funds carried in"),
                        pool.charges() + " + " + pool.carriedIn(),
                        pool.funds())
                .citing("Tariff 40.9.6.2(c)(1)");
        Step eligible = Step.sum(
                        title("Eligible capacity", pool),
                        "the resources' MW above the payment threshold",
                        parts(pool, MonthLine::eligibleMw, Unit.MW),
                        pool.eligibleMw(),
                        Unit.MW)
                .citing("Tariff 40.9.6.2(b)");
        Step rate = Step.of(
                        rateTitle(pool.month(), pool.product()),
                        "smaller of the cap and funds ÷ eligible MW ÷ 1,000",
                        pool.eligibleMw() == 0
                                ? ""
                                : "min(" + number(pool.cap(), 6) + ", " + pool.funds() + " ÷ "
                                        + number(pool.eligibleMw(), 6) + " ÷ 1,000)",
                        pool.rate(),
                        Unit.USD_PER_KW_MONTH)
                .citing("Tariff 40.9.6.2(c)(1) and (2)")
                .noting(
                        pool.eligibleMw() == 0
                                ? "No capacity is eligible, so nothing is paid."
                                : pool.isCapped() ? "The cap applies." : "");
        return List.of(charges, funds, eligible, rate);
    }

    private static List<Step> parts(Pool pool, ToDoubleFunction<MonthLine> value, Unit unit) {
        return pool.lines().stream()
                .map(each -> Step.given(each.resourceId(), "from its month", value.applyAsDouble(each.line()), unit))
                .filter(step -> step.value() > 0)
                .sorted(comparingDouble(Step::value).reversed())
                .toList();
    }

    private static String title(String what, Pool pool) {
        return title(what, pool.month(), pool.product());
    }

    private static String title(String what, YearMonth month, Product product) {
        return what + ", " + product.id() + " pool, " + Text.month(month);
    }
}
