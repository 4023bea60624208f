package raworkbench.core.rules;

/** So many years that count, out of so many that are looked at. */
public record BestOf(int kept, int years) {}
