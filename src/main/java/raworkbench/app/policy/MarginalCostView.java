package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Assess;
import raworkbench.chart.HeatMap;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.raaim.policy.MarginalCost;
import raworkbench.table.out.ResultTable;

/** What one more MW out would cost in each hour of a resource-month. */
final class MarginalCostView {
    static final DetailLevel HOUR = new DetailLevel("hour", "Marginal cost");

    record Marginal(String variant, MarginalCost cost) {}

    private MarginalCostView() {}

    static OutcomeTable<Marginal> level(List<Variants.Variant> variants, Request request) {
        Assess.Key key = variants.get(0).cache().assess(request.selection()).only(request.selection());
        List<Marginal> hours = variants.stream()
                .flatMap(variant -> MarginalCost.of(
                                variant.cache().assess(request.selection()).one(key))
                        .stream()
                        .map(cost -> new Marginal(variant.name(), cost)))
                .toList();

        ResultTable.Builder<Marginal> columns = ResultTable.<Marginal>of("marginal costs")
                .scenario(Marginal::variant)
                .tradeDate(hour -> hour.cost().date())
                .hourEnding(hour -> hour.cost().hourEnding())
                .usd("marginal_usd", "As it stands ($/MW)", hour -> hour.cost().dollars())
                .usd(
                        "beyond_threshold_usd",
                        "If charged ($/MW)",
                        hour -> hour.cost().beyondThreshold());
        return new OutcomeTable<>(HOUR, hours, columns)
                .openingAt(hour ->
                        Math.max(0, Objects.requireNonNullElse(hour.cost().beyondThreshold(), 0.0)))
                .explained(
                        hour -> hour.variant() + ", " + Text.day(hour.cost().date()) + ", HE"
                                + hour.cost().hourEnding(),
                        hour -> hour.cost().steps())
                .pictured(picked -> List.of(
                        byHour("As it stands", hours, picked, MarginalCost::dollars),
                        byHour("If charged", hours, picked, MarginalCost::beyondThreshold)));
    }

    private static Picture byHour(
            String title, List<Marginal> hours, Marginal picked, Function<MarginalCost, @Nullable Double> dollars) {
        return new Picture(title, () -> {
            YearMonth month = YearMonth.from(picked.cost().date());
            double[][] values = new double[month.lengthOfMonth()][24];
            hours.stream()
                    .filter(hour -> hour.variant().equals(picked.variant())
                            && hour.cost().hourEnding() <= 24)
                    .map(Marginal::cost)
                    .forEach(cost -> values[cost.date().getDayOfMonth() - 1][cost.hourEnding() - 1] =
                            Math.rint(Objects.requireNonNullElse(dollars.apply(cost), Double.NaN) * 100) / 100);
            return HeatMap.byHour(
                    "$/MW",
                    "Day (blank: already out)",
                    TradingDay.in(month).stream()
                            .map(day -> Integer.toString(day.date().getDayOfMonth()))
                            .toList(),
                    values);
        });
    }
}
