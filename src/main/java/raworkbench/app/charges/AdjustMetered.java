package raworkbench.app.charges;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.energy.IntervalCalendar;
import raworkbench.energy.meaf.MeteredInterval;
import raworkbench.energy.meaf.MeteredPeriod;
import raworkbench.input.own.EnergyTables;

/** {@code energy meaf}: the day-ahead metered energy adjustment factor, and what it does to bid cost recovery. */
public final class AdjustMetered extends Operation {
    private record PickerChoices(List<String> resources, List<YearMonth> months) {
        static PickerChoices in(StudyCache cache) {
            List<MeteredInterval> all = cache.study().records().of(EnergyTables.METERED);
            return cache.remember(
                    PickerChoices.class,
                    "",
                    () -> new PickerChoices(
                            all.stream()
                                    .map(MeteredInterval::resourceId)
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            IntervalCalendar.months(all.stream().map(MeteredInterval::start))));
        }
    }

    public AdjustMetered() {
        super(
                "energy meaf",
                "Meter factor",
                "The day-ahead metered energy adjustment factor.",
                MeterFactorView.LEVELS,
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<String> resources(StudyCache cache) {
        return PickerChoices.in(cache).resources();
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return PickerChoices.in(cache).months();
    }

    @Override
    public Outcome run(Request request) {
        Selection selection = request.selection();
        List<MeteredInterval> listed = request.required(EnergyTables.METERED).stream()
                .filter(each -> request.inWindow() || selection.has(each.resourceId()))
                .toList();
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache(), ""), "metered interval");
        return MeterFactorView.of(
                this,
                MeteredPeriod.months(listed, selection::has, request.study().rulebook()),
                selection);
    }
}
