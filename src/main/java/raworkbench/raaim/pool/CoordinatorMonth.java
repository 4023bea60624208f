package raworkbench.raaim.pool;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** The settled lines of one scheduling coordinator's resources in a month. */
public record CoordinatorMonth(String id, YearMonth month, List<SettledLine> lines) {

    private static final String NO_COORDINATOR = "(none)";

    public static List<CoordinatorMonth> of(List<SettledLine> lines) {
        return lines.stream()
                .collect(groupingBy(line ->
                        Map.entry(line.of().schedulingCoordinator(), line.of().month())))
                .entrySet()
                .stream()
                .map(own -> new CoordinatorMonth(
                        own.getKey().getKey().isEmpty()
                                ? NO_COORDINATOR
                                : own.getKey().getKey(),
                        own.getKey().getValue(),
                        own.getValue()))
                .sorted(comparing(CoordinatorMonth::id).thenComparing(CoordinatorMonth::month))
                .toList();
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
