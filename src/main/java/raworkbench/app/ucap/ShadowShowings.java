package raworkbench.app.ucap;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.input.own.UcapTables;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.value.Requirement;
import raworkbench.ucap.value.Valuation;

/** {@code ucap showings}: each LSE's showing in NQC and in UCAP, as the shadow year would test it. */
public final class ShadowShowings extends Operation {

    private record Part(double shownMw, Valuation value) {
        /** With no NQC there is nothing to derate. */
        double ucapMw() {
            return value.nqcMw() == 0 ? 0 : shownMw * value.factor();
        }
    }

    private record Row(Requirement need, List<Part> parts) {
        double nqcMw() {
            return parts.stream().mapToDouble(Part::shownMw).sum();
        }

        double ucapMw() {
            return parts.stream().mapToDouble(Part::ucapMw).sum();
        }

        double nqcShortMw() {
            return Math.max(0, need.nqcMw() - nqcMw());
        }

        double ucapShortMw() {
            return Math.max(0, need.inUcap() - ucapMw());
        }

        List<Step> steps() {
            return List.of(
                    Step.sum(
                            "Shown in NQC",
                            "generic MW shown throughout the month",
                            parts.stream()
                                    .map(part -> Step.given(
                                            part.value().resourceId(), "its showing", part.shownMw(), Unit.MW))
                                    .toList(),
                            nqcMw(),
                            Unit.MW),
                    Step.of(
                            "Short in NQC",
                            "requirement − shown",
                            "max(0, " + Text.number(need.nqcMw()) + " − " + Text.number(nqcMw()) + ")",
                            nqcShortMw(),
                            Unit.MW),
                    Step.sum(
                            "Shown in UCAP",
                            "each showing × its resource's UCAP ÷ NQC",
                            parts.stream()
                                    .map(part -> Step.of(
                                            part.value().resourceId(),
                                            "shown × UCAP ÷ NQC",
                                            Text.number(part.shownMw()) + " × "
                                                    + Text.number(part.value().mw()) + " ÷ "
                                                    + Text.number(part.value().nqcMw()),
                                            part.ucapMw(),
                                            Unit.MW))
                                    .toList(),
                            ucapMw(),
                            Unit.MW),
                    Step.of(
                                    "Short in UCAP",
                                    "UCAP requirement − shown in UCAP",
                                    "max(0, " + Text.number(need.inUcap()) + " − " + Text.number(ucapMw()) + ")",
                                    ucapShortMw(),
                                    Unit.MW)
                            .citing(UcapProposal.on("the shadow year")));
        }
    }

    public ShadowShowings() {
        super("ucap showings", "Showings", "Each LSE's showing, in NQC and in UCAP.", "lse", Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ValueFleet.YEAR);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.study().records().of(UcapTables.REQUIREMENTS).stream()
                .map(Requirement::month)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<Requirement> needs = request.required(UcapTables.REQUIREMENTS);
        request.selection().requireMonthsAmong(months(request.cache(), ""), "requirement");
        Values values = Values.of(request, request.find(ValueFleet.YEAR));
        Collection<ResourceRecords> resources = request.study().portfolio().resources();
        List<Row> rows = needs.stream()
                .filter(need -> request.selection().has(need.month()))
                .sorted(comparing(Requirement::lseId).thenComparing(Requirement::month))
                .map(need -> new Row(
                        need,
                        resources.stream()
                                .map(records -> new Part(
                                        Mw.value(records.shownThroughout(
                                                need.month(),
                                                showing -> showing.capacity() == Capacity.GENERIC
                                                        && showing.lseId().equals(need.lseId()))),
                                        values.of(records.resourceId(), need.month())))
                                .filter(part -> part.shownMw() > 0)
                                .toList()))
                .toList();
        List<Notice> notices = values.notices(rows.stream()
                .flatMap(row -> row.parts().stream())
                .map(Part::value)
                .toList());
        for (Row row : rows) {
            if (Double.isNaN(row.need().ucapMw())) {
                notices.add(
                        Notice.warning(
                                "requirements not in UCAP",
                                row.need().lseId()
                                        + " has no ucap_requirement_mw, so its NQC requirement stands for it. The proposal sets none."));
            }
            if (row.parts().isEmpty()) {
                notices.add(Notice.warning(
                        "LSEs that show nothing",
                        row.need().lseId() + " shows nothing in "
                                + Text.month(row.need().month()) + ". Showings name their LSE in lse_id."));
            }
        }
        OutcomeTable<Row> level = new OutcomeTable<>(
                        "lse",
                        "LSEs",
                        rows,
                        ResultTable.<Row>of("showings")
                                .text("lse_id", "LSE", row -> row.need().lseId())
                                .text("month", "Month", row -> row.need().month())
                                .decimal(
                                        "requirement_mw",
                                        "Required (MW)",
                                        row -> row.need().nqcMw())
                                .decimal("shown_nqc_mw", "In NQC (MW)", Row::nqcMw)
                                .decimal("nqc_short_mw", "Short in NQC (MW)", Row::nqcShortMw)
                                .decimal(
                                        "ucap_requirement_mw",
                                        "Required in UCAP (MW)",
                                        row -> row.need().inUcap())
                                .decimal("shown_ucap_mw", "In UCAP (MW)", Row::ucapMw)
                                .decimal("ucap_short_mw", "Short in UCAP (MW)", Row::ucapShortMw))
                .hiding("month", "requirement_mw", "ucap_requirement_mw")
                .openingAt(Row::ucapShortMw)
                .explained(
                        row -> row.need().lseId() + ", " + Text.month(row.need().month()), Row::steps)
                .pictured(picked -> List.of(Picture.ranking(
                        "Surplus over the requirement",
                        "MW",
                        rows.stream()
                                .filter(row ->
                                        row.need().month().equals(picked.need().month()))
                                .toList(),
                        picked,
                        row -> row.need().lseId(),
                        row -> row.need().nqcMw(),
                        (bars, shown) -> bars.beside(
                                        "In NQC",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown,
                                                row -> row.nqcMw() - row.need().nqcMw()))
                                .beside(
                                        "In UCAP",
                                        Hue.GOLD,
                                        Bars.values(
                                                shown,
                                                row -> row.ucapMw() - row.need().inUcap())))));
        Function<Row, String> name = row -> row.need().lseId();
        return new Outcome(
                request.selection().months().size() != 1
                        ? List.of()
                        : List.of(
                                Outcome.Stat.total("Shown in NQC", rows, name, Row::nqcMw, Unit.MW),
                                Outcome.Stat.total("Short in NQC", rows, name, Row::nqcShortMw, Unit.MW),
                                Outcome.Stat.total("Shown in UCAP", rows, name, Row::ucapMw, Unit.MW),
                                Outcome.Stat.total("Short in UCAP", rows, name, Row::ucapShortMw, Unit.MW)),
                List.of(level),
                notices);
    }
}
