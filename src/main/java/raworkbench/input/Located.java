package raworkbench.input;

import raworkbench.table.Place;

/** A record with the line it came from. */
public record Located<T>(T value, Place place) {}
