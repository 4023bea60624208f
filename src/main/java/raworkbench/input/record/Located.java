package raworkbench.input.record;

import raworkbench.table.cell.Place;

/** A record with the line it came from. */
public record Located<T>(T value, Place place) {}
