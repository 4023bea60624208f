package raworkbench.core.statement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;

/**
 * A line other than RAAIM's, as computed.
 *
 * @param alternatives what it would be after each single change, asked for only if the statement differs
 */
public record ComputedLine(
        LineKey key, Money amount, Supplier<List<Step>> steps, Supplier<Map<Reason, Money>> alternatives) {

    public Finding check(@Nullable StatementLine stated) {
        return Finding.of(
                key,
                stated,
                amount,
                () -> alternatives.get().entrySet().stream()
                        .filter(each ->
                                each.getValue().equals(requireNonNull(stated).amount()))
                        .map(each -> new Finding.Candidate(List.of(each.getKey())))
                        .toList(),
                () -> List.of(Finding.Candidate.of(
                        Cause.UNEXPLAINED, "No other rule version or price that was tried gives this amount.")));
    }
}
