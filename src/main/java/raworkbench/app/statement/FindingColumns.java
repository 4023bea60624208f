package raworkbench.app.statement;

import java.util.Set;
import java.util.function.Function;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.table.out.ResultTable;

/** The columns that name a statement line, and those that compare its amounts. */
public final class FindingColumns {
    private FindingColumns() {}

    public static <T> ResultTable.Builder<T> keyColumns(Function<T, LineKey> key) {
        return keyColumns(key, Set.of());
    }

    /** The window does not show the columns in {@code leftOut}. */
    private static <T> ResultTable.Builder<T> keyColumns(Function<T, LineKey> key, Set<String> leftOut) {
        return ResultTable.<T>of("statement check")
                .resourceMonth(
                        row -> key.apply(row).resourceId(),
                        row -> key.apply(row).month())
                .exportOnlyIf(leftOut.contains("month"))
                .text("product", "Product", row -> key.apply(row).product())
                .exportOnlyIf(leftOut.contains("product"))
                .text("charge_code", "Code", row -> key.apply(row).code());
    }

    public static <T> ResultTable.Builder<T> columns(Function<T, Finding> finding) {
        return columns(finding, Set.of());
    }

    public static <T> ResultTable.Builder<T> columns(Function<T, Finding> finding, Set<String> leftOut) {

        return FindingColumns.<T>keyColumns(row -> finding.apply(row).key(), leftOut)
                .usd("statement_usd", "Statement ($)", row -> finding.apply(row).statement())
                .usd("computed_usd", "Computed ($)", row -> finding.apply(row).computed())
                .usd(
                        "difference_usd",
                        "Difference ($)",
                        row -> finding.apply(row).isUnchecked()
                                ? null
                                : finding.apply(row).difference());
    }
}
