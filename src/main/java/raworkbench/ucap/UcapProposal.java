package raworkbench.ucap;

import raworkbench.core.Notice;

/** Citations of CAISO's working group slides of 10 June 2020, which have no section numbers. */
public final class UcapProposal {
    public static final Notice NOTICE = Notice.warning(
            "a 2020 proposal, not the rule in force",
            "This is UCAP as CAISO proposed it in 2020. It is not the rule in force.");

    private UcapProposal() {}

    public static String on(String topic) {
        return "2020 UCAP proposal, " + topic;
    }
}
