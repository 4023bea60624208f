package raworkbench.app.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.cost.Cost;
import raworkbench.raaim.cost.CostTotal;
import raworkbench.raaim.cost.LostDay;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@code raaim costs}. */
public final class CostsView {
    public static final DetailLevel ITEM = new DetailLevel("item", "Items");
    public static final DetailLevel NATURE = new DetailLevel("nature", "By nature of work");
    static final DetailLevel RESOURCE = new DetailLevel("resource", "By resource");
    static final List<DetailLevel> LEVELS = List.of(ITEM, NATURE, RESOURCE);
    private static final Set<String> ABBREVIATIONS = Set.of("AVR", "ICCP", "PSS", "RIG", "RIMS", "RTU");
    private static final String NOTHING_LOST = "Every MW that was owed was available.";

    private CostsView() {}

    static Outcome of(List<Cost> costs, List<Notice> notices) {
        List<Outcome.Stat> stats =
                new ArrayList<>(List.of(Outcome.Stat.total("Charges", costs, CostsView::name, Cost::share)));
        for (Cost.Origin kind : Cost.Origin.values()) {
            stats.add(Outcome.Stat.total(
                    kind == Cost.Origin.OUTAGE ? "Outages" : kind.title(),
                    costs.stream().filter(cost -> cost.kind() == kind).toList(),
                    CostsView::name,
                    Cost::share));
        }
        ResultTable.Builder<CostTotal> resources =
                ResultTable.<CostTotal>of("costs by resource").resource(CostTotal::name);
        return new Outcome(
                stats,
                List.of(
                        items(costs),
                        byNature(CostTotal.by(Cost::nature, costs))
                                .about(total -> subjects(total, costs, Cost::nature))
                                .explained(
                                        total -> natureTitle(total.name()), total -> parts(total, costs, Cost::nature)),
                        totals(RESOURCE, CostTotal.by(Cost::resourceId, costs), resources, CostTotal::name)
                                .explained(CostTotal::name, total -> parts(total, costs, Cost::resourceId))
                                .linked(total -> costs.stream()
                                        .filter(cost -> cost.resourceId().equals(total.name()))
                                        .limit(1)
                                        .map(CostsView::link)
                                        .toList())),
                notices);
    }

    private static OutcomeTable<Cost> items(List<Cost> costs) {
        ResultTable.Builder<Cost> columns = ResultTable.<Cost>of("costs")
                .resourceMonth(Cost::resourceId, Cost::month)
                .exportOnlyIf(costs.stream().map(Cost::month).distinct().count() == 1)
                .text("product", "Product", cost -> cost.product().id())
                .text(
                        "kind",
                        "Kind",
                        cost -> new Named(cost.kind().id(), cost.kind().title()))
                .text(
                        "reference",
                        "Outage or days",
                        cost -> new Named(
                                cost.reference(),
                                cost.outage() == null ? cost.span(Text::dayAndMonth) : cost.reference()))
                .decimal("lost_mw_days", "Lost MW-days", Cost::lostMwDays)
                .usd("share_usd", "Share ($)", Cost::share)
                .usd("avoidable_usd", "Avoidable ($)", Cost::avoidable);
        return new OutcomeTable<>(ITEM, costs, columns)
                .whenEmpty(NOTHING_LOST)
                .explained(CostsView::name, Cost::steps)
                .drawn("By day", cost -> byDay(cost, costs))
                .linked(cost -> List.of(link(cost)));
    }

    private static List<Subject> subjects(CostTotal total, List<Cost> costs, Function<Cost, String> name) {
        return costs.stream()
                .filter(cost -> name.apply(cost).equals(total.name()))
                .map(cost -> Subject.resource(cost.resourceId(), cost.month())
                        .ofProduct(cost.product().id()))
                .distinct()
                .toList();
    }

    /** Lists totals by nature of work. Shortfalls that have none go by their kind. */
    public static OutcomeTable<CostTotal> byNature(List<CostTotal> totals) {
        return totals(
                NATURE,
                totals,
                ResultTable.<CostTotal>of("costs by nature")
                        .text(
                                "nature_of_work",
                                "Nature of work",
                                total -> new Named(total.name(), natureTitle(total.name()))),
                total -> natureTitle(total.name()));
    }

    /** Writes a code as words, so that PLANT_TROUBLE is "Plant trouble". */
    public static String natureTitle(String nature) {
        if (nature.equals(Cost.Origin.OUTAGE.id())) {
            return "Outage, nature not given";
        }
        if (nature.equals(Cost.Origin.SELF_SCHEDULED.id())) {
            return Cost.Origin.SELF_SCHEDULED.title();
        }
        boolean isCode = nature.equals(nature.toUpperCase(Locale.ROOT));
        return Text.capitalized(Arrays.stream(nature.split("_", -1))
                .map(word -> isCode && !ABBREVIATIONS.contains(word) ? word.toLowerCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" ")));
    }

    private static OutcomeTable<CostTotal> totals(
            DetailLevel level,
            List<CostTotal> totals,
            ResultTable.Builder<CostTotal> named,
            Function<CostTotal, String> name) {
        ToDoubleFunction<CostTotal> share = total -> total.share().value();
        return new OutcomeTable<>(
                        level,
                        totals,
                        named.decimal("lost_mw_days", "Lost MW-days", CostTotal::lostMwDays)
                                .usd("share_usd", "Share ($)", CostTotal::share)
                                .count("items", "Items", CostTotal::items))
                .whenEmpty(NOTHING_LOST)
                .ranking("Largest shares", "$", name, share, bars -> bars.beside("Share", Hue.ORANGE, share));
    }

    private static List<Step> parts(CostTotal total, List<Cost> costs, Function<Cost, String> group) {
        List<Cost> own = costs.stream()
                .filter(cost -> group.apply(cost).equals(total.name()))
                .toList();
        return List.of(
                Step.total("Lost MW-days", own, CostsView::name, Cost::lostMwDays, Unit.MW_DAYS),
                Step.total("Share", own, CostsView::name, cost -> cost.share().value(), Unit.USD));
    }

    /** Sets the item's days among the others of the same charge. */
    private static Drawing byDay(Cost picked, List<Cost> costs) {
        int days = picked.month().lengthOfMonth();
        double[] own = new double[days];
        double[] others = new double[days];
        for (Cost cost : costs) {
            if (cost.resourceId().equals(picked.resourceId())
                    && cost.month().equals(picked.month())
                    && cost.product() == picked.product()) {
                double[] lost = cost.equals(picked) ? own : others;
                cost.days().forEach(day -> lost[day.date().getDayOfMonth() - 1] += day.mwDays());
            }
        }
        return Bars.ofDays(
                        picked.month(),
                        "Lost " + picked.product().id() + " MW",
                        IntStream.range(0, days).boxed().toList(),
                        day -> picked.month().atDay(day + 1))
                .stacked(picked.title(), Hue.ORANGE, day -> own[day])
                .stacked("Its other shortfalls", Hue.GREY, day -> others[day]);
    }

    private static String name(Cost cost) {
        return cost.resourceId() + ", " + cost.month() + ", " + cost.product().id() + ": " + cost.title()
                + (cost.natureOfWork().isEmpty() ? "" : " (" + Text.lowered(natureTitle(cost.natureOfWork())) + ")");
    }

    private static Link link(Cost cost) {
        return new Link.ToMonth(
                "Open month",
                cost.resourceId(),
                cost.month(),
                Collections.max(cost.days(), Comparator.comparingDouble(LostDay::mwDays))
                        .date(),
                cost.product(),
                List.of());
    }
}
