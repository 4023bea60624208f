package raworkbench.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kind of capacity that a monthly RAAIM line settles. */
public enum Product implements Identified {
    GENERIC,
    FLEXIBLE,
    /** Generic and flexible capacity together, as the hourly method assesses them. */
    COMBINED,
    /** Generic capacity in the single hours of a tier, which only a designed rule has. */
    TIER2,
    TIER3;

    /** Those that the tariff has, and so a statement. */
    public static final List<Product> IN_TARIFF = List.of(GENERIC, FLEXIBLE, COMBINED);

    public static final List<Product> SHOWN = List.of(GENERIC, FLEXIBLE);

    /** Finds the product with this ID. Any other name gives generic. */
    public static Product named(String id) {
        return Arrays.stream(values())
                .filter(product -> product.id().equals(id))
                .findFirst()
                .orElse(GENERIC);
    }

    private final String id = Text.id(this);

    /** Every line of a fleet asks for it. */
    @Override
    public String id() {
        return id;
    }

    public String title() {
        return isTier() ? "Tier " + id().charAt(4) : Text.capitalized(id());
    }

    /** For the middle of a sentence. */
    public String inWords() {
        return title().toLowerCase(Locale.ROOT);
    }

    public boolean isTier() {
        return this == TIER2 || this == TIER3;
    }

    /** What is shown for it. */
    public Product shownAs() {
        return isTier() ? GENERIC : this;
    }

    /** Whether a line for this product covers the other. */
    public boolean includes(Product other) {
        return this == other || (this == COMBINED && !other.isTier());
    }
}
