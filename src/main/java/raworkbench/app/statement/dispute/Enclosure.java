package raworkbench.app.statement.dispute;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.check.PaymentRate;
import raworkbench.raaim.check.RaaimCheck;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.report.Document;
import raworkbench.table.out.ResultTable;

/** The letter's evidence: the records of the days in question, as far as the claim turns on them, and how our amount follows. */
record Enclosure(Dispute dispute, Document page) {
    static final String TITLE = "Our records and calculation";

    void write() {
        page.pageBreak().heading(TITLE);
        Assessment month = dispute.assessed();
        if (month != null && dispute.hasClaim() && !dispute.days().isEmpty()) {
            page.aside(dispute.resourceId() + ". Times are Pacific, and quantities are in MW.");
            determinants();
            bids(month);
            ResourceRecords records =
                    dispute.checked().assess().assessor().portfolio().get(dispute.resourceId());
            // An hourly table stands in place of these records.
            if (!records.hasHourlyRows(dispute.month())) {
                outages(records, month.rules().forRecords());
                if (turnsOnObligation()) {
                    showings(records);
                    substitutions(records);
                }
            }
        }
        if (month != null) {
            calculation(month);
        }
        dispute.disputed().stream()
                .filter(line -> !line.key().code().isRaaim() && line.computed() != null)
                .forEach(line -> page.subheading(Text.capitalized(Dispute.name(line)))
                        .steps(dispute.checked().explain(line).stream()
                                .map(Step::withoutNote)
                                .toList()));
    }

    private void determinants() {
        List<DayDifference> rows = dispute.differingRows();
        if (!rows.isEmpty()) {
            page.subheading("Where your determinants differ from ours")
                    .wholeTable(ResultTable.<DayDifference>of("differences")
                            .text("when", "Day", row -> row.theirs().when())
                            .text(
                                    "product",
                                    "Product",
                                    row -> row.theirs().product().title())
                            .text(
                                    "market",
                                    "Market",
                                    row -> row.market() == null
                                            ? null
                                            : Text.capitalized(row.market().label()))
                            .decimal(
                                    "theirs",
                                    "Your obligation",
                                    row -> row.theirs().obligationMw())
                            .decimal("ours", "Our obligation", DayDifference::obligationMw)
                            .decimal(
                                    "theirs_available",
                                    "Your available",
                                    row -> row.theirs().availableMw())
                            .decimal("ours_available", "Our available", DayDifference::availableMw)
                            .usd("effect", "Effect ($)", DayDifference::effect)
                            .from(rows::stream));
        }
    }

    private List<Product> products() {
        return Product.SHOWN.stream().filter(dispute::concerns).toList();
    }

    private void bids(Assessment month) {
        List<BidRun> runs = BidRun.of(month, dispute.days(), products());
        if (!runs.isEmpty()) {
            page.subheading("Bids in the assessment hours").wholeTable(BidRun.table(runs));
            if (products().equals(List.of(Product.GENERIC))
                    && dispute.days().stream()
                            .map(month::day)
                            .anyMatch(day -> day.overlapOnce() && day.category() != null)) {
                page.aside(
                        "The obligation is the generic one. A MW that is also assessed as flexible counts only as flexible (Tariff 40.9.3.3(c)).");
            }
        }
    }

    private boolean isOnTheDays(BiPredicate<Instant, Instant> overlaps) {
        return dispute.days().stream().map(TradingDay::of).anyMatch(day -> overlaps.test(day.start(), day.end()));
    }

    /** An outage that CAISO may have had for longer is not on those days by our records, so the row at that edge is added. */
    private void outages(ResourceRecords records, RecordRules rules) {
        Set<Outage> rows = new LinkedHashSet<>(records.outages().in(dispute.month()).stream()
                .filter(outage -> isOnTheDays(outage::overlaps))
                .toList());
        for (Edit edit : dispute.supposed()) {
            if (edit instanceof RecordEdit.MoveOutageEdge moved) {
                List<Outage> named = records.outages().named(moved.name());
                rows.add(named.get(moved.isEnd() ? named.size() - 1 : 0));
            }
        }
        page.subheading("Outages");
        if (rows.isEmpty()) {
            page.paragraph(
                    "Our records have no outage on " + (dispute.days().size() == 1 ? "that day." : "those days."));
            return;
        }
        page.wholeTable(ResultTable.<Outage>of("outages")
                .text("outage", "Outage", Outage::outageId)
                .text("type", "Type", outage -> Text.capitalized(Text.id(outage.type())))
                .text("nature", "Nature of work", Outage::natureOfWork)
                .text("start", "Start", Outage::start)
                .text("end", "End", outage -> outage.end() == null ? "Not ended" : outage.end())
                .text("exempt", "Exempt", outage -> rules.exempts(outage) ? "Yes" : "No")
                .decimal("mw", "Curtailed", outage -> Mw.decimal(outage.curtailment()))
                .from(() -> rows.stream().sorted(comparing(Outage::start))));
    }

    private boolean turnsOnObligation() {
        return dispute.isOpen()
                || dispute.reasons().stream()
                        .map(Reason::cause)
                        .anyMatch(EnumSet.of(Cause.SHOWING, Cause.PMAX, Cause.SUBSTITUTION)::contains)
                || (dispute.reasons().isEmpty()
                        && dispute.differingRows().stream()
                                .anyMatch(row -> Math.abs(row.theirs().obligationMw() - row.obligationMw()) > 0.005));
    }

    /** A showing that CAISO may have had for longer is not on those days either. */
    private void showings(ResourceRecords records) {
        List<Showing> rows = records.showingsIn(dispute.month()).stream()
                .filter(showing -> showing.mw() > 0)
                .filter(showing -> dispute.concerns(showing.capacity().product()) || isNamed(showing))
                .filter(showing -> dispute.days().stream().anyMatch(showing::covers) || isNamed(showing))
                .toList();
        if (!rows.isEmpty()) {
            page.subheading("Capacity shown")
                    .wholeTable(ResultTable.<Showing>of("showings")
                            .text(
                                    "capacity",
                                    "Capacity",
                                    showing ->
                                            Text.capitalized(showing.capacity().label())
                                                    + (showing.cpmPrice() == null ? "" : ", CPM")
                                                    + (showing.exempt() ? ", exempt" : ""))
                            .text("from", "From", showing -> showing.start().toString())
                            .text("to", "To", showing -> showing.end().toString())
                            .decimal("mw", "Shown", showing -> Mw.decimal(showing.mw()))
                            .from(rows::stream));
        }
    }

    private boolean isNamed(Showing showing) {
        return dispute.supposed().stream()
                .anyMatch(edit ->
                        edit instanceof RecordEdit change && change.name().equals(showing.name()));
    }

    private void substitutions(ResourceRecords records) {
        List<Substitution> rows = records.substitutionsIn(dispute.month()).stream()
                .filter(moved -> isOnTheDays(moved::overlaps))
                .toList();
        if (!rows.isEmpty()) {
            page.subheading("Substitutions")
                    .wholeTable(ResultTable.<Substitution>of("substitutions")
                            .text(
                                    "way",
                                    "Obligation",
                                    moved -> moved.resourceId().equals(dispute.resourceId())
                                            ? "Moved to a substitute"
                                            : "Taken as a substitute")
                            .text(
                                    "capacity",
                                    "Capacity",
                                    moved -> Text.capitalized(moved.capacity().label()))
                            .text("start", "Start", Substitution::start)
                            .text("end", "End", Substitution::end)
                            .decimal("mw", "Moved", moved -> Mw.decimal(moved.mw()))
                            .from(rows::stream));
        }
    }

    private void calculation(Assessment month) {
        List<Step> steps = new ArrayList<>();
        for (MonthLine line : month.lines()) {
            List<Finding> covering = dispute.disputed().stream()
                    .filter(each -> each.key().code().isRaaim() && each.key().covers(line.product()))
                    .toList();
            Map<MonthFigure, Step> figures = month.explainMonth(line);
            Set<MonthFigure> wanted = EnumSet.noneOf(MonthFigure.class);
            List<Step> payments = new ArrayList<>();
            for (Finding each : covering) {
                wanted.addAll(List.of(MonthFigure.AVAILABILITY, MonthFigure.OBLIGATION));
                if (each.key().code() == ChargeCode.RAAIM_CHARGE) {
                    wanted.addAll(
                            line.shortfallMw() > 0
                                    ? List.of(MonthFigure.SHORTFALL, MonthFigure.CHARGE)
                                    : List.of(MonthFigure.SHORTFALL));
                } else {
                    payments.add(requireNonNull(figures.get(MonthFigure.ELIGIBLE)));
                    payments.addAll(payment(each.key(), line.product()));
                }
            }
            wanted.forEach(figure -> steps.add(requireNonNull(figures.get(figure))));
            steps.addAll(payments);
        }
        page.subheading("Calculation");
        if (steps.isEmpty()) {
            page.paragraph(
                    "By our records the resource had no such obligation in " + Text.month(dispute.month()) + ".");
        } else {
            page.steps(steps.stream().distinct().map(Step::withoutNote).toList());
        }
    }

    /** The steps to the rate are left out, since they are about other resources. */
    private List<Step> payment(LineKey key, Product product) {
        RaaimCheck check = requireNonNull(dispute.checked().raaim()).check();
        return check.paidLines(key).stream()
                .filter(line -> line.of().product() == product)
                .flatMap(line -> check.rate(line).stream()
                        .flatMap(rate -> Stream.of(
                                Step.given(
                                        "Payment rate, " + product.id(),
                                        rate instanceof PaymentRate.Published
                                                ? "as published"
                                                : "as in the statement's own payments",
                                        rate.perKw(),
                                        Unit.USD_PER_KW_MONTH),
                                PoolSteps.payment(line.of(), rate.perKw(), rate.paid(line)))))
                .toList();
    }
}
