package raworkbench.app.policy;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import raworkbench.app.market.Settle;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.table.out.ResultTable;

/** The months' pools under each method or scenario. */
final class ComparedPools {
    record VariantPool(String variant, Pool pool) {}

    private ComparedPools() {}

    static OutcomeTable<VariantPool> level(List<Compare.Total> totals) {
        List<VariantPool> pools = totals.stream()
                .flatMap(total -> total.pools().stream()
                        .map(pool -> new VariantPool(total.variant().name(), pool)))
                .sorted(comparing(each -> each.pool().month()))
                .toList();
        Function<VariantPool, String> name =
                each -> each.variant() + ", " + each.pool().product().id();
        return new OutcomeTable<>(
                        "pool",
                        "Pools",
                        pools,
                        Settle.poolColumns(
                                ResultTable.<VariantPool>of("pools").text("scenario", "Scenario", VariantPool::variant),
                                VariantPool::pool))
                .hiding("month", "carried_in_usd", "eligible_mw", "distributed_usd", "advisory")
                .explained(
                        each -> name.apply(each) + ", " + Text.month(each.pool().month()),
                        each -> PoolSteps.of(each.pool()))
                .pictured(picked -> List.of(Picture.ranking(
                        "Where the funds go",
                        "$",
                        pools.stream()
                                .filter(each ->
                                        each.pool().month().equals(picked.pool().month()))
                                .toList(),
                        picked,
                        name,
                        each -> each.pool().funds().value(),
                        (bars, shown) -> bars.stacked(
                                        "Paid",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown,
                                                each -> each.pool().payments().value()))
                                .stacked(
                                        "Unpaid",
                                        Hue.GREY,
                                        Bars.values(
                                                shown,
                                                each -> Objects.requireNonNullElse(
                                                                each.pool().unpaid(), Money.ZERO)
                                                        .value())))));
    }
}
