package raworkbench.app.ucap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.chart.Drawing;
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

/** {@code ucap value}: each resource's UCAP, by season or by month. */
public final class ValueFleet extends Operation {
    private static final DetailLevel SEASON = new DetailLevel("season", "Seasons");
    private static final DetailLevel MONTH = new DetailLevel("month", "Months");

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

    private static final Param<Naming> NAMING = Param.choice(
                    "naming",
                    "Names",
                    "ucap derates NQC to UCAP. dqc calls today's NQC the DQC, and the result NQC.",
                    Naming.class)
            .shownAs(value -> value.equals("ucap") ? "NQC and UCAP" : "DQC and NQC");

    public ValueFleet() {
        super(Signature.of("ucap value", "Value", "What each resource counts for.")
                .giving(SEASON, MONTH)
                .grouping(SEASON, MONTH)
                .with(SharedOption.RESOURCE)
                .taking(UcapLoader.YEAR, NAMING));
    }

    @Override
    public Outcome run(Request request) {
        FleetValuation values = UcapLoader.valuation(request);
        List<String> ids = UcapLoader.selected(request, values.factors());
        Naming naming = request.get(NAMING);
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
        List<Stat> totals = new ArrayList<>();
        for (SeasonKind kind : SeasonKind.values()) {
            List<Valuation> fleet =
                    all.stream().filter(each -> each.season() == kind).toList();
            String when = ", " + Text.id(kind) + " " + values.year();
            totals.add(Stat.total(naming.before + when, fleet, Valuation::resourceId, Valuation::nqcMw, Unit.MW)
                    .resting(RestsOn.RECORDS));
            totals.add(Stat.total(naming.after + when, fleet, Valuation::resourceId, Valuation::mw, Unit.MW)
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
                .pictured(picked -> pictures(rows, picked, naming))
                .linked(row -> List.of(ResourceView.seasonsLink(row.value().resourceId(), year)));
    }

    private static List<Picture> pictures(List<PeriodValue> all, PeriodValue picked, Naming naming) {
        List<PeriodValue> rows =
                all.stream().filter(row -> row.period.equals(picked.period)).toList();
        Valuation own = picked.value;
        String capacity = own.design().ofPmax() ? "Pmax" : naming.before;
        Supplier<Drawing> scatter = () -> UcapPictures.scatter(
                        capacity + ", " + picked.period + ", MW",
                        naming.after + ", MW",
                        "No derate",
                        Lines.values(rows, row -> row.value.capacityMw()),
                        Lines.values(rows, row -> row.value.mw()),
                        i -> label(rows.get(i).value))
                .dots(
                        own.resourceId(),
                        Hue.ORANGE,
                        new double[] {own.capacityMw()},
                        new double[] {own.mw()},
                        i -> label(own));
        Picture derates = Picture.ranking(
                "Largest derates",
                "MW",
                rows,
                picked,
                row -> row.value.resourceId(),
                row -> row.value.lostMw(),
                bars -> bars.stacked("Taken away", Hue.ORANGE, row -> row.value.lostMw())
                        .stacked(naming.after, Hue.BLUE, row -> row.value.mw()));
        return List.of(new Picture(capacity + " against " + naming.after, scatter), derates);
    }

    private static String label(Valuation value) {
        return value.resourceId() + "\n" + Text.number(value.mw(), 1) + " of " + Text.number(value.capacityMw(), 1)
                + " MW";
    }
}
