package raworkbench.backstop;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.core.Groups;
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
        Map<List<Object>, List<BackstopDay>> alike =
                Groups.by(days, day -> List.of(day.resourceId, day.shortBaId, day.udcId, day.date));
        Set<Notice> notices = new LinkedHashSet<>();
        for (List<BackstopDay> same : alike.values()) {
            List<String> periods =
                    same.stream().map(BackstopDay::period).distinct().sorted().toList();
            if (periods.size() > 1) {
                notices.add(same.get(0).overlapping(String.join(" and ", periods)));
            }
        }
        return List.copyOf(notices);
    }

    private Notice overlapping(String periods) {
        String fact = "it is designated for " + shortBaId + " in periods that overlap: " + periods + ".";
        return NoticeKind.OVERLAPPING_DESIGNATIONS
                .about(Subject.resource(resourceId, month()), fact)
                .offering(new Remedy.Answer("designations", resourceId + "/" + month(), "both", "Both count"))
                .advising("If one was given twice, remove it.");
    }
}
