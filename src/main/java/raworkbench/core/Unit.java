package raworkbench.core;

/** What a step's value measures, and how it is written. */
public enum Unit {
    MW(" MW", 6),
    MWH(" MWh", 4),
    MW_DAYS(" MW-days", 4),
    PERCENT(" %", 6),
    FACTOR("", 6),
    USD("", 2),
    HOURS(" h", 2),
    USD_PER_MWH(" $/MWh", 4),
    USD_PER_KW_DAY(" $/kW-day", 6),
    USD_PER_KW_MONTH(" $/kW-month", 6);

    private final String suffix;
    private final int decimals;

    Unit(String suffix, int decimals) {
        this.suffix = suffix;
        this.decimals = decimals;
    }

    public String format(double value) {
        return format(value, decimals);
    }

    public String format(double value, int mostDecimals) {
        return this == USD ? Money.of(value).toString() : Text.number(value, mostDecimals) + suffix;
    }
}
