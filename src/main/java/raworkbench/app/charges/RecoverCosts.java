package raworkbench.app.charges;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.energy.Recovery;
import raworkbench.energy.meaf.MeteredPeriod;
import raworkbench.input.own.EnergyTables;

/** {@code energy bcr}: bid cost recovery in both markets, with start-up and minimum-load costs. */
public final class RecoverCosts extends Operation {

    public RecoverCosts() {
        super(Signature.of(
                        "energy bcr",
                        "Cost recovery",
                        "Start-up, minimum-load and bid costs that a day's revenue does not cover. A payment is negative.")
                .giving(RecoveryView.LEVELS)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(RecoverCosts::months).byResource(RecoverCosts::resources)));
    }

    private static List<String> resources(StudyCache cache) {
        return both(AdjustMetered.resources(cache), SettleEnergy.load(cache).resources());
    }

    private static List<YearMonth> months(StudyCache cache) {
        return both(AdjustMetered.months(cache), SettleEnergy.load(cache).months());
    }

    private static <T extends Comparable<T>> List<T> both(List<T> dayAhead, List<T> realTime) {
        return Stream.concat(dayAhead.stream(), realTime.stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        if (request.records(EnergyTables.METERED).isEmpty()) {
            request.required(EnergyTables.INTERVALS);
        }
        Selection selection = request.selection();
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache()), "interval");
        Selection listed = request.setting();
        RealTimeEnergy energy = SettleEnergy.load(request.cache());
        List<EnergyPeriod> realTime = SettleEnergy.settle(energy, listed, request.progress());
        List<MeteredPeriod> dayAhead = AdjustMetered.periods(request.study(), listed);
        List<Notice> notices = new ArrayList<>(AdjustMetered.notices(request.study(), dayAhead));
        realTime.forEach(month -> notices.addAll(month.recoveryNotices()));
        notices.addAll(energy.notices(realTime));
        List<Recovery> months = Stream.concat(
                        dayAhead.stream().map(MeteredPeriod::recovery),
                        realTime.stream().map(EnergyPeriod::recovery))
                .sorted(comparing(Recovery::resourceId).thenComparing(Recovery::month))
                .toList();
        return RecoveryView.of(this, months, selection, notices);
    }
}
