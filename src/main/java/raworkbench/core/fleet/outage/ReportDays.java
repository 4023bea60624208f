package raworkbench.core.fleet.outage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.DateRuns;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/**
 * The days that CAISO's daily outage reports speak of.
 *
 * @param last the last trade date, or null if no report has one
 */
public record ReportDays(
        NavigableSet<LocalDate> covered, @Nullable LocalDate last) {
    public static final ReportDays NONE = new ReportDays(Collections.emptyNavigableSet(), null);

    public static ReportDays of(Supplier<Stream<Outage>> rows) {
        NavigableSet<LocalDate> days = rows.get()
                .map(Outage::reportDate)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.toCollection(TreeSet::new));
        if (days.isEmpty()) {
            return NONE;
        }
        LocalDate last = days.last();
        // A daily report lists nothing that ended before its day, so such a row is from a merge that covers that day
        // too.
        rows.get().forEach(row -> {
            if (row.end() != null && row.hasLength()) {
                LocalDate ended = Pacific.dateOf(row.end().minusSeconds(1));
                LocalDate listed = row.reportDate();
                if (listed == null || ended.isBefore(listed)) {
                    days.add(ended);
                }
            }
        });
        return new ReportDays(days, last);
    }

    /** Whether a dated report leaves it with no end. */
    public static boolean isLeftOpen(Outage row) {
        return row.end() == null && row.reportDate() != null;
    }

    /** The reports say nothing of later days, so an outage that they leave open stops with the last of them. */
    public Outage closed(Outage row) {
        return last == null || !isLeftOpen(row)
                ? row
                : row.endingBy(Collections.max(List.of(row.start(), Pacific.startOf(last.plusDays(1)))));
    }

    /** Says which days of a month are covered, unless all are. */
    public Optional<Notice> inPart(YearMonth month) {
        NavigableSet<LocalDate> days =
                last == null ? covered : covered.subSet(month.atDay(1), true, month.atEndOfMonth(), true);
        if (last == null || days.size() == month.lengthOfMonth()) {
            return Optional.empty();
        }
        return Optional.of(NoticeKind.REPORTS_IN_PART
                .about(
                        Subject.month(month),
                        "the daily outage reports cover "
                                + (days.isEmpty()
                                        ? "none of its days"
                                        : "only " + Text.count(days.size(), "day") + " of it (" + DateRuns.of(days)
                                                + ")")
                                + ". Outages that they do not list are missing, and one with no end stops with " + last
                                + ", the last trade date.")
                .advising("Add the reports of the other days."));
    }
}
