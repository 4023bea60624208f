package raworkbench.app.policy;

import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;

/**
 * The fleet settled under each variant, against the first.
 *
 * @param asIf what must be said of payments out of the loaded resources' own pool, if there are any
 * @param leftOut the capacity that a variant could not assess
 */
record Comparison(
        List<Assess.Key> keys,
        List<ScenarioTotal> totals,
        String asIf,
        List<Outcome.Stat> leftOut,
        List<Notice> notices) {
    static Comparison of(List<Variants.Variant> variants, Request request, Progress whole) {
        Selection selection = request.selection();
        List<Assess.Key> keys = variants.get(0).cache().assess(selection).selected(selection);
        List<YearMonth> span = Assess.monthsOf(keys);
        List<Notice> notices = new ArrayList<>(Variants.notices(variants, request, span));
        List<ScenarioTotal> totals = new ArrayList<>();
        Map<Assess.Key, List<SettledLine>> baseline = new HashMap<>();
        String asIf = "";
        List<Outcome.Stat> leftOut = new ArrayList<>();
        for (Variants.Variant variant : variants) {
            Progress progress = whole.part((double) totals.size() / variants.size(), 1.0 / variants.size());
            SettledMarket market = SettledMarket.through(
                    Collections.max(span), variant.cache(), variant.cache().assess(selection), progress);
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
            String ofOwnPool = market.asIf(selection::has);
            asIf = ofOwnPool.isEmpty() ? asIf : ofOwnPool;
            if (!ofOwnPool.isEmpty() && !selection.resources().isEmpty()) {
                // The others' charges fund the payments of those that are selected.
                market.notices(market.assess().keys(new Selection(Set.of(), selection.months()))).stream()
                        .filter(notice -> notice.mark() != RestsOn.RECORDS)
                        .forEach(notices::add);
            }
        }
        return new Comparison(keys, totals, asIf, leftOut, notices);
    }
}
