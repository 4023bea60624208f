package raworkbench.app.policy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.app.Saved;
import raworkbench.app.Scenarios;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.RaaimOperation;
import raworkbench.chart.Bars;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.table.out.ResultTable;

/** {@code raaim compare}: who wins and who loses under each method or scenario, against the first. */
public final class Compare extends RaaimOperation {
    /** One resource-month under one variant. */
    record Row(Assess.Key key, Variants.Variant variant, List<SettledLine> lines, List<SettledLine> baseline) {
        Money charge() {
            return Money.sum(lines, line -> line.line().charge());
        }

        Money payment() {
            return Money.sum(lines, SettledLine::payment);
        }

        Money change() {
            return Money.sum(lines, SettledLine::net).minus(Money.sum(baseline, SettledLine::net));
        }
    }

    record Total(Variants.Variant variant, List<Row> rows, List<Pool> pools, String summary) {
        long count(int sign) {
            return rows.stream()
                    .collect(groupingBy(
                            row -> row.key().resourceId(),
                            summingLong(row -> row.change().cents())))
                    .values()
                    .stream()
                    .filter(cents -> Long.signum(cents) == sign)
                    .count();
        }
    }

    public Compare() {
        super(
                "raaim compare",
                "Compare",
                "Winners and losers under each method or scenario.",
                "resource|total|pool|step");
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Variants.METHOD, Variants.SCENARIO);
    }

    @Override
    public List<String> suggestions(Param<?> param, StudyCache cache, Saved saved) {
        return Variants.suggestions(param, cache, saved);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().allMonths();
    }

    @Override
    public Outcome run(Request request) {
        Selection selection = request.selection();
        List<Variants.Variant> variants = Variants.toCompare(request);
        List<Assess.Key> keys = variants.get(0).cache().assess(selection).selected(selection);
        YearMonth last =
                keys.stream().map(Assess.Key::month).max(YearMonth::compareTo).orElseThrow();
        List<Notice> notices = new ArrayList<>(Variants.notices(variants, request, last));
        List<Total> totals = new ArrayList<>();
        for (Variants.Variant variant : variants) {
            SettledMarket market =
                    SettledMarket.through(last, variant.cache(), variant.cache().assess(selection), request.progress());
            Map<Assess.Key, List<SettledLine>> lines = market.lines(selection).stream()
                    .collect(groupingBy(line ->
                            new Assess.Key(line.of().resourceId(), line.of().month())));
            List<Row> rows = IntStream.range(0, keys.size())
                    .mapToObj(i -> {
                        List<SettledLine> own = lines.getOrDefault(keys.get(i), List.of());
                        return new Row(
                                keys.get(i),
                                variant,
                                own,
                                totals.isEmpty()
                                        ? own
                                        : totals.get(0).rows().get(i).lines());
                    })
                    .toList();
            totals.add(new Total(
                    variant,
                    rows,
                    market.settlement().pools().stream()
                            .filter(pool -> selection.has(pool.month()))
                            .toList(),
                    Scenarios.summary(variant.scenario(), request.study(), last)));
            notices.addAll(market.notices(keys));
            notices.addAll(market.poolNotices(selection::has));
        }
        List<Outcome.Stat> stats = totals.stream()
                .map(total -> Outcome.Stat.total(
                                "Charges, " + total.variant().name(),
                                total.rows(),
                                row -> row.key().resourceId(),
                                Row::charge)
                        .noting(total.summary()))
                .toList();
        return new Outcome(
                stats,
                List.of(
                        totals(totals),
                        resources(totals, request),
                        ComparedPools.level(totals),
                        OutcomeTable.unlessRefused(
                                        new DetailLevel("step", "Side by side"),
                                        () -> SideBySide.level(variants, request))
                                .onlyForCommands()),
                notices);
    }

    private static OutcomeTable<Total> totals(List<Total> totals) {
        return new OutcomeTable<>(
                        "total",
                        "Totals",
                        totals,
                        ResultTable.<Total>of("totals")
                                .text(
                                        "scenario",
                                        "Scenario",
                                        total -> total.variant().name())
                                .usd("charge_usd", "Charges ($)", total -> Money.sum(total.rows(), Row::charge))
                                .usd("payment_usd", "Payments ($)", total -> Money.sum(total.rows(), Row::payment))
                                .usd("change_usd", "Net change ($)", total -> Money.sum(total.rows(), Row::change))
                                .count("winners", "Winners", total -> total.count(-1))
                                .count("losers", "Losers", total -> total.count(1))
                                .text("summary", "Summary", Total::summary))
                .hiding("summary")
                .openingAt(total -> total.equals(totals.get(1)) ? 1 : 0)
                .explained(
                        total -> total.variant().name(),
                        total -> List.of(Outcome.Stat.total(
                                        "Net change against "
                                                + totals.get(0).variant().name(),
                                        total.rows(),
                                        row -> row.key().resourceId(),
                                        Row::change)
                                .steps()
                                .get(0)
                                .noting(total.variant().name() + ": " + total.summary() + ".")))
                .pictured(total -> {
                    List<Picture> pictures = new ArrayList<>(
                            total.equals(totals.get(0))
                                    ? List.of()
                                    : changes(
                                            total.rows(),
                                            total.rows().stream()
                                                    .max(comparing(
                                                            row -> row.change().abs()))
                                                    .orElseThrow()));
                    pictures.add(new Picture(
                            "Totals",
                            () -> Bars.ranking(
                                            "$",
                                            totals.stream()
                                                    .map(each -> each.variant().name())
                                                    .toList())
                                    .stacked(
                                            "Charges",
                                            Hue.ORANGE,
                                            Bars.values(
                                                    totals,
                                                    each -> Money.sum(each.rows(), Row::charge)
                                                            .value()))
                                    .stacked(
                                            "Payments",
                                            Hue.BLUE,
                                            Bars.values(
                                                    totals,
                                                    each -> Money.sum(each.rows(), Row::payment)
                                                            .value()))
                                    .picking(totals.indexOf(total)),
                            totals));
                    return pictures;
                });
    }

    private static List<Picture> changes(List<Row> rows, Row picked) {
        String title = "Change in net charge under " + picked.variant().name() + ", $";
        double[] moved = rows.stream()
                .mapToDouble(row -> row.change().value())
                .filter(change -> change != 0)
                .toArray();
        return List.of(
                Picture.ranking(
                        "Winners and losers",
                        title,
                        rows,
                        picked,
                        row -> row.key().resourceId(),
                        row -> row.change().value(),
                        (bars, shown) -> bars.stacked(
                                        "Pays more",
                                        Hue.ORANGE,
                                        Bars.values(
                                                shown,
                                                row -> Math.max(0, row.change().value())))
                                .stacked(
                                        "Pays less",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown,
                                                row -> Math.min(0, row.change().value())))),
                new Picture(
                        "Distribution",
                        () -> Histogram.of(
                                title + " (" + (rows.size() - moved.length) + " unchanged)",
                                "Resource-months",
                                moved,
                                0,
                                "Pays less",
                                Hue.BLUE,
                                "Pays more",
                                Hue.ORANGE)));
    }

    private static OutcomeTable<Row> resources(List<Total> totals, Request request) {
        // The window's rows are the changes, so it leaves out the baseline's own.
        List<Row> rows = totals.stream()
                .skip(request.inWindow() ? 1 : 0)
                .flatMap(total -> total.rows().stream())
                .sorted(Comparator.<Row, String>comparing(row -> row.key().resourceId())
                        .thenComparing(row -> row.key().month()))
                .toList();
        Function<List<SettledLine>, List<Step>> parts = lines -> lines.stream()
                .map(line -> Step.of(
                        line.of().product().title(),
                        "charge + payment",
                        line.line().charge() + " + " + line.payment(),
                        line.net()))
                .toList();
        BiFunction<Variants.Variant, List<SettledLine>, Step> net = (variant, lines) -> Step.sum(
                "Net under " + variant.name(),
                "charges + payments",
                parts.apply(lines),
                Money.sum(lines, SettledLine::net).value(),
                Unit.USD);
        return new OutcomeTable<>(
                        "resource",
                        "Resources",
                        rows,
                        ResultTable.<Row>of("comparison")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        row -> row.key().resourceId())
                                .text("month", "Month", row -> row.key().month())
                                .text(
                                        "scenario",
                                        "Scenario",
                                        row -> row.variant().name())
                                .usd("charge_usd", "Charge ($)", Row::charge)
                                .usd("payment_usd", "Payment ($)", Row::payment)
                                .usd("change_usd", "Net change ($)", Row::change))
                .hiding("month")
                .openingAt(row -> row.change().abs().value())
                .explained(
                        row -> row.key().resourceId() + ", "
                                + Text.month(row.key().month()) + ", "
                                + row.variant().name(),
                        row -> {
                            Step before = net.apply(totals.get(0).variant(), row.baseline());
                            Step after = net.apply(row.variant(), row.lines());
                            return List.of(
                                    before,
                                    after,
                                    Step.of(
                                            "Net change",
                                            "this scenario − the baseline",
                                            after.valueText() + " − " + before.valueText(),
                                            row.change()));
                        })
                .pictured(row -> changes(
                        rows.stream()
                                .filter(other -> other.variant().equals(row.variant()))
                                .toList(),
                        row))
                .linked(row -> List.of(new Link.ToLevel(
                        "Side by side",
                        "raaim side-by-side",
                        "step",
                        row.key().resourceId(),
                        SideBySide.args(totals.get(0).variant(), row.variant()))));
    }
}
