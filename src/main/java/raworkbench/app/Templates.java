package raworkbench.app;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.input.Tables;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** Blank tables for users to fill in. */
public final class Templates {
    private Templates() {}

    public static List<ResultTable> all() {
        return Tables.own().stream()
                .map(table -> new ResultTable(
                        table.layout().name(),
                        table.templateColumns().stream()
                                .map(column -> new Field(column, column, Field.Type.TEXT))
                                .toList(),
                        Stream::empty))
                .toList();
    }

    public static ResultTable named(String name) {
        return all().stream()
                .filter(table -> Text.key(table.name()).equals(Text.key(name))
                        || table.name().endsWith(" " + name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no table named " + name + ". The tables are: "
                        + all().stream().map(ResultTable::name).collect(joining(", ")) + "."));
    }
}
