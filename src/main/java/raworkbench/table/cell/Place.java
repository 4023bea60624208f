package raworkbench.table.cell;

import raworkbench.core.Subject;

/** A line of a file, or a row of a workbook's sheet. {@code sheet} is empty for a text file. */
public record Place(Origin origin, int line) {
    public record Origin(String file, String sheet) {
        /** Where the records that corrections give are from. */
        public static final Origin TYPED = new Origin("corrections", "");
        /** Without its folders and archives. */
        public String fileName() {
            return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        }

        /** A notice calls a file by its name alone. */
        public Subject subject() {
            return Subject.named(new Origin(fileName(), sheet).toString());
        }

        @Override
        public String toString() {
            return sheet.isEmpty() ? file : file + ", sheet " + sheet;
        }
    }

    @Override
    public String toString() {
        return origin + ", line " + line;
    }

    public Subject subject() {
        return Subject.named(origin.subject().words() + ", line " + line);
    }
}
