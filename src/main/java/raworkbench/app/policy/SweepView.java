package raworkbench.app.policy;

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
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import raworkbench.core.Lazy;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Numbers;

/** The tables and charts of {@link Sweep}. */
record SweepView(List<Point> points, List<Variants.Variant> variants, Axis x, Optional<Axis> y, Request request) {
    static final DetailLevel VALUE = new DetailLevel("value", "Values");

    /** A point's total over one month or one resource. */
    private record Part<K>(Point point, K key, Charged charged) {
        double change() {
            return charged.change().value();
        }
    }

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
                    if (point.months().size() > 1) {
                        pictures.add(byMonth(point, null));
                    }
                    if (point.resources().size() > 1) {
                        pictures.add(byResource(point, null));
                    }
                    return pictures;
                })
                .linked(this::links);
    }

    private List<Step> steps(Point point) {
        WhatIf only = point.only();
        return only == null
                ? List.of(Step.total(
                        "Charge",
                        parts(point, point.months()),
                        part -> Text.shortMonth(part.key()),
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

    private static <K> List<Part<K>> parts(Point point, Map<K, Charged> split) {
        return split.entrySet().stream()
                .map(each -> new Part<>(point, each.getKey(), each.getValue()))
                .toList();
    }

    OutcomeTable<?> months(Map<YearMonth, List<Subject>> subjects) {
        return split(FleetLevels.MONTH, Point::months, columns -> columns.month(Part::key), Text::shortMonth, subjects)
                .pictured(part -> List.of(byMonth(part.point(), part)));
    }

    OutcomeTable<?> resources(DetailLevel level, Map<String, List<Subject>> subjects) {
        return split(level, Point::resources, columns -> columns.resource(Part::key), id -> id, subjects)
                .pictured(part -> List.of(byResource(part.point(), part)));
    }

    private <K> OutcomeTable<Part<K>> split(
            DetailLevel level,
            Function<Point, Map<K, Charged>> by,
            UnaryOperator<ResultTable.Builder<Part<K>>> keyed,
            Function<K, String> title,
            Map<K, List<Subject>> subjects) {
        ResultTable.Builder<Part<K>> columns = keyed.apply(this.<Part<K>>settings(level.id(), Part::point))
                .usd("charge_usd", "Charge ($)", part -> part.charged().charge())
                .usd("change_usd", "Change ($)", part -> part.charged().change());
        OutcomeTable<Part<K>> table = new OutcomeTable<>(
                        level,
                        Lazy.list(() -> points.stream()
                                .flatMap(point -> parts(point, by.apply(point)).stream())
                                .toList()),
                        columns)
                .about(part -> subjects.getOrDefault(part.key(), List.of()))
                .openingAt(part -> Math.abs(part.change()))
                .explained(
                        part -> name(part.point()) + ", " + title.apply(part.key()),
                        part -> List.of(
                                Step.given(
                                        "Charge as it stands",
                                        "the sum over its resource-months, with nothing varied",
                                        part.charged().unvaried()),
                                Step.given(
                                        "Charge at this value",
                                        "the sum over its resource-months",
                                        part.charged().charge())));
        // The window leaves out a table that would only repeat the total.
        return subjects.size() > 1 ? table : table.onlyForCommands();
    }

    private static String changeTitle(Point point) {
        return "Change in charge at " + Text.shortened(point.value(), 12) + ", $";
    }

    private static Picture byMonth(Point point, @Nullable Part<YearMonth> picked) {
        return Picture.monthlyChanges(
                changeTitle(point), parts(point, point.months()), picked, Part::key, Part::change);
    }

    private static Picture byResource(Point point, @Nullable Part<String> picked) {
        return Picture.changes(
                "By resource", changeTitle(point), parts(point, point.resources()), picked, Part::key, Part::change);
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
