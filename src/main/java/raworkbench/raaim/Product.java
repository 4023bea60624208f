package raworkbench.raaim;

import java.util.Locale;
import raworkbench.core.Text;

/** What a monthly line is for. */
public enum Product {
    GENERIC,
    FLEXIBLE,
    /** Both as one, under the hourly method. */
    COMBINED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return Text.capitalized(id());
    }
}
