package raworkbench.app.market;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;

/** {@code raaim settle}: charges and incentive payments, by resource, pool, scheduling coordinator and LSE. */
public final class Settle extends Operation {
    public Settle() {
        super(Signature.ofRaaim("raaim settle", "Settlement", "Charges, and the incentive payments that they fund.")
                .giving(SettleView.RESOURCE, SettleView.POOL, SettleView.COORDINATOR, SettleView.LSE)
                .grouping(SettleView.RESOURCE)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS)));
    }

    @Override
    public Outcome run(Request request) {
        Selection selection = request.selection();
        List<Assess.Key> keys = request.assess().selected(selection);
        Set<YearMonth> months = keys.stream().map(Assess.Key::month).collect(toSet());
        SettledMarket market =
                SettledMarket.through(Collections.max(months), request.cache(), request.assess(), request.progress());
        List<SettledLine> lines = market.lines(selection);
        List<Pool> year = market.settlement().pools().stream()
                .filter(pool -> months.stream()
                        .anyMatch(month -> month.getYear() == pool.month().getYear()))
                .toList();
        List<Pool> pools =
                year.stream().filter(pool -> selection.has(pool.month())).toList();
        List<Outcome.Stat> stats = new ArrayList<>(List.of(
                Outcome.Stat.total(
                                "Charges",
                                lines,
                                SettledLine::name,
                                line -> line.line().charge())
                        .resting(RestsOn.weakest(lines, line -> market.restsOn(line.of()))),
                Outcome.Stat.total("Payments", lines, SettledLine::name, SettledLine::payment)
                        .noting(market.asIf(selection::has))
                        .resting(RestsOn.weakest(lines, market::restsOn))));
        if (months.size() == 1) {
            for (Pool pool : pools) {
                stats.add(new Outcome.Stat(
                                pool.product().title() + " rate" + (pool.isCapped() ? ", capped" : ""),
                                Unit.USD_PER_KW_MONTH.format(pool.rate(), 3),
                                PoolSteps.of(pool))
                        .noting(pool.published() == null ? "of this pool, not CAISO's" : "published")
                        .resting(pool.published() == null ? market.restsOn(pool) : RestsOn.RECORDS));
            }
        }
        stats.add(new Outcome.Stat(
                        "Lines charged",
                        Text.number((double) lines.stream()
                                        .filter(line -> !line.line().charge().isZero())
                                        .count()) + " of " + Text.number(lines.size()))
                .resting(RestsOn.RECORDS));
        market.weatherLeftOut(keys, "").ifPresent(stats::add);
        return new Outcome(
                stats,
                List.of(
                        SettleView.resources(market, lines, year),
                        SettleView.pools(market, pools, year, selection),
                        SettleView.coordinators(market, lines),
                        OutcomeTable.unlessRefused(
                                SettleView.LSE,
                                () -> SettleView.lses(market, year, request.records(Tables.LOAD_SHARES)))),
                Stream.concat(market.notices(keys).stream(), market.poolNotices(selection::has).stream())
                        .toList());
    }
}
