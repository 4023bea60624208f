package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;

/** A bad file gets a located message and exit status 2, and no result. */
class BadFilesTest extends FileTest {
    @Test
    void everyProblemIsReportedWithItsPlace() {
        Path shown = showings("""
                A,generic,2018-04-01,2018-04-31,ten
                B,flex4,2018-04-01,2018-04-30,-5

                C,generic,2018-04-09,2018-04-02,5
                ,generic,2018-04-01,2018-04-30,
                D,generic,2018-04-01,2018-04-30,1,000
                """);
        assertThat(Run.assess(shown, file("resource_id,pmax_mw\nA,#N/A"))
                        .refusal()
                        .lines())
                .hasSize(9)
                .anyMatch(line -> line.endsWith(shown + ", line 2, column mw: found \"ten\", expected a number."))
                .anyMatch(line -> line.contains("line 2, column end_date: found \"2018-04-31\""))
                .anyMatch(line -> line.contains("line 3, column product") && line.contains("flex3"))
                .anyMatch(line -> line.contains("line 5, column end_date") && line.contains("not before start_date"))
                .anyMatch(line -> line.contains("line 6, column mw: found nothing"))
                .anyMatch(line -> line.contains("line 7: found 6 cells"))
                .anyMatch(line -> line.contains("line 2, column pmax_mw: found \"#N/A\""));
    }

    @Test
    void afterFiftyProblemsTheRestAreCounted() {
        assertThat(Run.assess(showings("R,generic,2018-04-01,2018-04-30,x\n".repeat(60)))
                        .refusal()
                        .lines())
                .hasSize(51)
                .last()
                .asString()
                .contains("10 more problems");
    }

    @Test
    void rowsThatDisagreeAreBothNamed() {
        Path first = file(HOURLY_HEADER + "R,2018-04-02,18,,100,0,0,0,0,100,0\n".repeat(2));
        Path second = file(HOURLY_HEADER + "R,2018-04-02,17,,100,0,0,0,0,100,0\nR,2018-04-02,18,RT,100,0,0,0,0,90,0");
        assertThat(Run.assess(first, second).refusal())
                .contains(
                        second.getFileName() + ": ",
                        "Line 3 disagrees with " + first.getFileName() + ", line 2",
                        "economic_mw is 90 here and 100 there");
        assertThat(Run.assess(file("resource_id,pmax_mw\nR,100\nR,100\nR,90")).refusal())
                .contains("line 4: disagrees with", "line 2")
                .hasLineCount(1);
    }

    @Test
    void anUnknownTableNamesTheNearestAndWhatItLacks() {
        Path broken = file("Outage log\nresource_id,start,curtailment_mw,type,pmax_mw\nR,2018-04-02,5,forced,9");
        assertThat(Run.assess(broken).refusal()).contains("line 2", "The nearest is outages, which also needs end");
        showings("R,generic,2018-04-01,2018-04-30,5");
        assertThat(Run.assess(folder).refusal()).contains("also needs end", "--skip " + broken.getFileName());
        assertThat(Run.assess(folder, "--skip", broken.getFileName()).rows()).hasSize(1);
    }

    @Test
    void aMisspeltOptionalColumnIsNotPassedOverInSilence() {
        assertThat(Run.assess(file(
                                HOURLY_HEADER.replace("charging_mw", "chargng_mw") + "R,2018-04-02,18,,1,0,0,0,0,1,0"))
                        .err())
                .contains("no use for \"chargng_mw\"");
    }

    @Test
    void rulesAreChecked() {
        Path shown = showings("R,generic,2018-04-01,2018-04-30,5");
        assertThat(Run.assess(shown, "--set", "generic.hour=1-5").refusal()).contains("the nearest is generic.hours");
        assertThat(Run.assess(shown, "--set", "lower=99").refusal())
                .contains("(lower, 99 %) above the payment threshold");
        assertThat(Run.assess(shown, file("key,value,from\nprize,4,\nprice,cheap,\nprice,4,2018-04-15"))
                        .refusal())
                .contains("line 2, column key", "the nearest is price", "line 3, column value", "line 4, column from");
    }

    @Test
    void filesThatAreNotTables() throws IOException {
        byte[] zipped = zip(Map.of("a.csv", HOURLY_HEADER.repeat(50).getBytes(UTF_8)));
        byte[] gzipped = gzip(HOURLY_HEADER.repeat(50).getBytes(UTF_8));
        assertThat(Run.assess(folder.resolve("absent.csv")).refusal()).contains("absent.csv: there is no such file");
        assertThat(Run.assess(file("")).refusal()).contains("no header of a known table");
        assertThat(Run.assess(file("a.png", new byte[] {1, 0, 0, 0, 5, 0, 0})).refusal())
                .contains("not a text file");
        assertThat(Run.assess(file("a.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                        .refusal())
                .contains("a.xls: the workbook is damaged");
        assertThat(Run.assess(file("cut.zip", Arrays.copyOf(zipped, zipped.length / 2)))
                        .refusal())
                .contains("cut.zip: the file cannot be read");
        assertThat(Run.assess(file("cut.gz", Arrays.copyOf(gzipped, gzipped.length / 2)))
                        .refusal())
                .contains("cut.gz: the file cannot be read");
        assertThat(Run.assess(showings("R,generic,2018-04-01,2018-04-30,5\n\"S,generic,2018-04-01,2018-04-30,5\n"))
                        .refusal())
                .contains("line 3: a quote is opened and never closed");
        assertThat(Run.assess(showings("\"R\nS\",generic,2018-04-01,2018-04-30,5\n\"S\"x,generic"))
                        .refusal())
                .contains("line 4: text follows a closing quote");
        assertThat(Run.assess(showings("R" + ",".repeat(16_384))).refusal())
                .contains("line 2: the line is longer than any table's");
    }

    @Test
    void limitsAreRefusedByName() throws IOException {
        Path shown = showings("R,generic,2018-04-01,2018-04-30,5\n".repeat(20));
        assertThat(Run.assess(file(
                                "deep.zip",
                                zip(Map.of(
                                        "b.zip",
                                        zip(Map.of("c.zip", zip(Map.of("d.csv", Files.readAllBytes(shown)))))))))
                        .refusal())
                .contains("archives nested 2 deep");
        assertThat(Run.assess(showings("x".repeat(32_768) + ",generic,2018-04-01,2018-04-30,5"))
                        .refusal())
                .contains("line 2", "32,767 characters");
        Path packed = file("packed.gz", gzip(Files.readAllBytes(shown)));
        for (Limits limits : List.of(new Limits(19, 1000, 2), new Limits(20, 500, 2))) {
            assertThatThrownBy(() -> new ImportReader(Map.of(), limits, new Problems(), Progress.NONE)
                            .read(List.of(Input.of(packed)), (at, rules) -> Answers.NONE))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(limits.rows() == 19 ? "limit of 19 rows" : "GB unpacked");
        }
    }

    @Test
    void aWorkbooksExternalEntitiesAreNeverResolved() throws IOException {
        Path secret = file("secret.txt", "SECRET".getBytes(UTF_8));
        Path workbook = folder.resolve("in.xlsx");
        Run.assess(showings("PLACEHOLDER,generic,2018-04-02,2018-04-02,5"), "--by", "hour", "--out", workbook)
                .result();
        try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
            Path strings = zip.getPath("xl/sharedStrings.xml");
            Files.writeString(
                    strings,
                    Files.readString(strings)
                            .replace("<sst", "<!DOCTYPE sst [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]><sst")
                            .replace("PLACEHOLDER", "&x;"));
        }
        assertThat(Run.assess(workbook).refusal()).contains("in.xlsx").doesNotContain("SECRET");
    }

    @Test
    void damagedTablesGiveAMessageOrAResultButNeverAFault() {
        Random random = new Random(11);
        List<String> scraps =
                List.of(",", "\"", "\n", ";", "-", ":", "99", "/", "e9", " ", "", "T", ".", "\u0000", "24:00");
        for (List<String> table : new RandomCase(3, 2).tables().values()) {
            String clean = String.join("\n", table.subList(0, Math.min(6, table.size())));
            for (int i = 0; i < 60; i++) {
                int at = random.nextInt(clean.length() - 2);
                String damaged = clean.substring(0, at)
                        + scraps.get(random.nextInt(scraps.size()))
                        + clean.substring(at + random.nextInt(3));
                Run run = Run.assess(file(damaged));
                assertThat(run.status()).as(damaged + run.err()).isIn(0, 2);
            }
        }
    }

    @Test
    void inAnyTableCapitalsAreJoinedAndPunctuationIsAskedAbout() {
        List<Path> files = List.of(
                file(
                        "resource_id,product,start_date,end_date,mw,lse_id\nUNIT_1,generic,2024-07-01,2024-07-31,10,CITY\n"),
                file("lse_id,time,load_mw\nCity,2024-06-13 16:00,5\n"),
                file("resource_id,pmax_mw,exempt\nUnit 1,10,yes\n"));
        assertThat(Run.assess(files).refusal()).contains("UNIT_1: another table has Unit 1", "id:Unit 1=separate");
        Run apart = Run.assess(files, "--answer", "id:Unit 1=separate");
        assertThat(apart.numbers("obligation_mw")).containsExactly(10.0);
        assertThat(apart.err()).contains("City: it is read as CITY");
        assertThat(Run.assess(showings("U_1_2,generic,2024-07-01,2024-07-31,10\nU_12,generic,2024-07-01,2024-07-31,10"))
                        .rows())
                .hasSize(2);
    }
}
