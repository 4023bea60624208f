package raworkbench.core.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import raworkbench.core.Text;

/** What a monthly line is for. */
public enum Product {
    GENERIC,
    FLEXIBLE,
    /** Both as one, under the hourly method. */
    COMBINED;

    public static final List<Product> SHOWN = List.of(GENERIC, FLEXIBLE);

    /** By its ID. A name that is no RAAIM product gives generic. */
    public static Product named(String id) {
        return Arrays.stream(values())
                .filter(product -> product.id().equals(id))
                .findFirst()
                .orElse(GENERIC);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return Text.capitalized(id());
    }

    /** Whether a line for this product covers the other. */
    public boolean includes(Product other) {
        return this == other || this == COMBINED;
    }
}
