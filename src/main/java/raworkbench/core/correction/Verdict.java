package raworkbench.core.correction;

/**
 * How a correction stands to the case's imports as they now are.
 *
 * @param why a sentence on what the user should look at, or empty if it fits
 */
public record Verdict(Correction correction, Fit fit, String why) {
    public enum Fit {
        FITS,
        /** It counts, but a later import may hold the same record in other words. */
        DOUBTFUL,
        /** It does not count, so the imports count as they are. */
        SET_ASIDE
    }

    public static Verdict fits(Correction correction) {
        return new Verdict(correction, Fit.FITS, "");
    }

    public static Verdict setAside(Correction correction, String why) {
        return new Verdict(correction, Fit.SET_ASIDE, why);
    }

    public boolean counts() {
        return fit != Fit.SET_ASIDE;
    }
}
