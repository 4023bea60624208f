package raworkbench.input.caiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.input.caiso.OutageReportsTest.AUGUST;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpWorkbook;
import raworkbench.support.Run;

/** The NQC list and the capability list, with made-up rows. The resource R is out for 5 of August 2024's 22 days. */
class CapacityListsTest extends FileTest {
    private static final String NQC = """
            Resource ID,Local Area,Generator Name,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,Dispatchable,Comments
            R,CAISO System,MADE-UP UNIT,95,95,95,95,95,95,80,90,85,95,95,95,Y,
            """;
    private static final String AUGUST_SHOWING = "R,generic,2024-08-01,2024-08-31,100\n";

    private Path report() {
        return file(OutageReportsTest.HEADER + OutageReportsTest.FIVE_DAYS);
    }

    private Path outage(int mw) {
        return file("resource_id,start,end,curtailment_mw\nR,2024-08-05 00:00,2024-08-10 00:00," + mw);
    }

    private Path capabilities(String rows) {
        return file("RESOURCE_ID,NET_DEPENDABLE_CAPACITY,ENERGY_SOURCE,NAMEPLATE_CAPACITY,BAA_ID\n"
                + rows.replace("\n", ",999,CISO\n"));
    }

    private Path nqcList() {
        return file(
                "list-of-2023.xlsx", MadeUpWorkbook.of("Header Descriptions", "Made-up values.", "2024 NQC List", NQC));
    }

    @Test
    void theNqcListWinsOverTheReport() {
        assertThat(EveryRoute.of(folder, AUGUST, nqcList(), report()).row("R"))
                .containsEntry("obligation_mw", "90.000000")
                .containsEntry("charge_usd", "68282.02");
    }

    @Test
    void theUsersMonthlyCapacityWinsOverTheNqcListInItsOwnMonths() {
        Run run = EveryRoute.of(
                folder,
                AUGUST + " --month 2024-09",
                nqcList(),
                report(),
                file("resource_id,month,nqc_mw\nR,2024-08,70"));
        assertThat(run.numbers("obligation_mw")).containsExactly(70.0, 85.0);
    }

    @Test
    void aSheetOfEfcIsNotTakenForNqc() {
        Run run = Run.assess(file("nqc-and-efc.xlsx", MadeUpWorkbook.of("2024 EFC List", NQC)), report(), "--show-nqc");
        assertThat(run.numbers("obligation_mw")).containsExactly(100.0);
        assertThat(run.err()).containsPattern("2024 EFC List: it was skipped");
    }

    @Test
    void aListSavedAsCsvTakesItsYearFromItsNameOrIsRefused() {
        Run run = EveryRoute.of(folder, AUGUST, file("nqc2024.csv", NQC.getBytes(UTF_8)), report());
        assertThat(run.numbers("obligation_mw")).containsExactly(90.0);
        assertThat(run.err()).contains("is read as the NQC of 2024");
        assertThat(Run.assess(file("nqc.csv", NQC.getBytes(UTF_8)), report(), "--show-nqc")
                        .refusal())
                .contains("nqc.csv: the NQC list's year is missing");
    }

    @Test
    void theReportsPmaxWinsOverTheCapabilityLists() {
        assertThat(EveryRoute.of(folder, AUGUST, capabilities("R,200,LESR\n"), report())
                        .row("R"))
                .containsEntry("charge_usd", "75868.91");
    }

    @Test
    void theCapabilityListGivesAPmaxUnlessTheResourcesTableDoes() {
        Path list = capabilities("R,120,NATURAL GAS\nNOT_IN_THE_CASE,5,OTHER\n,5,SUN\n");
        Run listed = EveryRoute.of(folder, "raaim assess", list, showings(AUGUST_SHOWING), outage(42));
        // 78 MW are left, so 22 of 100 MW are short on 5 of 22 days.
        assertThat(listed.column("availability_pct")).containsExactly("95.000000");
        assertThat(listed.err()).doesNotContain("NOT_IN_THE_CASE");
        assertThat(Run.assess(list, showings(AUGUST_SHOWING), outage(42), file("resource_id,pmax_mw\nR,142"))
                        .column("availability_pct"))
                .containsExactly("100.000000");
    }

    @Test
    void aListedTechnologyReachesTheExemptionsAndTheMarkets() {
        Path shown = showings(AUGUST_SHOWING + "R,flex1,2024-08-01,2024-08-31,10\n");
        Run run = EveryRoute.of(folder, "raaim assess", capabilities("R,100,SUN\n"), shown, outage(100));
        assertThat(run.column("product")).containsExactly("flexible");
        assertThat(run.err()).contains("its technology, solar, is exempt", "solar is assessed in real time only");
    }

    @Test
    void listedStorageIsAssessedAsStorageInTheResourcesTableIs() {
        Path shown = showings("R,flex1,2024-08-01,2024-08-31,200\n");
        Run listed = Run.assess(capabilities("R,100,LESR\n"), shown, outage(100));
        // Its charging range covers the second 100 MW, on all but 5 of 31 days.
        assertThat(listed.column("availability_pct")).containsExactly("83.870968");
    }

    @Test
    void aListedSubstituteIsStillSomeoneElses() {
        Path moved = file(
                "resource_id,substitute_id,product,start,end,mw\nR,THEIRS,generic,2024-08-05 00:00,2024-08-10 00:00,100");
        Run run = Run.assess(capabilities("R,100,GAS\nTHEIRS,100,GAS\n"), showings(AUGUST_SHOWING), moved);
        assertThat(run.column("resource_id")).containsExactly("R");
        assertThat(run.err()).contains("taken to be someone else's");
    }

    @Test
    void whatTheListCannotSettleIsAsked() {
        Path shown = showings(AUGUST_SHOWING);
        Map.of(
                        List.of(capabilities("R,100,SUN\nR,50,LESR\n")),
                        "rows for it disagree",
                        List.of(capabilities("R,100,OTHER\n")),
                        "\"OTHER\" as its energy source",
                        List.of(capabilities("R,100,WIND\n"), file("resource_id,pmax_mw\nR,100")),
                        "it is wind in the capability list, but is taken as thermal")
                .forEach((files, fact) -> {
                    assertThat(Run.assess(files, shown).refusal()).contains(fact, "--answer technology:R=thermal");
                    // Wind and solar would be exempt.
                    assertThat(Run.assess(files, shown, "--answer", "technology:R=thermal")
                                    .numbers("obligation_mw"))
                            .containsExactly(100.0);
                });
    }

    @Test
    void aListThatDoesNotSayThatItIsNqcIsAskedAbout() {
        Path list = file("2024.csv", NQC.getBytes(UTF_8));
        assertThat(Run.assess(list, report(), "--show-nqc").refusal())
                .contains("--answer nqc-list:2024.csv=nqc", "--skip 2024.csv");
        assertThat(Run.assess(list, report(), "--show-nqc", "--month", "2024-08", "--answer", "nqc-list:2024.csv=nqc")
                        .numbers("obligation_mw"))
                .containsExactly(90.0);
        assertThat(Run.assess(list, report(), "--show-nqc", "--skip", "2024.csv")
                        .numbers("obligation_mw"))
                .containsExactly(100.0);
    }

    @Test
    void theDateOfADownloadIsNotTheListsYear() {
        assertThat(Run.assess(file("nqc 2023-10-15.csv", NQC.getBytes(UTF_8)), "--show-nqc")
                        .refusal())
                .contains("NQC YEAR");
        assertThat(Run.assess(file("2024 nqc 2023-10-15.csv", NQC.getBytes(UTF_8)), "--show-nqc", "--month", "2024-08")
                        .numbers("obligation_mw"))
                .containsExactly(90.0);
    }
}
