package raworkbench.input.record;

import raworkbench.table.cell.Place;

/**
 * What an earlier file said, until a later one replaced it.
 *
 * @param owner its resource, or whatever else its table groups records by
 * @param key what it spoke of, in words
 * @param said its other cells, in words
 */
public record ReplacedRow(String table, String owner, String key, String said, Place place, Place replacedBy) {}
