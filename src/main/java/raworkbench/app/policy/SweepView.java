package raworkbench.app.policy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.policy.SweepRun.Charged;
import raworkbench.app.policy.SweepRun.Point;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.scenario.Scenarios;
import raworkbench.chart.Drawing;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.Field;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Numbers;

/** The tables and charts of {@link Sweep}. */
record SweepView(List<Point> points, List<Variants.Variant> variants, Axis x, Optional<Axis> y, Request request) {
    static final DetailLevel VALUE = new DetailLevel("value", "Values");

    /** A point's total over one month, technology or coordinator. */
    private record Part(Point point, Named group, Charged charged) {}

    private double[] charges(Variants.Variant variant) {
        return points.stream()
                .filter(point -> point.variant().equals(variant))
                .mapToDouble(point -> point.total().charge().value())
                .toArray();
    }

    List<Outcome.Stat> stats(List<YearMonth> months) {
        return variants.stream()
                .map(variant -> {
                    DoubleSummaryStatistics charges =
                            Arrays.stream(charges(variant)).summaryStatistics();
                    String range = DoubleStream.of(charges.getMin(), charges.getMax())
                            .distinct()
                            .mapToObj(charge -> "$" + Text.number(charge, 0))
                            .collect(joining(" to "));
                    return new Outcome.Stat("Charge, " + variant.name(), range)
                            .noting(Scenarios.summary(variant.scenario(), request.study(), months));
                })
                .toList();
    }

    List<Notice> notices() {
        return noChange().stream().map(NoticeKind.NO_CHANGE::of).toList();
    }

    private Optional<String> noChange() {
        Money charge = points.get(0).total().charge();
        return points.size() > 1
                        && points.stream()
                                .allMatch(point -> point.total().charge().equals(charge))
                ? Optional.of("Nothing changes. The charge is " + charge + " at every value that was tried.")
                : Optional.empty();
    }

    private String name(Point point) {
        return point.variant().name() + "; " + x.at(point.value())
                + y.map(axis -> "; " + axis.at(point.against())).orElse("");
    }

    private <T> ResultTable.Builder<T> settings(String table, Function<T, Point> point) {
        ResultTable.Builder<T> columns = ResultTable.<T>of(table)
                .scenario(row -> point.apply(row).variant().name())
                .exportOnlyIf(variants.size() == 1);
        addAxis(columns, "value", x, point.andThen(Point::value));
        y.ifPresent(axis -> addAxis(columns, "against", axis, point.andThen(Point::against)));
        return columns;
    }

    private static <T> void addAxis(
            ResultTable.Builder<T> columns, String column, Axis axis, Function<T, String> value) {
        if (isNumeric(axis)) {
            columns.add(
                    column,
                    Axis.label(axis.key()),
                    Field.Type.EXACT,
                    row -> BigDecimal.valueOf(Numbers.typed(value.apply(row))));
        } else {
            columns.text(column, Axis.label(axis.key()), value::apply);
        }
    }

    OutcomeTable<Point> values() {
        ResultTable.Builder<Point> columns = this.<Point>settings("sweep", point -> point)
                .usd("charge_usd", "Charge ($)", point -> point.total().charge())
                .decimal("eligible_mw", "Eligible (MW)", Point::eligibleMw)
                .usd("change_usd", "Change ($)", point -> point.total().change());
        return new OutcomeTable<>(VALUE, points, columns)
                .explained(this::name, this::steps)
                .pictured(point -> {
                    List<Picture> pictures = new ArrayList<>(List.of(overRange(point)));
                    Stream.of(Grouping.values())
                            .filter(grouping -> parts(point, grouping).size() > 1)
                            .forEach(grouping -> pictures.add(changes(point, grouping, null)));
                    return pictures;
                })
                .linked(this::links);
    }

    private List<Step> steps(Point point) {
        WhatIf only = point.only();
        return only == null
                ? List.of(Step.total(
                        "Charge",
                        parts(point, Grouping.MONTH),
                        part -> part.group().title(),
                        part -> part.charged().charge().value(),
                        Unit.USD))
                : only.current().lines().stream()
                        .flatMap(line -> only.current().explainMonth(line).values().stream())
                        .toList();
    }

    /** Only edits under the rules that the window works with can be opened. */
    private List<Link> links(Point point) {
        WhatIf only = point.only();
        return only == null
                        || x.isRule()
                        || y.filter(Axis::isRule).isPresent()
                        || !point.variant().cache().study().equals(request.study())
                ? List.of()
                : List.of(Link.ToMonth.whatIf(
                        only.current().input().resourceId(),
                        only.current().input().month(),
                        Product.GENERIC,
                        only.edits()));
    }

    private static List<Part> parts(Point point, Grouping grouping) {
        return requireNonNull(point.groups().get(grouping)).entrySet().stream()
                .map(group -> new Part(point, group.getKey(), group.getValue()))
                .toList();
    }

    OutcomeTable<?> by(Grouping grouping, Map<Named, List<Subject>> groups) {
        ResultTable.Builder<Part> columns = grouping.addColumn(
                        settings(grouping.level().id(), Part::point), Part::group)
                .usd("charge_usd", "Charge ($)", part -> part.charged().charge())
                .usd("change_usd", "Change ($)", part -> part.charged().change());
        return grouping.offered(
                new OutcomeTable<>(
                                grouping.level(),
                                points.stream()
                                        .flatMap(point -> parts(point, grouping).stream())
                                        .toList(),
                                columns)
                        .about(part -> groups.getOrDefault(part.group(), List.of()))
                        .openingAt(part -> part.charged().change().abs().value())
                        .explained(
                                part -> name(part.point()) + ", " + part.group().title(),
                                part -> List.of(
                                        Step.given(
                                                "Charge as it stands",
                                                "the sum over its resource-months, with nothing varied",
                                                part.charged().unvaried().value(),
                                                Unit.USD),
                                        Step.given(
                                                "Charge at this value",
                                                "the sum over its resource-months",
                                                part.charged().charge().value(),
                                                Unit.USD)))
                        .pictured(part -> List.of(changes(part.point(), grouping, part))),
                Part::group);
    }

    private Picture changes(Point point, Grouping grouping, @Nullable Part picked) {
        return grouping.changes(
                "Change in charge at " + Text.shortened(point.value(), 12) + ", $",
                parts(point, grouping),
                picked,
                Part::group,
                part -> part.charged().change().value(),
                "Nothing changes at this value. Pick another in the table.");
    }

    private Picture overRange(Point point) {
        return noChange()
                .map(words -> Picture.saying("Charge", words))
                .or(() -> y.map(axis -> new Picture(
                        "Charge, " + point.variant().name(), () -> heat(charges(point.variant()), x, axis))))
                .orElseGet(() -> new Picture("Charge", () -> lines(variants, this::charges, x)));
    }

    private static boolean isNumeric(Axis axis) {
        return axis.values().stream().noneMatch(value -> Double.isNaN(Numbers.typed(value)));
    }

    private static Drawing lines(
            List<Variants.Variant> variants, Function<Variants.Variant, double[]> charges, Axis x) {
        double[] at = isNumeric(x)
                ? x.values().stream().mapToDouble(Numbers::typed).toArray()
                : IntStream.range(0, x.values().size()).asDoubleStream().toArray();
        Lines lines = (isNumeric(x)
                        ? Lines.overNumbers(Axis.label(x.key()))
                        : Lines.overLabels(Axis.label(x.key()), x.values()))
                .panel("Charge, $", true);
        IntStream.range(0, variants.size())
                .forEach(i -> lines.line(variants.get(i).name(), Hue.nth(i), at, charges.apply(variants.get(i))));
        return lines;
    }

    private static Drawing heat(double[] charges, Axis x, Axis y) {
        int width = x.values().size();
        return new HeatMap(
                "$",
                Axis.label(x.key()),
                x.values(),
                Axis.label(y.key()),
                y.values(),
                IntStream.range(0, y.values().size())
                        .mapToObj(row -> Arrays.copyOfRange(charges, row * width, (row + 1) * width))
                        .toArray(double[][]::new));
    }
}
