package raworkbench.app;

import java.util.List;
import java.util.Map;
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

    public Review review(LineKey key) {
        return reviews.getOrDefault(key, Review.NONE);
    }
}
