package raworkbench.core;

import java.util.Arrays;
import java.util.List;

/** The kind of capacity that a monthly RAAIM line settles. */
public enum Product implements Identified {
    GENERIC,
    FLEXIBLE,
    /** Generic and flexible capacity together, as the hourly method assesses them. */
    COMBINED;

    public static final List<Product> SHOWN = List.of(GENERIC, FLEXIBLE);

    /** Finds the product with this ID. Any other name gives generic. */
    public static Product named(String id) {
        return Arrays.stream(values())
                .filter(product -> product.id().equals(id))
                .findFirst()
                .orElse(GENERIC);
    }

    public String title() {
        return Text.capitalized(id());
    }

    /** Whether a line for this product covers the other. */
    public boolean includes(Product other) {
        return this == other || this == COMBINED;
    }
}
