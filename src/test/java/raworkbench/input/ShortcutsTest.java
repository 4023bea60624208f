package raworkbench.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.cli.Cli;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** A line that ends in a spare delimiter is never taken by a table's shortcut, so a file of such lines is the check on it. */
class ShortcutsTest extends FileTest {
    private static final String MW = "0|5|12.25|007|\"8\"| 4|1e1|0.1234567!|x|-3|1000001|#N/A";

    /** For each column, its choices of cell. Those after an exclamation mark are rare, and most are wrong. */
    private static final Map<String, List<String>> TABLES = Map.of(
            "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW",
            List.of(
                    "@|@|@|@.0|\"1,00@\"!",
                    "R@",
                    "FORCED|FORCED|PLANNED!|soon",
                    "PLANT_TROUBLE|AMBIENT_NOT_DUE_TO_TEMP|",
                    "2024-11-0@ 17:30:00|2024-11-0@ 01:15|11/@/2024 18:00!2024-03-10 02:30|2024-11-31 00:00|2024-12-01 00:00",
                    "2024-11-1@ 23:59:00|2024-11-2@ 18:20|2024-11-2@ 18:20|!never",
                    MW,
                    "100|90.5|!-1",
                    "80|75|!x"),
            "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,curve_low_mw,curve_high_mw",
            List.of("R@", "2024-11-0@", "1@", "DA|RT!XX", "3!|-1", "!5|0", "-2.5!|60|x", "40!|-9"),
            "MARKET_RUN_ID,RESOURCE_TYPE,RESOURCEBID_SEQ,MARKETPRODUCTTYPE,SELFSCHEDMW,TIMEINTERVALSTART_GMT,TIMEINTERVALEND_GMT,SCH_BID_XAXISDATA,SCH_BID_TIMEINTERVALSTART_GMT,SCH_BID_TIMEINTERVALSTOP_GMT",
            List.of(
                    "DAM|RTM!",
                    "GENERATOR|INTERTIE|LOAD!",
                    "R@",
                    "EN|EN|RU|RD|SR",
                    "||0.5|2!x",
                    "2024-11-05T0@:00:00-00:00!",
                    "2024-11-05T1@:00:00-00:00!2024-11-05T10:30:00-00:00",
                    "|-4|12.25|30| 4!x",
                    "2024-11-06T0@:00:00-00:00",
                    "2024-11-06T1@:00:00-00:00!2024-11-01T10:00:00-00:00|2024-11-26T10:00:00-00:00"));

    static Stream<Arguments> tables() {
        return TABLES.keySet().stream()
                .sorted()
                .flatMap(header -> Stream.of(Arguments.of(header, false), Arguments.of(header, true)));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aShortcutGivesTheSameHoursAndMessagesAsReadingEachRow(String header, boolean withFaults) throws IOException {
        Random random = new Random(18);
        List<String> rows = IntStream.range(0, 600)
                .mapToObj(row -> TABLES.get(header).stream()
                        .map(choices -> cell(choices, withFaults, random))
                        .collect(joining(",")))
                .toList();
        Path showings = file("resource_id,product,start_date,end_date,mw\n"
                + IntStream.rangeClosed(1, 9)
                        .mapToObj(id -> "R" + id + ",generic,2024-11-01,2024-11-30,70\n")
                        .collect(joining()));
        Path table = file(header + "\n" + String.join("\n", rows) + "\n");

        Run shortcut = Run.assess(
                table,
                showings,
                "--by",
                "hour",
                "--verbose",
                "--answer",
                "equal-outages=both",
                "--answer",
                "reports=as-read");
        Files.writeString(table, header + "\n" + String.join(",\n", rows) + ",\n");

        assertThat(shortcut)
                .isEqualTo(Run.assess(
                        table,
                        showings,
                        "--by",
                        "hour",
                        "--verbose",
                        "--answer",
                        "equal-outages=both",
                        "--answer",
                        "reports=as-read"));
        assertThat(shortcut.status()).as(shortcut.err()).isEqualTo(withFaults ? Cli.BAD_INPUT : 0);
    }

    /** In a choice, @ stands for any digit but 0. */
    private static String cell(String choices, boolean withFaults, Random random) {
        String[] kinds = choices.split("!", -1);
        String[] cells = kinds[withFaults && random.nextInt(30) == 0 ? kinds.length - 1 : 0].split("\\|", -1);
        return cells[random.nextInt(cells.length)].replace("@", Integer.toString(1 + random.nextInt(9)));
    }
}
