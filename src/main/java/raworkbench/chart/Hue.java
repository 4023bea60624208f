package raworkbench.chart;

import java.awt.Color;
import java.util.List;
import raworkbench.core.Product;

/** A series' colour, whatever the theme. Orange is kept for charges and shortfalls. */
public enum Hue {
    BLUE,
    PALE,
    GREEN,
    PURPLE,
    GOLD,
    GREY,
    ORANGE,
    INK;

    private static final List<Hue> SERIES = List.of(BLUE, GOLD, GREEN, PURPLE, GREY, ORANGE, PALE, INK);

    /** For series that only need to differ. */
    public static Hue nth(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** A product's charge, where a chart has both. */
    public static Hue ofCharge(Product product) {
        return switch (product) {
            case GENERIC -> ORANGE;
            case FLEXIBLE -> PURPLE;
            case COMBINED -> GREY;
            case TIER2 -> GOLD;
            case TIER3 -> INK;
        };
    }

    Color in(Palette palette) {
        return switch (this) {
            case BLUE -> palette.economic();
            case PALE -> palette.selfSchedule();
            case GREEN -> palette.charging();
            case PURPLE -> new Color(0xcc79a7);
            case GOLD -> palette.focus();
            case GREY -> Palette.faded(palette.muted(), 0.55);
            case ORANGE -> palette.shortfall();
            case INK -> palette.text();
        };
    }
}
