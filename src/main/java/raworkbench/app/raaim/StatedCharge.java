package raworkbench.app.raaim;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Study;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.RaaimCheck;

/**
 * A statement's RAAIM charge beside ours. It only subtracts, and leaves the causes to the statement check.
 *
 * @param stated null if we charge something that the month's statement has no line for
 * @param ours null if the month has no such line, as when its method joins the products
 */
public record StatedCharge(
        LineKey key,
        @Nullable StatementLine stated,
        @Nullable Money ours) {
    /** Compares the latest version's charges. It is empty if no statement has a RAAIM line for that month, and under a designed rule, which no statement follows. */
    public static List<StatedCharge> of(Study study, Assessment month) {
        String resource = month.input().resourceId();
        List<StatementLine> ofMonth = study.records().of(Tables.STATEMENT).stream()
                .filter(line -> line.key().code().isRaaim()
                        && line.key().month().equals(month.input().month()))
                .toList();
        if (ofMonth.isEmpty() || month.rules().isRedesigned()) {
            return List.of();
        }
        List<StatementLine> latest = Versions.latest(ofMonth.stream()
                .filter(line -> line.key().resourceId().equals(resource))
                .toList());
        Set<LineKey> given = latest.stream().map(StatementLine::key).collect(toSet());
        List<Product> products = month.lines().stream().map(MonthLine::product).toList();
        List<StatedCharge> stated = latest.stream()
                .filter(line -> line.key().code() == ChargeCode.RAAIM_CHARGE)
                .map(line -> new StatedCharge(
                        RaaimCheck.checkedAs(line.key(), given, products), line, ours(line.key(), month)))
                .toList();
        Stream<StatedCharge> unstated = month.lines().stream()
                .filter(line -> !line.charge().isZero()
                        && stated.stream()
                                .noneMatch(each -> productOf(each.key()).includes(line.product())))
                .map(line -> new StatedCharge(
                        new LineKey(
                                resource, month.input().month(), line.product().id(), ChargeCode.RAAIM_CHARGE),
                        null,
                        line.charge()));
        return Stream.concat(stated.stream(), unstated).toList();
    }

    private static @Nullable Money ours(LineKey key, Assessment month) {
        Product product = productOf(key);
        return product == Product.COMBINED
                ? month.charge()
                : month.line(product).map(MonthLine::charge).orElse(null);
    }

    private static Product productOf(LineKey key) {
        return key.coversAllProducts() ? Product.COMBINED : Product.named(key.product());
    }

    /** Names its product, or says that it is the total of both. */
    public String title() {
        return key.coversAllProducts() ? "Total" : productOf(key).title();
    }

    /** Statement − ours, where an absent line counts as 0. */
    public Money difference() {
        return (stated == null ? Money.ZERO : stated.amount()).minus(Objects.requireNonNullElse(ours, Money.ZERO));
    }
}
