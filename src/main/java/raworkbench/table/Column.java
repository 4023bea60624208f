package raworkbench.table;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Text;

/**
 * A column that a table may have. Compared by identity: each is a constant of its table.
 */
public final class Column {
    /** What it holds, as far as a file's date order and decimal mark depend on it. */
    public enum DataType {
        TEXT,
        NUMBER,
        DATE
    }

    private final String name;
    private final DataType dataType;
    private final List<String> keys;
    private List<String> words = List.of();

    private Column(String name, DataType dataType, String... aliases) {
        this.name = name;
        this.dataType = dataType;
        Stream<String> withoutUnit =
                name.endsWith("_mw") ? Stream.of(name.substring(0, name.length() - 3)) : Stream.of(name + "_mw");
        Stream<String> others =
                dataType == DataType.NUMBER ? Stream.concat(withoutUnit, Stream.of(aliases)) : Stream.of(aliases);
        keys = Stream.concat(Stream.of(name), others).map(Text::key).toList();
    }

    public static Column text(String name, String... aliases) {
        return new Column(name, DataType.TEXT, aliases);
    }

    public static Column number(String name, String... aliases) {
        return new Column(name, DataType.NUMBER, aliases);
    }

    public static Column date(String name, String... aliases) {
        return new Column(name, DataType.DATE, aliases);
    }

    /** Declares the usual words of a column that takes only a few. Its parser may know others too. */
    public Column offering(String... usual) {
        words = List.of(usual);
        return this;
    }

    /** Offers an enum's constants, as {@link Row#choice} reads them. */
    public Column offering(Enum<?>... constants) {
        return offering(Stream.of(constants).map(Text::id).toArray(String[]::new));
    }

    public Column offeringYesOrNo() {
        return offering("yes", "no");
    }

    /** The words to offer in a list, or none if it takes any value. */
    public List<String> words() {
        return words;
    }

    public String name() {
        return name;
    }

    public boolean isNumber() {
        return dataType == DataType.NUMBER;
    }

    public DataType dataType() {
        return dataType;
    }

    /** The headers that mean this column, its own name first. */
    public List<String> keys() {
        return keys;
    }

    @Override
    public String toString() {
        return name;
    }
}
