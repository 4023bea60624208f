package raworkbench.ucap;

import java.util.Optional;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.rules.BestOf;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * The rules in which CAISO's UCAP of 2020 and the CPUC staff's of 2025 differ in form, and the words that follow from them.
 *
 * @param inTightHours false if availability is measured in each day's generic window
 * @param ofPmax false if it is NQC that is derated
 */
public record UcapDesign(
        Seasons seasons,
        boolean inTightHours,
        boolean ofPmax,
        Optional<BestOf> bestYears,
        boolean missingYearsByClass,
        boolean classByCapacity) {
    private static final String CPUC = "CPUC staff's UCAP proposal of 2025";

    public static UcapDesign of(MonthRules rules) {
        return new UcapDesign(
                Seasons.of(rules),
                rules.get(RuleKeys.UCAP_HOURS).equals("tight"),
                rules.get(RuleKeys.UCAP_CAPACITY).equals("pmax"),
                rules.get(RuleKeys.UCAP_BEST_YEARS),
                rules.get(RuleKeys.UCAP_MISSING).equals("class-average"),
                rules.get(RuleKeys.UCAP_CLASS_AVERAGE).equals("by-capacity"));
    }

    /** The name of the capacity that is derated. */
    public String capacity() {
        return ofPmax ? "Pmax" : "NQC";
    }

    /** The name of an hour in which availability is measured. */
    public String hour() {
        return inTightHours ? "tight hour" : "assessment hour";
    }

    /** Whether a season's factor is measured as it was in the 2020 proposal. */
    public boolean measuresAs2020() {
        return inTightHours && !ofPmax && !seasons.byCalendarYear();
    }

    private boolean isAs2020() {
        return measuresAs2020() && bestYears.isEmpty() && !missingYearsByClass && !classByCapacity;
    }

    /** The source to cite for a step that both proposals have in some form. */
    public String source(String topicIn2020) {
        return isAs2020() ? UcapProposal.on(topicIn2020) : CPUC + ", as far as the ucap rules follow it";
    }

    /** Says whose design this is. */
    public Notice notice() {
        return isAs2020()
                ? UcapProposal.NOTICE
                : NoticeKind.NOT_IN_FORCE.of(
                        "These rules follow " + CPUC
                                + ", in whole or in part. It is not the rule in force. Temperature derates are not normalised for weather, and the formula that the CPUC adopted in July 2026 is not at hand.");
    }
}
