package raworkbench.flex.need;

import raworkbench.core.fleet.Technology;

/** Wind or solar capacity under contract to an LSE. What is firmed outside CAISO causes it no ramp. */
public record Contract(String lseId, Technology technology, double mw, boolean firmed) {}
