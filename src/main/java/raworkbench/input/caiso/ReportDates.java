package raworkbench.input.caiso;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.input.record.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;
import raworkbench.table.value.NamedDates;
import raworkbench.table.value.Stamp;

/** Finds the trade date of an outage report's rows: in a column, else above the header, else in the file's name. */
final class ReportDates {
    static final Column TRADE_DATE = Column.date("TRADE DATE");
    static final Column REPORT_DATE = Column.date("REPORT DATE");
    static final TimeColumn PUBLISHED = TimeColumn.of("Publish Time");

    private static final Pattern LABEL = Pattern.compile("(?i)trade\\h*date\\W*(.*)");

    private final boolean inColumn;
    private final Supplier<Optional<LocalDate>> ofWholeReport;

    ReportDates(Table table, Problems problems) {

        inColumn = Stream.of(TRADE_DATE, REPORT_DATE, PUBLISHED.pacific(), PUBLISHED.gmt())
                .anyMatch(table::has);
        ofWholeReport = new Lazy<>(() -> table.linesAbove().stream()
                .flatMap(line -> labelledIn(line).stream())
                .findFirst()
                .or(() -> inName(table.origin(), problems)));
    }

    @Nullable
    LocalDate of(Row row) {
        return inColumn ? inColumns(row) : ofWholeReport.get().orElse(null);
    }

    /** gridstatus dates a report on the day after its trade date, when CAISO publishes it. */
    static @Nullable LocalDate inColumns(Row row) {
        if (!row.isBlank(TRADE_DATE)) {
            return row.date(TRADE_DATE);
        }
        if (!row.isBlank(REPORT_DATE)) {
            return row.stamp(REPORT_DATE).date();
        }
        return PUBLISHED.isBlank(row)
                ? null
                : Pacific.dateOf(PUBLISHED.instant(row)).minusDays(1);
    }

    /** The date follows its label in the same cell, or in the next that holds something else. */
    private static Optional<LocalDate> labelledIn(List<String> line) {
        List<String> cells =
                line.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        for (int at = 0; at < cells.size(); at++) {
            Matcher label = LABEL.matcher(cells.get(at));
            if (label.find()) {
                Optional<LocalDate> date =
                        dateIn(label.group(1).isEmpty() && at + 1 < cells.size() ? cells.get(at + 1) : label.group(1));
                if (date.isPresent()) {
                    return date;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> dateIn(String text) {
        return Dates.parse(text, () -> false).map(Stamp::date).or(() -> NamedDates.lastIn(text));
    }

    private static Optional<LocalDate> inName(Place.Origin origin, Problems problems) {
        Optional<LocalDate> date = NamedDates.lastIn(origin.fileName());
        date.ifPresent(found -> problems.notice(NoticeKind.HOW_READ.about(
                origin.subject(), "the report's trade date, " + found + ", is taken from its name.")));
        return date;
    }
}
