package raworkbench.table.formula;

import raworkbench.table.Column;
import raworkbench.table.Table;

/** A column of the user's table that a formula names. */
public record FormulaInput(String header, int position, Column asNumber) {
    /** A formula may read it as a number or a date, so its cells help to settle the table's decimal mark and date order. */
    public static FormulaInput of(Table table, Column column) {
        int position = table.position(column);
        table.columnAt(position, Column::date);
        return new FormulaInput(table.headerOf(column), position, table.columnAt(position, Column::number));
    }
}
