package raworkbench.app.ucap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.Valuation;

/** The tables and charts of {@link ValueFleet}. */
final class ValueView {

    static final DetailLevel SEASON = new DetailLevel("season", "Seasons");
    static final DetailLevel MONTH = new DetailLevel("month", "Months");

    /** The proposal's two ways to name capacity before and after the derate. */
    enum Naming {
        UCAP("NQC", "UCAP"),
        DQC("DQC", "NQC");

        final String before;
        final String after;

        Naming(String before, String after) {
            this.before = before;
            this.after = after;
        }
    }

    private record PeriodValue(String period, Valuation value) {}

    private ValueView() {}

    static Outcome of(Request request, FleetValuation values, List<String> ids, Naming naming) {
        List<PeriodValue> seasons = ids.stream()
                .flatMap(id -> Arrays.stream(SeasonKind.values())
                        .map(kind -> new PeriodValue(Text.id(kind), values.of(id, kind))))
                .toList();
        List<PeriodValue> months = ids.stream()
                .flatMap(id -> Arrays.stream(Month.values())
                        .map(month -> YearMonth.of(values.year(), month))
                        .map(month -> new PeriodValue(month.toString(), values.of(id, month))))
                .toList();
        List<Valuation> all = seasons.stream().map(PeriodValue::value).toList();
        List<Notice> notices = FleetValuation.notices(values.factors(), all);
        List<Outcome.Stat> totals = new ArrayList<>();
        for (SeasonKind kind : SeasonKind.values()) {
            List<Valuation> fleet =
                    all.stream().filter(each -> each.season() == kind).toList();
            String when = ", " + Text.id(kind) + " " + values.year();
            totals.add(Outcome.Stat.total(naming.before + when, fleet, Valuation::resourceId, Valuation::nqcMw, Unit.MW)
                    .resting(RestsOn.RECORDS));
            totals.add(Outcome.Stat.total(naming.after + when, fleet, Valuation::resourceId, Valuation::mw, Unit.MW)
                    .noting(fleet.stream().anyMatch(Valuation::looksAhead) ? "looks ahead" : "")
                    .resting(UcapLoader.restsOn(
                            request, notices, fleet.stream().flatMap(each -> each.subjects().stream()))));
        }
        return new Outcome(
                totals, List.of(table(SEASON, seasons, naming, values), table(MONTH, months, naming, values)), notices);
    }

    private static OutcomeTable<PeriodValue> table(
            DetailLevel level, List<PeriodValue> rows, Naming naming, FleetValuation values) {
        int year = values.year();
        ResultTable.Builder<PeriodValue> columns = ResultTable.<PeriodValue>of("ucap")
                .resource(row -> row.value().resourceId())
                .text(level.id(), Text.capitalized(level.id()), PeriodValue::period)
                .decimal(
                        Text.key(naming.before) + "_mw",
                        naming.before + " (MW)",
                        row -> row.value().nqcMw())
                .decimal(
                        "factor",
                        "Factor",
                        row -> row.value().capacityMw() == 0
                                ? null
                                : row.value().factor())
                .decimal(
                        Text.key(naming.after) + "_mw",
                        naming.after + " (MW)",
                        row -> row.value().mw())
                .text("technology", "Technology", row -> row.value().technology())
                .exportOnly()
                .text("basis", "Basis", row -> row.value().basis())
                .text("year", "Year", row -> Integer.toString(year))
                .exportOnly()
                .decimal(
                        "pmax_mw",
                        "Pmax (MW)",
                        row -> row.value().pmaxMw() == 0 ? null : row.value().pmaxMw())
                .exportOnlyIf(!values.factors().design().ofPmax());
        return new OutcomeTable<>(level, rows, columns)
                .about(row -> row.value().subjects())
                .largestFirst(row -> row.value().lostMw())
                .explained(
                        row -> row.value().resourceId() + ", " + row.period(),
                        row -> row.value().steps(naming.before, naming.after))
                .pictured(picked -> pictures(
                        rows.stream()
                                .filter(row -> row.period().equals(picked.period()))
                                .toList(),
                        picked,
                        naming))
                .linked(row -> List.of(ResourceView.seasonsLink(row.value().resourceId(), year)));
    }

    private static List<Picture> pictures(List<PeriodValue> rows, PeriodValue picked, Naming naming) {
        double[] before = Lines.values(rows, row -> row.value().capacityMw());
        String capacity = picked.value().design().ofPmax() ? "Pmax" : naming.before;
        return List.of(
                new Picture(
                        capacity + " against " + naming.after,
                        () -> UcapPictures.diagonal(
                                        Lines.overNumbers(capacity + ", " + picked.period() + ", MW")
                                                .panel(naming.after + ", MW", true),
                                        "No derate",
                                        Arrays.stream(before).max().orElse(0))
                                .dots(
                                        "Resources",
                                        Hue.BLUE,
                                        before,
                                        Lines.values(rows, row -> row.value().mw()),
                                        i -> label(rows.get(i).value()))
                                .dots(
                                        picked.value().resourceId(),
                                        Hue.ORANGE,
                                        new double[] {picked.value().capacityMw()},
                                        new double[] {picked.value().mw()},
                                        i -> label(picked.value()))),
                Picture.ranking(
                        "Largest derates",
                        "MW",
                        rows,
                        picked,
                        row -> row.value().resourceId(),
                        row -> row.value().lostMw(),
                        bars -> bars.stacked(
                                        "Taken away",
                                        Hue.ORANGE,
                                        row -> row.value().lostMw())
                                .stacked(
                                        naming.after,
                                        Hue.BLUE,
                                        row -> row.value().mw())));
    }

    private static String label(Valuation value) {
        return value.resourceId() + "\n" + Text.number(value.mw(), 1) + " of " + Text.number(value.capacityMw(), 1)
                + " MW";
    }
}
