package raworkbench.raaim.check.mistake;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;

/**
 * A resource-month as assessed, with the records that it came from.
 *
 * @param prepared the changed rules that have been worked out, which all trials share
 */
public record Trial(Assessor assessor, Assessment month, Map<MonthRules, RaaimRules> prepared) {
    public ResourceRecords records() {
        return assessor.portfolio().get(month.input().resourceId());
    }

    String resourceId() {
        return month.input().resourceId();
    }

    YearMonth yearMonth() {
        return month.input().month();
    }

    /** The day of the month that is nearest to this one. */
    LocalDate within(LocalDate date) {
        return Collections.min(List.of(
                yearMonth().atEndOfMonth(), Collections.max(List.of(yearMonth().atDay(1), date))));
    }

    /** An hourly table stands in place of showings, outages and substitutions. */
    boolean isFromRecords() {
        return !records().hasHourlyRows(yearMonth());
    }

    public Trial with(Mistake mistake) {
        List<Edit> edits = mistake.change().edits();
        if (!edits.isEmpty()) {
            Assessor changed = assessor.after(edits);
            return new Trial(changed, changed.again(month, edits), prepared);
        }
        MonthRules values = month.rules().values();
        for (Map.Entry<RuleKey<?>, String> value : mistake.change().rules().entrySet()) {
            values = values.with(value.getKey(), value.getValue());
        }
        RaaimRules rules = prepared.computeIfAbsent(values, RaaimRules::new);
        // None of the rules that are tried goes into the hours, but a CPM share depends on the windows.
        return new Trial(
                assessor,
                Methods.assess(
                        MonthBuilder.rebuild(assessor.portfolio(), records(), rules, month.input(), date -> false),
                        rules),
                prepared);
    }

    /** The days whose sums differ from another trial's. */
    public List<LocalDate> daysChangedFrom(Trial other) {
        return month.days().stream()
                .filter(day -> Market.BOTH.stream()
                        .anyMatch(market -> !day.in(market)
                                .equals(other.month.day(day.date()).in(market))))
                .map(DayHours::date)
                .toList();
    }
}
