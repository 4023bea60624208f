package raworkbench.ucap;

import java.time.Instant;

/** An hour's mean load and net load in MW. {@code loadMw} is NaN where only net load is known. */
public record LoadHour(Instant start, double netLoadMw, double loadMw) {}
