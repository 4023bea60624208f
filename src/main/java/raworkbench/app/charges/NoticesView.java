package raworkbench.app.charges;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.HtmlBrief;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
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
import raworkbench.report.Html;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** Shows which resource stood in for which, and writes each LSE's notice for a month. */
record NoticesView(Study study, BackstopSettlement settlement, List<Replacement> replacements) {
    static final DetailLevel DESIGNATIONS = new DetailLevel("resource", "Designations");

    Outcome outcome() {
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
                .linked(row -> List.of(link(row.first().shortBaId(), row.first().month())));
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

    private Link link(String lse, YearMonth month) {
        return new Link.ToFile("Its notice…", lse + " " + month + " notice", "html", file -> save(lse, month, file));
    }

    private void save(String lse, YearMonth month, Path file) {
        Predicate<BackstopEntry> own = each -> each.baId().equals(lse) && month.equals(YearMonth.from(each.date()));
        List<BackstopLine> days = settlement.lines(Side.CHARGE, GuideLevel.ASSOCIATE).stream()
                .filter(own)
                .toList();
        Money charged = Money.sum(days, BackstopLine::amount);
        Money adjusted = Money.sum(
                settlement.adjustments(Side.CHARGE).stream().filter(own).toList(), Adjustment::amount);
        Html page = new Html("Backstop capacity notice: " + lse, Text.month(month) + ", charge code 7887")
                .figures(List.of(
                        Map.entry("Charges", charged.toString()), Map.entry("Adjustments", adjusted.toString())))
                .heading("Resources")
                .table(withResources(ResultTable.of("resources"))
                        .from(() -> replacements.stream()
                                .filter(row -> own.test(row.days().get(0)))))
                .heading("Days")
                .table(ResultTable.<BackstopLine>of("days")
                        .text("date", "Date", BackstopLine::date)
                        .decimal("mw", "Quantity (MW)", BackstopLine::mw)
                        .add("price", "Price ($/kW-day)", Field.Type.EXACT, BackstopLine::price)
                        .usd("amount", "Charge ($)", BackstopLine::amount)
                        .from(days::stream));
        HtmlBrief.addSources(page, study, List.of(study.rulebook().in(month).entry(RuleKeys.BACKSTOP_PRICE)));
        page.save(file);
    }
}
