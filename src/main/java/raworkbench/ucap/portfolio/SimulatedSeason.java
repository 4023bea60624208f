package raworkbench.ucap.portfolio;

/** How one simulated season went. The lowest margin is that which is the least share of its hour's load. */
public record SimulatedSeason(double lowestShare, double lowestMw, int lowestHour, int lossHours, double unservedMwh) {}
