package raworkbench.app.charges;

import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.IntervalCalendar;
import raworkbench.energy.meaf.MeteredInterval;
import raworkbench.energy.meaf.MeteredPeriod;
import raworkbench.input.own.EnergyTables;

/** {@code energy meaf}: the day-ahead metered energy adjustment factor, and what it does to bid cost recovery. */
public final class AdjustMetered extends Operation {
    private record PickerChoices(List<String> resources, List<YearMonth> months) {
        static PickerChoices in(StudyCache cache) {
            List<MeteredInterval> all = cache.study().records().of(EnergyTables.METERED);
            return cache.remember(PickerChoices.class, "", () -> {
                List<String> ids = all.stream()
                        .map(MeteredInterval::resourceId)
                        .distinct()
                        .sorted()
                        .toList();
                return new PickerChoices(
                        ids, IntervalCalendar.months(all.stream().map(MeteredInterval::start)));
            });
        }
    }

    public AdjustMetered() {
        super(Signature.of("energy meaf", "Meter factor", "The day-ahead metered energy adjustment factor.")
                .giving(MeterFactorView.LEVELS)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(AdjustMetered::months).byResource(AdjustMetered::resources)));
    }

    static List<String> resources(StudyCache cache) {
        return PickerChoices.in(cache).resources();
    }

    static List<YearMonth> months(StudyCache cache) {
        return PickerChoices.in(cache).months();
    }

    @Override
    public Outcome run(Request request) {
        Selection selection = request.selection();
        request.required(EnergyTables.METERED);
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache()), "metered interval");
        List<MeteredPeriod> listed = periods(request.study(), request.setting());
        return MeterFactorView.of(this, listed, selection, notices(request.study(), listed));
    }

    static List<MeteredPeriod> periods(Study study, Selection selection) {
        return MeteredPeriod.months(
                study.records().of(EnergyTables.METERED).stream()
                        .filter(each -> selection.has(each.resourceId()))
                        .toList(),
                selection::has,
                study.rulebook());
    }

    static List<Notice> notices(Study study, List<MeteredPeriod> months) {
        Map<String, List<EnergyInterval>> realTime =
                study.records().of(EnergyTables.INTERVALS).stream().collect(groupingBy(EnergyInterval::resourceId));
        return months.stream()
                .flatMap(month -> month.recoveryNotices(realTime.getOrDefault(month.resourceId(), List.of())).stream())
                .toList();
    }
}
