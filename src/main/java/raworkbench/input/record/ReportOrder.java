package raworkbench.input.record;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.fleet.outage.OpenEnds;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** A case's outage reports in the order of their trade dates, however the files were given. */
public final class ReportOrder {

    private static final String REMEDY =
            "Put each report's trade date in its file's name, as in report-20240731.csv, or in a TRADE DATE column.";

    private record Report(Place.Origin origin, @Nullable LocalDate date) {
        static Report of(Located<Outage> row) {
            return new Report(row.place().origin(), row.value().reportDate());
        }

        boolean lists(Located<Outage> row) {
            return Objects.equals(origin, row.place().origin())
                    && Objects.equals(date, row.value().reportDate());
        }

        /** Whether nothing says which of the two is later. */
        boolean tiesWith(Report other) {
            return !equals(other) && (date == null || other.date == null || date.equals(other.date));
        }
    }

    private record Segment(String resourceId, String outageId, Instant start) {}

    private final Map<Report, Integer> positions = new HashMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final boolean hasTies;

    /** Reports with no date come first. Where dates do not decide, the report with the latest start is taken as later. */
    private ReportOrder(Map<Report, Instant> latestStarts) {
        List<Report> reports = latestStarts.entrySet().stream()
                .sorted(comparing((Map.Entry<Report, Instant> each) ->
                                Objects.requireNonNullElse(each.getKey().date(), LocalDate.MIN))
                        .thenComparing(Map.Entry::getValue)
                        .thenComparing(each -> each.getKey().origin().toString()))
                .map(Map.Entry::getKey)
                .toList();
        for (Report report : reports) {
            positions.put(report, positions.size());
            if (report.date() != null) {
                dates.add(report.date());
            }
        }
        hasTies =
                IntStream.range(1, reports.size()).anyMatch(i -> reports.get(i).tiesWith(reports.get(i - 1)));
    }

    /** Puts the reports' rows in order, and closes their open ends. */
    public static List<Outage> resolve(List<Located<Outage>> rows, Problems problems) {
        return of(rows).inOrder(rows, problems);
    }

    private static ReportOrder of(List<Located<Outage>> rows) {
        Map<Report, Instant> latestStarts = new HashMap<>();
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            Report report = Report.of(rows.get(from));
            Instant latest = Instant.MIN;
            for (; to < rows.size() && report.lists(rows.get(to)); to++) {
                latest = later(latest, rows.get(to).value().start());
            }
            latestStarts.merge(report, latest, ReportOrder::later);
        }
        return new ReportOrder(latestStarts);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private List<Outage> inOrder(List<Located<Outage>> rows, Problems problems) {
        List<Located<Outage>> ordered = positions.size() < 2
                ? rows
                : rows.stream()
                        .collect(groupingBy(
                                row -> requireNonNull(positions.get(Report.of(row))),
                                TreeMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        if (hasTies) {
            askAboutGuesses(ordered, problems);
        }
        OpenEnds settled =
                OpenEnds.closedIn(ordered.stream().map(Located::value).toList(), dates);
        settled.dropped().forEach(dropped -> tell(dropped, problems));
        return settled.rows();
    }

    private static void tell(OpenEnds.Dropped dropped, Problems problems) {
        Subject subject = Subject.resource(dropped.resourceId());
        String fact = "outage " + dropped.outageId() + " has no end and is not in the report of " + dropped.nextReport()
                + ", so it ends with " + dropped.lastListed() + ", the last trade date that lists it.";
        if (dropped.isUncertain()) {
            ask(
                    subject.between(dropped.lastListed(), dropped.nextReport()),
                    dropped.outageId(),
                    fact + " The reports in between are missing, so it may have lasted longer.",
                    "Add the missing reports to know.",
                    problems);
        } else {
            problems.notice(NoticeKind.OPEN_ENDS.about(subject, fact));
        }
    }

    private static void ask(Subject subject, String outageId, String fact, String advice, Problems problems) {
        problems.ask(NoticeKind.DOUBTFUL_REPORTS
                .about(subject, fact)
                .offering(new Remedy.Answer("reports", subject.resourceId() + "/" + outageId, "as-read", "Take it so"))
                .advising(advice));
    }

    private static Subject from(Outage outage) {
        return Subject.resource(outage.resourceId()).between(Pacific.dateOf(outage.start()), null);
    }

    private static void askAboutGuesses(List<Located<Outage>> ordered, Problems problems) {
        Map<Segment, Located<Outage>> latest = new HashMap<>();
        for (Located<Outage> row : ordered) {
            Outage outage = row.value();
            Located<Outage> earlier = outage.hasLength() ? latest.put(segment(outage), row) : null;
            if (earlier != null && Report.of(row).tiesWith(Report.of(earlier)) && differ(outage, earlier.value())) {
                ask(
                        from(outage),
                        outage.outageId(),
                        row.place().subject().words() + " is used in place of "
                                + earlier.place().subject().words() + " for outage " + outage.outageId()
                                + ", but no dates say which is the later report.",
                        REMEDY,
                        problems);
            }
        }
        for (Located<Outage> row : ordered) {
            Outage outage = row.value();
            if (outage.end() == null && outage.reportDate() == null && row.equals(latest.get(segment(outage)))) {
                ask(
                        from(outage),
                        outage.outageId(),
                        "outage " + outage.outageId() + " from " + Pacific.text(outage.start()) + " has no end in "
                                + row.place().subject().words()
                                + ". That report has no date, so the other reports' silence does not end it.",
                        REMEDY,
                        problems);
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
