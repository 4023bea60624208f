package raworkbench.flex;

import raworkbench.core.Notice;

/** Citations of CAISO's fourth revised straw proposal on flexible capacity, November 2013. */
public final class Proposal {
    private Proposal() {}

    public static String section(String number) {
        return "2013 flexible capacity proposal, section " + number;
    }

    public static Notice notice(String what) {
        return Notice.warning(
                "a 2013 proposal, not the rule in force",
                what + " as CAISO proposed it in 2013. It is not the rule in force.");
    }
}
