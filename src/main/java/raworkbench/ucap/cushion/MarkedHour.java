package raworkbench.ucap.cushion;

import java.time.Instant;

/** A row of a table that says which hours are tight. */
public record MarkedHour(Instant start, boolean tight) {}
