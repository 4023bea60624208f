package raworkbench.ucap.value;

import raworkbench.ucap.Season;

/** A row of a table of availability factors. {@code nqcMw} is NaN if it was not given. */
public record GivenFactor(String resourceId, Season.Kind season, int year, double saaf, double nqcMw) {}
