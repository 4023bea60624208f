package raworkbench.flex;

import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;

/** Citations of CAISO's fourth revised straw proposal on flexible capacity, November 2013. */
public final class Proposal {
    private Proposal() {}

    public static String section(String number) {
        return "2013 flexible capacity proposal, section " + number;
    }

    public static Notice notice(String what) {
        return NoticeKind.NOT_IN_FORCE.of(what + " as CAISO proposed it in 2013. It is not the rule in force.");
    }
}
