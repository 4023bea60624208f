package raworkbench.app.study;

import java.util.List;
import java.util.Map;
import raworkbench.core.Product;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.edit.Edit;

/** What the user has made in a case, besides its data and rules, and the store's scenarios and sender. */
public record Saved(
        List<Edit> edits, Map<LineKey, Review> reviews, List<Close> closes, List<Scenario> scenarios, Sender sender) {
    public static final Saved NOTHING = ofStore(List.of(), Sender.NONE);

    /** For files, which have no case. */
    public static Saved ofStore(List<Scenario> scenarios, Sender sender) {
        return new Saved(List.of(), Map.of(), List.of(), scenarios, sender);
    }

    public Saved withEdits(List<Edit> current) {
        return new Saved(current, reviews, closes, scenarios, sender);
    }

    /** A total may have been noted under the name that the statement gave it. */
    public Review review(LineKey key) {
        LineKey asStated = key.product().equals(LineKey.TOTAL) ? key.ofProduct(Product.COMBINED.id()) : key;
        return reviews.getOrDefault(key, reviews.getOrDefault(asStated, Review.NONE));
    }
}
