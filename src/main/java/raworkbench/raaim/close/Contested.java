package raworkbench.raaim.close;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.StatementLine;

/**
 * What is in dispute on a line of the books, and what its disputes have recovered.
 *
 * @param open for each product in dispute, what is billed now and what is due
 * @param filed for each filing, what was billed then and what is billed now
 * @param unfiled whether a release marked it as disputed without keeping what was billed
 */
public record Contested(List<Excess> open, List<Excess> filed, boolean unfiled) {
    public static final Contested NONE = new Contested(List.of(), List.of(), false);

    /** One amount less another, for a product or the total. */
    public record Excess(String product, Money amount, Money less) {
        Money value() {
            return amount.minus(less);
        }
    }

    /** {@code reviews} and {@code latest} are those of one resource, month and charge code, which a statement covers. */
    static Contested of(Map<LineKey, Review> reviews, List<StatementLine> latest, List<BookLine.Part> parts) {
        Map<LineKey, Review> current = new TreeMap<>(reviews);
        // A total may once have been noted under the name that the statement gave it.
        current.keySet()
                .removeIf(key -> key.product().equals(Product.COMBINED.id())
                        && reviews.containsKey(key.ofProduct(LineKey.TOTAL)));
        Map<LineKey, Filing> filings = new TreeMap<>();
        current.forEach(
                (key, review) -> Optional.ofNullable(review.filing()).ifPresent(filing -> filings.put(key, filing)));
        List<LineKey> disputed = current.entrySet().stream()
                .filter(each -> each.getValue().isInDispute())
                .map(Map.Entry::getKey)
                .toList();

        List<Excess> open = new ArrayList<>();
        for (LineKey key : counted(disputed, latest)) {
            Money billed = Filing.billed(key, latest);
            Money due = Books.computed(
                    parts.stream().filter(part -> key.covers(part.product())).toList());
            // With no rate, only the claim says what is due.
            Money claimedDue = Optional.ofNullable(filings.get(key))
                    .map(filing -> filing.billed().minus(filing.claimed()))
                    .orElse(billed);
            open.add(new Excess(key.product(), billed, requireNonNullElse(due, claimedDue)));
        }
        List<Excess> filed = new ArrayList<>();
        for (LineKey key : counted(filings.keySet(), latest)) {
            Map.Entry<LineKey, Filing> first = filings.entrySet().stream()
                    .filter(each -> filings.containsKey(key)
                            ? each.getKey().equals(key)
                            : Filing.isOnlyTotalled(each.getKey(), latest))
                    .min(comparing(each -> each.getValue().filed()))
                    .orElseThrow();
            Money now = Filing.billed(key, latest);
            filed.add(new Excess(key.product(), now.plus(first.getValue().recovered(first.getKey(), latest)), now));
        }
        return new Contested(
                open,
                filed,
                filings.isEmpty()
                        && current.values().stream()
                                .anyMatch(review ->
                                        review.isInDispute() && review.history().isEmpty()));
    }

    /** A total stands for its products, so that no dollar counts twice. It also does once the statement gives nothing else. */
    private static List<LineKey> counted(Collection<LineKey> keys, List<StatementLine> latest) {
        return keys.stream()
                .filter(LineKey::coversAllProducts)
                .findFirst()
                .or(() -> keys.stream()
                        .filter(key -> Filing.isOnlyTotalled(key, latest))
                        .findFirst()
                        .map(key -> key.ofProduct(LineKey.TOTAL)))
                .map(List::of)
                .orElse(List.copyOf(keys));
    }

    Money inDispute() {
        return Money.sum(open, Excess::value);
    }

    @Nullable
    Money recovered() {
        return unfiled ? null : Money.sum(filed, Excess::value);
    }
}
