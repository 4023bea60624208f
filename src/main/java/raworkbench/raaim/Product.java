package raworkbench.raaim;

import java.util.Arrays;
import java.util.Locale;
import raworkbench.core.Text;

/** What a monthly line is for. */
public enum Product {
    GENERIC,
    FLEXIBLE,
    /** Both as one, under the hourly method. */
    COMBINED;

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
}
