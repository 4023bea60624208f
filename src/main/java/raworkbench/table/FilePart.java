package raworkbench.table;

import raworkbench.table.cell.Place;

/** One table in one file, with the file's checksum. */
public record FilePart(Place.Origin origin, String table, String checksum, long rows) {}
