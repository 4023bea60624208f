package raworkbench.app.ucap;

import java.util.List;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.study.Selection;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.ShowingTest;

/** The table and chart of {@link ShadowShowings}. */
final class ShadowShowingsView {

    static final DetailLevel LSE = new DetailLevel("lse", "LSEs");

    private ShadowShowingsView() {}

    /** Totals are given only when one month is selected. */
    static Outcome of(List<ShowingTest> rows, Selection selection, List<Notice> notices) {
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
        OutcomeTable<ShowingTest> table = new OutcomeTable<>(LSE, rows, columns)
                .about(ShowingTest::subjects)
                .largestFirst(ShowingTest::ucapShortMw)
                .explained(
                        row -> row.need().lseId() + ", " + Text.month(row.need().month()), ShowingTest::steps)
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
                        bars -> bars.beside(
                                        "In NQC",
                                        Hue.BLUE,
                                        row -> row.nqcMw() - row.need().nqcMw())
                                .beside(
                                        "In UCAP",
                                        Hue.GOLD,
                                        row -> row.ucapMw() - row.need().inUcap()))));
        Function<ShowingTest, String> name = row -> row.need().lseId();
        return new Outcome(
                selection.months().size() != 1
                        ? List.of()
                        : List.of(
                                Outcome.Stat.total("Shown in NQC", rows, name, ShowingTest::nqcMw, Unit.MW)
                                        .resting(RestsOn.RECORDS),
                                Outcome.Stat.total("Short in NQC", rows, name, ShowingTest::nqcShortMw, Unit.MW)
                                        .resting(RestsOn.RECORDS),
                                Outcome.Stat.total("Shown in UCAP", rows, name, ShowingTest::ucapMw, Unit.MW),
                                Outcome.Stat.total("Short in UCAP", rows, name, ShowingTest::ucapShortMw, Unit.MW)),
                List.of(table),
                notices);
    }
}
