package raworkbench.app.ucap;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Dates;
import raworkbench.ucap.Season;
import raworkbench.ucap.value.Valuation;

/** {@code ucap value}: each resource's UCAP, by season or by month. */
public final class ValueFleet extends Operation {
    static final Param<Integer> YEAR = Param.whole(
                    "year",
                    "RA year",
                    "The year to value, from the three seasons before it. Default: the one after the latest factors.",
                    "",
                    Dates.FIRST_YEAR,
                    Dates.LAST_YEAR)
            .whenBlank("next");
    private static final Param<Naming> NAMING = Param.choice(
            "naming",
            "Names",
            "ucap derates NQC to UCAP. dqc calls today's NQC the DQC, and the result NQC.",
            Naming.class);

    /** The proposal's two ways to name capacity before and after the derate. */
    private enum Naming {
        UCAP("NQC", "UCAP"),
        DQC("DQC", "NQC");

        final String before;
        final String after;

        Naming(String before, String after) {
            this.before = before;
            this.after = after;
        }
    }

    private record Row(String period, Valuation value) {}

    public ValueFleet() {
        super("ucap value", "Value", "What each resource counts for.", "season|month", Narrowing.RESOURCE);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(YEAR, NAMING);
    }

    @Override
    public String shown(Param<?> param, String value) {
        return value.equals("ucap") ? "NQC and UCAP" : "DQC and NQC";
    }

    @Override
    public Outcome run(Request request) {
        Values values = Values.of(request, request.find(YEAR));
        Naming naming = request.get(NAMING);
        request.selection().requireResourcesAmong(values.factors().resources());
        List<String> ids = values.factors().resources().stream()
                .filter(request.selection()::has)
                .toList();
        List<Row> seasons = ids.stream()
                .flatMap(id ->
                        Arrays.stream(Season.Kind.values()).map(kind -> new Row(Text.id(kind), values.of(id, kind))))
                .toList();
        List<Row> months = ids.stream()
                .flatMap(id -> Arrays.stream(Month.values())
                        .map(month -> YearMonth.of(values.year(), month))
                        .map(month -> new Row(month.toString(), values.of(id, month))))
                .toList();
        List<Valuation> all = seasons.stream().map(Row::value).toList();
        BiFunction<Season.Kind, Boolean, Outcome.Stat> total = (kind, derated) -> Outcome.Stat.total(
                (derated ? naming.after : naming.before) + ", " + Text.id(kind) + " " + values.year(),
                all.stream().filter(each -> each.season() == kind).toList(),
                Valuation::resourceId,
                each -> derated ? each.mw() : each.nqcMw(),
                Unit.MW);
        return new Outcome(
                Arrays.stream(Season.Kind.values())
                        .flatMap(kind -> Stream.of(total.apply(kind, false), total.apply(kind, true)))
                        .toList(),
                List.of(
                        level("season", "Seasons", seasons, naming, request),
                        level("month", "Months", months, naming, request)),
                values.notices(all));
    }

    private static OutcomeTable<Row> level(String id, String title, List<Row> rows, Naming naming, Request request) {
        return new OutcomeTable<>(
                        id,
                        title,
                        rows,
                        ResultTable.<Row>of("ucap")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        row -> row.value().resourceId())
                                .text(id, Text.capitalized(id), Row::period)
                                .decimal(
                                        Text.key(naming.before) + "_mw",
                                        naming.before + " (MW)",
                                        row -> row.value().nqcMw())
                                .decimal("factor", "Factor", row -> row.value().factor())
                                .decimal(
                                        Text.key(naming.after) + "_mw",
                                        naming.after + " (MW)",
                                        row -> row.value().mw())
                                .text(
                                        "technology",
                                        "Technology",
                                        row -> Text.id(row.value().traits().technology()))
                                .text("basis", "Rests on", row -> row.value().basis()))
                .hiding("technology")
                .openingAt(row -> row.value().lostMw())
                .explained(
                        row -> row.value().resourceId() + ", " + row.period(),
                        row -> row.value().steps(naming.before, naming.after))
                .pictured(picked -> pictures(
                        rows.stream()
                                .filter(row -> row.period().equals(picked.period()))
                                .toList(),
                        picked,
                        naming))
                .linked(row -> List.of(new Link.ToLevel(
                        "Its seasons",
                        "ucap resource",
                        "season",
                        row.value().resourceId(),
                        Map.of("season", "", "year", request.args().getOrDefault("year", "")))));
    }

    private static List<Picture> pictures(List<Row> rows, Row picked, Naming naming) {
        double[] before = Bars.values(rows, row -> row.value().nqcMw());
        return List.of(
                new Picture(
                        naming.before + " against " + naming.after,
                        () -> UcapPictures.diagonal(
                                        Lines.overNumbers(naming.before + ", " + picked.period() + ", MW")
                                                .panel(naming.after + ", MW", true),
                                        "No derate",
                                        Arrays.stream(before).max().orElse(0))
                                .dots(
                                        "Resources",
                                        Hue.BLUE,
                                        before,
                                        Bars.values(rows, row -> row.value().mw()),
                                        i -> label(rows.get(i).value()))
                                .dots(
                                        picked.value().resourceId(),
                                        Hue.ORANGE,
                                        new double[] {picked.value().nqcMw()},
                                        new double[] {picked.value().mw()},
                                        i -> label(picked.value()))),
                Picture.ranking(
                        "Largest derates",
                        "MW",
                        rows,
                        picked,
                        row -> row.value().resourceId(),
                        row -> row.value().lostMw(),
                        (bars, shown) -> bars.stacked(
                                        "Taken away",
                                        Hue.ORANGE,
                                        Bars.values(shown, row -> row.value().lostMw()))
                                .stacked(
                                        naming.after,
                                        Hue.BLUE,
                                        Bars.values(shown, row -> row.value().mw()))));
    }

    private static String label(Valuation value) {
        return value.resourceId() + "\n" + Text.number(value.mw(), 1) + " of " + Text.number(value.nqcMw(), 1) + " MW";
    }
}
