package raworkbench.raaim.check;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;

/** The rate at which one pool's payments are worked out, and where it came from. */
public sealed interface PaymentRate {
    /** In $/kW-month. */
    double perKw();

    /** Where it came from, as words that follow the rate and a comma. */
    String origin();

    List<Step> steps();

    /** Negative, as on a statement. */
    default Money paid(MonthLine line) {
        return Money.of(Pool.payment(line.eligibleMw(), perKw())).negated();
    }

    default Money paid(SettledLine line) {
        return paid(line.line());
    }

    /** The rate and its origin. */
    default String words() {
        return inWords(perKw()) + ", " + origin();
    }

    static String inWords(double perKw) {
        return "$" + Text.number(perKw, 6) + "/kW-month";
    }

    record Published(YearMonth month, Product product, double perKw) implements PaymentRate {
        @Override
        public String origin() {
            return "the published " + product.id() + " rate";
        }

        @Override
        public List<Step> steps() {
            return List.of(PoolSteps.publishedRate(month, product, perKw));
        }
    }

    /** The loaded resources' own pool gives every payment on the statement, so they are taken for the market. */
    record OfLoadedPool(Pool pool) implements PaymentRate {
        @Override
        public double perKw() {
            return pool.rate();
        }

        @Override
        public String origin() {
            return "the rate of the loaded " + pool.product().id()
                    + " pool, which gives every one of the statement's payments from it";
        }

        @Override
        public List<Step> steps() {
            return PoolSteps.throughRate(pool);
        }

        /** A pool may keep a cent back, so as not to be overdrawn. */
        @Override
        public Money paid(SettledLine line) {
            return line.payment();
        }
    }

    /** What most of the statement's payments from a pool imply. */
    record Implied(Pool pool, RateRange range, List<Witness> agreeing, int payments) implements PaymentRate {

        /** A line of the pool, and what the statement pays for it. */
        record Witness(SettledLine line, Money amount) {
            RateRange range() {
                return RateRange.paying(amount, line.line().eligibleMw());
            }
        }

        /** Some rate would give any one amount, so it takes two payments, and half of them all. */
        static Optional<Implied> by(Pool pool, List<Witness> all) {
            return RateRange.mostShared(all.stream().map(Witness::range).toList())
                    .filter(shared -> shared.low() <= pool.cap() && shared.high() >= 0)
                    .map(shared -> new Implied(
                            pool,
                            shared,
                            all.stream()
                                    .filter(each -> each.range().has(shared.middle()))
                                    .toList(),
                            all.size()))
                    .filter(rate -> rate.agreeing.size() >= 2 && 2 * rate.agreeing.size() >= all.size());
        }

        Implied narrowedTo(RateRange part) {
            return new Implied(pool, part, agreeing, payments);
        }

        /** The lines whose stated payments it gives. */
        public List<SettledLine> lines() {
            return agreeing.stream().map(Witness::line).toList();
        }

        @Override
        public double perKw() {
            return Math.max(0, Math.min(pool.cap(), range.middle()));
        }

        @Override
        public String origin() {
            return "the " + pool.product().id() + " rate implied by " + agreeing.size() + " of " + payments
                    + " payments on the statement";
        }

        @Override
        public List<Step> steps() {
            return List.of(Step.of(
                            PoolSteps.rateTitle(pool.month(), pool.product()),
                            "smaller of the cap and the middle of the rates that give most of the statement's payments",
                            "min(" + Text.number(pool.cap(), 6) + ", (" + Text.number(range.low(), 9) + " + "
                                    + Text.number(range.high(), 9) + ") ÷ 2)",
                            perKw(),
                            Unit.USD_PER_KW_MONTH)
                    .noting("No rate is published. This is " + origin() + ".")
                    .restingOn(agreeing.stream()
                            .map(each -> Step.of(
                                    each.line().of().resourceId(),
                                    "its stated payment ÷ eligible MW ÷ 1,000",
                                    each.amount().negated() + " ÷ "
                                            + Text.number(each.line().line().eligibleMw(), 8) + " ÷ 1,000",
                                    each.range().middle(),
                                    Unit.USD_PER_KW_MONTH))
                            .toList()));
        }
    }
}
