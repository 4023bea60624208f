package raworkbench.raaim.policy;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.Performance;
import raworkbench.raaim.method.MonthSteps;

/** One stage of two calculations of the same month. A side that has no such stage is null. */
public record Stage(
        Phase kind,
        Product product,
        @Nullable Step first,
        @Nullable Step second) {

    private static final double NOISE = 1e-7;

    /** The stages that every method has, in order. */
    public enum Phase {
        HOURLY_OBLIGATIONS("Hourly obligations"),
        HOURLY_AVAILABILITY("Hourly availability"),
        LINES("Lines assessed"),
        DAY_AHEAD("Days on day-ahead"),
        WEIGHTING("Weighting factor"),
        AVAILABILITY("Monthly availability"),
        OBLIGATION("Monthly obligation"),
        SHORTFALL("Shortfall"),
        PRICE("Price"),
        CHARGE("Charge");

        private final String title;

        Phase(String title) {
            this.title = title;
        }
    }

    /** Every stage that either side has, whichever products each ends with. */
    public static List<Stage> sideBySide(Assessment first, Assessment second) {
        boolean alike = isOneLine(first, second) || isOneLine(second, first);
        Product only = !alike
                ? Product.COMBINED
                : (isOneLine(first, second) ? second : first).firstTier().get(0).product();
        List<Stage> stages = new ArrayList<>();
        BiConsumer<Phase, Product> add = (kind, product) -> {
            Function<Assessment, @Nullable Step> side = month -> step(
                            kind,
                            alike && product == only && kind.compareTo(Phase.LINES) > 0
                                    ? month.firstTier().get(0).product()
                                    : product,
                            month)
                    .orElse(null);
            stages.add(new Stage(kind, product, side.apply(first), side.apply(second)));
        };
        for (Product product : Product.values()) {
            if (product != Product.COMBINED) {
                add.accept(Phase.HOURLY_OBLIGATIONS, product);
                add.accept(Phase.HOURLY_AVAILABILITY, product);
            }
        }
        add.accept(Phase.LINES, Product.COMBINED);
        EnumSet.range(Phase.DAY_AHEAD, Phase.CHARGE)
                .forEach(kind -> Arrays.stream(Product.values()).forEach(product -> add.accept(kind, product)));
        stages.removeIf(
                stage -> (stage.first == null && stage.second == null) || (alike && stage.product == Product.COMBINED));
        return stages;
    }

    /** A combined line that holds one product is that product's line by another name. */
    private static boolean isOneLine(Assessment combined, Assessment apart) {
        return combined.line(Product.COMBINED).isPresent()
                && apart.line(Product.COMBINED).isEmpty()
                && apart.firstTier().size() == 1;
    }

    public String name() {
        return kind == Phase.LINES ? kind.title : kind.title + ", " + product.inWords();
    }

    public boolean differs() {
        return first == null
                || second == null
                || Math.abs(first.value() - second.value()) > NOISE
                || (kind == Phase.LINES && !first.formula().equals(second.formula()));
    }

    /** Each side's step, under that side's name. */
    public List<Step> steps(String firstName, String secondName) {
        return Stream.concat(
                        Stream.ofNullable(first).map(step -> step.titled(firstName + ": " + step.title())),
                        Stream.ofNullable(second).map(step -> step.titled(secondName + ": " + step.title())))
                .toList();
    }

    private static Optional<Step> step(Phase kind, Product product, Assessment month) {
        if (product.isTier()
                && EnumSet.of(Phase.DAY_AHEAD, Phase.WEIGHTING, Phase.PRICE).contains(kind)) {
            return Optional.empty();
        }
        Function<MonthFigure, Optional<Step>> figure = wanted ->
                month.line(product).map(line -> month.explainMonth(line).get(wanted));
        return switch (kind) {
            case HOURLY_OBLIGATIONS -> hours(month, product, kind.title, Performance::obligation);
            case HOURLY_AVAILABILITY -> hours(month, product, kind.title, Performance::available);
            case LINES ->
                Optional.of(Step.given(
                        kind.title,
                        month.lines().stream().map(line -> line.product().id()).collect(joining(" and ")),
                        month.lines().size(),
                        Unit.FACTOR));
            case DAY_AHEAD -> dayAhead(month, product);
            case WEIGHTING -> weighting(month, product);
            case AVAILABILITY -> figure.apply(MonthFigure.AVAILABILITY);
            case OBLIGATION -> figure.apply(MonthFigure.OBLIGATION);
            case SHORTFALL -> figure.apply(MonthFigure.SHORTFALL);
            case PRICE -> month.line(product).map(MonthSteps::price);
            case CHARGE -> figure.apply(MonthFigure.CHARGE);
        };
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
                        markets.stream().mapToDouble(Step::value).sum(),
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
