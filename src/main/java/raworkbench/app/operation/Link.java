package raworkbench.app.operation;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Product;
import raworkbench.core.statement.LineKey;
import raworkbench.raaim.edit.Edit;

/** Where a row leads in the window. */
public sealed interface Link {
    String label();

    /** The Month page, on a day or else the most telling one, with these what-if edits added. */
    record ToMonth(
            String label,
            String resourceId,
            YearMonth month,
            @Nullable LocalDate day,
            Product product,
            List<Edit> edits)
            implements Link {
        public static ToMonth of(String resourceId, YearMonth month, Product product) {
            return new ToMonth("Open month", resourceId, month, null, product, List.of());
        }

        public static ToMonth whatIf(String resourceId, YearMonth month, Product product, List<Edit> edits) {
            return new ToMonth(
                    "Open as what-if",
                    resourceId,
                    month,
                    edits.stream()
                            .filter(edit -> edit.touches(resourceId, month))
                            .map(edit -> Collections.max(List.of(edit.first(), month.atDay(1))))
                            .reduce((earlier, later) -> later)
                            .orElse(null),
                    product,
                    edits);
        }
    }

    /** A table of an operation, with these params set. It is for a resource and a month if they are named, and opens on the row whose subject is {@code row} unless that is empty. */
    record ToLevel(
            String label,
            Operation operation,
            DetailLevel level,
            String resourceId,
            @Nullable YearMonth month,
            Map<Param<?>, String> args,
            String row)
            implements Link {

        public ToLevel {
            if (!operation.levels().contains(level) || !operation.params().containsAll(args.keySet())) {
                throw new IllegalArgumentException(
                        label + " asks " + operation.command() + " for what it does not have");
            }
        }

        public ToLevel(
                String label,
                Operation operation,
                DetailLevel level,
                String resourceId,
                @Nullable YearMonth month,
                Map<Param<?>, String> args) {
            this(label, operation, level, resourceId, month, args, "");
        }

        public ToLevel(String label, Operation operation, DetailLevel level, String resourceId) {
            this(label, operation, level, resourceId, null, Map.of());
        }
    }

    /** The dialog for the letter about a statement line. */
    record ToLetter(LineKey key) implements Link {
        @Override
        public String label() {
            return "Dispute letter…";
        }
    }

    /** A file to save. Its name may end in any of the extensions, and the first is the usual one. */
    record ToFile(String label, String name, List<String> extensions, Consumer<Path> writer) implements Link {}
}
