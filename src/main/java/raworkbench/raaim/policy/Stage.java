package raworkbench.raaim.policy;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Product;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Performance;

/** One stage of two calculations of the same month. A side that has no such stage is null. */
public record Stage(
        String title,
        Product product,
        @Nullable Step first,
        @Nullable Step second) {
    private static final double NOISE = 1e-7;

    /** The stages that every method has, in order, whichever products each side ends with. */
    public static List<Stage> sideBySide(Assessment first, Assessment second) {
        List<Stage> stages = new ArrayList<>();
        for (Product product : List.of(Product.GENERIC, Product.FLEXIBLE)) {
            stages.add(stage(
                    "Hourly obligations",
                    product,
                    first,
                    second,
                    month -> hours(month, product, "Hourly obligations", Performance::obligation)));
            stages.add(stage(
                    "Hourly availability",
                    product,
                    first,
                    second,
                    month -> hours(month, product, "Hourly availability", Performance::available)));
        }
        stages.removeIf(stage -> stage.first == null && stage.second == null);
        stages.add(stage(
                "Lines assessed",
                Product.COMBINED,
                first,
                second,
                month -> Optional.of(Step.given(
                        "Lines assessed",
                        month.lines().stream().map(line -> line.product().id()).collect(joining(" and ")),
                        month.lines().size(),
                        Unit.FACTOR))));
        List<Product> products = Arrays.stream(Product.values())
                .filter(product ->
                        first.line(product).isPresent() || second.line(product).isPresent())
                .toList();
        products.forEach(product ->
                stages.add(stage("Days on day-ahead", product, first, second, month -> dayAhead(month, product))));
        products.forEach(product ->
                stages.add(stage("Weighting factor", product, first, second, month -> weighting(month, product))));
        for (String title : List.of("Monthly availability", "Monthly obligation", "Shortfall", "Price", "Charge")) {
            products.forEach(product -> stages.add(stage(
                    title,
                    product,
                    first,
                    second,
                    month -> month.line(product).stream()
                            .flatMap(line -> month.explainMonth(line).stream())
                            .flatMap(step -> Stream.concat(Stream.of(step), step.restsOn().stream()))
                            .filter(step -> step.title().startsWith(title))
                            .findFirst())));
        }
        return stages;
    }

    public boolean differs() {
        return first == null
                || second == null
                || Math.abs(first.value() - second.value()) > NOISE
                || (title.equals("Lines assessed") && !first.formula().equals(second.formula()));
    }

    private static Stage stage(
            String title,
            Product product,
            Assessment first,
            Assessment second,
            Function<Assessment, Optional<Step>> step) {
        return new Stage(
                title,
                product,
                step.apply(first).orElse(null),
                step.apply(second).orElse(null));
    }

    private static Optional<Step> hours(
            Assessment month, Product product, String title, ToLongFunction<Performance> part) {
        List<Step> markets = Market.BOTH.stream()
                .map(market -> Step.given(
                        market.title(),
                        "the month's assessment hours",
                        Mw.value(month.days().stream()
                                .mapToLong(day ->
                                        part.applyAsLong(day.choose(product).in(market)))
                                .sum()),
                        Unit.MWH))
                .toList();
        return month.days().stream().allMatch(day -> day.hours(product).isEmpty())
                ? Optional.empty()
                : Optional.of(Step.sum(
                        title,
                        "summed over the assessment hours, day-ahead + real time",
                        markets,
                        markets.get(0).value() + markets.get(1).value(),
                        Unit.MWH));
    }

    private static Optional<Step> dayAhead(Assessment month, Product product) {
        List<Integer> days = month.dayLines(product).stream()
                .filter(day -> day.choice().market() == Market.DA)
                .map(day -> day.date().getDayOfMonth())
                .toList();
        return month.line(product)
                .map(line -> Step.given(
                        "Days on day-ahead",
                        days.isEmpty() ? "real time counts on every day" : "days " + Text.some(days, 31),
                        days.size(),
                        Unit.FACTOR));
    }

    private static Optional<Step> weighting(Assessment month, Product product) {
        double before = month.dayLines(product).stream()
                .mapToDouble(DayLine::averageObligationMw)
                .sum();
        double after = month.dayLines(product).stream()
                .mapToDouble(DayLine::obligationMw)
                .sum();
        return month.line(product)
                .map(line -> Step.of(
                        "Weighting factor",
                        "the days' obligations after weighting ÷ before",
                        number(after) + " ÷ " + number(before),
                        after / before,
                        Unit.FACTOR));
    }
}
