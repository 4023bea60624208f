package raworkbench.core;

import java.util.Locale;

/** A constant that files and scripts know by its name in lower case, so that it cannot be renamed. */
public interface Identified {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
