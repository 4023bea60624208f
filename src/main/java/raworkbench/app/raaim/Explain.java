package raworkbench.app.raaim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Explanation;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Basis;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.TightHoursReading;
import raworkbench.raaim.method.BasisSteps;

/** The walk from an hour's obligation to the month's charge. */
public final class Explain {
    private Explain() {}

    /** The day's steps, beginning with the hours in {@code detail}, then the month's. With no day, what was left out comes first. */
    public static List<Step> steps(Assessment assessment, Product product, @Nullable LocalDate date, HourSet detail) {
        List<Step> steps = new ArrayList<>();
        if (date == null) {
            steps.addAll(BasisSteps.ofMonth(assessment.input(), product.shownAs()));
        } else {
            steps.addAll(assessment
                    .dayLine(product, date)
                    .map(day -> assessment.explainDay(day, detail))
                    .orElseGet(() -> BasisSteps.ofIdleDay(assessment.input().day(date), product.shownAs())));
        }
        assessment
                .line(product)
                .ifPresent(line -> steps.addAll(assessment.explainMonth(line).values()));
        return steps;
    }

    /** Each of the month's lines, through every hour of one day if there is one. */
    public static Stream<Explanation> lines(Assessment assessment, @Nullable LocalDate date) {
        HourSet hours = date == null ? HourSet.NONE : TradingDay.of(date).allHours();
        return products(assessment).stream()
                .map(product -> {
                    String subject = assessment.input().resourceId() + ", "
                            + Text.month(assessment.input().month()) + ", " + product.id();
                    boolean idle =
                            date != null && assessment.dayLine(product, date).isEmpty();
                    return new Explanation(
                            subject + (idle ? " (no obligation on " + date + ")" : ""),
                            steps(assessment, product, date, hours));
                })
                .filter(explanation -> !explanation.steps().isEmpty());
    }

    /** Why a month has no line at all, in sentences. Empty if it has one, or if nothing was left out. */
    public static List<String> whyEmpty(Assessment assessment) {
        if (!assessment.lines().isEmpty()) {
            return List.of();
        }
        List<ResourceDay> days = assessment.input().days();
        List<Basis.Ground> grounds = days.stream()
                .flatMap(day -> day.basis().exemptCapacity().stream())
                .map(Basis.ExemptCapacity::ground)
                .distinct()
                .toList();
        if (grounds.isEmpty()
                && days.stream().allMatch(day -> day.basis().unassessedMarkets().size() == Market.BOTH.size())) {
            grounds = days.stream()
                    .flatMap(day -> day.basis().unassessedMarkets().stream())
                    .map(Basis.UnassessedMarket::ground)
                    .distinct()
                    .toList();
        }
        Optional<String> noTightHour = assessment
                .rules()
                .tightHours()
                .filter(tight -> tight.days().isEmpty())
                .map(tight -> TightHoursReading.none(assessment.input().month(), tight));
        return Stream.concat(grounds.stream().map(ground -> Text.capitalized(ground.why()) + "."), noTightHour.stream())
                .toList();
    }

    /** Those with a line, and those that have none because their capacity was left out. */
    private static List<Product> products(Assessment assessment) {
        List<Product> assessed =
                assessment.lines().stream().map(MonthLine::product).toList();
        Stream<Product> leftOut = Product.SHOWN.stream()
                .filter(product -> assessed.stream().noneMatch(line -> line.includes(product)))
                .filter(product -> assessment.input().days().stream()
                        .anyMatch(day ->
                                day.basis().exemptCapacity().stream().anyMatch(exempt -> exempt.product() == product)));
        List<Product> all = Stream.concat(assessed.stream(), leftOut).sorted().toList();
        return all.isEmpty() ? List.of(Product.COMBINED) : all;
    }
}
