package raworkbench.ucap.factor;

import java.time.Instant;

/** What demand response or a qualifying facility was told to give in an interval, and gave. */
public record Dispatch(String resourceId, Instant time, double dispatchedMw, double deliveredMw) {}
