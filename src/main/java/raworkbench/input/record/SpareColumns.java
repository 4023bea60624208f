package raworkbench.input.record;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Table;

/** Lets a table's reader use or ignore columns that its layout does not name. {@code UnusedColumns} reports the rest. */
public final class SpareColumns {
    private static final Pattern INTERVAL_END = Pattern.compile("intervalend(time)?(local|utc|gmt)?");
    private static final List<String> GRIDSTATUS_TIMES = List.of("time", "intervalstart", "intervalend");

    private SpareColumns() {}

    /** The unused columns whose header, in lower case, is wanted. One that is there twice is left to be refused. */
    public static List<Column> take(Table table, Predicate<String> wanted, Function<String, Column> maker) {
        List<String> keys = keys(table);
        return table.take(
                name -> wanted.test(name.toLowerCase(Locale.ROOT)) && Collections.frequency(keys, Text.key(name)) == 1,
                maker);
    }

    /** Asks about each of those, in place of reading it. */
    public static void askAbout(Table table, Predicate<String> wanted, String advice, Problems problems) {
        for (Column column : take(table, wanted, Column::text)) {
            problems.askAboutColumn(
                    table.subject(),
                    column.name(),
                    "the column " + Problems.quoted(column.name()) + " is not used. " + advice);
        }
    }

    /** Passes over an interval's end, gridstatus's second copy of its start, and these headers, given as keys. */
    public static void passOver(Table table, Pattern harmless) {
        boolean gridstatus = Collections.indexOfSubList(keys(table), GRIDSTATUS_TIMES) >= 0;
        Predicate<String> isSpare = harmless.asMatchPredicate()
                .or(INTERVAL_END.asMatchPredicate())
                .or(key -> gridstatus && key.equals("intervalstart"));
        table.ignore(keys(table).stream().filter(isSpare).toList());
    }

    private static List<String> keys(Table table) {
        return table.header().stream().map(Text::key).toList();
    }
}
