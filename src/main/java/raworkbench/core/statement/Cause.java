package raworkbench.core.statement;

import raworkbench.core.Identified;

/** The kinds of reason for a difference, in the order they are listed: those that name a record come first. */
public enum Cause implements Identified {
    MATCH,
    ROUNDING,
    SHOWING,
    OUTAGE,
    PMAX,
    SUBSTITUTION,
    EXEMPTION,
    PRICE,
    METHOD,
    HOLIDAYS,
    HOURS,
    MARKET,
    BIDS,
    ADJUSTMENT,
    MISSING,
    /** A payment for which no rate is known. */
    UNCHECKED,
    UNEXPLAINED
}
