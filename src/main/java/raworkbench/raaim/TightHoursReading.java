package raworkbench.raaim;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.rules.TightMonth;

/** The words that tell a user how generic.hours=tight is read, since no rule of CAISO's says how. */
public final class TightHoursReading {
    private static final Notice READING = NoticeKind.NOT_IN_FORCE.of(
            "Generic capacity is assessed in tight hours. That is this program's reading of a proposal, not CAISO's rule. Only days with a tight hour are possible days, so the fewer a month has, the more each one costs.");

    /** About half of a month's weekdays, so that with no more than these a day costs twice as much as in a window. */
    private static final int FEW_DAYS = 10;

    private TightHoursReading() {}

    static List<Notice> notices(YearMonth month, TightMonth tight) {
        int days = tight.days().size();
        String counted = Text.month(month) + " has " + Text.count(tight.hours(), "tight hour") + " on "
                + Text.count(days, "day") + " in " + tight.source();
        Subject subject = Subject.month(month).called("");
        Notice count = days == 0
                ? NoticeKind.FEW_TIGHT_DAYS.about(subject, none(month, tight))
                : days <= FEW_DAYS
                        ? NoticeKind.FEW_TIGHT_DAYS.about(
                                subject,
                                counted + ", so one day carries " + Text.percent(1.0 / days, 1)
                                        + " of the month's generic obligation.")
                        : NoticeKind.TIGHT_HOURS.about(subject, counted + ".");
        return Stream.concat(Stream.of(READING, count), tight.notices().stream())
                .toList();
    }

    /** Says why a month has no generic line. */
    public static String none(YearMonth month, TightMonth tight) {
        return Text.month(month) + " has no tight hour in " + tight.source()
                + ", so generic capacity is not assessed, and is neither charged nor paid.";
    }

    /** The note on a step that divides by the possible days. */
    public static String possibleDays(TightMonth tight) {
        return tight.days().isEmpty()
                ? ""
                : "This program's reading, not CAISO's rule: generic capacity can be assessed only on the "
                        + Text.count(tight.days().size(), "day") + " with a tight hour in " + tight.source() + " ("
                        + DateRuns.of(tight.days().keySet()) + ").";
    }
}
