package raworkbench.app.policy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Saved;
import raworkbench.app.Scenarios;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.OneMonthOperation;
import raworkbench.app.raaim.WhatIf;
import raworkbench.chart.Drawing;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Product;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Rulebook;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Numbers;

/** {@code raaim sweep}: the charge as one or two values run over a range, and the marginal cost of each hour. */
public final class Sweep extends OneMonthOperation {
    private static final Param<String> VARY =
            Param.text("vary", "Vary", "A rule key, flex1_mw, flex2_mw, flex3_mw or outage_days.", "flex1_mw");
    private static final Param<String> RANGE = Param.text(
                    "range", "over", "FROM:TO:STEP, or values separated by semicolons. Default: one that suits.", "")
            .whenBlank("automatic");
    private static final Param<String> AGAINST =
            Param.text("against", "Against", "A second thing to vary, for a heat map.", "none");
    private static final Param<String> AGAINST_RANGE =
            Param.text("against-range", "over", "Its range.", "").whenBlank("automatic");
    private static final Param<Function<YearMonth, LocalDate>> OUTAGE_FROM = Param.day(
                    "outage-from", "Outage from day", "Where outage_days starts. Default: the month's first Monday.")
            .whenBlank("first Monday");

    private record Setting(Variants.Variant variant, String value, String against) {}

    /** {@code only} is the assessment, where there is just one. */
    private record Point(
            Setting setting,
            Money charge,
            double eligibleMw,
            @Nullable WhatIf only) {}

    private static final DetailLevel VALUE = new DetailLevel("value", "Values");

    public Sweep() {
        super(
                "raaim sweep",
                "Sweep",
                "The charge over a range, and what each hour is worth.",
                List.of(VALUE, MarginalCostView.HOUR));
    }

    @Override
    public List<Param<?>> params() {
        return List.of(VARY, RANGE, AGAINST, AGAINST_RANGE, OUTAGE_FROM, Variants.METHOD, Variants.SCENARIO);
    }

    @Override
    public List<String> suggestions(Param<?> param, StudyCache cache, Saved saved) {
        return param.equals(VARY) || param.equals(AGAINST) ? Axis.keys() : Variants.suggestions(param, cache, saved);
    }

    @Override
    public String shown(Param<?> param, String value) {
        return Axis.keys().contains(value) ? Axis.label(value) : value;
    }

    @Override
    public Outcome run(Request request) {
        List<Variants.Variant> variants = Variants.toOverlay(request);
        List<Assess.Key> keys =
                variants.get(0).cache().assess(request.selection()).selected(request.selection());
        Assessment first = variants.get(0).cache().assess(request.selection()).one(keys.get(0));
        Axis x = Axis.of(
                request.get(VARY),
                request.find(RANGE),
                first.input(),
                first.rules().values());
        Optional<Axis> y = request.find(AGAINST)
                .filter(key -> !key.equals(AGAINST.usual()))
                .map(key -> Axis.of(
                        key,
                        request.find(AGAINST_RANGE),
                        first.input(),
                        first.rules().values()));
        if (y.filter(axis -> axis.key().equals(x.key())).isPresent()) {
            throw new BadInputException("Both axes vary " + x.key() + ". Choose another to set it against.");
        }
        List<Setting> settings = variants.stream()
                .flatMap(variant -> y.map(Axis::values).orElse(List.of("")).stream()
                        .flatMap(against -> x.values().stream().map(value -> new Setting(variant, value, against))))
                .toList();
        List<Point> points =
                request.progress().map("Sweeping", settings, setting -> point(request, keys, setting, x, y));
        List<Notice> notices = new ArrayList<>(
                Variants.notices(variants, request, first.input().month()));
        notices.addAll(Caveats.of(first));
        if (Stream.concat(Stream.of(x), y.stream()).anyMatch(axis -> !axis.isRule())) {
            notices.add(
                    Notice.note(
                            "the sweep",
                            "A showing replaces that category's for the whole month, and is bid economically as far as the offer reaches. An outage is forced, takes the whole resource, and replaces the month's own."));
        }
        List<Outcome.Stat> stats = variants.stream()
                .map(variant -> {
                    List<Money> charges = points.stream()
                            .filter(point -> point.setting().variant().equals(variant))
                            .map(Point::charge)
                            .toList();
                    return new Outcome.Stat(
                                    "Charge, " + variant.name(),
                                    "$" + Text.number(Collections.min(charges).value(), 0) + " to $"
                                            + Text.number(
                                                    Collections.max(charges).value(), 0))
                            .noting(Scenarios.summary(
                                    variant.scenario(),
                                    request.study(),
                                    first.input().month()));
                })
                .toList();
        return new Outcome(
                stats,
                List.of(
                        values(points, variants, x, y, request),
                        OutcomeTable.unlessRefused(
                                MarginalCostView.HOUR, () -> MarginalCostView.level(variants, request))),
                notices);
    }

    private static Point point(Request request, List<Assess.Key> keys, Setting setting, Axis x, Optional<Axis> y) {
        StudyCache cache = setting.variant().cache();
        Rulebook rulebook = cache.study().rulebook();
        Assessor assessor = cache.assess(request.selection()).assessor().under(month -> {
            MonthRules varied = x.applyTo(rulebook.in(month), setting.value());
            return y.map(axis -> axis.applyTo(varied, setting.against())).orElse(varied);
        });
        Money charge = Money.ZERO;
        double eligible = 0;
        WhatIf last = null;
        for (Assess.Key key : keys) {
            Assessment before = assessor.assess(key.resourceId(), key.month());
            ResourceMonth input = before.input();
            LocalDate from = request.find(OUTAGE_FROM)
                    .map(day -> day.apply(key.month()))
                    .orElse(key.month().atDay(1).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY)));
            // The outage comes first, so that a showing is bid as far as that leaves.
            List<Edit> edits = Stream.concat(
                            x.edits(input, setting.value(), from).stream(),
                            y.stream().flatMap(axis -> axis.edits(input, setting.against(), from).stream()))
                    .sorted(comparing(edit -> edit.quantity() != null))
                    .toList();
            last = WhatIf.of(assessor, before, edits);
            charge = charge.plus(last.current().charge());
            eligible += last.current().lines().stream()
                    .mapToDouble(MonthLine::eligibleMw)
                    .sum();
        }
        return new Point(setting, charge, eligible, keys.size() == 1 ? last : null);
    }

    private static OutcomeTable<Point> values(
            List<Point> points, List<Variants.Variant> variants, Axis x, Optional<Axis> y, Request request) {
        Function<Point, String> name = point -> point.setting().variant().name() + ", " + x.key() + " "
                + point.setting().value()
                + y.map(axis -> ", " + axis.key() + " " + point.setting().against())
                        .orElse("");
        BiFunction<Axis, String, Object> cell =
                (axis, value) -> isNumeric(axis) ? (Object) BigDecimal.valueOf(Numbers.typed(value)) : value;
        ResultTable.Builder<Point> columns = ResultTable.<Point>of("sweep")
                .text("scenario", "Scenario", point -> point.setting().variant().name())
                .add(
                        "value",
                        Axis.label(x.key()),
                        isNumeric(x) ? Field.Type.EXACT : Field.Type.TEXT,
                        point -> cell.apply(x, point.setting().value()));
        y.ifPresent(axis -> columns.add(
                "against",
                Axis.label(axis.key()),
                isNumeric(axis) ? Field.Type.EXACT : Field.Type.TEXT,
                point -> cell.apply(axis, point.setting().against())));
        Function<Variants.Variant, double[]> charges = variant -> points.stream()
                .filter(point -> point.setting().variant().equals(variant))
                .mapToDouble(point -> point.charge().value())
                .toArray();
        return new OutcomeTable<>(
                        VALUE,
                        points,
                        columns.usd("charge_usd", "Charge ($)", Point::charge)
                                .decimal("eligible_mw", "Eligible (MW)", Point::eligibleMw))
                .explained(
                        name,
                        point -> point.only() == null
                                ? List.of(Step.given(
                                        "Charge",
                                        "the sum over the selected resource-months",
                                        point.charge().value(),
                                        Unit.USD))
                                : point.only().current().lines().stream()
                                        .flatMap(line ->
                                                requireNonNull(point.only())
                                                        .current()
                                                        .explainMonth(line)
                                                        .values()
                                                        .stream())
                                        .toList())
                .pictured(point -> List.of(y.map(axis -> new Picture(
                                "Charge, " + point.setting().variant().name(),
                                () -> heat(charges.apply(point.setting().variant()), x, axis)))
                        .orElseGet(() -> new Picture("Charge", () -> lines(variants, charges, x)))))
                .linked(point -> point.only() == null
                                || x.isRule()
                                || y.filter(Axis::isRule).isPresent()
                                || !point.setting().variant().cache().study().equals(request.study())
                        ? List.of()
                        : List.of(Link.ToMonth.whatIf(
                                point.only().current().input().resourceId(),
                                point.only().current().input().month(),
                                Product.GENERIC,
                                point.only().edits())));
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
