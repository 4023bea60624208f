package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.ReadFiles;
import raworkbench.core.TradingDay;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.Run;

class LargeFilesTest extends FileTest {

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aLargeFileGivesTheSameHoursInAnyOrderAndWithOddLines(int seed) {
        Random random = new Random(seed);
        String delimiter = seed % 4 == 3 ? ";" : ",";
        List<String> numbers = List.of(
                "0", "12.5", "100", "1.234", "7.", "0.0000005", "033.250000", " 4 ", "\"8\"", "1e2", "999999.99");
        List<String> rows = new ArrayList<>();
        for (int resource = 0; resource < 16; resource++) {
            for (TradingDay day : TradingDay.in(YearMonth.of(2024, seed % 2 == 0 ? 3 : 11))) {
                for (String market : resource % 3 == 0 ? List.of("") : List.of("DA", "RT")) {
                    for (int slot = random.nextInt(20) == 0 ? 5 : 0; slot < day.hours(); slot++) {
                        rows.add(String.join(
                                delimiter,
                                "UNIT_Ñ_" + resource,
                                day.date().toString(),
                                "" + day.hourEnding(slot),
                                market,
                                "100",
                                numbers.get(random.nextInt(numbers.size())),
                                "" + random.nextInt(9000) / 100.0,
                                random.nextInt(9) == 0 ? "55" : ""));
                    }
                }
            }
        }
        List<String> inOrder = List.copyOf(rows);
        if (seed % 3 == 1) {
            Collections.shuffle(rows, random);
        }
        rows.add(rows.size() / 2, delimiter.repeat(7));
        String end = seed > 3 ? "\r\n" : "\n";
        String header = "resource_id,trade_date,hour_ending,market,generic_mw,self_schedule_mw,economic_mw,limit_mw"
                        .replace(",", delimiter)
                + end;
        String text = header + String.join(end, rows);
        Path tidy = file(text);
        assertThat(Run.assess(tidy, "--by", "hour").result())
                .isEqualTo(Run.assess(
                                file(
                                        "wide.csv",
                                        padded(header + String.join(end, inOrder), delimiter)
                                                .getBytes(StandardCharsets.UTF_16)),
                                "--by",
                                "hour")
                        .result());
        Path again = file(
                HOURLY_HEADER + "UNIT_Ñ_15," + LocalDate.of(2024, seed % 2 == 0 ? 3 : 11, 30) + ",24,RT,1,0,0,0,0,0,0");
        int line = 2
                + IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).replace(';', ',').matches("UNIT_Ñ_15,.*-30,24,.*"))
                        .findFirst()
                        .orElseThrow();
        assertThat(Run.assess(tidy, again).refusal())
                .contains("disagrees with " + tidy.getFileName() + ", line " + line + " ");
        assertThat(Run.assess(file(text
                                + end
                                + rows.get(0).replace(delimiter + "100" + delimiter, delimiter + "x" + delimiter)))
                        .refusal())
                .contains("line " + (rows.size() + 2) + ", column generic_mw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void aLargeFileWhoseOnlyAccentComesLastIsReadInItsOwnEncoding(String encoding) {
        StringBuilder text =
                new StringBuilder("resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw\n");
        for (int resource = 0; resource <= 1000; resource++) {
            for (int hour = 1; hour <= 24; hour++) {
                text.append(resource < 1000 ? "UNIT_" + resource : "PEÑA")
                        .append(",2024-07-01,")
                        .append(hour)
                        .append(",22,0,22\n");
            }
        }
        assertThat(Run.assess(file("large.csv", text.toString().getBytes(Charset.forName(encoding))))
                        .rows())
                .hasSize(1001)
                .anyMatch(row -> row.get("resource_id").equals("PEÑA")
                        && row.get("obligation_mw").equals("1.000000"));
    }

    private static String padded(String text, String delimiter) {
        return text.replace(delimiter, " " + delimiter).replaceAll("(?m)$", " ");
    }

    /** A unit after a number keeps it from being taken as a plain one, so that file is the check on those. */
    @Test
    void everyShortCellGivesTheNumberOrTheRefusalThatItsTextGives() {
        Random random = new Random(7);
        for (int round = 0; round < 150; round++) {
            String cell = random.ints(1 + random.nextInt(9), 0, 16)
                    .mapToObj(i -> "" + "00123456789..-:e".charAt(i))
                    .collect(Collectors.joining());
            String text =
                    "resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw\nA,2024-07-01,18,5,0,"
                            + cell;
            assertThat(Run.assess(file(text), "--by", "hour").out())
                    .as(cell)
                    .isEqualTo(Run.assess(file(text + (cell.equals("-") ? "" : " MW")), "--by", "hour")
                            .out());
        }
    }

    @Test
    void aByteThatDoesNotDecodeAfterTheFirstMegabytesIsRefusedAtItsLine() {
        String text = HOURLY_HEADER + ",,,,,,,,,,\n".repeat(200_000) + "PEÑA,2024-07-01,18,,1,0,0,0,0,1,0\n";
        assertThat(Run.assess(file(text)).column("resource_id")).containsExactly("PEÑA");
        assertThat(Run.assess(file("late.csv", text.getBytes(StandardCharsets.ISO_8859_1)))
                        .refusal())
                .contains("late.csv, line 200002: a character here");
    }

    @Test
    void readingShowsTheShareOfTheWholeImportThatIsDone() {
        List<Path> files = IntStream.of(1, 3)
                .mapToObj(size -> file(HOURLY_HEADER
                        + IntStream.range(0, 2000 * size)
                                .mapToObj(
                                        unit -> day("U" + size + "_" + unit + ",2024-07-01", hour -> ",1,0,0,0,0,1,0"))
                                .collect(Collectors.joining())))
                .toList();
        List<Double> shares = new ArrayList<>();
        ReadFiles.read(files, List.of(), (doing, share) -> {
            if (doing.startsWith("Reading")) {
                shares.add(share);
            }
        });
        // The first file is a quarter of the rows, and a report comes every 20,000 of the 192,000.
        assertThat(shares).isSorted().hasSizeGreaterThan(8).anyMatch(share -> Math.abs(share - 0.25) < 0.001);
        assertThat(shares.get(shares.size() - 1)).isBetween(172.0 / 192, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "|", ".", "-", "§"})
    void aDeclaredDelimiterIsUsed(String delimiter) {
        String text = """
    sep=,
    resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw
    "A,B",7/2/2024,20,5,0,4
    """.replace(",", delimiter);
        assertThat(Run.assess(file(text)).row("A" + delimiter + "B")).containsEntry("availability_pct", "80.000000");
    }

    @Test
    void manyResourcesInOrderOfHourKeepTheirOwnValues() {
        StringBuilder text =
                new StringBuilder("trade_date,hour_ending,resource_id,generic_mw,self_schedule_mw,economic_mw\n");
        for (int hour = 17; hour <= 21; hour++) {
            for (int resource = 1; resource <= 5000; resource++) {
                // Short and long names, and long ones that differ only in the middle.
                String name =
                        List.of("U%d", "UNIT_NO_%d", "NORTHERN_%05d_COMBINED").get(resource % 3);
                text.append("2024-07-01," + hour + "," + String.format(Locale.ROOT, name, resource) + ","
                        + 22 * resource + ",0,0\n");
            }
        }
        // July 2024 has 22 assessed days.
        assertThat(Run.assess(file(text.toString())).rows())
                .hasSize(5000)
                .allMatch(row -> row.get("obligation_mw")
                        .equals(row.get("resource_id").replaceAll("^\\D+0*|\\D+$", "") + ".000000"));
    }

    private Path gzipped(String name, String start, byte filler, int megabytes) throws IOException {
        byte[] megabyte = new byte[1 << 20];
        Arrays.fill(megabyte, filler);
        byte[] member = gzip(megabyte);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(gzip(start.getBytes(UTF_8)));
        IntStream.range(0, megabytes).forEach(i -> all.writeBytes(member));
        return file(name, all.toByteArray());
    }

    @Test
    void eachStatedLimitIsRefusedInA64MegabyteHeap() throws IOException {
        Path large = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength((8L << 30) + 1);
        }
        byte[] nested = HOURLY_HEADER.getBytes(UTF_8);
        for (int depth = 0; depth < 3; depth++) {
            nested = zip(Map.of("inner", nested));
        }
        Map.of(
                        large,
                        "8 GB unpacked",
                        gzipped("rows.gz", HOURLY_HEADER, (byte) '\n', 100),
                        "100,000,000 rows",
                        file("deep.zip", nested),
                        "nested 2 deep",
                        gzipped("cell.gz", HOURLY_HEADER, (byte) 'x', 200),
                        "32,767 characters")
                .forEach((file, limit) -> assertThat(
                                Jvm.run(Jvm.program("raaim", "assess", file)).refusal())
                        .contains(limit, file.getFileName().toString()));
    }
}
