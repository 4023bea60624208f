package raworkbench.table;

/** A line of a file, or a row of a workbook's sheet. {@code sheet} is empty for a text file. */
public record Place(Origin origin, int line) {
    public record Origin(String file, String sheet) {
        @Override
        public String toString() {
            return sheet.isEmpty() ? file : file + ", sheet " + sheet;
        }
    }

    @Override
    public String toString() {
        return origin + ", line " + line;
    }
}
