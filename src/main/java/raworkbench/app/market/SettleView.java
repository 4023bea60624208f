package raworkbench.app.market;

import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.study.Selection;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.raaim.pool.CoordinatorMonth;
import raworkbench.raaim.pool.Distribution;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.table.out.ResultTable;

/** The tables of {@link Settle}. */
public final class SettleView {

    static final DetailLevel RESOURCE = new DetailLevel("resource", "Fleet");
    static final DetailLevel POOL = new DetailLevel("pool", "Pools");
    static final DetailLevel COORDINATOR = new DetailLevel("sc", "Coordinators");
    public static final DetailLevel LSE = new DetailLevel("lse", "Year end");

    /** How many of a pool's columns the window shows. Files have them all. */
    public enum PoolColumns {
        ONE_MONTH,
        BRIEF,
        YEAR,
        YEAR_WITH_ADVISORY
    }

    private SettleView() {}

    static OutcomeTable<SettledLine> resources(SettledMarket market, List<SettledLine> lines, List<Pool> year) {
        ResultTable.Builder<SettledLine> columns = AssessmentTables.<SettledLine>monthColumns(
                        line -> line.of().resourceId(), SettledLine::line, isOneMonth(lines))
                .usd("payment_usd", "Payment ($)", SettledLine::payment)
                .text("advisory", "Advisory", line -> line.pool().advisory());
        columns.exportOnly()
                .restsOn(market::restsOn)
                .count(
                        "assumed_days",
                        "Assumed days",
                        line -> market.footing(line.of()).assumedDays().size());
        return new OutcomeTable<>(RESOURCE, lines, columns.exportOnly())
                .largestFirst(line -> line.net().value())
                .explained(
                        line -> line.name() + ", " + Text.month(line.of().month()),
                        line -> market.explain(line, line.line().eligibleMw() > 0))
                .pictured(line -> List.of(MarketPictures.spread(lines), MarketPictures.pool(year, line.pool())))
                .among(line -> line.of().month())
                .ranking(
                        "Largest amounts",
                        "$",
                        SettledLine::name,
                        each -> each.net().value(),
                        bars -> bars.stacked(
                                        "Charge",
                                        Hue.ORANGE,
                                        each -> each.line().charge().value())
                                .stacked(
                                        "Payment",
                                        Hue.BLUE,
                                        each -> each.payment().value()))
                .linked(line -> List.of(Link.ToMonth.of(
                        line.of().resourceId(), line.of().month(), line.of().product())));
    }

    static OutcomeTable<Pool> pools(SettledMarket market, List<Pool> pools, List<Pool> year, Selection selection) {
        return new OutcomeTable<>(
                        POOL,
                        pools,
                        poolColumns(
                                        ResultTable.<Pool>of("pools"),
                                        pool -> pool,
                                        year.stream().anyMatch(Pool::advisory)
                                                ? PoolColumns.YEAR_WITH_ADVISORY
                                                : PoolColumns.YEAR)
                                .restsOn(market::restsOn))
                .inWindow(selected -> year)
                .openingAt(pool -> selection.has(pool.month()) ? 1 : 0)
                .explained(pool -> pool.product().title() + " pool, " + Text.month(pool.month()), PoolSteps::of)
                .pictured(pool -> List.of(MarketPictures.pool(year, pool)));
    }

    public static <T> ResultTable.Builder<T> poolColumns(
            ResultTable.Builder<T> table, Function<T, Pool> pool, PoolColumns shown) {
        return table.month(pool.andThen(Pool::month))
                .exportOnlyIf(shown == PoolColumns.ONE_MONTH)
                .text("product", "Pool", pool.andThen(each -> each.product().id()))
                .usd("carried_in_usd", "Carried in ($)", pool.andThen(Pool::carriedIn))
                .exportOnly()
                .usd("charge_usd", "Charges ($)", pool.andThen(Pool::charges))
                .decimal("eligible_mw", "Eligible (MW)", pool.andThen(Pool::eligibleMw))
                .exportOnly()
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
                .exportOnlyIf(shown == PoolColumns.ONE_MONTH || shown == PoolColumns.BRIEF)
                .text("advisory", "Advisory", pool.andThen(Pool::advisory))
                .exportOnlyIf(shown != PoolColumns.YEAR_WITH_ADVISORY);
    }

    static OutcomeTable<CoordinatorMonth> coordinators(SettledMarket market, List<SettledLine> lines) {
        List<CoordinatorMonth> all = CoordinatorMonth.of(lines);
        ResultTable.Builder<CoordinatorMonth> columns = ResultTable.<CoordinatorMonth>of("coordinators")
                .text("sc_id", "Scheduling coordinator", CoordinatorMonth::id)
                .month(CoordinatorMonth::month)
                .exportOnlyIf(isOneMonth(lines))
                .count(
                        "resources",
                        "Resources",
                        each -> each.lines().stream()
                                .map(line -> line.of().resourceId())
                                .distinct()
                                .count())
                .usd("charge_usd", "Charges ($)", CoordinatorMonth::charges)
                .usd("payment_usd", "Payments ($)", CoordinatorMonth::payments)
                .usd("net_usd", "Net ($)", CoordinatorMonth::net)
                .text("advisory", "Advisory", each -> each.lines().get(0).pool().advisory())
                .exportOnly();
        return new OutcomeTable<>(
                        COORDINATOR, all, columns.restsOn(each -> RestsOn.weakest(each.lines(), market::restsOn)))
                .largestFirst(each -> each.net().value())
                .explained(each -> each.id() + ", " + Text.month(each.month()), CoordinatorMonth::steps)
                .among(CoordinatorMonth::month)
                .ranking(
                        "By coordinator",
                        "$",
                        CoordinatorMonth::id,
                        each -> each.net().value(),
                        bars -> bars.stacked(
                                        "Charges",
                                        Hue.ORANGE,
                                        each -> each.charges().value())
                                .stacked(
                                        "Payments",
                                        Hue.BLUE,
                                        each -> each.payments().value())
                                .marked("Net", Hue.INK, each -> each.net().value()));
    }

    static OutcomeTable<Distribution> lses(SettledMarket market, List<Pool> year, List<LoadShare> shares) {
        if (year.stream().noneMatch(pool -> pool.month().getMonth() == Month.DECEMBER && pool.published() == null)) {
            throw new BadInputException("Unpaid funds go to the LSEs after December, under charge code "
                    + ChargeCode.YEAR_END + ". That needs the market's data through December, and no published rate.");
        }
        List<Distribution> parts = Distribution.of(year, shares);
        Function<Distribution, String> name =
                part -> part.share().lseId() + ", " + part.pool().product().id();
        ToDoubleFunction<Distribution> paid = part -> -part.amount().value();
        ResultTable.Builder<Distribution> columns = ResultTable.<Distribution>of("lses")
                .lse(part -> part.share().lseId())
                .text("year", "Year", part -> Year.of(part.share().year()))
                .text("product", "Pool", part -> part.pool().product().id())
                .decimal("share_pct", "Share (%)", part -> part.fraction() * 100)
                .usd("payment_usd", "Distribution, code " + ChargeCode.YEAR_END + " ($)", Distribution::amount)
                .text("advisory", "Advisory", part -> part.pool().advisory());
        return new OutcomeTable<>(LSE, parts, columns.restsOn(part -> market.restsOn(part.pool())))
                .largestFirst(paid)
                .whenEmpty("Nothing was left for the LSEs after December.")
                .explained(name, PoolSteps::of)
                .ranking(ChargeCode.YEAR_END.title(), "$", name, paid, bars -> bars.stacked("Paid", Hue.BLUE, paid));
    }

    private static boolean isOneMonth(List<SettledLine> lines) {
        return lines.stream().map(line -> line.of().month()).distinct().count() < 2;
    }
}
