package raworkbench.core;

import java.util.Locale;

/** The ways people write yes and no. */
public final class YesNo {
    private YesNo() {}

    public static boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "t", "1", "x" -> true;
            case "false", "no", "n", "f", "0" -> false;
            default -> throw new IllegalArgumentException("true or false");
        };
    }
}
