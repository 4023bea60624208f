package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.Backstop;
import raworkbench.flex.supply.Designation;
import raworkbench.flex.supply.Designation.Tier;
import raworkbench.flex.supply.Payer;
import raworkbench.flex.supply.Uncommitted;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.UcapTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.Requirement;

/** {@code flex backstop}: what is bought to cure a cumulative deficiency, and who pays. */
public final class ProcureBackstop extends Operation {
    private static final DetailLevel RESOURCES = new DetailLevel("resource", "Procured");
    private static final DetailLevel LSES = new DetailLevel("lse", "Who pays");
    private static final DetailLevel MONTHS = new DetailLevel("month", "Totals");

    private record Purchase(Backstop backstop, Designation bought) {}

    private record Bill(Backstop backstop, Payer payer) {
        String lseId() {
            return payer.lse().lseId();
        }

        double dollars() {
            return payer.cost().value();
        }
    }

    public ProcureBackstop() {
        super(Signature.of("flex backstop", "Backstop", "What CAISO buys, and who pays.")
                .giving(RESOURCES, LSES, MONTHS)
                .with(SharedOption.MONTH)
                .taking(Allocated.AHEAD)
                .picked(WindowHints.byMonth(Allocated::offeredMonths)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the backstop, with its prices,")));
        List<Uncommitted> uncommitted = request.records(FlexTables.UNCOMMITTED);
        List<Backstop> months = Allocated.showings(request, notices).stream()
                .map(month -> Backstop.of(
                        month, genericRequirements(request, month.rules().month()), uncommitted))
                .toList();
        months.forEach(month -> notices.addAll(month.notices()));
        ResultTable.Builder<Backstop> columns = ResultTable.<Backstop>of("backstop")
                .month(Backstop::month)
                .decimal("deficiency_mw", "Deficiency (MW)", Backstop::deficiencyMw)
                .decimal("procured_mw", "Procured (MW)", Backstop::procuredMw)
                .usd("cost_usd", "Cost ($)", row -> row.cost().value())
                .decimal(
                        "generic_deficiency_mw",
                        "Generic deficiency (MW)",
                        row -> row.genericDeficiency() == null
                                ? null
                                : row.genericDeficiency().value())
                .decimal(
                        "generic_procured_mw",
                        "Generic procured (MW)",
                        row -> row.bought().genericMw());
        OutcomeTable<Backstop> totals = new OutcomeTable<>(MONTHS, months, columns)
                .explained(row -> Text.month(row.month()), row -> after(row, row.cost()))
                .onlyForCommands();
        Backstop first = months.get(0);
        List<Stat> stats =
                new ArrayList<>(first.deficiencies().stream().map(Stat::of).toList());
        stats.add(Stat.total(
                "Flexible procured", first.designations(), Designation::resourceId, Designation::flexibleMw, Unit.MW));
        stats.add(Stat.of(first.cost()));
        return new Outcome(
                months.size() > 1 ? List.of() : stats, List.of(purchases(months), bills(months), totals), notices);
    }

    private static Map<String, Double> genericRequirements(Request request, YearMonth month) {
        return request.records(UcapTables.REQUIREMENTS).stream()
                .filter(row -> row.month().equals(month))
                .collect(Collectors.toMap(Requirement::lseId, Requirement::nqcMw));
    }

    private static OutcomeTable<Purchase> purchases(List<Backstop> months) {
        List<Purchase> rows = months.stream()
                .flatMap(month -> month.designations().stream().map(bought -> new Purchase(month, bought)))
                .toList();
        Function<Purchase, String> tier = row -> Text.id(row.bought.tier());
        ResultTable.Builder<Purchase> columns = ResultTable.<Purchase>of("backstop")
                .resourceMonth(row -> row.bought.resourceId(), row -> row.backstop.month())
                .exportOnly()
                .text("tier", "Was", tier.andThen(id -> new Named(id, id.replace("ra", "RA"))))
                .decimal("flexible_mw", "Flexible (MW)", row -> row.bought.flexibleMw())
                .decimal("generic_mw", "Generic (MW)", row -> row.bought.genericMw())
                .usd("cost_usd", "Cost ($)", row -> row.bought.cost())
                .text("paid_to", "Paid to", row -> row.bought.paidTo());
        return new OutcomeTable<>(RESOURCES, rows, columns)
                .about(row -> List.of(Subject.month(row.backstop.month())))
                .whenEmpty("Nothing is procured.")
                .explained(
                        row -> row.bought.resourceId() + ", " + tier.apply(row),
                        row -> after(row.backstop, row.bought.step()))
                .drawn("In the order bought", ProcureBackstop::inOrder);
    }

    private static Drawing inOrder(Purchase picked) {
        List<Designation> all = picked.backstop.designations();

        return Bars.ranking("MW", all, Designation::resourceId)
                .stacked("At the adder", Hue.BLUE, each -> each.tier() == Tier.RA ? each.flexibleMw() : 0)
                .stacked(
                        "At the CPM price and the adder",
                        Hue.ORANGE,
                        each -> each.tier() == Tier.RA ? 0 : each.flexibleMw())
                .stacked("Generic only, at the CPM price", Hue.GREY, each -> each.baseMw() + each.extraMw())
                .picking(picked.bought);
    }

    private static OutcomeTable<Bill> bills(List<Backstop> months) {
        List<Bill> rows = months.stream()
                .flatMap(month -> month.payers().stream().map(payer -> new Bill(month, payer)))
                .toList();
        ResultTable.Builder<Bill> columns = ResultTable.<Bill>of("backstop")
                .lse(Bill::lseId)
                .text(
                        "lra_id",
                        "Authority",
                        row -> row.payer.lse().allocation().lse().lraId())
                .exportOnly()
                .month(row -> row.backstop.month())
                .exportOnly()
                .decimal("required_mw", "Required (MW)", row -> row.payer.requiredMw())
                .decimal("deficiency_mw", "Short (MW)", row -> row.payer.shortMw())
                .usd("cost_usd", "Cost ($)", row -> row.payer.cost())
                .decimal(
                        "generic_deficiency_mw",
                        "Generic short (MW)",
                        row -> row.backstop.genericDeficiency() == null ? null : row.payer.genericShortMw())
                .exportOnlyIf(months.stream().allMatch(month -> month.genericDeficiency() == null))
                .usd("generic_cost_usd", "Of which generic ($)", row -> row.payer.genericCost())
                .exportOnly()
                .usd("paid_usd", "Is paid ($)", row -> row.payer.paid())
                .usd("net_usd", "Net ($)", row -> row.payer.net())
                .exportOnly();
        return new OutcomeTable<>(LSES, rows, columns)
                .largestFirst(Bill::dollars)
                .explained(
                        row -> row.lseId() + ", " + Text.month(row.backstop.month()),
                        row -> row.backstop.steps(row.payer))
                .among(row -> row.backstop.month())
                .ranking(
                        "Cost by LSE",
                        "$",
                        Bill::lseId,
                        Bill::dollars,
                        bars -> bars.stacked(
                                        "Flexible cost",
                                        Hue.ORANGE,
                                        row -> row.payer.flexibleCost().value())
                                .stacked(
                                        "Generic cost",
                                        Hue.GREY,
                                        row -> row.payer.genericCost().value())
                                .stacked(
                                        "Is paid",
                                        Hue.BLUE,
                                        row -> -row.payer.paid().value()));
    }

    private static List<Step> after(Backstop month, Step last) {
        return Stream.concat(month.deficiencies().stream(), Stream.of(last)).toList();
    }
}
