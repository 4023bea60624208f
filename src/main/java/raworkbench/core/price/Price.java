package raworkbench.core.price;

import java.time.Instant;

/** An interval's LMP in $/MWh. {@code node} and {@code market} are empty if the table did not name them. */
public record Price(String node, String market, Instant start, double lmp) {}
