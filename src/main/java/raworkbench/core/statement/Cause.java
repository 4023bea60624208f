package raworkbench.core.statement;

import java.util.Locale;

/** The kinds of reason for a difference. */
public enum Cause {
    MATCH,
    ROUNDING,
    PRICE,
    METHOD,
    HOLIDAYS,
    HOURS,
    MARKET,
    EXEMPTION,
    SUBSTITUTION,
    BIDS,
    OUTAGE,
    ADJUSTMENT,
    MISSING,
    UNEXPLAINED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
