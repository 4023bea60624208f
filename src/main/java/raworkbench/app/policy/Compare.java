package raworkbench.app.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.core.Notice;
import raworkbench.core.Subject;

/** {@code raaim compare}: who wins and who loses under each method or scenario, against the first. */
public final class Compare extends Operation {
    public static final Param<List<String>> SCENARIO = Variants.SCENARIO;

    /** Settling is a small part of the work, beside a search for gaming. */
    private static final double SETTLING_SHARE = 0.05;

    public Compare() {
        super(Signature.ofRaaim("raaim compare", "Compare", "Winners and losers under each method or scenario.")
                .giving(
                        CompareView.RESOURCE,
                        CompareView.SPAN,
                        RuleEffects.RULE,
                        CompareView.TOTAL,
                        CompareView.POOL,
                        SideBySide.STEP,
                        ScenarioExposures.EXPOSURE,
                        FleetLevels.MONTH,
                        FleetLevels.TECHNOLOGY,
                        FleetLevels.COORDINATOR)
                .grouping(CompareView.RESOURCE, CompareView.SPAN)
                .onRequest(RuleEffects.RULE)
                .taking(Variants.METHOD, Variants.SCENARIO, ScenarioExposures.ASKED)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS)));
    }

    @Override
    public Outcome run(Request request) {
        List<Variants.Variant> variants = Variants.toCompare(request);
        boolean searched = request.get(ScenarioExposures.ASKED);
        Comparison compared =
                Comparison.of(variants, request, request.progress().part(0, searched ? SETTLING_SHARE : 1));
        List<Assess.Key> keys = compared.keys();
        List<Notice> notices = new ArrayList<>(compared.notices());
        List<ScenarioExposures.Tested> exposures = new ArrayList<>();
        double share = (1 - SETTLING_SHARE) / variants.size();
        for (Variants.Variant variant : searched ? variants : List.<Variants.Variant>of()) {
            exposures.add(ScenarioExposures.of(
                    variant,
                    request.selection(),
                    keys,
                    request.progress().part(SETTLING_SHARE + share * exposures.size(), share)));
        }
        CompareView view = new CompareView(compared.totals());
        notices.addAll(0, view.notices());
        exposures.forEach(tested -> notices.addAll(tested.found().notices()));
        List<OutcomeTable<?>> levels = new ArrayList<>(List.of(
                ScenarioExposures.level(exposures),
                view.totals(),
                view.spans(CompareView.SPAN),
                view.resources(),
                view.months(),
                RuleEffects.level(
                        variants,
                        keys,
                        keys.stream()
                                .map(key -> Subject.resource(key.resourceId(), key.month()))
                                .toList(),
                        request)));
        levels.addAll(FleetLevels.groups(view::spans));
        levels.add(view.pools());
        levels.add(OutcomeTable.unlessRefused(SideBySide.STEP, () -> SideBySide.level(variants, request))
                .onlyForCommands());
        return new Outcome(
                Stream.concat(view.stats(compared.asIf()).stream(), compared.leftOut().stream())
                        .toList(),
                levels,
                notices);
    }
}
