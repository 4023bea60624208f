package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.Main;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.Run;

/** Made-up files that use what their formats allow, and a reader might not expect. */
class FormatCasesTest extends FileTest {
    private static final Path SAVED = Path.of("src/test/resources/workbooks");
    private static final String JULY = "U,generic,2025-07-01,2025-07-31,100";
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";
    private static final String FIVE_DAYS = "U,2025-07-07 00:00,2025-07-12 00:00,100\n";
    private static final String ONE_DAY = "U,2025-07-14 00:00,2025-07-15 00:00,100\n";

    @Test
    void anUnformattedDateCountsFrom1904IfItsWorkbookDoes() {
        assertThat(Run.assess(SAVED.resolve("dates-1904.xlsx")).column("charge_usd"))
                .containsExactly("63858.00");
    }

    /** LibreOffice saved it. Every bid is a formula that gave 0, and POI works four of them out otherwise. */
    @Test
    void aSpreadsheetsOwnResultsAreNotDoubted() {
        assertThat(Run.assess(SAVED.resolve("calculated.xls")).numbers("availability_pct"))
                .containsExactly(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"formatted", "serial", "text"})
    void timesThatDriftByMillisecondsLeaveNoGaps(String form) throws IOException {
        Run exact = Run.of("flex", "ramps", loads(form, 0));
        Run drifting = Run.of("flex", "ramps", loads(form, 5));
        assertThat(drifting.result()).isEqualTo(exact.result()).contains("3,000.000000");
        assertThat(drifting.err()).isEqualTo(exact.err());
    }

    /** Three days of hours, in each of which the load climbs by 1,000 MW. */
    private Path loads(String form, int millisLostAnHour) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("load");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "net_load");
            for (int hour = 0; hour < 72; hour++) {
                long millis = hour * (3_600_000L - millisLostAnHour);
                if (form.equals("text")) {
                    sheet.value(
                            hour + 1,
                            0,
                            LocalDate.of(2024, 7, 1)
                                    .atStartOfDay()
                                    .plus(Duration.ofMillis(millis))
                                    .toString());
                } else {
                    sheet.value(hour + 1, 0, 45_474 + millis / 86_400_000.0);
                    sheet.style(hour + 1, 0)
                            .format(form.equals("serial") ? "General" : "yyyy-mm-dd h:mm:ss")
                            .set();
                }
                sheet.value(hour + 1, 1, 20_000 + 1000 * hour);
            }
        }
        return file("load.xlsx", bytes.toByteArray());
    }

    /** The limits are set to those of Java 24, which an older Java would not have. */
    @Test
    void aWorkbookMayHoldAnyNumberOfEscapedCharacters() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("plan");
            List<String> header = List.of("resource_id", "product", "start_date", "end_date", "mw", "comment", "notes");
            IntStream.range(0, header.size()).forEach(at -> sheet.value(0, at, header.get(at)));
            for (int row = 1; row <= 4; row++) {
                List<String> cells =
                        List.of("U" + row, "generic", "2025-07-01", "2025-07-31", "100", row + "<".repeat(30_000));
                for (int at = 0; at < cells.size(); at++) {
                    sheet.value(row, at, cells.get(at));
                }
                sheet.inlineString(row, cells.size(), "<".repeat(30_000));
            }
        }
        ProcessBuilder program = Jvm.java(
                List.of("-Djdk.xml.maxGeneralEntitySizeLimit=100000", "-Djdk.xml.totalEntitySizeLimit=100000"),
                List.of("-XX:TieredStopAtLevel=1", "-cp", Jvm.CLASS_PATH, Main.class.getName()),
                List.of("raaim", "assess", "--format", "csv", file("plan.xlsx", bytes.toByteArray())));
        assertThat(Jvm.run(program).column("resource_id")).containsExactly("U1", "U2", "U3", "U4");
    }

    /** Inside a zip, the JDK's reader loses the members that follow one which ends with its buffer. */
    @Test
    void everyMemberOfAGzipFileIsRead() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip((OUTAGES + FIVE_DAYS).getBytes(UTF_8)));
        members.write(gzip(ONE_DAY.getBytes(UTF_8)));
        for (Path outages :
                List.of(file("outages.csv.gz", members.toByteArray()), SAVED.resolve("aligned-stored.zip"))) {
            assertThat(Run.assess(showings(JULY), outages).column("charge_usd")).containsExactly("95887.09");
        }
    }

    @Test
    void aGzipFileThatIsCutInALaterMemberIsRefused() throws IOException {
        byte[] second = gzip(ONE_DAY.getBytes(UTF_8));
        Path shown = showings(JULY);
        for (int kept = 1; kept < second.length; kept++) {
            ByteArrayOutputStream members = new ByteArrayOutputStream();
            members.write(gzip((OUTAGES + FIVE_DAYS).getBytes(UTF_8)));
            members.write(second, 0, kept);
            assertThat(Run.assess(shown, file("cut.csv.gz", members.toByteArray()))
                            .refusal())
                    .contains("cut.csv.gz: the file cannot be read", kept == 1 ? "" : "cut short");
        }
    }
}
