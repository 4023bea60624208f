package raworkbench.app.study;

import java.util.List;
import java.util.Map;
import raworkbench.core.Product;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.raaim.edit.Edit;

/** What the user has made in a case, besides its data and rules, and the store's scenarios. */
public record Saved(List<Edit> edits, Map<LineKey, Review> reviews, List<Scenario> scenarios) {
    public static final Saved NOTHING = new Saved(List.of(), Map.of(), List.of());

    public Saved withEdits(List<Edit> current) {
        return new Saved(current, reviews, scenarios);
    }

    /** A total may have been noted under the name that the statement gave it. */
    public Review review(LineKey key) {
        LineKey asStated = key.product().equals(LineKey.TOTAL) ? key.ofProduct(Product.COMBINED.id()) : key;
        return reviews.getOrDefault(key, reviews.getOrDefault(asStated, Review.NONE));
    }
}
