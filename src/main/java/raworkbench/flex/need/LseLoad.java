package raworkbench.flex.need;

import java.time.Instant;

/** An LSE's metered load at a moment. */
public record LseLoad(String lseId, Instant time, double mw) {}
