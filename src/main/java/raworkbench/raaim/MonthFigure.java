package raworkbench.raaim;

/** The month's figures that have a step of their own. They end every explanation, in this order. */
public enum MonthFigure {
    AVAILABILITY,
    OBLIGATION,
    HEADROOM,
    ELIGIBLE,
    SHORTFALL,
    CHARGE;

    /** Its step's place counted from the end, where the charge is -1. */
    public int fromEnd() {
        return ordinal() - values().length;
    }
}
