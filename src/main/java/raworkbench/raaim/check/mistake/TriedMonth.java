package raworkbench.raaim.check.mistake;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.hours.CondensedOutages;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;

/**
 * A resource-month as assessed, with the records that it came from.
 *
 * @param prepared the changed rules that have been worked out, which all trials share
 * @param outages the records' outages, condensed so that a trial takes no longer for there being many
 */
public record TriedMonth(
        Assessor assessor, Assessment month, Map<MonthRules, RaaimRules> prepared, Supplier<CondensedOutages> outages) {

    /** The month as it was imported. Only this trial's records have a row for every outage. */
    public TriedMonth(Assessor assessor, Assessment month, Map<MonthRules, RaaimRules> prepared) {
        this(
                assessor,
                month,
                prepared,
                new Lazy<>(() -> CondensedOutages.of(
                        assessor.portfolio().get(month.input().resourceId()),
                        month.rules().forRecords())));
    }

    public ResourceRecords records() {
        return assessor.portfolio().get(month.input().resourceId());
    }

    String resourceId() {
        return month.input().resourceId();
    }

    YearMonth yearMonth() {
        return month.input().month();
    }

    Extent days(LocalDate first, LocalDate last) {
        return Extent.ofDays(resourceId(), first, last);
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

    public TriedMonth with(Mistake mistake) {
        List<Edit> edits = mistake.change().edits();
        if (!edits.isEmpty()) {
            return after(edits);
        }
        MonthRules values = month.rules().values();
        for (Map.Entry<RuleKey<?>, String> value : mistake.change().rules().entrySet()) {
            values = values.with(value.getKey(), value.getValue());
        }
        RaaimRules rules = prepared.computeIfAbsent(values, RaaimRules::new);
        // Most rules do not go into the hours, but a CPM share depends on the windows.
        boolean changesHours = !rules.forRecords().equals(month.rules().forRecords());
        ResourceRecords records =
                changesHours ? records().withOutages(outages.get().history()) : records();
        return new TriedMonth(
                assessor,
                Methods.assess(
                        MonthBuilder.rebuild(assessor.portfolio(), records, rules, month.input(), date -> changesHours),
                        rules),
                prepared,
                outages);
    }

    private TriedMonth after(List<Edit> edits) {
        Map<String, List<Outage>> amended = new HashMap<>();
        List<Edit> others = new ArrayList<>();
        List<Extent> reach = new ArrayList<>();
        for (Edit edit : edits) {
            if (edit instanceof RecordEdit.ToOutage toOutage) {
                List<Outage> rows = outages.get().named(toOutage.name());
                amended.put(toOutage.name(), rowsAfter(edit, rows));
                if (!(edit instanceof RecordEdit.MoveOutageEdge)) {
                    // An earlier change may have moved the outage beyond the days that this edit names.
                    rows.forEach(row -> reach.add(days(
                            within(Pacific.dateOf(row.start())),
                            row.end() == null ? yearMonth().atEndOfMonth() : within(Pacific.dateOf(row.end())))));
                }
            } else {
                others.add(edit);
            }
        }
        CondensedOutages condensed = outages.get().replacing(amended);
        Assessor changed =
                assessor.with(records().withOutages(condensed.history())).after(others);
        Assessment again = changed.againOn(
                month,
                day -> edits.stream().anyMatch(edit -> edit.reaches(day))
                        || reach.stream().anyMatch(days -> days.covers(day.date())));
        return new TriedMonth(changed, again, prepared, () -> condensed);
    }

    /** An edit to an outage reads no other, so it is made to records that have only that one. */
    private List<Outage> rowsAfter(Edit edit, List<Outage> rows) {
        return assessor.with(records().withOutages(OutageHistory.NONE.replacedBy(rows.stream())))
                .after(List.of(edit))
                .portfolio()
                .get(resourceId())
                .outages()
                .all();
    }

    /** The days whose sums differ from another trial's. */
    public List<LocalDate> daysChangedFrom(TriedMonth other) {
        return month.days().stream()
                .filter(day -> Market.BOTH.stream()
                        .anyMatch(market -> !day.in(market)
                                .equals(other.month.day(day.date()).in(market))))
                .map(DayHours::date)
                .toList();
    }
}
