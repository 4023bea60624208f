package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Files as people really save them give the clean file's result. */
class FileFormsTest extends FileTest {
    private static final String SHOWINGS =
            "resource_id,product,start_date,end_date,mw\nCAÑON,generic,2018-04-05,2018-04-23,1234.5\n";
    private static final String OUTAGES =
            "resource_id,start,end,curtailment_mw\nCAÑON,2018-04-09 17:30,2018-04-14 00:00,1000\n";

    private String clean() {
        return Run.assess(file(SHOWINGS), file(OUTAGES)).result();
    }

    @Test
    void theCleanFilesResult() {
        // 13 of 21 days shown; 1,000 MW out for 3.5 of the 9th's five hours and four whole days.
        assertThat(clean()).contains("CAÑON,2018-04,generic,764.214286,70.713774,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-32BE", "windows-1252"})
    void encodings(Charset charset) {
        String mark = charset.name().matches("UTF-8|UTF-32BE") ? "\uFEFF" : "";
        assertThat(Run.assess(file("a.txt", (mark + SHOWINGS).getBytes(charset)), file(OUTAGES))
                        .result())
                .isEqualTo(clean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "resource_id,product,start_date,end_date,mw\r\nCAÑON,generic,2018-04-05,2018-04-23,1234.5",
                "resource_id,product,start_date,end_date,mw\rCAÑON,generic,2018-04-05,2018-04-23,1234.5\r",
                "Resource ID\tProduct\tStart-Date\tEND DATE\tMW\nCAÑON\tSystem\t4/5/2018\t4/23/18\t1,234.5\n",
                "sep=;\nresource_id;product;start_date;end_date;mw\nCAÑON;local;05.04.2018;23.04.2018;1.234,5\n",
                "Supply plan, April, 2018, draft, two, three\n\n,mw,,product,note,end_date,start_date,resource_id\n,\" 1,234.50 \",,generic,x,\"Apr 23, 2018\",5-Apr-18, CAÑON \n,,,\n",
                "resource_id,product,start_date,end_date,mw\nCAÑON,generic,05/04/2018,23/04/2018,1234.5\nNo more records found for report.\n",
                "resource_id,product,start_date,end_date,mw\nCAÑON,generic,43195,43213,1.2345E+03\nTotal,,,,1234.5\n",
                "resource_id, product, start_date, end_date, mw\n\"CAÑON\", \"generic\", 4/5/2018 0:00, 2018-04-23T00:00:00, 1234.5 MW\n",
                "resource_id,product,start_date,end_date,mw\nCAÑON,generic,20180405,20180423,1000\nresource_id,product,start_date,end_date,mw\nCAÑON,generic,20180405,20180423,234.5\n"
            })
    void layouts(String text) {
        assertThat(Run.assess(file(text), file(OUTAGES)).result()).isEqualTo(clean());
    }

    @ParameterizedTest
    @CsvSource({
        "4/9/2018 5:30 PM, 2018-04-13 24:00",
        "2018-04-10T00:30:00Z, 2018-04-14T00:00:00-07:00",
        "43199.729166667, 43204.0000001",
        "9 April 2018 17:30:00 PDT, 4/14/18 12:00 am"
    })
    void times(String start, String end) {
        assertThat(Run.assess(
                                file(SHOWINGS),
                                file("resource_id,start,end,curtailment_mw\nCAÑON," + start + "," + end + ",1000"))
                        .result())
                .isEqualTo(clean());
    }

    @Test
    void archivesFoldersAndCopies() throws IOException {
        byte[] inner = zip(
                Map.of("showings.dat", SHOWINGS.getBytes(UTF_8), "README", "Two tables, both small".getBytes(UTF_8)));
        file(
                "in/a.zip",
                zip(Map.of(
                        "inner.zip", inner, "outages.gz", gzip(OUTAGES.getBytes(UTF_8)), "__MACOSX/._x", new byte[3])));
        file("in/deeper/copy.csv", SHOWINGS.getBytes(UTF_8));
        Run run = Run.assess(folder.resolve("in"), file(OUTAGES));
        assertThat(run.result()).isEqualTo(clean());
        assertThat(run.err()).contains("README: skipped", "copy.csv: it is the same as", "counts once");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234 | 7,5 | 1.234000",
                "1,234 | 7.5 | 1234.000000",
                "1.234 | 7,5 | 1234.000000",
                "1.234 | 7.5 | 1.234000"
            })
    void theRestOfASemicolonFileSettlesAnAmbiguousNumber(String number, String other, String read) {
        Path shown = file("resource_id;product;start_date;end_date;mw\nA;generic;2024-07-01;2024-07-31;" + number
                + "\nB;generic;2024-07-01;2024-07-31;" + other);
        assertThat(Run.assess(shown).row("A")).containsEntry("obligation_mw", read);
    }

    private List<String> economicByHour(String date, List<String> labels, String... options) {
        String rows = IntStream.range(0, labels.size())
                .mapToObj(i -> "R," + date + "," + labels.get(i) + ",RT,1,0," + (i + 1) + "\n")
                .collect(joining());
        return Run.assess(
                        file("resource_id,OPR_DT,HE,market,flex1_mw,self_schedule_mw,economic_mw\n" + rows),
                        "--by",
                        "hour",
                        List.of(options))
                .rows()
                .stream()
                .map(row ->
                        row.get("hour_ending") + "=" + row.get("economic_mw").replace(".000000", ""))
                .toList();
    }

    private static List<String> upTo(int last) {
        return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).toList();
    }

    @Test
    void hourLabels() {
        assertThat(economicByHour("2019-04-01", List.of("HE14", "15:00", "4:00 PM", "24:00")))
                .containsExactly("14=1", "15=2", "16=3", "24=4");
        assertThat(economicByHour("2019-03-10", upTo(23)))
                .startsWith("1=1", "2=2", "4=3")
                .endsWith("24=23");
        assertThat(economicByHour("2018-11-04", upTo(25))).startsWith("1=1", "2=2", "25=25", "3=3");
        assertThat(economicByHour("2018-11-04", upTo(25), "--set", "hours.numbering=consecutive"))
                .startsWith("1=1", "2=2", "25=3", "3=4")
                .endsWith("24=25");
    }

    @Test
    void anEmptySpringHourIsDroppedAndAFullOneRefused() {
        Run padded = Run.assess(
                file(HOURLY_HEADER + day("R,2019-03-10", hour -> hour == 3 ? ",,,,,,0," : "RT,0,5,0,0,0,5,0")),
                "--by",
                "hour");
        assertThat(padded.rows()).hasSize(23);
        assertThat(padded.err()).contains("line 4: 2019-03-10 has no HE3");
        assertThat(Run.assess(file(HOURLY_HEADER + day("R,2019-03-10", hour -> "RT,0,5,0,0,0,5,0")))
                        .refusal())
                .contains("line 4, column hour_ending", "no HE3");
    }

    @Test
    void resultsDoNotDependOnTheMachinesLocaleOrZone() {
        String expected = Run.of("raaim", "assess", file(SHOWINGS), file(OUTAGES), "--explain", "9")
                .result();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of("Asia/Kolkata")));
            assertThat(Run.of(
                                    "raaim",
                                    "assess",
                                    file(SHOWINGS.toUpperCase(Locale.ROOT)),
                                    file(OUTAGES),
                                    "--explain",
                                    "9")
                            .result())
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aFileThatIsNotUtf8SaysHowItWasRead() {
        Run run = Run.assess(file(
                "old.csv",
                "resource_id,product,start_date,end_date,mw\nCa\u00f1on,generic,2024-07-01,2024-07-31,5"
                        .getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(run.column("resource_id")).containsExactly("Ca\u00f1on");
        assertThat(run.err()).contains("read as Windows-1252");
    }

    @Test
    void utf16WithoutItsMarkIsRefusedByNameAndAskedAboutInAFolder() {
        Path unmarked = file("outages.txt", OUTAGES.getBytes(StandardCharsets.UTF_16LE));
        assertThat(Run.assess(file(SHOWINGS), unmarked).refusal())
                .contains("outages.txt", "UTF-16 without a byte-order mark");
        assertThat(Run.assess(folder).refusal()).contains("UTF-16 without a byte-order mark", "--skip outages.txt");
    }

    /** The library takes the first for Thai, and the others for Cyrillic, Greek or nothing that it knows. */
    @ParameterizedTest
    @ValueSource(strings = {"A§B", "ÅÄÖ", "Müller Größe", "A\u00a0B"})
    void anIdIsReadRightlyOrRefusedAtItsLine(String id) {
        String text = SHOWINGS.replace("CAÑON", id);
        assertThat(Run.assess(file(text)).column("resource_id")).containsExactly(id.replace('\u00a0', ' '));
        Run windows = Run.assess(file("old.csv", text.getBytes(Charset.forName("windows-1252"))));
        if (windows.status() == 0) {
            assertThat(windows.column("resource_id")).containsExactly(id.replace('\u00a0', ' '));
        } else {
            assertThat(windows.refusal()).contains("old.csv, line 2: a character here", "Save the file as UTF-8");
        }
    }
}
