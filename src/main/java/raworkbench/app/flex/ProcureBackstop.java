package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.Backstop;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code flex backstop}: what is bought to cure a cumulative deficiency, and who pays. */
public final class ProcureBackstop extends ChainOperation {
    private record Row<T>(YearMonth month, Backstop backstop, T part) {}

    public ProcureBackstop() {
        super("flex backstop", "Backstop", "What CAISO buys, and who pays.", "resource|lse|month");
    }

    @Override
    public List<Param<?>> params() {
        return List.of(AHEAD);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return shownMonths(cache);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the backstop, with its prices,")));
        List<Row<Step>> months = check(request, notices).stream()
                .map(month -> {
                    Backstop backstop = Backstop.of(month.plans(), month.resources(), request.rules(month.month()));
                    return new Row<>(month.month(), backstop, backstop.cost());
                })
                .toList();
        months.stream()
                .filter(row -> row.backstop().deficiencyMw() - row.backstop().procuredMw() > 1e-3)
                .forEach(row -> notices.add(Notice.warning(
                        "deficiency not cured",
                        Text.month(row.month()) + ": the resources loaded cure only "
                                + Text.number(row.backstop().procuredMw(), 1) + " of "
                                + Text.number(row.backstop().deficiencyMw(), 1) + " MW.")));
        List<Row<Backstop.Designation>> bought = parts(months, Backstop::designations);
        List<Row<Backstop.Payer>> payers = parts(months, Backstop::payers);
        OutcomeTable<Row<Backstop.Designation>> byResource = new OutcomeTable<>(
                        "resource",
                        "Procured",
                        bought,
                        ResultTable.<Row<Backstop.Designation>>of("backstop")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        row -> row.part().resourceId())
                                .text("month", "Month", Row::month)
                                .text(
                                        "tier",
                                        "Was",
                                        row -> new Named(
                                                Text.id(row.part().tier()),
                                                Text.id(row.part().tier()).replace("ra", "RA")))
                                .decimal(
                                        "flexible_mw",
                                        "Flexible (MW)",
                                        row -> row.part().flexibleMw())
                                .decimal(
                                        "generic_mw",
                                        "Generic (MW)",
                                        row -> row.part().genericMw())
                                .usd("cost_usd", "Cost ($)", row -> row.part().cost()))
                .hiding("month")
                .whenEmpty("Nothing is procured.")
                .explained(
                        row -> row.part().resourceId() + ", "
                                + Text.id(row.part().tier()),
                        row -> List.of(row.backstop().deficiency(), row.part().step()))
                .pictured(picked -> {
                    List<Backstop.Designation> all = picked.backstop().designations();
                    return List.of(new Picture(
                            "In the order bought",
                            () -> Bars.ranking(
                                            "Flexible MW",
                                            all.stream()
                                                    .map(Backstop.Designation::resourceId)
                                                    .toList())
                                    .stacked(
                                            "At the adder",
                                            Hue.BLUE,
                                            Bars.values(
                                                    all,
                                                    each -> each.tier() == Backstop.Tier.RA ? each.flexibleMw() : 0))
                                    .stacked(
                                            "At the CPM price and the adder",
                                            Hue.ORANGE,
                                            Bars.values(
                                                    all,
                                                    each -> each.tier() == Backstop.Tier.RA ? 0 : each.flexibleMw()))
                                    .picking(all.indexOf(picked.part()))));
                });
        OutcomeTable<Row<Backstop.Payer>> byLse = new OutcomeTable<>(
                        "lse",
                        "Who pays",
                        payers,
                        ResultTable.<Row<Backstop.Payer>>of("backstop")
                                .text("lse_id", "LSE", row -> row.part().plan().lseId())
                                .text(
                                        "lra_id",
                                        "Authority",
                                        row -> row.part()
                                                .plan()
                                                .allocation()
                                                .lse()
                                                .lraId())
                                .text("month", "Month", Row::month)
                                .decimal(
                                        "required_mw",
                                        "Required (MW)",
                                        row -> row.part().requiredMw())
                                .decimal(
                                        "deficiency_mw",
                                        "Short (MW)",
                                        row -> row.part().shortMw())
                                .usd("cost_usd", "Cost ($)", row -> row.part().cost()))
                .hiding("month")
                .openingAt(row -> row.part().cost().value())
                .explained(
                        row -> row.part().plan().lseId() + ", " + Text.month(row.month()),
                        row -> row.backstop().steps(row.part()))
                .pictured(picked -> List.of(Picture.ranking(
                        "Cost by LSE",
                        "$",
                        payers.stream()
                                .filter(row -> row.month().equals(picked.month()))
                                .toList(),
                        picked,
                        row -> row.part().plan().lseId(),
                        row -> row.part().cost().value(),
                        (bars, shown) -> bars.stacked(
                                "Cost",
                                Hue.ORANGE,
                                Bars.values(shown, row -> row.part().cost().value())))));
        OutcomeTable<Row<Step>> byMonth = new OutcomeTable<>(
                        "month",
                        "Totals",
                        months,
                        ResultTable.<Row<Step>>of("backstop")
                                .text("month", "Month", Row::month)
                                .decimal(
                                        "deficiency_mw",
                                        "Deficiency (MW)",
                                        row -> row.backstop().deficiencyMw())
                                .decimal(
                                        "procured_mw",
                                        "Procured (MW)",
                                        row -> row.backstop().procuredMw())
                                .usd("cost_usd", "Cost ($)", row -> row.part().value()))
                .explained(
                        row -> Text.month(row.month()),
                        row -> List.of(row.backstop().deficiency(), row.part()))
                .onlyForCommands();
        Backstop first = months.get(0).backstop();
        return new Outcome(
                months.size() > 1
                        ? List.of()
                        : List.of(
                                Outcome.Stat.of(first.deficiency()),
                                Outcome.Stat.total(
                                        "Procured",
                                        first.designations(),
                                        Backstop.Designation::resourceId,
                                        Backstop.Designation::flexibleMw,
                                        Unit.MW),
                                Outcome.Stat.of(first.cost())),
                List.of(byResource, byLse, byMonth),
                notices);
    }

    private static <T> List<Row<T>> parts(List<Row<Step>> months, Function<Backstop, List<T>> parts) {
        return months.stream()
                .flatMap(month -> parts.apply(month.backstop()).stream()
                        .map(part -> new Row<>(month.month(), month.backstop(), part)))
                .toList();
    }
}
