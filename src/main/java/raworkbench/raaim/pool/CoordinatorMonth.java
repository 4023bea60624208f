package raworkbench.raaim.pool;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** The settled lines of one scheduling coordinator's resources in a month. */
public record CoordinatorMonth(String id, YearMonth month, List<SettledLine> lines) {

    private static final String NO_COORDINATOR = "(none)";

    public static List<CoordinatorMonth> of(List<SettledLine> lines) {
        List<CoordinatorMonth> months = new ArrayList<>();
        Groups.by(
                        lines,
                        line -> Map.entry(
                                line.of().schedulingCoordinator(), line.of().month()))
                .forEach((key, own) -> months.add(new CoordinatorMonth(
                        key.getKey().isEmpty() ? NO_COORDINATOR : key.getKey(), key.getValue(), own)));
        months.sort(comparing(CoordinatorMonth::id).thenComparing(CoordinatorMonth::month));
        return months;
    }

    public Money charges() {
        return Money.sum(lines, line -> line.line().charge());
    }

    public Money payments() {
        return Money.sum(lines, SettledLine::payment);
    }

    public Money net() {
        return charges().plus(payments());
    }

    public List<Step> steps() {
        return List.of(Step.total(
                "Net amount", lines, SettledLine::name, line -> line.net().value(), Unit.USD));
    }
}
