package raworkbench.raaim.screen;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;

/**
 * What some resources pay together in a month, once some edits are made. It keeps no hours, so that a market's year of
 * them fits in memory; its steps assess the month again.
 *
 * @param resourceIds the screened resource first
 * @param counted what a line counts for
 */
public record Charges(
        Assessor from,
        List<Edit> edits,
        List<String> resourceIds,
        YearMonth month,
        Function<MonthLine, Money> counted,
        Money total) {

    /** The month as it is, with the other resources' own. */
    static Charges of(Assessor from, Assessment month, List<String> resourceIds, Function<MonthLine, Money> counted) {
        YearMonth when = month.input().month();
        Money others = Money.sum(
                resourceIds.subList(1, resourceIds.size()),
                id -> Money.sum(from.assess(id, when).lines(), counted));
        return new Charges(
                from,
                List.of(),
                resourceIds,
                when,
                counted,
                Money.sum(month.lines(), counted).plus(others));
    }

    /** With these edits made too. */
    Charges after(List<Edit> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Edit> all = Stream.concat(edits.stream(), more.stream()).toList();
        return new Charges(
                from,
                all,
                resourceIds,
                month,
                counted,
                Money.sum(assess(all), each -> Money.sum(each.lines(), counted)));
    }

    /** Assesses each resource again, the screened one first. */
    public List<Assessment> assessments() {
        return assess(edits);
    }

    private List<Assessment> assess(List<Edit> made) {
        Assessor changed = from.after(made);
        return resourceIds.stream().map(id -> changed.assess(id, month)).toList();
    }

    Step step(String title) {
        List<Step> lines = assessments().stream()
                .flatMap(each -> each.lines().stream()
                        .filter(line ->
                                !line.product().isTier() || counted.apply(line).equals(line.charge()))
                        .map(line -> step(each, line)))
                .toList();
        String formula = lines.isEmpty()
                ? "nothing is assessed"
                : resourceIds.size() > 1
                        ? "the charges of " + Text.some(resourceIds, 4) + " together"
                        : "the sum of its products' charges";
        return Step.sum(title, formula, lines, total);
    }

    private Step step(Assessment assessment, MonthLine line) {
        String name = resourceIds.size() > 1
                ? assessment.input().resourceId() + " " + line.product().id()
                : line.product().title();
        String title = name + ": " + line.standing();
        Map<MonthFigure, Step> figures = assessment.explainMonth(line);
        Money payment = line.charge().minus(counted.apply(line));
        Step charge = requireNonNull(figures.get(MonthFigure.CHARGE));
        Step amount = payment.isZero()
                ? charge.titled(title)
                : Step.of(
                        title,
                        "charge − payment at the published rate",
                        line.charge() + " − " + payment,
                        counted.apply(line));
        List<Step> behind = new ArrayList<>(List.of(
                requireNonNull(figures.get(MonthFigure.AVAILABILITY)),
                requireNonNull(figures.get(MonthFigure.OBLIGATION))));
        behind.addAll(payment.isZero() ? charge.restsOn() : List.of(requireNonNull(figures.get(MonthFigure.ELIGIBLE))));
        return amount.restingOn(behind);
    }
}
