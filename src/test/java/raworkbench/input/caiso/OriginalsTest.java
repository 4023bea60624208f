package raworkbench.input.caiso;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;
import raworkbench.table.FilePart;

/** Files as CAISO published them. The expected values are from a separate calculation on the raw files. */
class OriginalsTest extends FileTest {
    private static Path original(String name) {
        return ReferenceData.file("originals/" + name);
    }

    private static Path report(String which) {
        return original("curtailed-non-operational-generator-" + which + ".xlsx");
    }

    private static Study read(Path file) {
        return ReadFiles.read(List.of(file), List.of(), Progress.NONE);
    }

    @Test
    void theDailyReportIsReadWholeAndItsOutagesAddUpAsInTheMorningReport() {
        Path daily = report("prior-trade-date-report-20250406");
        Study study = read(daily);
        assertThat(study.inputs()).extracting(FilePart::rows).containsExactly(1440L);
        assertThat(study.portfolio().resources()).hasSize(390);
        assertThat(study.portfolio().resources().stream().flatMap(records -> records.outages().all().stream()))
                .allSatisfy(
                        outage -> assertThat(outage.end()).isBeforeOrEqualTo(Instant.parse("2025-04-07T07:00:00Z")));

        // Every resource that had two outages at 07:30 on 5 April, with its MW in that morning's report. The first
        // three are equal pairs.
        Instant morning = Instant.parse("2025-04-05T14:30:00Z");
        Map.of(
                        "CARBOU_7_PL4X5",
                        120.0,
                        "KERMAN_6_SOLAR2",
                        1.5,
                        "TIGRCK_7_UNITS",
                        62.0,
                        "ETIWND_2_FONTNA",
                        2.56,
                        "INTMNT_3_ANAHEIM",
                        234.0,
                        "JANCRK_6_RCABT1",
                        1.75,
                        "NAROW2_2_UNIT",
                        55.0,
                        "SALTSP_7_UNITS",
                        46.0,
                        "SBERDO_6_MILLCK",
                        3.93)
                .forEach((id, mw) -> assertThat(
                                study.portfolio().get(id).outages().between(morning, morning.plusSeconds(1)).stream()
                                        .mapToLong(Outage::curtailment)
                                        .sum())
                        .as(id)
                        .isEqualTo(Mw.of(mw)));

        // Both halves are out from March, and so on the first 4 of April's 22 assessed days.
        Run run = Run.assess(
                daily,
                showings("KERMAN_6_SOLAR2,generic,2025-04-01,2025-04-30,1.5"),
                file("resource_id,pmax_mw,exempt\nKERMAN_6_SOLAR2,1.5,never\n"));
        assertThat(run.column("availability_pct")).containsExactly("81.818182");
        assertThat(run.err()).contains("cover only 1 day of it (6 Apr)");
    }

    @Test
    void theMorningReportIsRefusedByName() {
        assertThat(Run.assess(report("am-report-20250405")).refusal()).contains("morning (AM) report");
    }

    @Test
    void theDemandDownloadGivesTheActualLoad() {
        double[] load = read(original("CAISO-demand-20200628.csv")).load().load();
        assertThat(load).hasSize(288).startsWith(25213).endsWith(22729);
        assertThat(Arrays.stream(load).max()).hasValue(27165);
    }

    @Test
    void januaryOf2025HasWindAtAllThreeHubs() {
        Run run = Run.of(
                "flex",
                "ramps",
                "--format",
                "csv",
                original("SLD_FCST-202501.csv.gz"),
                original("SLD_REN_FCST-202501.csv.gz"));
        assertThat(run.row("2025-01"))
                .containsEntry("ramp_mw", "14209.403520")
                .containsEntry("start", "2025-01-05 14:00");
    }
}
