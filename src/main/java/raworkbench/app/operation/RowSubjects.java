package raworkbench.app.operation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Product;
import raworkbench.core.Subject;
import raworkbench.table.out.ResultTable;

/** Tells from a row's own columns which resource, product and days its figures are about. */
final class RowSubjects {
    private RowSubjects() {}

    static <T> Function<T, List<Subject>> of(ResultTable.Builder<T> columns) {
        Function<T, ? extends @Nullable Object> resource = first(columns, "resource_id");
        Function<T, ? extends @Nullable Object> product = first(columns, "product");
        Function<T, ? extends @Nullable Object> time = first(columns, "trade_date", "date", "month");
        return item -> {
            Object when = time.apply(item);
            String shown = Objects.toString(product.apply(item), "");
            Subject subject = new Subject(
                    "",
                    Objects.toString(resource.apply(item), ""),
                    Product.SHOWN.stream().anyMatch(each -> each.id().equals(shown)) ? shown : "",
                    null,
                    null);
            if (when instanceof YearMonth month) {
                return List.of(subject.between(month.atDay(1), month.atEndOfMonth()));
            }
            return List.of(when instanceof LocalDate day ? subject.between(day, day) : subject);
        };
    }

    private static <T> Function<T, ? extends @Nullable Object> first(ResultTable.Builder<T> columns, String... names) {
        for (String name : names) {
            if (columns.cell(name).isPresent()) {
                return columns.cell(name).get();
            }
        }
        return item -> "";
    }
}
