package raworkbench.store;

import java.util.List;

/**
 * One owner's rows of one table, as the clean text that an export would hold. They carry their column names, so a table
 * can gain optional columns without a migration.
 */
public record RowBlock(String table, String owner, List<String> columns, List<Line> lines) implements Block {
    /** A row, with the part of the import and the line that it came from. */
    public record Line(int part, int line, List<String> cells) {}

    byte[] encode() {
        Bytes.Out out = new Bytes.Out();
        out.list(columns, out::text);
        out.list(lines, line -> {
            out.number(line.part());
            out.number(line.line());
            line.cells().forEach(out::text);
        });
        return out.deflated();
    }

    static RowBlock decode(String table, String owner, byte[] content) {
        Bytes.In in = Bytes.In.inflated(content);
        List<String> columns = in.list(in::text);
        return new RowBlock(
                table,
                owner,
                columns,
                in.list(() -> new Line((int) in.number(), (int) in.number(), in.texts(columns.size()))));
    }

    /** It follows the table's name in a block of rows that do not count, such as cancelled tickets. */
    public static final String LEFT_OUT = " left out";
}
