package raworkbench.raaim.close;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import raworkbench.core.Groups;
import raworkbench.core.Product;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;

/** What the statements bill, and which lines they cover. */
public final class Billing {
    private record Batch(YearMonth month, ChargeCode code, String coordinator) {}

    private final UnaryOperator<String> coordinators;
    private final Map<LineKey, List<StatementLine>> everStated;
    private final Map<LineKey, List<StatementLine>> latest;
    /** The latest version of each batch that came in a file. */
    private final Map<Batch, String> imported = new HashMap<>();

    /** {@code statement} has every version. {@code typed} are those of its lines that were typed one by one. */
    public Billing(List<StatementLine> statement, Set<StatementLine> typed, UnaryOperator<String> coordinators) {
        this.coordinators = coordinators;
        List<StatementLine> raaim =
                statement.stream().filter(line -> line.key().code().isRaaim()).toList();
        everStated = Groups.by(raaim, line -> line.key().ofProduct(LineKey.TOTAL));
        latest = Groups.by(Versions.latest(raaim), line -> line.key().ofProduct(LineKey.TOTAL));
        raaim.stream()
                .filter(line -> !typed.contains(line))
                .forEach(line ->
                        imported.merge(batch(line.key()), line.version(), BinaryOperator.maxBy(Versions.ORDER)));
    }

    /** The totals that some latest line is part of. */
    Set<LineKey> keys() {
        return latest.keySet();
    }

    List<StatementLine> latest(LineKey total) {
        return latest.getOrDefault(total, List.of());
    }

    boolean coversAny(LineKey total) {
        return imported.containsKey(batch(total)) || everStated.containsKey(total);
    }

    /** A line that a later version replaced with the other charge code is still covered, at $0. */
    boolean covers(LineKey total, Product product) {
        return imported.containsKey(batch(total))
                || everStated.getOrDefault(total, List.of()).stream()
                        .anyMatch(line ->
                                product == Product.COMBINED || line.key().covers(product));
    }

    /** That of its own lines, or else of the statement that covers it. */
    String version(LineKey total) {
        return latest(total).stream()
                .map(StatementLine::version)
                .max(Versions.ORDER)
                .orElse(imported.getOrDefault(batch(total), ""));
    }

    private Batch batch(LineKey key) {
        return new Batch(key.month(), key.code(), coordinators.apply(key.resourceId()));
    }
}
