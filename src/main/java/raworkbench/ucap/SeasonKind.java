package raworkbench.ucap;

/** The two seasons that a year is divided into. */
public enum SeasonKind {
    PEAK,
    OFF_PEAK
}
