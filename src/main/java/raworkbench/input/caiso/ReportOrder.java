package raworkbench.input.caiso;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.Located;
import raworkbench.table.Place;
import raworkbench.table.Problems;

/** Puts the rows of several outage reports in the order of their trade dates, however the files were given. */
final class ReportOrder {
    private static final String REMEDY =
            "Put each report's trade date in its file's name, as in report-20240731.csv, or in a TRADE DATE column.";

    private record Report(Place.Origin origin, @Nullable LocalDate date) {
        static Report of(Located<Outage> row) {
            return new Report(row.place().origin(), row.value().reportDate());
        }

        /** Whether nothing says which of the two is later. */
        boolean tiesWith(Report other) {
            return !equals(other) && (date == null || other.date == null || date.equals(other.date));
        }
    }

    private record Listed(Report report, Instant latestStart, List<Located<Outage>> rows) {}

    private record Segment(String resourceId, String outageId, Instant start) {}

    private ReportOrder() {}

    /** Reports with no date come first. Where dates do not decide, the report with the latest start is taken as later. */
    static List<Located<Outage>> of(List<Located<Outage>> rows, Problems problems) {
        if (rows.isEmpty() || isOneReport(rows)) {
            return rows;
        }
        Map<Report, List<Located<Outage>>> byReport = new HashMap<>();
        rows.forEach(row -> byReport.computeIfAbsent(Report.of(row), unused -> new ArrayList<>())
                .add(row));
        List<Listed> reports = byReport.entrySet().stream()
                .map(report -> new Listed(report.getKey(), latestStart(report.getValue()), report.getValue()))
                .sorted(comparing((Listed each) ->
                                Objects.requireNonNullElse(each.report().date(), LocalDate.MIN))
                        .thenComparing(Listed::latestStart)
                        .thenComparing(each -> each.report().origin().toString()))
                .toList();
        List<Located<Outage>> ordered =
                reports.stream().flatMap(report -> report.rows().stream()).toList();
        if (IntStream.range(1, reports.size())
                .anyMatch(
                        i -> reports.get(i).report().tiesWith(reports.get(i - 1).report()))) {
            warnOfGuesses(ordered, problems);
        }
        return ordered;
    }

    private static boolean isOneReport(List<Located<Outage>> rows) {
        Report first = Report.of(rows.get(0));
        return rows.stream()
                .allMatch(row -> row.place().origin().equals(first.origin())
                        && Objects.equals(row.value().reportDate(), first.date()));
    }

    private static Instant latestStart(List<Located<Outage>> rows) {
        return rows.stream()
                .map(row -> row.value().start())
                .max(Instant::compareTo)
                .orElseThrow();
    }

    private static void warnOfGuesses(List<Located<Outage>> ordered, Problems problems) {
        Map<Segment, Located<Outage>> latest = new HashMap<>();
        for (Located<Outage> row : ordered) {
            Outage outage = row.value();
            Located<Outage> earlier = outage.hasLength() ? latest.put(segment(outage), row) : null;
            if (earlier != null && Report.of(row).tiesWith(Report.of(earlier)) && differ(outage, earlier.value())) {
                problems.notice(Notice.warning(
                        "order of outage reports",
                        row.place() + " is used in place of " + earlier.place() + " for outage " + outage.outageId()
                                + " of " + outage.resourceId() + ", but no dates say which is the later report. "
                                + REMEDY));
            }
        }
        for (Located<Outage> row : ordered) {
            Outage outage = row.value();
            if (outage.end() == null && outage.reportDate() == null && row.equals(latest.get(segment(outage)))) {
                problems.notice(Notice.warning(
                        "open ends without a date",
                        row.place() + ": outage " + outage.outageId() + " of " + outage.resourceId() + " from "
                                + Pacific.text(outage.start())
                                + " has no end. Its report has no date, so the other reports' silence does not end it. "
                                + REMEDY));
            }
        }
    }

    private static Segment segment(Outage outage) {
        return new Segment(outage.resourceId(), outage.outageId(), outage.start());
    }

    private static boolean differ(Outage one, Outage other) {
        return !Objects.equals(one.end(), other.end())
                || one.curtailment() != other.curtailment()
                || one.type() != other.type()
                || !one.natureOfWork().equals(other.natureOfWork());
    }
}
