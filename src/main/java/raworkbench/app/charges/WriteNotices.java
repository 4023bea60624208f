package raworkbench.app.charges;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import raworkbench.app.Study;
import raworkbench.app.operation.HtmlBrief;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.Side;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.RuleKeys;
import raworkbench.report.Html;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** {@code backstop notice}: what each short LSE is told at the month's end. */
public final class WriteNotices extends BackstopOperation {

    /** One resource's stand-in for another, through an LSE's month. */
    private record Row(List<BackstopLine> days) {
        BackstopDay first() {
            return days.get(0).first();
        }

        double mwDays() {
            return days.stream().mapToDouble(BackstopLine::mw).sum();
        }

        List<Object> addressee() {
            return List.of(first().shortBaId(), first().month());
        }
    }

    public WriteNotices() {
        super("backstop notice", "Notices", "Which resource stood in for which.", "resource");
    }

    @Override
    public boolean writesFolder() {
        return true;
    }

    @Override
    public Outcome run(Request request) {
        Designations all = designations(request);
        Function<BackstopDay, String> pair =
                day -> day.resourceId() + "\n" + day.supplierBaId() + "\n" + day.replacedResourceId();
        List<Row> rows = all.lines(Side.CHARGE, pair).stream()
                .collect(groupingBy(
                        line -> List.of(line.baId(), line.first().month(), pair.apply(line.first())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(Row::new)
                .toList();
        List<Notice> notices = new ArrayList<>(all.notices());
        rows.stream()
                .map(Row::first)
                .filter(day -> day.replacedResourceId().isEmpty())
                .forEach(day -> notices.add(Notice.warning(
                        "replaced resources not given",
                        day.resourceId() + " has no replaced_resource_id, so " + day.shortBaId()
                                + "'s notice cannot name the resource that was out.")));
        OutcomeTable<Row> level = new OutcomeTable<>("resource", "Designations", rows, columns())
                .hiding("month", "supplier_ba_id", "first_date", "last_date")
                .explained(
                        row -> row.first().shortBaId() + ", " + row.first().resourceId() + ", "
                                + Text.month(row.first().month()),
                        row -> List.of(Step.sum(
                                        "Capacity given",
                                        "its days, net of outages",
                                        row.days().stream()
                                                .map(day ->
                                                        Step.given(Text.day(day.date()), "net MW", day.mw(), Unit.MW))
                                                .toList(),
                                        row.mwDays(),
                                        Unit.MW_DAYS)
                                .citing("CC 7887 guide, rule 4.0")))
                .pictured(row -> List.of(
                        byDay(Side.CHARGE, all.lines(Side.CHARGE), row.first().month())))
                .linked(row -> List.of(new Link.ToFile(
                        "Its notice…",
                        row.first().shortBaId() + " " + row.first().month() + " notice",
                        "html",
                        file -> save(
                                request.study(),
                                all,
                                rows.stream()
                                        .filter(other -> other.addressee().equals(row.addressee()))
                                        .toList(),
                                file))));
        return new Outcome(List.of(), List.of(level), notices);
    }

    private static ResultTable.Builder<Row> columns() {
        return ResultTable.<Row>of("backstop notices")
                .text("ba_id", "LSE", row -> row.first().shortBaId())
                .text("month", "Month", row -> row.first().month())
                .text(
                        "replaced_resource_id",
                        "Resource on outage",
                        row -> row.first().replacedResourceId())
                .text("resource_id", "Backstop resource", row -> row.first().resourceId())
                .text("supplier_ba_id", "Supplier", row -> row.first().supplierBaId())
                .text("first_date", "From", row -> row.first().date())
                .text(
                        "last_date",
                        "To",
                        row -> row.days().get(row.days().size() - 1).date())
                .decimal("mw_days", "MW-days", Row::mwDays);
    }

    private static void save(Study study, Designations all, List<Row> rows, Path file) {
        String lse = rows.get(0).first().shortBaId();
        YearMonth month = rows.get(0).first().month();
        List<BackstopLine> days = all.lines(Side.CHARGE).stream()
                .filter(line -> line.baId().equals(lse) && line.first().month().equals(month))
                .toList();
        Money adjusted = Money.sum(
                all.adjustments(Side.CHARGE).stream()
                        .filter(each -> each.baId().equals(lse)
                                && YearMonth.from(each.date()).equals(month))
                        .toList(),
                Adjustment::amount);
        Html page = new Html("Backstop capacity notice: " + lse, Text.month(month) + ", charge code 7887")
                .figures(List.of(
                        Map.entry(
                                "Charges", Money.sum(days, BackstopLine::amount).toString()),
                        Map.entry("Adjustments", adjusted.toString())))
                .heading("Resources")
                .table(columns().from(rows::stream).without(Set.of("ba_id", "month")))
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
