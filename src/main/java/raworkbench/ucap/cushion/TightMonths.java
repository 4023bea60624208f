package raworkbench.ucap.cushion;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.TightMonth;

/** Sorts tight hours into the months and trading days in which RAAIM can assess them. */
public final class TightMonths {
    private TightMonths() {}

    /** A month that the table has a row for wins over its cushion. */
    public static Map<YearMonth, TightMonth> of(List<MarkedHour> table, SupplyCushions cushions) {
        Map<YearMonth, TightMonth> months = new HashMap<>();
        for (Cushion cushion : cushions.seasons()) {
            List<MarkedHour> marked = cushion.hours().stream()
                    .map(hour -> new MarkedHour(hour.start(), cushion.isTight(hour)))
                    .toList();
            months.putAll(byMonth(marked, "the supply cushion", SupplyCushions.notices(cushion)));
        }
        Map<YearMonth, TightMonth> listed = byMonth(table, "the tight hours table", List.of());
        cushions.refuseOverriddenRules(table, !listed.keySet().containsAll(months.keySet()));
        months.putAll(listed);
        return months;
    }

    private static Map<YearMonth, TightMonth> byMonth(List<MarkedHour> hours, String source, List<Notice> notices) {
        // A list of the tight hours alone leaves days out on purpose.
        boolean listsEveryDay = !hours.stream().allMatch(MarkedHour::tight);
        Map<YearMonth, SortedMap<LocalDate, HourSet>> known = new HashMap<>();
        for (MarkedHour hour : hours) {
            TradingDay day = TradingDay.at(hour.start());
            known.computeIfAbsent(YearMonth.from(day.date()), month -> new TreeMap<>())
                    .merge(
                            day.date(),
                            hour.tight() ? HourSet.of(day.slotAt(hour.start())) : HourSet.NONE,
                            HourSet::with);
        }
        Map<YearMonth, TightMonth> months = new HashMap<>();
        known.forEach((month, days) -> {
            List<Notice> gaps = notices.stream()
                    .map(notice -> notice.about(
                            Subject.month(month).called(notice.subject().words())))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (listsEveryDay && days.size() < month.lengthOfMonth()) {
                gaps.add(NoticeKind.TIGHT_HOURS_IN_PART.about(
                        Subject.month(month),
                        source + " covers " + days.size() + " of its " + month.lengthOfMonth()
                                + " days. The others are taken to have no tight hour."));
            }
            days.values().removeIf(HourSet::isEmpty);
            months.put(month, new TightMonth(days, source, gaps));
        });
        return months;
    }
}
