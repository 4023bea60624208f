package raworkbench.app.market;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.RaaimOperation;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.input.Tables;
import raworkbench.raaim.pool.Distribution;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.table.out.ResultTable;

/** {@code raaim settle}: charges and incentive payments, by resource, pool, scheduling coordinator and LSE. */
public final class Settle extends RaaimOperation {
    private static final String NO_COORDINATOR = "(none)";

    private record Coordinator(String id, YearMonth month, List<SettledLine> lines) {
        Money charges() {
            return Money.sum(lines, line -> line.line().charge());
        }

        Money payments() {
            return Money.sum(lines, SettledLine::payment);
        }

        Money net() {
            return charges().plus(payments());
        }
    }

    public Settle() {
        super(
                "raaim settle",
                "Settlement",
                "Charges, and the incentive payments that they fund.",
                "resource|pool|sc|lse");
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().allMonths();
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
                        "Charges", lines, Settle::name, line -> line.line().charge()),
                Outcome.Stat.total("Payments", lines, Settle::name, SettledLine::payment)));
        if (months.size() == 1) {
            for (Pool pool : pools) {
                stats.add(new Outcome.Stat(
                        pool.product().title() + " rate" + (pool.isCapped() ? ", capped" : ""),
                        Unit.USD_PER_KW_MONTH.format(pool.rate(), 3),
                        PoolSteps.of(pool)));
            }
        }
        stats.add(new Outcome.Stat(
                "Lines charged",
                Text.number((double) lines.stream()
                                .filter(line -> !line.line().charge().isZero())
                                .count()) + " of " + Text.number(lines.size())));
        return new Outcome(
                stats,
                List.of(
                        resources(market, lines, year),
                        pools(request.inWindow() ? year : pools, year, selection),
                        coordinators(lines),
                        OutcomeTable.unlessRefused(
                                new DetailLevel("lse", "Year end"),
                                () -> lses(year, request.records(Tables.LOAD_SHARES)))),
                Stream.concat(market.notices(keys).stream(), market.poolNotices(selection::has).stream())
                        .toList());
    }

    private static String name(SettledLine line) {
        return line.of().resourceId() + ", " + line.of().product().id();
    }

    private static OutcomeTable<SettledLine> resources(SettledMarket market, List<SettledLine> lines, List<Pool> year) {
        ResultTable.Builder<SettledLine> columns = AssessmentTables.<SettledLine>monthColumns(
                        line -> line.of().resourceId(), SettledLine::line)
                .usd("payment_usd", "Payment ($)", SettledLine::payment)
                .text("advisory", "Advisory", line -> line.pool().advisory());
        return new OutcomeTable<>("resource", "Fleet", lines, columns)
                .hiding("month", "shortfall_mw", "eligible_mw", "advisory")
                .openingAt(line -> line.line().charge().value())
                .explained(
                        line -> name(line) + ", " + Text.month(line.of().month()),
                        line -> market.explain(line, line.line().eligibleMw() > 0))
                .pictured(line -> List.of(
                        MarketPictures.spread(lines),
                        MarketPictures.pool(year, line.pool()),
                        Picture.ranking(
                                "Largest amounts",
                                "$",
                                lines,
                                line,
                                Settle::name,
                                each -> each.net().value(),
                                (bars, shown) -> bars.stacked(
                                                "Charge",
                                                Hue.ORANGE,
                                                Bars.values(
                                                        shown,
                                                        each -> each.line()
                                                                .charge()
                                                                .value()))
                                        .stacked(
                                                "Payment",
                                                Hue.BLUE,
                                                Bars.values(
                                                        shown,
                                                        each -> each.payment().value())))))
                .linked(line -> List.of(Link.ToMonth.of(
                        line.of().resourceId(), line.of().month(), line.of().product())));
    }

    private static OutcomeTable<Pool> pools(List<Pool> pools, List<Pool> year, Selection selection) {
        return new OutcomeTable<>("pool", "Pools", pools, poolColumns(ResultTable.<Pool>of("pools"), pool -> pool))
                .hiding(
                        year.stream().anyMatch(Pool::advisory)
                                ? new String[] {"eligible_mw", "carried_in_usd"}
                                : new String[] {"eligible_mw", "carried_in_usd", "advisory"})
                .openingAt(pool -> selection.has(pool.month()) ? 1 : 0)
                .explained(pool -> pool.product().title() + " pool, " + Text.month(pool.month()), PoolSteps::of)
                .pictured(pool -> List.of(MarketPictures.pool(year, pool)));
    }

    public static <T> ResultTable.Builder<T> poolColumns(ResultTable.Builder<T> table, Function<T, Pool> pool) {
        return table.text("month", "Month", pool.andThen(Pool::month))
                .text("product", "Pool", pool.andThen(each -> each.product().id()))
                .usd("carried_in_usd", "Carried in ($)", pool.andThen(Pool::carriedIn))
                .usd("charge_usd", "Charges ($)", pool.andThen(Pool::charges))
                .decimal("eligible_mw", "Eligible (MW)", pool.andThen(Pool::eligibleMw))
                .decimal("payment_rate", "Rate ($/kW)", pool.andThen(Pool::rate))
                .usd(
                        "payment_usd",
                        "Payments ($)",
                        pool.andThen(each -> each.payments().negated()))
                .usd(
                        "carried_out_usd",
                        "Carried out ($)",
                        row -> pool.apply(row).carriedOut())
                .usd("distributed_usd", "To LSEs ($)", row -> pool.apply(row).distributed())
                .text("advisory", "Advisory", pool.andThen(Pool::advisory));
    }

    private static OutcomeTable<Coordinator> coordinators(List<SettledLine> lines) {
        List<Coordinator> all = lines.stream()
                .collect(groupingBy(line ->
                        List.of(line.of().schedulingCoordinator(), line.of().month())))
                .values()
                .stream()
                .map(own -> new Coordinator(
                        own.get(0).of().schedulingCoordinator().isEmpty()
                                ? NO_COORDINATOR
                                : own.get(0).of().schedulingCoordinator(),
                        own.get(0).of().month(),
                        own))
                .sorted(comparing(Coordinator::id).thenComparing(Coordinator::month))
                .toList();
        return new OutcomeTable<>(
                        "sc",
                        "Coordinators",
                        all,
                        ResultTable.<Coordinator>of("coordinators")
                                .text("sc_id", "Scheduling coordinator", Coordinator::id)
                                .text("month", "Month", Coordinator::month)
                                .count(
                                        "resources",
                                        "Resources",
                                        each -> each.lines().stream()
                                                .map(line -> line.of().resourceId())
                                                .distinct()
                                                .count())
                                .usd("charge_usd", "Charges ($)", Coordinator::charges)
                                .usd("payment_usd", "Payments ($)", Coordinator::payments)
                                .usd("net_usd", "Net ($)", Coordinator::net)
                                .text(
                                        "advisory",
                                        "Advisory",
                                        each -> each.lines().get(0).pool().advisory()))
                .hiding("month", "advisory")
                .explained(
                        each -> each.id() + ", " + Text.month(each.month()),
                        each -> Outcome.Stat.total("Net amount", each.lines(), Settle::name, SettledLine::net)
                                .steps())
                .pictured(picked -> List.of(Picture.ranking(
                        "By coordinator",
                        "$",
                        all,
                        picked,
                        Coordinator::id,
                        each -> each.net().value(),
                        (bars, shown) -> bars.stacked(
                                        "Charges",
                                        Hue.ORANGE,
                                        Bars.values(
                                                shown, each -> each.charges().value()))
                                .stacked(
                                        "Payments",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown, each -> each.payments().value()))
                                .marked(
                                        "Net",
                                        Hue.INK,
                                        Bars.values(shown, each -> each.net().value())))));
    }

    private static OutcomeTable<Distribution> lses(List<Pool> year, List<LoadShare> shares) {
        if (year.stream().noneMatch(pool -> pool.month().getMonth() == Month.DECEMBER && pool.published() == null)) {
            throw new BadInputException(
                    "Unpaid funds go to the LSEs after December. That needs the market's data through December, and no published rate.");
        }
        List<Distribution> parts = Distribution.of(year, shares);
        Function<Distribution, String> name =
                part -> part.share().lseId() + ", " + part.pool().product().id();
        return new OutcomeTable<>(
                        "lse",
                        "Year end",
                        parts,
                        ResultTable.<Distribution>of("lses")
                                .text("lse_id", "LSE", part -> part.share().lseId())
                                .text(
                                        "year",
                                        "Year",
                                        part -> Year.of(part.share().year()))
                                .text(
                                        "product",
                                        "Pool",
                                        part -> part.pool().product().id())
                                .decimal("share_pct", "Share (%)", part -> part.fraction() * 100)
                                .usd("payment_usd", "Payment ($)", Distribution::amount)
                                .text(
                                        "advisory",
                                        "Advisory",
                                        part -> part.pool().advisory()))
                .whenEmpty("Nothing was left for the LSEs after December.")
                .explained(name, PoolSteps::of)
                .pictured(picked -> List.of(Picture.ranking(
                        "Paid to LSEs",
                        "$",
                        parts,
                        picked,
                        name,
                        part -> -part.amount().value(),
                        (bars, shown) -> bars.stacked(
                                "Paid",
                                Hue.BLUE,
                                Bars.values(shown, part -> -part.amount().value())))));
    }
}
