package raworkbench.app.overview;

import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cost.CostsView;
import raworkbench.app.cost.FindCosts;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.cost.CostTotal;
import raworkbench.table.out.FullDate;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@link Overview}. */
public final class OverviewView {
    public static final DetailLevel MONTH = new DetailLevel("month", "By month");
    public static final DetailLevel CHARGES = new DetailLevel("resource", "Charges");
    public static final DetailLevel AVAILABILITY = new DetailLevel("availability", "Availability");
    public static final DetailLevel NATURE = CostsView.NATURE;
    public static final DetailLevel AGENDA = new DetailLevel("agenda", "Due, at risk and new");
    private static final DetailLevel ATTENTION = new DetailLevel("attention", "Needs attention");
    static final List<DetailLevel> LEVELS = List.of(MONTH, CHARGES, AVAILABILITY, NATURE, ATTENTION, AGENDA);

    private record MonthTotal(YearMonth month, List<MonthSummary> resources) {
        Money charge() {
            return Money.sum(resources, MonthSummary::charge);
        }

        RestsOn restsOn() {
            return RestsOn.weakest(resources, MonthSummary::restsOn);
        }

        Money charge(Product product) {
            return Money.sum(
                    resources.stream()
                            .flatMap(each -> each.lines().stream())
                            .filter(line -> line.product() == product)
                            .toList(),
                    MonthLine::charge);
        }
    }

    private final List<MonthSummary> all;
    private final List<ResourceRow> rows;
    private final List<MonthTotal> totals;
    private final Map<Assess.Key, RestsOn> marks = new HashMap<>();
    private final boolean oneYear;

    private OverviewView(List<MonthSummary> all) {
        this.all = all;
        all.forEach(month -> marks.put(month.key(), month.restsOn()));
        rows = all.stream()
                .collect(Collectors.groupingBy(each -> each.key().resourceId(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new ResourceRow(group.getKey(), group.getValue()))
                .toList();
        totals = all.stream()
                .collect(Collectors.groupingBy(each -> each.key().month(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new MonthTotal(group.getKey(), group.getValue()))
                .toList();
        oneYear = totals.get(0).month().getYear()
                == totals.get(totals.size() - 1).month().getYear();
    }

    static Outcome of(
            List<MonthSummary> months,
            List<Concern> concerns,
            Supplier<List<AgendaItem>> agenda,
            String differences,
            List<Notice> notices) {
        OverviewView view = new OverviewView(months);
        return new Outcome(
                view.stats(differences, concerns),
                List.of(
                        view.byMonth(),
                        view.charges(),
                        view.availability(),
                        view.byNature(),
                        view.attention(concerns),
                        agenda(agenda)),
                notices);
    }

    private List<Outcome.Stat> stats(String differences, List<Concern> concerns) {
        String span = Text.shortMonth(totals.get(0).month())
                + (totals.size() > 1
                        ? " to " + Text.shortMonth(totals.get(totals.size() - 1).month())
                        : "");
        List<Outcome.Stat> stats = new ArrayList<>(List.of(
                Outcome.Stat.total("Charges, " + span, totals, total -> Text.month(total.month()), MonthTotal::charge),
                new Outcome.Stat(
                        "Resources charged", charged(rows, ResourceRow::charge) + " of " + Text.number(rows.size())),
                new Outcome.Stat("Open statement differences", differences)
                        .resting(RestsOn.weakest(
                                concerns,
                                concern -> concern.reason() == Concern.Reason.DIFFERENCE
                                        ? restsOn(concern)
                                        : RestsOn.RECORDS))));
        if (totals.size() > 1) {
            stats.add(
                    2,
                    new Outcome.Stat(
                            "Resource-months charged",
                            charged(all, MonthSummary::charge) + " of " + Text.number(all.size())));
        }
        return stats;
    }

    private RestsOn restsOn(Concern concern) {
        return marks.getOrDefault(concern.key(), RestsOn.RECORDS);
    }

    private static <T> String charged(List<T> items, Function<T, Money> charge) {
        return Text.number((double)
                items.stream().filter(item -> !charge.apply(item).isZero()).count());
    }

    private OutcomeTable<MonthTotal> byMonth() {
        ResultTable.Builder<MonthTotal> columns = ResultTable.<MonthTotal>of("charges by month")
                .month(MonthTotal::month)
                .count("resources", "Resources", total -> total.resources().size())
                .count(
                        "resources_charged",
                        "Charged",
                        total -> total.resources().stream()
                                .filter(each -> !each.charge().isZero())
                                .count())
                .usd("charge_usd", "Charges ($)", MonthTotal::charge);
        return new OutcomeTable<>(MONTH, totals, columns)
                .explained(total -> Text.month(total.month()), total -> sumOf(total.resources()))
                .pictured(total -> List.of(new Picture("Charges by month", this::monthBars, totals)))
                .linked(total -> List.of(costsOf(total.month(), CostsView.ITEM)));
    }

    private Drawing monthBars() {
        Bars<MonthTotal> bars = new Bars<>("", "$", totals, this::markedLabel);
        for (Product product : Product.values()) {
            if (product == Product.GENERIC
                    || totals.stream().anyMatch(total -> !total.charge(product).isZero())) {
                bars.stacked(
                        product.title(),
                        Hue.ofCharge(product),
                        total -> total.charge(product).value());
            }
        }
        return bars;
    }

    /** Tells a month that rests on more than records from the others. */
    private String markedLabel(MonthTotal total) {
        boolean standsOut = total.restsOn() != RestsOn.RECORDS
                && totals.stream().anyMatch(other -> other.restsOn() == RestsOn.RECORDS);
        return (standsOut ? "≈" : "") + label(total.month());
    }

    private String label(YearMonth month) {
        return oneYear ? month.getMonth().getDisplayName(TextStyle.SHORT, Locale.US) : Text.shortMonth(month);
    }

    private OutcomeTable<ResourceRow> charges() {
        ResultTable.Builder<ResourceRow> columns = ResultTable.<ResourceRow>of("charges by resource")
                .resource(ResourceRow::resourceId)
                .usd("charge_usd", "Total ($)", ResourceRow::charge);
        totals.forEach(total -> columns.usd(
                total.month().toString(),
                label(total.month()),
                row -> row.in(total.month())
                        .filter(month -> !month.lines().isEmpty())
                        .map(MonthSummary::charge)
                        .orElse(null)));
        return byResource(CHARGES, columns).explained(ResourceRow::resourceId, row -> sumOf(row.months()));
    }

    private OutcomeTable<ResourceRow> availability() {
        ResultTable.Builder<ResourceRow> columns = ResultTable.<ResourceRow>of("availability by resource")
                .resource(ResourceRow::resourceId)
                .decimal("lowest_pct", "Lowest (%)", row -> percent(row.worst()));
        totals.forEach(total -> columns.decimal(
                total.month().toString(),
                label(total.month()),
                row -> percent(row.in(total.month()).flatMap(MonthSummary::worst))));
        return byResource(AVAILABILITY, columns)
                .explained(
                        ResourceRow::resourceId,
                        row -> row.months().stream()
                                .flatMap(month -> month.worst().stream())
                                .map(line -> Step.given(
                                        "Availability, "
                                                + Text.month(line.rules().month()),
                                        "its " + line.product().id() + " line, the lowest that month",
                                        line.availability() * 100,
                                        Unit.PERCENT))
                                .toList());
    }

    private static @Nullable Double percent(Optional<MonthLine> line) {
        return line.map(each -> each.availability() * 100).orElse(null);
    }

    private OutcomeTable<ResourceRow> byResource(DetailLevel level, ResultTable.Builder<ResourceRow> columns) {
        // The window marks each cell instead.
        return new OutcomeTable<>(
                        level, rows, columns.restsOn(ResourceRow::restsOn).exportOnly())
                .largestFirst(row -> row.charge().value());
    }

    private static List<Step> sumOf(List<MonthSummary> months) {
        return List.of(Step.total(
                "Charges", months, MonthSummary::name, month -> month.charge().value(), Unit.USD));
    }

    private OutcomeTable<CostTotal> byNature() {
        return CostsView.byNature(CostTotal.merged(all.stream().flatMap(month -> month.byNature().stream())))
                .explained(
                        nature -> CostsView.natureTitle(nature.name()),
                        nature -> List.of(Step.total(
                                "Share",
                                all,
                                MonthSummary::name,
                                month -> share(month, nature).value(),
                                Unit.USD)))
                .linked(nature -> List.of(costsOf(
                        Collections.max(
                                        totals,
                                        Comparator.comparing(
                                                total -> Money.sum(total.resources(), month -> share(month, nature))))
                                .month(),
                        CostsView.NATURE)));
    }

    private static Money share(MonthSummary month, CostTotal nature) {
        return Money.sum(month.byNature(), each -> each.name().equals(nature.name()) ? each.share() : Money.ZERO);
    }

    private static Link costsOf(YearMonth month, DetailLevel level) {
        return new Link.ToLevel("Open costs", new FindCosts(), level, "", month, Map.of());
    }

    private OutcomeTable<Concern> attention(List<Concern> concerns) {
        ResultTable.Builder<Concern> columns = ResultTable.<Concern>of("needs attention")
                .text("kind", "What", concern -> concern.reason().named())
                .resourceMonth(
                        concern -> concern.key().resourceId(),
                        concern -> concern.key().month())
                .text("dispute_by", "Dispute by", concern -> FullDate.of(concern.disputeBy()))
                .usd("amount_usd", "Amount ($)", Concern::amount)
                .text("detail", "Detail", Concern::detail)
                .text(RestsOn.COLUMN, "Rests on", concern -> concern.amount() == null ? null : restsOn(concern));
        return new OutcomeTable<>(ATTENTION, concerns, columns)
                .explained(Concern::subject, Concern::steps)
                .onlyForCommands();
    }

    /** The agenda checks every month's statement, so a command that wants another table must not wait for it. */
    private static OutcomeTable<AgendaItem> agenda(Supplier<List<AgendaItem>> work) {
        List<AgendaItem> whenRead = new AbstractList<>() {
            @Override
            public AgendaItem get(int index) {
                return work.get().get(index);
            }

            @Override
            public int size() {
                return work.get().size();
            }
        };
        return new OutcomeTable<>(
                        AGENDA,
                        whenRead,
                        ResultTable.<AgendaItem>of("agenda")
                                .text(
                                        "section",
                                        "Section",
                                        item -> new Named(
                                                item.matter().section().id(),
                                                Text.capitalized(item.matter()
                                                        .section()
                                                        .id()
                                                        .replace('_', ' '))))
                                .text("kind", "Kind", item -> item.matter().id())
                                .exportOnly()
                                .resource(item -> item.subject().resourceId())
                                .exportOnly()
                                .month(AgendaItem::month)
                                .exportOnly()
                                .text("due_by", "Due by", item -> FullDate.of(item.dueBy()))
                                .exportOnly()
                                .usd("amount_usd", "Amount ($)", AgendaItem::amount)
                                .exportOnly()
                                .text("title", "What", AgendaItem::title)
                                .text("detail", "Detail", item -> item.detail().replace('\n', ' '))
                                .restsOn(AgendaItem::restsOn))
                .inWindow(List::copyOf)
                .whenEmpty("Nothing is due, at risk or new.")
                .explained(AgendaItem::title, AgendaItem::steps)
                .linked(item -> Stream.ofNullable(item.link()).toList());
    }
}
