package raworkbench.app.policy;

import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;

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
        Selection selection = request.selection();
        List<Variants.Variant> variants = Variants.toCompare(request);
        List<Assess.Key> keys = variants.get(0).cache().assess(selection).selected(selection);
        List<YearMonth> span = Assess.monthsOf(keys);
        YearMonth last = Collections.max(span);
        List<Notice> notices = new ArrayList<>(Variants.notices(variants, request, span));
        List<ScenarioTotal> totals = new ArrayList<>();
        Map<Assess.Key, List<SettledLine>> baseline = new HashMap<>();
        String asIf = "";
        List<Outcome.Stat> leftOut = new ArrayList<>();
        boolean searched = request.get(ScenarioExposures.ASKED);
        List<ScenarioExposures.Tested> exposures = new ArrayList<>();
        for (Variants.Variant variant : variants) {
            Progress progress =
                    request.progress().part((double) totals.size() / variants.size(), 1.0 / variants.size());
            SettledMarket market = SettledMarket.through(
                    last,
                    variant.cache(),
                    variant.cache().assess(selection),
                    progress.part(0, searched ? SETTLING_SHARE : 1));
            Map<Assess.Key, List<SettledLine>> lines = market.lines(selection).stream()
                    .collect(groupingBy(line ->
                            new Assess.Key(line.of().resourceId(), line.of().month())));
            if (totals.isEmpty()) {
                baseline.putAll(lines);
            }
            List<ScenarioMonth> months = keys.stream()
                    .map(key -> new ScenarioMonth(
                            key.resourceId(),
                            key.month(),
                            variant.name(),
                            lines.getOrDefault(key, List.of()),
                            baseline.getOrDefault(key, List.of())))
                    .toList();
            List<Pool> pools = market.settlement().pools().stream()
                    .filter(pool -> selection.has(pool.month()))
                    .toList();
            totals.add(new ScenarioTotal(
                    variant.scenario(), Scenarios.summary(variant.scenario(), request.study(), span), months, pools));
            notices.addAll(market.notices(keys));
            market.weatherLeftOut(keys, ", " + variant.name()).ifPresent(leftOut::add);
            notices.addAll(market.poolNotices(selection::has));
            if (!market.asIf(selection::has).isEmpty()) {
                asIf = market.asIf(selection::has);
                // The others' charges fund the payments of those that are selected.
                market.notices(market.assess().keys(new Selection(Set.of(), selection.months()))).stream()
                        .filter(notice -> notice.mark() != RestsOn.RECORDS)
                        .forEach(notices::add);
            }
            if (searched) {
                exposures.add(ScenarioExposures.of(
                        variant, selection, keys, progress.part(SETTLING_SHARE, 1 - SETTLING_SHARE)));
            }
        }
        CompareView view = new CompareView(totals);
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
                Stream.concat(view.stats(asIf).stream(), leftOut.stream()).toList(), levels, notices);
    }
}
