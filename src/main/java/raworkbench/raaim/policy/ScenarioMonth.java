package raworkbench.raaim.policy;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.pool.SettledLine;

/** One resource-month's settled lines under a scenario, and under the baseline that it is compared with. */
public record ScenarioMonth(
        String resourceId, YearMonth month, String scenario, List<SettledLine> lines, List<SettledLine> baseline) {

    public String name() {
        return resourceId + ", " + Text.shortMonth(month);
    }

    /** What its dollars depend on. A payment out of the loaded resources' pool depends on them all. */
    public Subject subject() {
        return Stream.concat(lines.stream(), baseline.stream())
                        .anyMatch(line ->
                                line.line().eligibleMw() > 0 && line.pool().published() == null)
                ? Subject.month(month)
                : Subject.resource(resourceId, month);
    }

    public Money charge() {
        return Money.sum(lines, line -> line.of().charge());
    }

    public Money payment() {
        return Money.sum(lines, SettledLine::payment);
    }

    public Money chargeChange() {
        return charge().minus(Money.sum(baseline, line -> line.of().charge()));
    }

    public Money change() {
        return Money.sum(lines, SettledLine::net).minus(Money.sum(baseline, SettledLine::net));
    }

    public List<Step> steps(String baselineName) {
        return List.of(
                net(baselineName, baseline),
                net(scenario, lines),
                Step.difference(
                        "Net change",
                        "this scenario − the baseline",
                        Money.sum(lines, SettledLine::net),
                        Money.sum(baseline, SettledLine::net)));
    }

    private static Step net(String name, List<SettledLine> lines) {
        List<Step> parts = lines.stream()
                .map(line -> Step.of(
                        line.of().product().title(),
                        "charge + payment",
                        line.of().charge() + " + " + line.payment(),
                        line.net()))
                .toList();
        return Step.sum("Net under " + name, "charges + payments", parts, Money.sum(lines, SettledLine::net));
    }
}
