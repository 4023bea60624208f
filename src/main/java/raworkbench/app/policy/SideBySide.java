package raworkbench.app.policy;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.policy.Stage;
import raworkbench.table.out.Field;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim side-by-side}: one resource-month under two methods or scenarios, with the first stage at which they part. */
public final class SideBySide extends Operation {
    static final DetailLevel STEP = new DetailLevel("step", "Steps");

    public SideBySide() {
        super(Signature.ofRaaim(
                        "raaim side-by-side", "Side by side", "Two calculations of one month, and where they part.")
                .giving(STEP)
                .taking(Variants.METHOD, Variants.SCENARIO)
                .picked(WindowHints.RESOURCE_MONTH));
    }

    /** A built-in scenario is named as a method, and any other as a scenario. */
    static Link link(String resourceId, YearMonth month, String first, String second) {
        Map<Boolean, String> names = Stream.of(first, second)
                .collect(partitioningBy(
                        name -> Scenarios.methods().stream()
                                .anyMatch(scenario -> scenario.name().equals(name)),
                        joining(",")));
        return new Link.ToLevel(
                "Side by side",
                new SideBySide(),
                STEP,
                resourceId,
                month,
                Map.of(
                        Variants.METHOD,
                        names.getOrDefault(true, ""),
                        Variants.SCENARIO,
                        names.getOrDefault(false, "")));
    }

    @Override
    public Outcome run(Request request) {
        List<Variants.Variant> variants = Variants.toCompare(request).subList(0, 2);
        Assess.Key key = request.assess().only(request.selection());
        List<Assessment> months = variants.stream()
                .map(variant -> variant.cache().assess(request.selection()).one(key))
                .toList();
        OutcomeTable<Stage> level = level(variants, request);
        List<Outcome.Stat> stats = new ArrayList<>();
        IntStream.range(0, 2)
                .forEach(i -> stats.add(Outcome.Stat.total(
                                "Charge, " + variants.get(i).name(),
                                months.get(i).lines(),
                                line -> line.product().title(),
                                MonthLine::charge)
                        .noting(Scenarios.summary(variants.get(i).scenario(), request.study(), List.of(key.month())))));
        Optional<String> parting =
                level.items().stream().filter(Stage::differs).findFirst().map(Stage::name);
        stats.add(
                parting.isPresent()
                                && months.get(0).charge().equals(months.get(1).charge())
                        ? new Outcome.Stat("Difference", "None")
                                .noting("The charges are the same, though a step differs: "
                                        + Text.lowered(parting.get()))
                        : new Outcome.Stat("They part at", parting.orElse("No step")));
        return new Outcome(
                stats,
                List.of(level),
                Stream.concat(
                                Stream.of(
                                        Variants.notices(variants, request, List.of(key.month())),
                                        request.assess().notices(key.month())),
                                months.stream().map(Caveats::of))
                        .flatMap(List::stream)
                        .toList());
    }

    static OutcomeTable<Stage> level(List<Variants.Variant> variants, Request request) {
        Assess.Key key = request.assess().only(request.selection());
        List<Assessment> months = variants.stream()
                .limit(2)
                .map(variant -> variant.cache().assess(request.selection()).one(key))
                .toList();
        List<Stage> stages = Stage.sideBySide(months.get(0), months.get(1));
        Optional<Stage> parting = stages.stream().filter(Stage::differs).findFirst();
        Function<@Nullable Step, @Nullable Object> value = step -> step == null
                ? null
                : new Named(
                        Field.Type.DECIMAL.round(step.value()).toPlainString(),
                        step.unit().format(step.value(), step.unit() == Unit.FACTOR ? 4 : 3));
        ResultTable.Builder<Stage> columns = ResultTable.<Stage>of("side by side")
                .text("step", "Step", Stage::name)
                .decimal("baseline", variants.get(0).name(), stage -> value.apply(stage.first()))
                .decimal("other", variants.get(1).name(), stage -> value.apply(stage.second()))
                .text(
                        "differs",
                        "Differs",
                        stage -> parting.equals(Optional.of(stage)) ? "first" : stage.differs() ? "yes" : "");
        return new OutcomeTable<>(STEP, stages, columns)
                .openingAt(stage -> parting.equals(Optional.of(stage)) ? 1 : 0)
                .explained(
                        Stage::name,
                        stage -> stage.steps(
                                variants.get(0).name(), variants.get(1).name()))
                .pictured(stage -> List.of(new Picture("Unavailable MW by day", () -> byDay(variants, months))));
    }

    private static Drawing byDay(List<Variants.Variant> variants, List<Assessment> months) {
        Bars<DayHours> bars =
                Bars.ofDays(months.get(0).input().month(), "MW", months.get(0).days(), DayHours::date);
        for (int i = 0; i < months.size(); i++) {
            Assessment month = months.get(i);
            bars.beside(variants.get(i).name(), Hue.nth(i), day -> month.unavailableMw(day.date()));
        }
        return bars;
    }
}
