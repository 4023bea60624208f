package raworkbench.app.coverage;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.Cases;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.Corrections;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.input.record.Dataset;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.Problems;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Made-up units in July 2024, which has 22 working days. */
class CoverageTest extends FileTest {
    private static final YearMonth JULY = YearMonth.of(2024, 7);
    private static final String BIDS = "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n";
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";

    private Path shown(String... ids) {
        return showings(Arrays.stream(ids)
                .map(id -> id + ",generic,2024-07-01,2024-07-31,100")
                .collect(joining("\n")));
    }

    private static String days(String id, int last, String rest) {
        return IntStream.rangeClosed(1, last)
                .mapToObj(date -> day(id + "," + JULY.atDay(date), hour -> rest))
                .collect(joining());
    }

    /** Each row of the command's table, by resource and month, with its cells between bars. */
    private List<String> rows(Path... files) {
        try (Cases cases = new Cases(folder.resolve("store"))) {
            ResultTable table = CaseTables.coverage(new ImportFiles(cases, "case", Progress.NONE)
                    .answering(AsGiven.ANSWERS.and(Answers.parse("hourly=wins")))
                    .add(List.of(files), List.of()));
            return Format.separated(table, '|').lines().skip(1).toList();
        }
    }

    @Test
    void missingDaysAndHoursAndShowingsComeFirst() {
        Path bids = file(BIDS
                + days("A_WHOLE", 31, ",0,100")
                + days("B_PART", 31, "DA,0,100")
                + days("B_PART", 12, "RT,0,100")
                + days("C_UNSHOWN", 2, "DA,0,100")
                + days("E_HOLE", 31, ",0,100").replace("E_HOLE,2024-07-02,18,,0,100\n", ""));

        assertThat(rows(shown("A_WHOLE", "B_PART", "D_SILENT", "E_HOLE"), bids))
                .containsExactly(
                        "B_PART|2024-07|31 days|31 days|12 of 31 days|No data|None|true|Loaded days without bids: taken to offer nothing.",
                        "D_SILENT|2024-07|31 days|Missing|Missing|No data|None|true|No bids: the result is an estimate.",
                        "E_HOLE|2024-07|31 days|31 days, 1 in part|31 days, 1 in part|No data|None|true|Loaded hours without bids: taken to offer nothing.",
                        "C_UNSHOWN|2024-07|Missing|2 days|None|No data|None|true|No showing: not assessed.",
                        "A_WHOLE|2024-07|31 days|31 days|31 days|No data|None|false|No outage data: taken as no outages. No statement: nothing to check.");
    }

    @Test
    void aMonthWithNoBidsIsAnEstimateAndNoOutagesIsNotNoData() {
        assertThat(rows(
                        shown("A", "B"),
                        showings("A,generic,2024-08-01,2024-08-10,100"),
                        file(OUTAGES
                                + "B,2024-07-08 00:00,2024-07-09 00:00,5\nOTHER,2024-07-08 00:00,2024-07-09 00:00,5")))
                .containsExactly(
                        "A|2024-07|31 days|Missing|Missing|No outages|None|true|No bids: the result is an estimate.",
                        "A|2024-08|10 days|Missing|Missing|No data|None|true|No bids: the result is an estimate.",
                        "B|2024-07|31 days|Missing|Missing|1 row|None|true|No bids: the result is an estimate.",
                        "OTHER|2024-07|None|None|None|1 row|None|false|Outages only: not assessed.");
    }

    @Test
    void aMarketIsMissedOnlyByThoseAssessedInIt() {
        Path resources =
                file("resource_id,pmax_mw,assessed_in,technology\nDA_ONLY,100,DA,\nRT_ONLY,100,RT,\nTINY,0.5,,");

        assertThat(rows(
                        shown("BOTH", "DA_ONLY", "RT_ONLY", "TINY"),
                        resources,
                        file(BIDS + days("BOTH", 31, "DA,0,100") + days("DA_ONLY", 31, "DA,0,100"))))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("BOTH|2024-07|31 days|31 days|Missing|")
                                .endsWith("true|Bids in one market: the other is an estimate."),
                        row -> assertThat(row)
                                .startsWith("RT_ONLY|2024-07|31 days|Not needed|Missing|")
                                .endsWith("true|No bids: the result is an estimate."),
                        row -> assertThat(row)
                                .startsWith("DA_ONLY|2024-07|31 days|31 days|Not needed|")
                                .contains("|false|"),
                        row -> assertThat(row).startsWith("TINY|").endsWith("false|Exempt: not assessed."));
    }

    @Test
    void anHourlyTableStandsForTheOtherRecords() {
        String hours = days("PART", 12, ",100,0,0,0,0,100,0")
                + days("TWICE", 31, ",100,0,0,0,0,100,0")
                + days("HOLE", 31, "RT,100,0,0,0,0,100,0").replace("HOLE,2024-07-02,18,RT,100,0,0,0,0,100,0\n", "");

        assertThat(rows(file(HOURLY_HEADER + hours), shown("TWICE")))
                .containsExactly(
                        "HOLE|2024-07|Hourly table|None|31 days, 1 in part|Hourly table|None|true|Hours without rows: no obligation then.",
                        "PART|2024-07|Hourly table|12 days|12 days|Hourly table|None|false|No statement: nothing to check.",
                        "TWICE|2024-07|Hourly table|31 days|31 days|Hourly table|None|false|No statement: nothing to check.");
    }

    @Test
    void daysThatNoResourceHasRowsForAreMissingFromAnHourlyTable() {
        assertThat(rows(file(HOURLY_HEADER + days("PART", 12, ",100,0,0,0,0,100,0"))))
                .containsExactly(
                        "PART|2024-07|Hourly table|12 of 31 days|12 of 31 days|Hourly table|None|true|Days without hourly rows: no obligation then.");
    }

    @Test
    void aMonthInProgressLacksNothing() {
        String bids = Stream.of("A", "B", "C").map(id -> days(id, 10, ",0,100")).collect(joining());
        assertThat(rows(
                        shown("A", "B", "C"),
                        file(BIDS + bids),
                        file(OUTAGES + "B,2024-07-08 00:00,2024-07-09 00:00,5")))
                .first()
                .isEqualTo(
                        "A|2024-07|31 days|Loaded to 10 Jul|Loaded to 10 Jul|No outages|None|false|In progress: the last days are a forecast.");
    }

    @Test
    void aDayThatNoResourceBidOnIsNotLoaded() {
        String bids = Stream.of("A", "B", "C").map(id -> days(id, 10, ",0,100")).collect(joining());
        assertThat(rows(shown("A", "B", "C"), file(BIDS + bids.replaceAll(".,2024-07-03,.*\n", ""))))
                .first()
                .isEqualTo(
                        "A|2024-07|31 days|9 of 10 days to 10 Jul|9 of 10 days to 10 Jul|No data|None|true|Days not loaded: the result is an estimate.");
    }

    @Test
    void aStatementCountsOnceInAllItsVersionsAndNeedsAShowing() {
        Path statement = file(
                "resource_id,month,product,charge_code,amount_usd,version\nA,2024-07,generic,8830,5,1\nA,2024-07,generic,8830,6,2\nLOST,2024-07,generic,8830,5,1");

        assertThat(rows(shown("A"), statement))
                .satisfiesExactly(
                        row -> assertThat(row).contains("|1 line|"),
                        row -> assertThat(row)
                                .isEqualTo(
                                        "LOST|2024-07|Missing|None|None|No data|1 line|true|No showing: not assessed."));
    }

    @Test
    void aMonthBeforeRaaimIsListedAndNotRefused() {
        assertThat(rows(showings("A,generic,2010-07-01,2010-07-31,100")))
                .singleElement()
                .asString()
                .contains("true|No rules");
    }

    @Test
    void theCommandLineListsIt() {
        Path store = folder.resolve("other");
        Run.of("store", "import", "--db", store, "--case", "july", shown("A")).result();

        assertThat(Run.of("store", "list", "--db", store, "--case", "july", "--coverage", "--format", "csv")
                        .result())
                .startsWith(
                        "resource_id,month,showings,day_ahead_bids,real_time_bids,outages,statement,needs_attention,consequence\nA,2024-07,31 days,Missing");
        assertThat(Run.of("store", "list", "--db", store, "--coverage").refusal())
                .contains("--case");
    }

    @Test
    void madeUpBidsAreNotPassedOffAsImported() {
        Corrections made = Corrections.NONE
                .add(Correctable.RESOURCES, Map.of("resource_id", "NEW", "pmax_mw", "100"))
                .add(Correctable.MADE_UP_BIDS, Map.of("resource_id", "NEW", "month", "2024-07", "bidding", "economic"));
        Study study = Study.ofCase(new Dataset(), made.list(), new Problems());

        assertThat(Coverage.of(new StudyCache(study)).holdings(Selection.ALL, Progress.NONE))
                .singleElement()
                .extracting(each -> each.dayAhead().words())
                .isEqualTo("Made up");
    }
}
