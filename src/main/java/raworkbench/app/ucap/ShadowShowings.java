package raworkbench.app.ucap;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.input.own.UcapTables;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.Requirement;
import raworkbench.ucap.value.ShowingTest;
import raworkbench.ucap.value.Valuation;

/** {@code ucap showings}: each LSE's showing in NQC and in UCAP, as the shadow year would test it. */
public final class ShadowShowings extends Operation {
    private static final DetailLevel LSE = new DetailLevel("lse", "LSEs");

    public ShadowShowings() {
        super(Signature.of("ucap showings", "Showings", "Each LSE's showing, in NQC and in UCAP.")
                .giving(LSE)
                .with(SharedOption.MONTH)
                .taking(UcapLoader.YEAR)
                .picked(WindowHints.byMonth(ShadowShowings::months)));
    }

    private static List<YearMonth> months(StudyCache cache) {
        return cache.study().records().of(UcapTables.REQUIREMENTS).stream()
                .map(Requirement::month)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<Requirement> needs = request.required(UcapTables.REQUIREMENTS);
        request.selection().requireMonthsAmong(months(request.cache()), "requirement");
        List<Requirement> selected = needs.stream()
                .filter(need -> request.selection().has(need.month()))
                .sorted(comparing(Requirement::lseId).thenComparing(Requirement::month))
                .toList();
        List<Notice> notices = new ArrayList<>();
        Map<YearMonth, FleetValuation> fleets =
                UcapLoader.valuations(request, selected.stream().map(Requirement::month), notices);
        List<ShowingTest> tests = selected.stream()
                .map(need -> ShowingTest.of(need, Objects.requireNonNull(fleets.get(need.month()))))
                .toList();
        List<Valuation> values = tests.stream()
                .flatMap(test -> test.shown().stream())
                .map(ShowingTest.ShownResource::value)
                .toList();
        notices.addAll(0, FleetValuation.notices(UcapLoader.factors(request), values));
        tests.forEach(test -> notices.addAll(test.notices()));
        return outcome(tests, request.selection(), notices);
    }

    /** Totals are given only when one month is selected. */
    private static Outcome outcome(List<ShowingTest> rows, Selection selection, List<Notice> notices) {
        ResultTable.Builder<ShowingTest> columns = ResultTable.<ShowingTest>of("showings")
                .lse(row -> row.need().lseId())
                .month(row -> row.need().month())
                .exportOnly()
                .decimal("requirement_mw", "Required (MW)", row -> row.need().nqcMw())
                .exportOnly()
                .decimal("shown_nqc_mw", "In NQC (MW)", ShowingTest::nqcMw)
                .decimal("nqc_short_mw", "Short in NQC (MW)", ShowingTest::nqcShortMw)
                .decimal(
                        "ucap_requirement_mw",
                        "Required in UCAP (MW)",
                        row -> row.need().inUcap())
                .exportOnly()
                .decimal("shown_ucap_mw", "In UCAP (MW)", ShowingTest::ucapMw)
                .decimal("ucap_short_mw", "Short in UCAP (MW)", ShowingTest::ucapShortMw)
                .text("year", "RA year", row -> Integer.toString(row.year()));
        UcapColumns.lookAhead(columns, rows, ShowingTest::looksAhead);
        Function<ShowingTest, String> name = row -> row.need().lseId();
        Consumer<Bars<ShowingTest>> surpluses = bars -> bars.beside(
                        "In NQC", Hue.BLUE, row -> row.nqcMw() - row.need().nqcMw())
                .beside("In UCAP", Hue.GOLD, row -> row.ucapMw() - row.need().inUcap());
        OutcomeTable<ShowingTest> table = new OutcomeTable<>(LSE, rows, columns)
                .about(ShowingTest::subjects)
                .largestFirst(ShowingTest::ucapShortMw)
                .explained(
                        row -> row.need().lseId() + ", " + Text.month(row.need().month()), ShowingTest::steps)
                .among(row -> row.need().month())
                .ranking(
                        "Surplus over the requirement",
                        "MW",
                        name,
                        row -> row.need().nqcMw(),
                        surpluses);

        List<Stat> stats = List.of(
                Stat.total("Shown in NQC", rows, name, ShowingTest::nqcMw, Unit.MW)
                        .resting(RestsOn.RECORDS),
                Stat.total("Short in NQC", rows, name, ShowingTest::nqcShortMw, Unit.MW)
                        .resting(RestsOn.RECORDS),
                Stat.total("Shown in UCAP", rows, name, ShowingTest::ucapMw, Unit.MW),
                Stat.total("Short in UCAP", rows, name, ShowingTest::ucapShortMw, Unit.MW));
        return new Outcome(selection.months().size() == 1 ? stats : List.of(), List.of(table), notices);
    }
}
