package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.help.Manual;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.price.Prices;
import raworkbench.input.own.PriceTables;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

/** CAISO's own files. The expected figures come from separate calculations. */
class RealDataTest extends FileTest {
    private static Study read(Path... files) {
        return ReadFiles.read(List.of(files), List.of(), Progress.NONE);
    }

    @Test
    void threeResourcesInJuly2024() {
        Run run = Run.assess(
                ReferenceData.outages(),
                showings("""
                        DELTA_2_PL1X4,generic,2024-07-01,2024-07-31,873
                        METEC_2_PL1X3,generic,2024-07-01,2024-07-31,597.05
                        BIGCRK_2_EXESWD,generic,2024-07-01,2024-07-31,706.43
                        """),
                "--set",
                "exempt.natures=TRANSMISSION_INDUCED,AMBIENT_NOT_DUE_TO_TEMP,UNIT_TESTING");
        assertThat(run.number("availability_pct", "DELTA_2_PL1X4")).isCloseTo(95.8851, within(0.00005));
        assertThat(run.number("availability_pct", "METEC_2_PL1X3")).isCloseTo(91.9331, within(0.00005));
        assertThat(run.number("charge_usd", "METEC_2_PL1X3")).isCloseTo(67_495.20, within(0.05));
        assertThat(run.number("obligation_mw", "BIGCRK_2_EXESWD")).isCloseTo(680.3925, within(0.00005));
        assertThat(run.number("availability_pct", "BIGCRK_2_EXESWD")).isCloseTo(99.1950, within(0.00005));
    }

    @Test
    void theFleetAtNqcInJuly2024() {
        // A separate calculation, by the minute, gives these. It agrees within three cents on every line of the year.
        Run run = Run.assess(ReferenceData.outages(), "--show-nqc", "--month", "2024-07");
        assertThat(run.rows()).hasSize(751);
        assertThat(run.column("charge_usd").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isCloseTo(18_592_278, within(1.0));
        assertThat(run.err())
                .contains("of unknown technology are assessed as thermal", "An estimate at NQC overstates");
        assertThat(run.column("rests_on")).containsOnly("estimate");
    }

    @Test
    void theWholeYearAtNqcRaisesFewNotices() {
        Run run = Run.assess(ReferenceData.outages(), "--show-nqc");
        assertThat(run.column("month").stream().distinct()).hasSizeGreaterThanOrEqualTo(12);
        assertThat(run.err().lines()).hasSizeBetween(1, 12);
    }

    @Test
    void publicBidsAddUpForAnHour() {
        DayKey key = new DayKey(LocalDate.of(2018, 11, 3), Market.DA);
        List<MarketDay> days = read(ReferenceData.bids("20181103")).portfolio().resources().stream()
                .map(records ->
                        records.bids().in(YearMonth.of(2018, 11)).byDay().get(key))
                .toList();
        assertThat(Quantity.BID.stream()
                        .map(quantity -> Mw.decimal(days.stream()
                                        .mapToLong(day -> day.get(quantity, 17))
                                        .sum())
                                .toPlainString()))
                // Generators give 16,263.55, 23,949.36 and 94.14 MW, and interties 5,226, 6,910 and 0, without 1,100 MW
                // of exports.
                .containsExactly("21489.55", "30859.36", "94.14");
    }

    @ParameterizedTest
    @CsvSource({"20180311, 2018-03-11, 500, 23, 93.000000", "20181104, 2018-11-04, 460, 25, 99.086957"})
    void publicBidsOnTheClockChangeDays(String file, String date, int mw, int hours, String availability) {
        List<Object> input = List.of(
                ReferenceData.bids(file),
                showings("509317,flex1," + date + "," + date + "," + mw),
                "--method",
                "daily",
                "--set",
                "flex1.hours=1-24");
        assertThat(Run.assess(input, "--by", "hour").rows())
                .filteredOn(row -> row.containsValue(date) && row.containsValue("DA"))
                .hasSize(hours);
        assertThat(Run.assess(input).column("availability_pct")).containsExactly(availability);
    }

    @Test
    void theKnownRamps() {
        Run run = Run.of("flex", "ramps", ReferenceData.netDemand(), "--format", "csv", "--verbose");
        assertThat(run.rows()).hasSize(14);
        assertThat(run.number("ramp_mw", "2018-11-11 14:25", "false")).isEqualTo(13_319);
        assertThat(run.number("ramp_mw", "2019-01-01 14:30", "false")).isEqualTo(15_556);
        assertThat(run.number("ramp_mw", "2019-03-17 16:25", "false")).isEqualTo(15_018);
        assertThat(run.number("ramp_mw", "2018-09", "true")).isEqualTo(12_315);
        assertThat(run.err())
                .contains(
                        "2018-09-15: the ramp of 12,315 MW is doubtful",
                        "between 2018-09-19 23:55 and 2018-09-21 00:00",
                        "README.txt: skipped");
    }

    @Test
    void aSpringDaySavedAgainByASpreadsheet() {
        LoadSeries load = read(ReferenceData.file("net-load/CAISO-netdemand-20200308.csv"))
                .load();
        assertThat(load.size()).isEqualTo(23 * 12 + 1);
        assertThat(load.netLoad()[load.indexFrom(Instant.parse("2020-03-08T10:00:00Z"))])
                .isEqualTo(18_427);
    }

    @Test
    void aDownloadWithUndefinedInItsTitle() {
        LoadSeries day = read(ReferenceData.file("net-load/CAISO-renewables-20221130.csv"))
                .load();
        int noon = day.indexFrom(Instant.parse("2022-11-30T20:00:00Z"));
        assertThat(day.size()).isEqualTo(288);
        assertThat(List.of(day.solar()[noon], day.wind()[noon])).containsExactly(10_089.0, 770.0);
    }

    @Test
    void oasisLoadAndRenewablesInNovember2023() {
        Run run = EveryRoute.of(
                folder,
                "flex ramps",
                ReferenceData.file("net-load/SLD_FCST.csv.gz"),
                ReferenceData.file("net-load/SLD_REN_FCST.csv.gz"));
        assertThat(run.number("ramp_mw", "2023-11-12 14:00", "false")).isCloseTo(17_244.36, within(0.005));
        assertThat(run.err()).contains("Load is OASIS's day-ahead forecast").doesNotContain("has nothing for");
    }

    @Test
    void oasisPricesAsXml() {
        PriceSeries prices = new Prices(read(ReferenceData.file("prices/PRC_LMP_DAM_202110.xml.gz"))
                        .records()
                        .of(PriceTables.PRICES))
                .series("DLAP_PGAE-APND", month -> true);
        assertThat(prices.start()).isEqualTo(Instant.parse("2021-10-01T07:00:00Z"));
        assertThat(prices.lmp()).hasSize(216);
        assertThat(Arrays.stream(prices.lmp()).sum()).isCloseTo(14_703.99235, within(1e-6));
    }

    /** The manual and the estimate's warning both quote these figures. */
    @Test
    void theManualsComparisonWithCaisosTotalsIsCurrent() throws IOException {
        Run pools = Run.of("raaim", "settle", "--format", "csv", "--by", "pool", "--show-nqc", ReferenceData.outages());
        double ours = 0;
        double caisos = 0;
        for (String line : Files.readAllLines(ReferenceData.file("published-raaim-totals.csv"))) {
            String[] cells = line.split(",", -1);
            if (cells[0].startsWith("2024")) {
                double estimate = pools.number("charge_usd", cells[0]);
                double published = Double.parseDouble(cells[1]);
                assertThat(Manual.text("docs/differences.md"))
                        .contains("| " + Text.month(YearMonth.parse(cells[0])) + " | $" + Text.fixed(estimate, 0)
                                + " | $" + Text.fixed(published, 0) + " |");
                ours += estimate;
                caisos += published;
            }
        }
        assertThat(pools.err())
                .contains("gives $" + Text.fixed(ours / 1e6, 1) + " million, where CAISO published $"
                        + Text.fixed(caisos / 1e6, 1) + " million");
    }
}
