package raworkbench.raaim.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.raaim.pool.Settlement;

/** Checks a statement's RAAIM lines against a settlement. */
public final class RaaimCheck {
    private final Portfolio portfolio;
    private final Rulebook rulebook;
    private final Mistakes mistakes;
    private final Map<LineKey, SettledLine> settled = new HashMap<>();

    public RaaimCheck(Portfolio portfolio, Rulebook rulebook, Settlement settlement) {
        this.portfolio = portfolio;
        this.rulebook = rulebook;
        mistakes = new Mistakes(portfolio, rulebook);
        for (SettledLine line : settlement.lines()) {
            for (ChargeCode code : List.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT)) {
                settled.put(
                        new LineKey(
                                line.of().resourceId(),
                                line.of().month(),
                                line.of().product().id(),
                                code),
                        line);
            }
        }
    }

    public Optional<SettledLine> line(LineKey key) {
        return Optional.ofNullable(settled.get(key));
    }

    /**
     * The lines that a statement of these months should have. A payment counts only if the statement has payments or the
     * rate is published, since a pool of one's own resources says nothing about the market's rate.
     */
    public List<LineKey> expected(List<StatementLine> statement) {
        Set<YearMonth> months =
                statement.stream().map(line -> line.key().month()).collect(toSet());
        Set<YearMonth> withPayments = statement.stream()
                .map(StatementLine::key)
                .filter(key -> key.code() == ChargeCode.RAAIM_PAYMENT)
                .map(LineKey::month)
                .collect(toSet());
        return settled.entrySet().stream()
                .filter(each -> months.contains(each.getKey().month())
                        && !amount(each.getKey(), each.getValue()).isZero())
                .filter(each -> each.getKey().code() == ChargeCode.RAAIM_CHARGE
                        || withPayments.contains(each.getKey().month())
                        || each.getValue().pool().published() != null)
                .map(Map.Entry::getKey)
                .toList();
    }

    public Finding check(LineKey key, @Nullable StatementLine stated, Progress progress) {
        Money computed = line(key).map(line -> amount(key, line)).orElse(null);
        List<Search> search = new ArrayList<>();
        return Finding.of(
                key,
                stated,
                computed,
                () -> {
                    search(requireNonNull(stated)).ifPresent(search::add);
                    return search.isEmpty() ? List.of() : search.get(0).singles();
                },
                () -> search.get(0).pairs(requireNonNull(computed), progress));
    }

    private static Money amount(LineKey key, SettledLine line) {
        return key.code() == ChargeCode.RAAIM_CHARGE ? line.line().charge() : line.payment();
    }

    private Optional<Search> search(StatementLine stated) {
        LineKey key = stated.key();
        Product product = Product.named(key.product());
        // A line that the data does not give may still be the other method's.
        Optional<SettledLine> nearest = line(key)
                .or(() -> Arrays.stream(Product.values())
                        .flatMap(other ->
                                line(new LineKey(key.resourceId(), key.month(), other.id(), key.code())).stream())
                        .findFirst());
        return nearest.map(line -> {
            RaaimRules rules = line.line().rules();
            ResourceRecords records = portfolio.get(key.resourceId()).unpacked(key.month());
            Mistake.Trial base =
                    new Mistake.Trial(records, Methods.assess(MonthBuilder.build(portfolio, records, rules), rules));
            List<Pricing> pricings = Pricing.of(
                    key.code(), line.pool().rate(), line.pool().isCapped(), rules.values(), product, rulebook);
            return settled.containsKey(key)
                    ? new Search(stated, product, base, mistakes.of(base), pricings)
                    : new Search(stated, product, base, List.of(mistakes.method(rules)), pricings.subList(0, 1));
        });
    }
}
