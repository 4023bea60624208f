package raworkbench.flex.cost;

import java.util.Locale;

/** What a use plan can limit. */
public enum Limit {
    STARTS("Starts"),
    RUN_HOURS("Run hours"),
    MWH("Energy");

    private final String title;

    Limit(String title) {
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
