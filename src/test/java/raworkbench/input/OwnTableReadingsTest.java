package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.app.mapping.MappingPreview;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.Progress;
import raworkbench.support.Run;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** What a coordinator's exports hold, in our own tables. */
class OwnTableReadingsTest {
    private static final String SHOWN =
            "resource_id,product,start_date,end_date,mw\nA,generic,2026-07-01,2026-07-31,100\n";

    @TempDir
    Path folder;

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path bids(String cells) throws IOException {
        return save(
                "bids.csv",
                "resource_id,trade_date,hour_ending,self_schedule_mw,curve_low_mw,curve_high_mw\n"
                        + IntStream.range(0, 31 * 24)
                                .mapToObj(at -> "A," + LocalDate.of(2026, 7, 1 + at / 24) + "," + (1 + at % 24) + ","
                                        + cells + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void aSelfScheduleMayBeBlankBesideACurveAndOffersNothingBelowZero() throws IOException {
        Path shown = save("shown.csv", SHOWN);
        assertThat(Run.assess(shown, bids(",20,60")).number("availability_pct", "generic"))
                .isEqualTo(60);
        assertThat(Run.assess(shown, bids("-40,,")).number("availability_pct", "generic"))
                .isZero();
        assertThat(Run.assess(shown, bids("-40,-40,70")).number("availability_pct", "generic"))
                .isEqualTo(70);
        assertThat(Run.assess(shown, bids(",,")).refusal()).contains("line 2, column self_schedule_mw: found nothing");
    }

    /** It is out on two of July's 22 assessment days. */
    @Test
    void anOpenOutageEndsWhereTheNextRowOfItsIdBegins() throws IOException {
        Path outages = save(
                "out.csv",
                "resource_id,outage_id,start,end,curtailment_mw\nA,1,2026-07-16 00:00,,0\nA,1,2026-07-14 00:00,,100\n");
        assertThat(Run.assess(save("shown.csv", SHOWN), save("r.csv", "resource_id,pmax_mw\nA,100"), outages)
                        .number("availability_pct", "generic"))
                .isCloseTo(100.0 * 20 / 22, within(1e-5));
    }

    @Test
    void namesFuelCodesLabelsAndContractsAreStoredAndExported() throws IOException {
        Path resources = save("r.csv", """
            resource_id,pmax_mw,technology,name,Owner,zone,Local Area
            A,100,GAS,Unit A,=Mesa,SP15,
            B,50,SOLR,,,NP15,Bay Area
            C,50,LESR,#N/A,#N/A,,
            D,50,WATR,,,,
            E,50,HYBD,,,,
            """);
        Path store = folder.resolve("store");
        Run.of(
                        "store",
                        "import",
                        "--db",
                        store,
                        "--case",
                        "a",
                        resources,
                        save("s.csv", SHOWN.replace("mw\n", "mw,contract_id\n").replace("100", "100,C-7")))
                .result();
        Run.of("store", "export", "--db", store, "--case", "a", "--out", folder.resolve("out"))
                .result();
        assertThat(CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve("out/resources.csv"))).stream()
                        .map(row -> Stream.of("technology", "name", "owner", "zone", "local_area")
                                .map(row::getField)
                                .collect(Collectors.joining("|"))))
                .containsExactly(
                        "thermal|Unit A|'=Mesa|SP15|",
                        "solar|||NP15|Bay Area",
                        "storage||||",
                        "hydro||||",
                        "hybrid||||");
        assertThat(folder.resolve("out/showings.csv")).content().contains("contract_id", "C-7");
    }

    @Test
    void aColumnThatLooksLikeOneOfOursIsAskedAboutAndIsNoLabel() throws IOException {
        for (String header : List.of("pmin_wm", "tecnology", "start_up", "Max MW", "status")) {
            assertThat(Run.assess(save("s.csv", SHOWN), save("r.csv", "resource_id,pmax_mw," + header + "\nA,100,5"))
                            .refusal())
                    .contains("has no use for \"" + header + "\"");
        }
    }

    @Test
    void twoRowsThatDifferInALabelSayWhich() throws IOException {
        assertThat(Run.assess(save("r.csv", "resource_id,pmax_mw,owner\nA,100,X\nA,100,Y"))
                        .refusal())
                .contains("owner is \"Y\" here and \"X\" there");
    }

    /** Both hours are at 01:00 on the clock, and they differ, so they would conflict as one hour. */
    @Test
    void aFormulaTellsTheAutumnDaysRepeatedHoursApart() throws IOException {
        Path bids =
                save("b.csv", "Unit,From,Offer\nA,11/1/2026 01:00,10\nB,11/1/2026 01:00,30\nA,11/1/2026 01:00,20\n");
        Mapping mapping = MappingJson.read("m", """
            {"table": "bids", "columns": {"resource_id": "Unit", "economic_mw": "Offer"}, "constants": {"self_schedule_mw": "0"},
             "formulas": {"trade_date": "TRADE_DATE([From])", "hour_ending": "HOUR_ENDING([From])"}}""");
        MappingPreview preview = MappingPreview.of(
                UnknownSheets.all(List.of(bids), Progress.NONE).get(0), mapping);
        assertThat(preview.problems()).isEmpty();
        assertThat(preview.rows().rows().get().map(row -> row.get(2))).containsExactly("2", "2", "25");
    }
}
