package raworkbench.core.fleet.hours;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;

/** The values that an hour holds in one market. */
public enum Quantity {
    GENERIC("generic_mw", "Generic shown"),
    FLEX1("flex1_mw", "Flex 1 shown"),
    FLEX2("flex2_mw", "Flex 2 shown"),
    FLEX3("flex3_mw", "Flex 3 shown"),
    GENERIC_EXEMPT("generic_exempt_mw", "Generic exempt"),
    FLEX_EXEMPT("flex_exempt_mw", "Flexible exempt"),
    SELF_SCHEDULE("self_schedule_mw", "Self-schedule"),
    ECONOMIC("economic_mw", "Economic bid"),
    CHARGING("charging_mw", "Charging bid"),
    LIMIT("limit_mw", "Outage limit"),
    /** Kept so that exemptions can be worked out again when a showing is edited. No table has it. */
    EXEMPT_CURTAILMENT("exempt_curtailment_mw", "Exempt curtailment"),
    /** The least MW of a bid curve. */
    CURVE_LOW("curve_low_mw", "Bid curve's start"),
    /** The greatest MW of a bid curve. */
    CURVE_HIGH("curve_high_mw", "Bid curve's end"),
    REGULATION_UP("regulation_up_mw", "Regulation up"),
    REGULATION_DOWN("regulation_down_mw", "Regulation down");

    /** Stands for "none" in a limit or a curve's ends. */
    public static final long NONE = Long.MAX_VALUE;

    public static final List<Quantity> SHOWN = List.of(GENERIC, FLEX1, FLEX2, FLEX3);
    public static final List<Quantity> BID = List.of(SELF_SCHEDULE, ECONOMIC, CHARGING);

    /** What a bid may be given as, besides its three ranges. */
    public static final List<Quantity> BID_SOURCES = List.of(CURVE_LOW, CURVE_HIGH, REGULATION_UP, REGULATION_DOWN);

    public static final List<Quantity> REGULATION = List.of(REGULATION_UP, REGULATION_DOWN);

    /** The columns of the hourly table. */
    public static final List<Quantity> HOURLY = List.copyOf(EnumSet.range(GENERIC, LIMIT));

    private final String column;
    private final String label;

    Quantity(String column, String label) {
        this.column = column;
        this.label = label;
    }

    public String column() {
        return column;
    }

    public String label() {
        return label;
    }

    /** A value as an exact decimal, or null for {@link #NONE}. */
    public static @Nullable BigDecimal decimal(long millionths) {
        return millionths == NONE ? null : Mw.decimal(millionths);
    }

    /** The value of an hour that does not give one. */
    public long absent() {
        return this == LIMIT || this == CURVE_LOW || this == CURVE_HIGH ? NONE : 0;
    }
}
