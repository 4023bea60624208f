package raworkbench.ucap.factor;

import org.jspecify.annotations.Nullable;
import raworkbench.ucap.SeasonKind;

/** A row of a table of availability factors. A resource with no NQC has no {@code saaf}. */
public record GivenFactor(
        String resourceId,
        SeasonKind season,
        int year,
        @Nullable Double saaf,
        @Nullable Double nqcMw) {}
