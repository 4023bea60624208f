package raworkbench.app.charges;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import raworkbench.app.operation.Brief;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Study;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopEntry;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.GuideLevel;
import raworkbench.backstop.Replacement;
import raworkbench.backstop.Side;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.report.Document;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** {@code backstop notice}: what each short LSE is told at the month's end. */
public final class WriteNotices extends Operation {
    private static final DetailLevel DESIGNATIONS = new DetailLevel("resource", "Designations");

    public WriteNotices() {
        super(Signature.of("backstop notice", "Notices", "Which resource stood in for which.")
                .giving(DESIGNATIONS)
                .with(SharedOption.MONTH, SharedOption.FOLDER)
                .picked(WindowHints.byMonth(SettleBackstop::months)));
    }

    @Override
    public Outcome run(Request request) {
        BackstopSettlement settlement = SettleBackstop.settle(request);
        List<Replacement> replacements = Replacement.of(settlement);
        List<Notice> notices = new ArrayList<>(settlement.notices());
        replacements.stream()
                .map(Replacement::first)
                .filter(day -> day.replacedResourceId().isEmpty())
                .forEach(day -> notices.add(NoticeKind.STAND_IN.about(
                        Subject.resource(day.resourceId()),
                        "it has no replaced_resource_id, so " + day.shortBaId()
                                + "'s notice cannot name the resource that was out.")));
        ResultTable.Builder<Replacement> columns = ResultTable.<Replacement>of("backstop notices")
                .text("ba_id", "LSE", row -> row.first().shortBaId())
                .month(row -> row.first().month())
                .exportOnly();
        OutcomeTable<Replacement> table = new OutcomeTable<>(DESIGNATIONS, replacements, withResources(columns))
                .explained(row -> caption(row.first()), row -> List.of(row.step()))
                .pictured(row -> new BackstopView(settlement, Side.CHARGE)
                        .pictures(row.first().date()))
                .linked(row -> List.of(notice(request.study(), settlement, row.first())));
        return new Outcome(List.of(), List.of(table), notices);
    }

    private static String caption(BackstopDay day) {
        return day.shortBaId() + ", " + day.resourceId() + ", " + Text.month(day.month());
    }

    private static ResultTable.Builder<Replacement> withResources(ResultTable.Builder<Replacement> columns) {
        return columns.text(
                        "replaced_resource_id",
                        "Resource on outage",
                        row -> row.first().replacedResourceId())
                .text("resource_id", "Backstop resource", row -> row.first().resourceId())
                .text("supplier_ba_id", "Supplier", row -> row.first().supplierBaId())
                .exportOnly()
                .text("first_date", "From", row -> row.first().date())
                .exportOnly()
                .text(
                        "last_date",
                        "To",
                        row -> row.days().get(row.days().size() - 1).date())
                .exportOnly()
                .decimal("mw_days", "MW-days", Replacement::mwDays);
    }

    private static Link notice(Study study, BackstopSettlement settlement, BackstopDay day) {
        String name = day.shortBaId() + " " + day.month() + " notice";
        return new Link.ToFile(
                "Its notice…",
                name,
                Document.HTML_FIRST,
                file -> save(study, settlement, day.shortBaId(), day.month(), file));
    }

    private static void save(Study study, BackstopSettlement settlement, String lse, YearMonth month, Path file) {
        Predicate<BackstopEntry> own = each -> each.baId().equals(lse) && month.equals(YearMonth.from(each.date()));
        List<BackstopLine> days = settlement.lines(Side.CHARGE, GuideLevel.ASSOCIATE).stream()
                .filter(own)
                .toList();
        Money charged = Money.sum(days, BackstopLine::amount);
        Money adjusted = Money.sum(
                settlement.adjustments(Side.CHARGE).stream().filter(own).toList(), Adjustment::amount);
        Document page = new Document("Backstop capacity notice: " + lse, Text.month(month) + ", charge code 7887")
                .figures(List.of(
                        Map.entry("Charges", charged.toString()), Map.entry("Adjustments", adjusted.toString())))
                .heading("Resources")
                .table(withResources(ResultTable.of("resources"))
                        .from(() -> Replacement.of(settlement).stream()
                                .filter(row -> own.test(row.days().get(0)))))
                .heading("Days")
                .table(ResultTable.<BackstopLine>of("days")
                        .text("date", "Date", BackstopLine::date)
                        .decimal("mw", "Quantity (MW)", BackstopLine::mw)
                        .add("price", "Price ($/kW-day)", Field.Type.EXACT, BackstopLine::price)
                        .usd("amount", "Charge ($)", BackstopLine::amount)
                        .from(days::stream));
        Brief.addSources(page, study, List.of(study.rulebook().in(month).entry(RuleKeys.BACKSTOP_PRICE)));
        page.save(file);
    }
}
