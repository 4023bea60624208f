package raworkbench.raaim.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.pool.Distribution;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;

/**
 * Checks one month's lines of the year-end distribution. One coordinator's resources are not the market, so what their
 * own pool left counts only where the lines bear it out. December's payments cannot: funds are left when the rate is
 * capped, and then any pool has the same rate.
 */
public final class YearEndCheck {
    /** The odd cents may fall either way, so each part of a line is known only to a cent. */
    private static final double ODD_CENT = 0.01;

    /**
     * A line, checked.
     *
     * @param basis a sentence that says what it was checked against, or empty
     * @param pools the loaded pools that its amount comes from
     */
    public record Result(Finding finding, String basis, Supplier<List<Step>> steps, List<Pool> pools) {}

    /** Dollars for each MWh of load or MW of obligation, and the lines that agree on it. */
    private record Rate(Product product, double usd, List<StatementLine> agreeing, int lines) {
        String words() {
            return "the " + product.id() + " rate of $" + Text.number(usd, 8) + " for each " + unit(product)
                    + ", which " + agreeing.size() + " of " + lines + " lines imply";
        }
    }

    private final int year;
    private final List<StatementLine> paid;
    private final Map<String, LoadShare> shares;
    private final List<Distribution> loaded;
    private final Map<Product, Rate> rates = new EnumMap<>(Product.class);
    private final boolean borneOut;

    /** {@code pools} are those of the loaded resources in the December that the lines follow, if it can be settled. */
    public YearEndCheck(YearMonth month, List<StatementLine> lines, List<LoadShare> allShares, List<Pool> pools) {
        year = december(month).getYear();
        paid = lines.stream().filter(line -> line.amount().cents() < 0).toList();
        shares = allShares.stream()
                .filter(share -> share.year() == year)
                .collect(toMap(LoadShare::lseId, share -> share));
        loaded = Distribution.of(
                pools.stream()
                        .filter(pool -> !pool.advisory()
                                && shares.values().stream().anyMatch(share -> share.weight(pool.product()) > 0))
                        .toList(),
                allShares);
        List<StatementLine> given = paid.stream()
                .filter(line -> line.amount().equals(Money.sum(parts(line), Distribution::amount)))
                .toList();
        borneOut = !given.isEmpty() && (given.size() == paid.size() || isMost(given, paid));
        for (Product product : List.of(Product.GENERIC, Product.FLEXIBLE)) {
            imply(product);
        }
    }

    /** A line of any other month is for the year before. */
    public static YearMonth december(YearMonth month) {
        return month.getMonth() == Month.DECEMBER ? month : YearMonth.of(month.getYear() - 1, Month.DECEMBER);
    }

    /** Some rate would give any one LSE's amount, so it takes two, and half of the lines. */
    private static boolean isMost(List<StatementLine> agreeing, List<StatementLine> all) {
        return agreeing.stream().map(line -> line.key().resourceId()).distinct().count() >= 2
                && 2 * agreeing.size() >= all.size();
    }

    private void imply(Product product) {
        List<StatementLine> lines = paid.stream()
                .filter(line -> products(line).equals(List.of(product)))
                .toList();
        Function<StatementLine, RateRange> range = line -> new RateRange(
                (-line.amount().value() - ODD_CENT) / weight(line, product),
                (-line.amount().value() + ODD_CENT) / weight(line, product));
        RateRange.mostShared(lines.stream().map(range).toList())
                .map(shared -> new Rate(
                        product,
                        shared.middle(),
                        lines.stream()
                                .filter(line -> range.apply(line).has(shared.middle()))
                                .toList(),
                        lines.size()))
                .filter(rate -> isMost(rate.agreeing, lines))
                .ifPresent(rate -> rates.put(product, rate));
    }

    public Result check(StatementLine line) {
        if (!shares.containsKey(line.key().resourceId())) {
            return unchecked(line, "The load shares have no row for this LSE in " + year + ".");
        }
        List<Product> products = products(line);
        if (products.isEmpty()) {
            String why = "By the load shares the LSE has no part in that pool's year-end distribution.";
            return compared(
                    line,
                    Money.ZERO,
                    why,
                    () -> List.of(Step.given("Year-end distribution", "no load or obligation in " + year, 0, Unit.USD)),
                    List.of());
        }
        List<Distribution> parts = parts(line);
        boolean implied = rates.keySet().containsAll(products);
        // Lines of one pool do not bear the other out.
        if (borneOut && !parts.isEmpty() && parts.stream().allMatch(part -> isPaidFrom(part.pool()))) {
            return compared(
                    line,
                    Money.sum(parts, Distribution::amount),
                    "The year-end distribution is checked against what the loaded pools left after " + year
                            + ", which the statement's lines bear out.",
                    () -> steps(parts),
                    parts.stream().map(Distribution::pool).toList());
        }
        if (!implied) {
            return unchecked(
                    line,
                    "The year-end distribution depends on what the whole market left after " + year
                            + ". The loaded resources do not give the statement's lines, and too few LSEs' lines of one product agree on a rate.");
        }
        List<Rate> used = products.stream()
                .map(product -> requireNonNull(rates.get(product)))
                .toList();
        double exact = -used.stream()
                .mapToDouble(rate -> rate.usd * weight(line, rate.product))
                .sum();
        Money amount = Math.abs(exact - line.amount().value()) <= used.size() * ODD_CENT + 1e-6
                ? line.amount()
                : Money.of(exact);
        return compared(
                line,
                amount,
                "The year-end distribution is checked at "
                        + used.stream().map(Rate::words).collect(joining(", and ")) + ".",
                () -> steps(line, used, amount),
                List.of());
    }

    /** Whether some line that the loaded pools give is paid from this one, or it left nothing beside one that is. */
    private boolean isPaidFrom(Pool pool) {
        return paid.stream()
                .anyMatch(line -> line.key().covers(pool.product())
                        && line.amount().equals(Money.sum(parts(line), Distribution::amount)));
    }

    private static Result compared(
            StatementLine line, Money amount, String basis, Supplier<List<Step>> steps, List<Pool> pools) {
        Finding finding = Finding.of(
                line.key(),
                line,
                amount,
                List::of,
                () -> List.of(Finding.Candidate.of(Cause.UNEXPLAINED, "CAISO may have another share for this LSE.")));
        return new Result(
                finding.with(finding.candidates().stream()
                        .map(each -> each.noting(basis + " " + Distribution.NO_INTEREST))
                        .toList()),
                basis,
                steps,
                pools);
    }

    private static Result unchecked(StatementLine line, String why) {
        return new Result(Finding.unchecked(line, why + " " + Distribution.NO_INTEREST), "", List::of, List.of());
    }

    private List<Distribution> parts(StatementLine line) {
        return loaded.stream()
                .filter(part -> part.share().lseId().equals(line.key().resourceId())
                        && line.key().covers(part.pool().product()))
                .toList();
    }

    /** The pools in which the line's LSE has a share. The one pool of both products goes by load. */
    private List<Product> products(StatementLine line) {
        boolean combined = line.key().product().equals(Product.COMBINED.id());
        return (combined ? Stream.of(Product.GENERIC) : Stream.of(Product.GENERIC, Product.FLEXIBLE))
                .filter(product -> line.key().covers(product) && weight(line, product) > 0)
                .toList();
    }

    private double weight(StatementLine line, Product product) {
        LoadShare share = shares.get(line.key().resourceId());
        return share == null ? 0 : share.weight(product);
    }

    private static String unit(Product product) {
        return product == Product.FLEXIBLE ? "MW of obligation" : "MWh of load";
    }

    private static List<Step> steps(List<Distribution> parts) {
        List<Step> steps = new ArrayList<>(
                parts.stream().flatMap(part -> PoolSteps.of(part).stream()).toList());
        if (parts.size() > 1) {
            steps.add(Step.total(
                    "Both pools",
                    parts,
                    part -> part.pool().product().title(),
                    part -> part.amount().value(),
                    Unit.USD));
        }
        return steps;
    }

    private List<Step> steps(StatementLine line, List<Rate> used, Money amount) {
        List<Step> steps = new ArrayList<>();
        for (Rate rate : used) {
            steps.add(Step.given(
                            "Implied " + rate.product.id() + " rate",
                            "dollars for each " + unit(rate.product)
                                    + ": the middle of the rates that give most of the lines",
                            rate.usd,
                            Unit.FACTOR)
                    .noting("It shows that the lines agree with each other, and holds any interest that they do.")
                    .restingOn(rate.agreeing.stream()
                            .map(each -> Step.of(
                                    each.key().resourceId(),
                                    "its stated payment ÷ its " + unit(rate.product),
                                    each.amount().negated() + " ÷ " + Text.number(weight(each, rate.product)),
                                    -each.amount().value() / weight(each, rate.product),
                                    Unit.FACTOR))
                            .toList()));
        }
        steps.add(Step.of(
                        "Year-end distribution, " + line.key().resourceId(),
                        "rate × the LSE's " + year + " load or obligation, negative as on a statement",
                        "−("
                                + used.stream()
                                        .map(rate -> Text.number(rate.usd, 10) + " × "
                                                + Text.number(weight(line, rate.product)))
                                        .collect(joining(" + "))
                                + ")",
                        amount)
                .citing("Tariff 40.9.6.2(d)")
                .noting("An odd cent may fall either way."
                        + (line.key().month().getMonth() == Month.DECEMBER
                                ? ""
                                : " Open reading: a line of a month other than December is for the year before.")));
        return steps;
    }
}
