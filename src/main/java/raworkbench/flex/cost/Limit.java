package raworkbench.flex.cost;

import raworkbench.core.Identified;

/** What a use plan can limit. */
public enum Limit implements Identified {
    STARTS("Starts"),
    RUN_HOURS("Run hours"),
    MWH("Energy");

    private final String title;

    Limit(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
