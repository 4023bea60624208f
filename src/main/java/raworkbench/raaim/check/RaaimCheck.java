package raworkbench.raaim.check;

import static java.util.stream.Collectors.groupingBy;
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
import raworkbench.core.Lazy;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Product;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.check.mistake.RuleMistakes;
import raworkbench.raaim.check.mistake.Trial;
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
    private final ImpliedRates impliedRates;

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
        impliedRates = new ImpliedRates(stated.values(), this::lines);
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
                .filter(line ->
                        key.coversAllProducts() || line.of().product().id().equals(key.product()))
                .toList();
    }

    private List<SettledLine> linesOfMonth(LineKey key) {
        return settled.getOrDefault(List.of(key.resourceId(), key.month()), List.of());
    }

    /**
     * The statement's lines, and those that it should also have. A payment counts only if the statement has payments or the
     * rate is published, since a pool of one's own resources says nothing about the market's rate.
     */
    public Set<LineKey> keys() {
        Set<YearMonth> months = stated.keySet().stream().map(LineKey::month).collect(toSet());
        Set<YearMonth> withPayments = stated.keySet().stream()
                .filter(key -> key.code() == ChargeCode.RAAIM_PAYMENT)
                .map(LineKey::month)
                .collect(toSet());
        Set<LineKey> keys = new HashSet<>(stated.keySet());
        for (SettledLine line : settled.values().stream().flatMap(List::stream).toList()) {
            for (ChargeCode code : List.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT)) {
                LineKey key = new LineKey(
                        line.of().resourceId(),
                        line.of().month(),
                        line.of().product().id(),
                        code);
                boolean known = code == ChargeCode.RAAIM_CHARGE
                        || withPayments.contains(key.month())
                        || line.pool().published() != null;
                if (months.contains(key.month())
                        && known
                        && !amount(code, line).isZero()
                        && !stated.containsKey(key.ofProduct(LineKey.TOTAL))) {
                    keys.add(key);
                }
            }
        }
        return keys;
    }

    public Finding check(LineKey key, Progress progress) {
        StatementLine line = stated.get(key);
        Money computed = lines(key).isEmpty() ? null : Money.sum(lines(key), each -> amount(key.code(), each));
        boolean nothingToAdd = line == null
                || linesOfMonth(key).isEmpty()
                || (line.amount().equals(computed)
                        && !line.hasFigures()
                        && determinants.apply(key).rows().isEmpty());
        Double rate = impliedRates.of(key).orElse(null);
        if (line == null || nothingToAdd) {
            return Finding.of(key, line, computed, List::of, List::of).with(null, rate, List.of());
        }
        Judge judge = judge(line);
        Evidence evidence = judge.evidence();
        Lazy<Search> search = new Lazy<>(() -> new Search(judge, rulebook));
        Finding finding = computed == null
                ? Finding.of(key, line, null, () -> asOtherMethod(judge), List::of)
                : Finding.of(
                        key,
                        line,
                        computed,
                        () -> search.get().singles(),
                        () -> impliedRates
                                .explain(key, evidence)
                                .map(List::of)
                                .orElseGet(() -> search.get().pairs(progress)));
        boolean repriced = rate != null || finding.candidates().stream().anyMatch(each -> each.is(Cause.PRICE));
        return finding.with(
                computed == null || finding.difference().isZero() ? null : Split.of(evidence, repriced),
                rate,
                notices(finding, evidence));
    }

    /** The step that adds a total up, if the line is one of several products. */
    public Optional<Step> total(LineKey key) {
        return Optional.of(lines(key))
                .filter(lines -> lines.size() > 1)
                .map(lines -> Step.total(
                        "Total of both products, " + key,
                        lines,
                        line -> line.of().product().title(),
                        line -> amount(key.code(), line).value(),
                        Unit.USD));
    }

    private static Money amount(ChargeCode code, SettledLine line) {
        return code == ChargeCode.RAAIM_CHARGE ? line.line().charge() : line.payment();
    }

    private Judge judge(StatementLine line) {
        LineKey key = line.key();
        Assessor own = assessor.with(assessor.portfolio().get(key.resourceId()).unpacked(key.month()));
        Trial base = new Trial(own, own.assess(key.resourceId(), key.month()), prepared);
        List<Pool> pools = (lines(key).isEmpty() ? linesOfMonth(key).subList(0, 1) : lines(key))
                .stream().map(SettledLine::pool).toList();
        List<Pricing> pricings = Pricing.of(key.code(), pools, base.month().rules(), rulebook);
        Determinants given = determinants.apply(key);
        Product product = key.coversAllProducts() ? Product.COMBINED : Product.named(key.product());
        return new Judge(
                new Evidence(
                        line,
                        product,
                        base.month(),
                        pricings.get(0),
                        given.areOlderThan(line) ? Determinants.NONE : given),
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
        boolean agreed = !finding.isProblem() && finding.computed() != null;
        if (agreed && !evidence.hasFigures(evidence.ours())) {
            notices.add(NoticeKind.FIGURES_DIFFER.about(
                    key.subject(), "the dollars agree, but the statement's figures do not." + evidence.figures()));
        }
        if (agreed && evidence.pointsToDays()) {
            notices.add(NoticeKind.FIGURES_DIFFER
                    .about(
                            key.subject(),
                            "the dollars agree, but CAISO's determinants differ from the computed days or hours.")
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
