package raworkbench.energy;

import org.jspecify.annotations.Nullable;

/**
 * What it cost to have a resource on in one interval, in dollars. A cost that was not given is null.
 */
public record CommitmentCosts(
        @Nullable Double startUp, @Nullable Double minLoad) {
    public static final CommitmentCosts NOT_GIVEN = new CommitmentCosts(null, null);
}
