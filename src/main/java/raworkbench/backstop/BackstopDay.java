package raworkbench.backstop;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;

/** One day of a designation: capacity that a supplier's resource gives for an LSE that is short. */
public record BackstopDay(
        String supplierBaId,
        String resourceId,
        String shortBaId,
        String udcId,
        LocalDate periodStart,
        LocalDate periodEnd,
        LocalDate date,
        double mw,
        double outageMw,
        String replacedResourceId) {

    public double netMw() {
        return Math.max(0, mw - outageMw);
    }

    public YearMonth month() {
        return YearMonth.from(date);
    }

    public String period() {
        return periodStart + " to " + periodEnd;
    }

    /** Asks about periods that overlap. Both count, but the user may have given one designation twice. */
    public static List<Notice> overlaps(List<BackstopDay> days) {
        return days.stream()
                .collect(groupingBy(
                        day -> List.of(day.resourceId, day.shortBaId, day.udcId, day.date),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(same ->
                        same.stream().map(BackstopDay::period).distinct().count() > 1)
                .map(same -> NoticeKind.OVERLAPPING_DESIGNATIONS
                        .about(
                                Subject.resource(
                                        same.get(0).resourceId, same.get(0).month()),
                                "it is designated for " + same.get(0).shortBaId + " in periods that overlap: "
                                        + same.stream()
                                                .map(BackstopDay::period)
                                                .distinct()
                                                .sorted()
                                                .collect(joining(" and "))
                                        + ".")
                        .offering(new Remedy.Answer(
                                "designations",
                                same.get(0).resourceId + "/" + same.get(0).month(),
                                "both",
                                "Both count"))
                        .advising("If one was given twice, remove it."))
                .distinct()
                .toList();
    }
}
