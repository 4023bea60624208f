package raworkbench.input.record;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.table.Column;
import raworkbench.table.Row;

/** A time whose header may say that it is GMT or UTC. Where a table has both, GMT is read, since it never repeats. */
public record TimeColumn(Column pacific, Column gmt) {
    public static TimeColumn of(String name, String... aliases) {
        List<String> names = Stream.concat(Stream.of(name), Stream.of(aliases)).toList();
        return new TimeColumn(
                Column.date(
                        name,
                        names.stream()
                                .flatMap(each -> Stream.of(each, each + "_local", each + "_pacific", each + "_pt"))
                                .toArray(String[]::new)),
                Column.date(
                        name + "_gmt",
                        names.stream()
                                .flatMap(each -> Stream.of(each + "_gmt", each + "_utc", "gmt_" + each, "utc_" + each))
                                .toArray(String[]::new)));
    }

    public boolean isAmong(Set<Column> found) {
        return found.contains(pacific) || found.contains(gmt);
    }

    public boolean isGmt(Row row) {
        return !row.isBlank(gmt);
    }

    /** The column that holds this row's time. */
    public Column in(Row row) {
        return isGmt(row) ? gmt : pacific;
    }

    public boolean isBlank(Row row) {
        return row.isBlank(in(row));
    }

    public Instant instant(Row row) {
        return isGmt(row) ? row.gmt(gmt) : row.instant(pacific);
    }
}
