package raworkbench.app.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Link;
import raworkbench.core.Identified;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/**
 * One thing to know at the start of the day, with what to do about it.
 *
 * @param subject the resource and the month that it is about, where it has one of either
 * @param action the words on its button
 * @param link null where the next step is an import or the Data page
 */
public record AgendaItem(
        Matter matter,
        Subject subject,
        String title,
        String detail,
        String action,
        @Nullable Link link,
        @Nullable LocalDate dueBy,
        @Nullable Money amount,
        RestsOn restsOn,
        List<Step> steps) {

    public enum Section implements Identified {
        DUE,
        AT_RISK,
        NEW
    }

    public enum Matter implements Identified {
        TO_FILE(Section.DUE),
        TO_RESOLVE(Section.DUE),
        NOT_CHECKED(Section.DUE),
        TO_IMPORT(Section.DUE),
        TO_CLOSE(Section.DUE),
        MISSING_DATA(Section.DUE),
        WAITING(Section.DUE),
        EXPIRED(Section.DUE),
        FORECAST_CHARGE(Section.AT_RISK),
        LITTLE_ROOM(Section.AT_RISK),
        ROOM_LEFT(Section.AT_RISK),
        VERSION(Section.NEW),
        IMPORT(Section.NEW);

        private final Section section;

        Matter(Section section) {
            this.section = section;
        }

        public Section section() {
            return section;
        }
    }

    public static final AgendaItem NO_MONTH_IN_PROGRESS = unlinked(
            Matter.TO_IMPORT,
            Subject.ALL,
            "No month is in progress",
            "Import this month's bids so far for its forecast.",
            "Import…");

    static AgendaItem of(Matter matter, Subject subject, String title, String detail, Link link) {
        return new AgendaItem(
                matter, subject, title, detail, link.label(), link, null, null, RestsOn.RECORDS, List.of());
    }

    static AgendaItem unlinked(Matter matter, Subject subject, String title, String detail, String action) {
        return new AgendaItem(matter, subject, title, detail, action, null, null, null, RestsOn.RECORDS, List.of());
    }

    AgendaItem worth(Money dollars, RestsOn ground, List<Step> working) {
        return new AgendaItem(matter, subject, title, detail, action, link, dueBy, dollars, ground, working);
    }

    AgendaItem due(@Nullable LocalDate day) {
        return new AgendaItem(matter, subject, title, detail, action, link, day, amount, restsOn, steps);
    }

    public @Nullable YearMonth month() {
        return subject.first() == null ? null : YearMonth.from(subject.first());
    }

    static String name(String resourceId, YearMonth month) {
        return resourceId + ", " + Text.shortMonth(month);
    }

    /** One month, a run of them by its ends, or the first few. */
    static String name(List<YearMonth> inOrder) {
        YearMonth first = inOrder.get(0);
        YearMonth last = inOrder.get(inOrder.size() - 1);
        return inOrder.size() > 1 && first.plusMonths(inOrder.size() - 1L).equals(last)
                ? Text.shortMonth(first) + " to " + Text.shortMonth(last)
                : Text.some(inOrder.stream().map(Text::shortMonth).toList(), 2);
    }
}
