package raworkbench.table.out;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.table.Column;

/** A blank table, with what a user needs to know to fill it in. */
public record Template(String name, String purpose, List<Template.Entry> entries) {
    /**
     * One column of a template.
     *
     * @param required whether the table must have the column
     * @param inPlaceOf the columns that are left blank in a row that fills this one
     */
    public record Entry(Column column, boolean required, String example, String note, List<String> inPlaceOf) {
        public String help() {
            String instead =
                    inPlaceOf.isEmpty() ? "" : " If you fill it, leave " + String.join(" and ", inPlaceOf) + " blank.";
            return note + instead + "\nExample: " + example;
        }
    }

    /** Its header alone, as a text file holds it. */
    public ResultTable header() {
        return new ResultTable(
                name,
                entries.stream()
                        .map(entry ->
                                new Field(entry.column().name(), entry.column().name(), Field.Type.TEXT))
                        .toList(),
                Stream::empty);
    }
}
