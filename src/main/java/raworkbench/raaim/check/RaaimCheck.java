package raworkbench.raaim.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.check.mistake.RuleMistakes;
import raworkbench.raaim.check.mistake.TriedMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.raaim.pool.Settlement;

/** Checks a statement's RAAIM lines against a settlement. */
public final class RaaimCheck {
    private final Assessor assessor;
    private final Rulebook rulebook;
    private final Map<MonthRules, RaaimRules> prepared = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<SettledLine>> settled;
    private final Map<LineKey, StatementLine> stated = new HashMap<>();
    private final Function<LineKey, Determinants> determinants;
    private final Map<YearMonth, PaymentRates> rates = new HashMap<>();

    /** {@code statement} has the latest version of each line, and {@code determinants} gives those of a line's resource-month. */
    public RaaimCheck(
            Assessor assessor,
            Rulebook rulebook,
            Settlement settlement,
            List<StatementLine> statement,
            Function<LineKey, Determinants> determinants) {
        this.assessor = assessor;
        this.rulebook = rulebook;
        this.determinants = determinants;
        settled = settlement.lines().stream()
                .collect(groupingBy(
                        line -> List.of(line.of().resourceId(), line.of().month())));
        Set<LineKey> given = statement.stream().map(StatementLine::key).collect(toSet());
        for (StatementLine line : statement) {
            List<Product> products = linesOfMonth(line.key()).stream()
                    .map(each -> each.of().product())
                    .toList();
            StatementLine named =
                    line.ofProduct(checkedAs(line.key(), given, products).product());
            stated.put(named.key(), named);
        }
        stated.values().stream()
                .collect(groupingBy(line -> line.key().month()))
                .forEach((month, lines) ->
                        rates.put(month, new PaymentRates(assessor.rules(month), settlement.pools(month), lines)));
    }

    /**
     * The key under which a stated line is checked. Under a method with two lines, "combined" can only mean their total,
     * unless the statement gives a total too.
     *
     * @param given the keys of the statement's lines
     * @param computed the products that the resource-month has lines for
     */
    public static LineKey checkedAs(LineKey key, Set<LineKey> given, List<Product> computed) {
        LineKey total = key.ofProduct(LineKey.TOTAL);
        return key.coversAllProducts()
                        && !given.contains(total)
                        && computed.stream().anyMatch(product -> product != Product.COMBINED)
                ? total
                : key;
    }

    /** The settled lines that a statement's line stands for: one, both for a total, or none. */
    public List<SettledLine> lines(LineKey key) {
        return linesOfMonth(key).stream()
                .filter(line -> key.covers(line.of().product()))
                .toList();
    }

    private List<SettledLine> linesOfMonth(LineKey key) {
        return settled.getOrDefault(List.of(key.resourceId(), key.month()), List.of());
    }

    /** The statement's lines, and those that it should also have. A payment counts only if it has a rate. */
    public Set<LineKey> keys() {
        Set<LineKey> keys = new HashSet<>(stated.keySet());
        for (ChargeCode code : List.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT)) {
            unstated(code)
                    .filter(key ->
                            computed(key).filter(amount -> !amount.isZero()).isPresent())
                    .forEach(keys::add);
        }
        return keys;
    }

    /** The payments that a statement with others lacks, and that have no rate to say how much is due. */
    public List<LineKey> unpaidWithoutRate() {
        Set<YearMonth> paid = stated.keySet().stream()
                .filter(key -> key.code() == ChargeCode.RAAIM_PAYMENT)
                .map(LineKey::month)
                .collect(toSet());
        return unstated(ChargeCode.RAAIM_PAYMENT)
                .filter(key -> paid.contains(key.month()) && computed(key).isEmpty())
                .sorted()
                .toList();
    }

    private Stream<LineKey> unstated(ChargeCode code) {
        return settled.values().stream()
                .flatMap(List::stream)
                .map(line -> new LineKey(
                        line.of().resourceId(),
                        line.of().month(),
                        line.of().product().id(),
                        code))
                .filter(key -> rates.containsKey(key.month())
                        && !stated.containsKey(key)
                        && !stated.containsKey(key.ofProduct(LineKey.TOTAL)));
    }

    /** Empty for a payment without a rate. */
    private Optional<Money> computed(LineKey key) {
        return key.code() == ChargeCode.RAAIM_CHARGE
                ? Optional.of(Money.sum(lines(key), line -> line.line().charge()))
                : rates(key).paid(lines(key));
    }

    /** The lines with eligible MW that a payment is for. A charge has none. */
    public List<SettledLine> paidLines(LineKey key) {
        return lines(key).stream()
                .filter(line ->
                        key.code() == ChargeCode.RAAIM_PAYMENT && line.line().eligibleMw() > 0)
                .toList();
    }

    public PaymentRates rates(LineKey key) {
        return requireNonNull(rates.get(key.month()));
    }

    /** The rates that a payment is worked out at. */
    public List<PaymentRate> ratesUsed(LineKey key) {
        return paidLines(key).stream()
                .flatMap(line -> rates(key).rate(line.of().product()).stream())
                .toList();
    }

    /** A sentence that says so, or empty if there are none. */
    public String rateWords(LineKey key) {
        List<PaymentRate> used = ratesUsed(key);
        return used.isEmpty()
                ? ""
                : used.stream().map(PaymentRate::words).collect(joining(", and at ", "Checked at ", "."));
    }

    public Finding check(LineKey key, Progress progress) {
        StatementLine line = stated.get(key);
        if (line != null && computed(key).isEmpty()) {
            return unchecked(line);
        }
        Finding finding =
                compare(key, line, lines(key).isEmpty() ? null : computed(key).orElseThrow(), progress);
        Finding.Candidate first = finding.candidates().get(0);
        boolean isAlone = first.is(Cause.MATCH) || first.is(Cause.MISSING) || first.is(Cause.UNEXPLAINED);
        return isAlone
                ? finding.with(List.of(
                        first.noting(rateWords(key)).noting(first.is(Cause.UNEXPLAINED) ? implication(key) : "")))
                : finding;
    }

    private Finding compare(LineKey key, @Nullable StatementLine line, @Nullable Money computed, Progress progress) {
        Double implied = impliedRate(key).orElse(null);
        if (line == null || linesOfMonth(key).isEmpty() || (line.amount().equals(computed) && !saysMore(line))) {
            return Finding.of(key, line, computed, List::of, List::of).with(null, implied, List.of());
        }
        Judge judge = judge(line);
        Evidence evidence = judge.evidence();
        if (computed != null
                && lines(key).stream()
                        .allMatch(each -> evidence.unrated().contains(each.of().product()))) {
            Finding finding = Finding.of(
                    key,
                    line,
                    computed,
                    List::of,
                    () -> List.of(Finding.Candidate.of(
                            Cause.UNEXPLAINED, "With no rate, no cause can be tried." + evidence.figures())));
            return finding.with(null, null, notices(finding, evidence));
        }
        Lazy<CauseSearch> search = new Lazy<>(() -> new CauseSearch(judge, rulebook));
        Finding finding = computed == null
                ? Finding.of(key, line, null, () -> asOtherMethod(judge), List::of)
                : Finding.of(
                        key,
                        line,
                        computed,
                        () -> search.get().singles(),
                        () -> search.get().pairs(progress));
        boolean repriced = finding.candidates().stream().anyMatch(each -> each.is(Cause.PRICE));
        return finding.with(
                computed == null || finding.difference().isZero() ? null : Split.of(evidence, repriced),
                implied,
                notices(finding, evidence));
    }

    /** Whether CAISO gives figures or determinants besides the amount. */
    private boolean saysMore(StatementLine line) {
        return line.hasFigures() || !determinants.apply(line.key()).rows().isEmpty();
    }

    private Finding unchecked(StatementLine line) {
        LineKey key = line.key();
        List<Pool> pools = paidLines(key).stream()
                .map(SettledLine::pool)
                .filter(pool -> rates(key).rate(pool.product()).isEmpty())
                .toList();
        Finding finding = Finding.unchecked(
                line,
                ("No " + pools.stream().map(pool -> pool.product().id()).collect(joining(" or "))
                                + " rate is published, and the statement's payments do not bear one out. "
                                + implication(key))
                        .strip());
        List<Notice> notices = new ArrayList<>();
        pools.forEach(pool -> notices.add(NoticeKind.UNCHECKED_PAYMENTS
                .about(pool.subject(), "no rate is known, so the payments are not checked.")
                .offering(pool.givePublishedRate())));
        notices.addAll(saysMore(line) ? notices(finding, judge(line).evidence()) : List.of());
        return finding.with(null, impliedRate(key).orElse(null), notices);
    }

    /** The rate that one payment implies by itself, where none is published. A total of two is at two rates, and implies neither. */
    private Optional<Double> impliedRate(LineKey key) {
        List<SettledLine> paid = paidLines(key);
        return Optional.ofNullable(stated.get(key))
                .filter(line -> line.amount().cents() < 0
                        && paid.size() == 1
                        && paid.get(0).pool().published() == null)
                .map(line -> RateRange.paying(line.amount(), paid.get(0).line().eligibleMw())
                        .middle());
    }

    /** What a payment says by itself, as a sentence, or empty. */
    private String implication(LineKey key) {
        if (key.code() == ChargeCode.RAAIM_PAYMENT && paidLines(key).isEmpty()) {
            return "No MW are eligible, so nothing is due at any rate.";
        }
        Optional<Double> rate = impliedRate(key);
        if (rate.isEmpty()) {
            return "";
        }
        SettledLine line = paidLines(key).get(0);
        double cap = line.pool().cap();
        Money atCap = Money.of(Pool.payment(line.line().eligibleMw(), cap));
        boolean aboveCap = requireNonNull(stated.get(key)).amount().negated().compareTo(atCap) > 0;
        return "This payment implies " + PaymentRate.inWords(rate.get())
                + (aboveCap ? ", which is above the cap of " + PaymentRate.inWords(cap) : "") + ".";
    }

    public Optional<PaymentRate> rate(SettledLine line) {
        return requireNonNull(rates.get(line.of().month())).rate(line.of().product());
    }

    /** From a line's eligible MW to its payment, at the rate used. There are none without a rate. */
    public List<Step> paymentSteps(SettledLine line) {
        return requireNonNull(rates.get(line.of().month())).steps(line);
    }

    /** The step that adds a total up, if the line is one of several products. */
    public Optional<Step> total(LineKey key) {
        return Optional.of(lines(key))
                .filter(lines -> lines.size() > 1 && computed(key).isPresent())
                .map(lines -> Step.total(
                        "Total of both products, " + key,
                        lines,
                        line -> line.of().product().title(),
                        line -> computed(key.ofProduct(line.of().product().id()))
                                .orElseThrow()
                                .value(),
                        Unit.USD));
    }

    private Judge judge(StatementLine line) {
        LineKey key = line.key();
        Assessor own = assessor.with(assessor.portfolio().get(key.resourceId()).unpacked(key.month()));
        TriedMonth base = new TriedMonth(own, own.assess(key.resourceId(), key.month()), prepared);
        List<Pool> pools = (lines(key).isEmpty() ? linesOfMonth(key).subList(0, 1) : lines(key))
                .stream().map(SettledLine::pool).toList();
        List<LinePricing> pricings =
                LinePricing.of(key.code(), pools, rates(key), base.month().rules(), rulebook);
        Determinants given = determinants.apply(key);
        Product product = key.coversAllProducts() ? Product.COMBINED : Product.named(key.product());
        return new Judge(
                new Evidence(
                        line,
                        product,
                        base.month(),
                        pricings.get(0),
                        given.areOlderThan(line) ? Determinants.NONE : given,
                        pools.stream()
                                .map(Pool::product)
                                .filter(each -> key.code() == ChargeCode.RAAIM_PAYMENT
                                        && rates(key).rate(each).isEmpty())
                                .collect(toSet())),
                base,
                pricings);
    }

    /** A line that the data does not give may still be the other method's. */
    private static List<Finding.Candidate> asOtherMethod(Judge judge) {
        Judge.Tried tried = judge.tried(RuleMistakes.method(judge.base().month().rules()));
        return judge.fits(tried.trial())
                ? List.of(new Finding.Candidate(List.of(judge.reason(List.of(tried)))))
                : List.of();
    }

    private List<Notice> notices(Finding finding, Evidence evidence) {
        List<Notice> notices = new ArrayList<>();
        LineKey key = finding.key();
        boolean agreed = !finding.isProblem() && (finding.computed() != null || finding.isUnchecked());
        String dollars = finding.isUnchecked() ? "the dollars are not checked, but " : "the dollars agree, but ";
        if (agreed && !evidence.hasFigures(evidence.ours())) {
            notices.add(NoticeKind.FIGURES_DIFFER.about(
                    key.subject(),
                    dollars + "the statement's figures differ from the computed ones." + evidence.figures()));
        }
        if (agreed && evidence.pointsToDays()) {
            notices.add(NoticeKind.FIGURES_DIFFER
                    .about(key.subject(), dollars + "CAISO's determinants differ from the computed days or hours.")
                    .offering(Remedy.Action.SEE_DAYS));
        }
        if (evidence.stated().hasFigures() && !evidence.figuresApply()) {
            notices.add(NoticeKind.METHOD.about(
                    key.subject(),
                    "a total of two products has no one obligation or availability, so those stated are not used."));
        }
        if (determinants.apply(key).areOlderThan(evidence.stated())) {
            notices.add(NoticeKind.DETERMINANTS_UNUSED.about(
                    key.subject(),
                    "the determinants are of an earlier version than "
                            + evidence.stated().version() + ", so they rule no cause out."));
        }
        return notices;
    }
}
