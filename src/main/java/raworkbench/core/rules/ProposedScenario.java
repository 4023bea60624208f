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
    public static final ProposedScenario TIGHT_HOURS = new ProposedScenario(
            scenario("tight-hours", "generic.hours=tight"),
            "RAAIM with generic capacity assessed in the tight hours, as this program reads the idea",
            "CAISO's straw proposal of May 2026, whose numbers are not at hand",
            "its tiers, its higher charge in high-risk periods, and the end of the exemptions by technology");

    private static Scenario scenario(String name, String... assignments) {
        return new Scenario(
                name,
                Arrays.stream(assignments)
                        .map(assignment -> assignment.split("=", 2))
                        .map(parts -> RuleValue.set(RuleKeys.named(parts[0]), parts[1], null, null, ""))
                        .toList());
    }

    public static List<ProposedScenario> all() {
        return List.of(TIGHT_HOURS);
    }

    /** Empty for a user's own scenario, even one that has a proposal's name. */
    public static Optional<ProposedScenario> of(Scenario scenario) {
        return all().stream()
                .filter(proposal -> proposal.scenario().equals(scenario))
                .findFirst();
    }
}
