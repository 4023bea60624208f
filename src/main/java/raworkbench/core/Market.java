package raworkbench.core;

import java.util.List;

/** The two markets in which capacity must be offered. */
public enum Market {
    DA("day-ahead"),
    RT("real-time");

    public static final List<Market> BOTH = List.of(DA, RT);

    private final String label;

    Market(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String title() {
        return Text.capitalized(label);
    }
}
