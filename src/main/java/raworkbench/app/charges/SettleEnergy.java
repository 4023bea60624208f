package raworkbench.app.charges;

import java.util.List;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.input.own.EnergyTables;

/** {@code energy rie} and {@code energy deviation}: two views of the same settled intervals. */
public final class SettleEnergy extends Operation {
    public static final SettleEnergy RESIDUAL = new SettleEnergy(
            "energy rie",
            "Residual energy",
            "What ramps between hours earn. A payment is negative.",
            new ResidualView());
    public static final SettleEnergy DEVIATION = new SettleEnergy(
            "energy deviation",
            "Deviation",
            "Energy with the persistent deviation metric, and without.",
            new DeviationView());

    private final EnergyView view;

    private SettleEnergy(String command, String title, String description, EnergyView view) {
        super(Signature.of(command, title, description)
                .giving(EnergyView.LEVELS)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(cache -> load(cache).months())
                        .byResource(cache -> load(cache).resources())));
        this.view = view;
    }

    @Override
    public Outcome run(Request request) {
        request.required(EnergyTables.INTERVALS);
        RealTimeEnergy energy = load(request.cache());
        Selection selection = request.selection();
        selection.requireResourcesAmong(energy.resources());
        selection.requireMonthsAmong(energy.months(), "interval");

        return view.of(this, energy, settle(energy, request.setting(), request.progress()), selection);
    }

    static RealTimeEnergy load(StudyCache cache) {
        Study study = cache.study();
        return cache.remember(
                RealTimeEnergy.class,
                "",
                () -> new RealTimeEnergy(
                        study.records().of(EnergyTables.INTERVALS),
                        study.records().of(EnergyTables.DEFAULT_BIDS),
                        study.portfolio(),
                        cache::prices,
                        study.rulebook()));
    }

    static List<EnergyPeriod> settle(RealTimeEnergy energy, Selection selection, Progress progress) {
        List<String> ids = energy.resources().stream().filter(selection::has).toList();
        return progress.map("Settling energy", ids, id -> energy.settle(id, selection::has)).stream()
                .flatMap(List::stream)
                .toList();
    }
}
