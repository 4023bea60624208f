package raworkbench.core.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A built-in scenario that follows someone's proposal.
 *
 * @param leavesOut the parts of the source that the scenario does not have
 */
public record ProposedScenario(Scenario scenario, String summary, String source, String leavesOut) {
    private static final ProposedScenario TIGHT_HOURS = new ProposedScenario(
            scenario("tight-hours", "generic.hours=tight"),
            "RAAIM with generic capacity assessed in the tight hours, as this program reads the idea",
            "CAISO's straw proposal of May 2026, whose numbers are not at hand",
            "its tiers, its higher charge in high-risk periods, and the end of the exemptions by technology");

    public static final ProposedScenario TIERED = new ProposedScenario(
            scenario(
                    "tiered-example",
                    "tier2.hours=17-21",
                    "tier2.price=20",
                    "tier2.buffer=10",
                    "tier2.stop_loss=2",
                    "tier3.hours=19-20",
                    "tier3.price=80",
                    "tier3.stop_loss=3"),
            "RAAIM with two more tiers for the evening, whose numbers are made up",
            "the idea of tiers in CAISO's straw proposal of May 2026, whose numbers are not at hand",
            "its own hours and prices, and the end of the exemptions by technology");
    public static final ProposedScenario CPUC_2025 = new ProposedScenario(
            scenario(
                    "cpuc-2025",
                    "ucap.peak_months=6-10",
                    "ucap.off_peak=calendar-year",
                    "ucap.hours=generic",
                    "ucap.capacity=pmax",
                    "ucap.best_years=3 of 4",
                    "ucap.missing_years=class-average",
                    "ucap.class_average=by-capacity",
                    "ucap.new_resources=class-average",
                    "ucap.outage_types=forced",
                    "ucap.excluded_natures=NEW_GENERATOR_TEST_ENERGY,RIMS_TESTING,TRANSMISSION_INDUCED,UNIT_TESTING",
                    "ucap.water_natures=none",
                    "ucap.storage_limits=false"),
            "UCAP from Pmax and forced outages in each day's generic hours, over the best three of four years",
            "CPUC staff's proposal of 2025, as their code has it (GitHub, roberthansen/ucap_evaluation)",
            "weather normalisation of temperature derates, and the formula adopted in July 2026, which is not at hand");

    public static final ProposedScenario CAISO_2020 = new ProposedScenario(
            asPublished("caiso-2020", CPUC_2025.scenario()),
            "UCAP from NQC and forced outages in the tight hours, over three weighted years",
            "CAISO's working group slides of June 2020",
            "its 35-zone portfolio model, for which there is a single-zone screen");

    /** The published values of the rules that another scenario changes. They must be undated. */
    private static Scenario asPublished(String name, Scenario other) {
        return new Scenario(
                name,
                other.changes().stream()
                        .flatMap(change -> Rulebook.published().values(change.key()).stream())
                        .toList());
    }

    private static Scenario scenario(String name, String... assignments) {
        return new Scenario(
                name,
                Arrays.stream(assignments)
                        .map(assignment -> assignment.split("=", 2))
                        .map(parts -> RuleValue.set(RuleKeys.named(parts[0]), parts[1], null, null, ""))
                        .toList());
    }

    public static List<ProposedScenario> all() {
        return List.of(TIGHT_HOURS, TIERED, CAISO_2020, CPUC_2025);
    }

    /** Empty for a user's own scenario, even one that has a proposal's name. */
    public static Optional<ProposedScenario> of(Scenario scenario) {
        return all().stream()
                .filter(proposal -> proposal.scenario().equals(scenario))
                .findFirst();
    }
}
