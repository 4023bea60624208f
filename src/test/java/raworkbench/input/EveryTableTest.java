package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.Source;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.out.Format;

/** Every form that a file can take, on every kind of table, on a machine with an awkward locale and zone. */
class EveryTableTest extends FileTest {
    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
    private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:\\d\\d)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+");
    private static final Locale LOCALE = Locale.getDefault();
    private static final TimeZone ZONE = TimeZone.getDefault();

    /** A header and a row or two of each table. Days are past the 12th, so that a day-first form can be told. */
    private static final List<String> TABLES = List.of("""
    resource_id,trade_date,hour_ending,market,generic_mw,self_schedule_mw,economic_mw|CAÑON,2018-04-25,14,RT,1234.5,0,7.25
    resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw|CAÑON,2018-04-25,14,1234.5,7.25|B,2018-04-25,24,0,1
    resource_id,product,start_date,end_date,mw|CAÑON,flex1,2018-04-15,2018-04-25,1234.5
    resource_id,start,end,curtailment_mw,outage_id|CAÑON,2018-04-15 17:30,2018-04-25 00:00,1234.5,A
    resource_id,substitute_id,product,start,end,mw|CAÑON,B,generic,2018-04-15 00:00,2018-04-25 00:00,1234.5
    resource_id,pmax_mw,pmin_mw,technology|CAÑON,1234.5,-20.5,storage
    resource_id,trade_date,waived_market|CAÑON,2018-04-25,RT
    resource_id,label,value|CAÑON,owner,Demo Power
    resource_id,month,nqc_mw,efc_mw,elcc_pct|CAÑON,2018-04-25,1234.5,7.25,12.5
    key,value|price,4.5|generic.hours,14-18
    time,load,wind,solar|2018-04-25 14:30,21234.5,900.25,-3.5
    OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW|7,CAÑON,FORCED,PLANT_TROUBLE,2018-04-15 17:30,2018-04-25 00:00,1234.5
    resource_id,month,product,charge_code,amount_usd|CAÑON,2018-04-25,generic,8831,-1234.5
    resource_id,trade_date,product,obligation_mw,available_mw,hour_ending,market|CAÑON,2018-04-25,generic,1234.5,-7.25,14,RT
    lse_id,year,load_mwh,flexible_obligation_mw|CAÑON,2018,1234.5,7.25
    scenario,key,value|CAÑON,price,4.5
    month,load_change_mw,wind_change_mw,solar_change_mw|2018-04-25,1234.5,-7.25,-2000.5
    lse_id,peak_share_pct,max_load_ramp_mw|CAÑON,12.5,1234.5
    lse_id,technology,mw|CAÑON,wind,1234.5
    lse_id,resource_id,month,uncommitted_mw|L,CAÑON,2018-04-25,1234.5
    resource_id,time,forecast_mw|CAÑON,2018-04-25 14:30,1234.5
    lse_id,time,load_mw|CAÑON,2018-04-25 14:30,1234.5
    resource_id,node,pmin_mw,pmax_mw,start_cost_usd,min_load_cost_usd,energy_cost_usd|CAÑON,N,7.25,50,1234.5,9,-3.5
    month,product,availability_pct|2018-04-25,generic,96.5
    time,price,node|2018-04-25 14:30,-1234.5,CAÑON
    date,gas_price|2018-04-25,3.25
    date,allowance_price|2018-04-25,14.25
    trade_date,shown_ra_mw|2018-04-25,41234.5
    start,tight|2018-04-25 14:00,yes
    start,end,kind|2018-04-25 14:00,2018-04-25 16:30,alert
    resource_id,season,year,saaf|CAÑON,off-peak,2018,0.95
    resource_id,start,min_soc_mwh,bid_low_mw|CAÑON,2018-04-25 14:00,1234.5,-7.25
    resource_id,time,dispatched_mw,delivered_mw|CAÑON,2018-04-25 14:30,1234.5,7.25
    lse_id,month,requirement_mw|CAÑON,2018-04-25,1234.5
    supplier_ba_id,resource_id,short_ba_id,udc_id,period_start,period_end,trade_date,mw|S,CAÑON,L,U,2014-04-15,2014-04-25,2014-04-20,1234.5
    ba_id,ptb_id,trade_date,amount_usd|CAÑON,P,2014-04-25,-1234.5
    resource_id,interval_start,dispatch_mw,bid,lmp|CAÑON,2016-10-25 14:30,7.25,-10.5,1234.5
    resource_id,variable_cost_usd,option|CAÑON,1234.5,variable-cost
    resource_id,interval_start,da_scheduled_mwh,da_min_load_mwh,expected_mwh,metered_mwh,regulation_mwh,tolerance_mwh,performance_tolerance_mwh|CAÑON,2016-10-25 14:30,1234.5,10,20,5,-1.5,0.4,0.4
    INTERVALSTARTTIME_GMT,NODE,LMP_TYPE,MW|2018-04-25T14:00:00-00:00,CAÑON,LMP,-1234.5
    RESOURCE_TYPE,RESOURCEBID_SEQ,MARKET_RUN_ID,MARKETPRODUCTTYPE,TIMEINTERVALSTART_GMT,TIMEINTERVALEND_GMT,SCH_BID_TIMEINTERVALSTART_GMT,SCH_BID_TIMEINTERVALSTOP_GMT,SELFSCHEDMW,SCH_BID_XAXISDATA|GENERATOR,509317,DAM,EN,2018-04-25T14:00:00-00:00,2018-04-25T15:00:00-00:00,,,1234.5,
    INTERVALSTARTTIME_GMT,MARKET_RUN_ID,TAC_AREA_NAME,MW|2018-04-25T14:00:00-00:00,ACTUAL,CA ISO-TAC,21234.5
    INTERVALSTARTTIME_GMT,MARKET_RUN_ID,TRADING_HUB,RENEWABLE_TYPE,MW|2018-04-25T14:00:00-00:00,DAM,NP15,Solar,-1234.5
    Interval Start,Interval End,Location,Solar,Wind|2018-04-25T14:00:00-00:00,2018-04-25T15:00:00-00:00,NP15,-1234.5,20
    Interval Start,Interval End,Publish Time,Load Forecast|2018-04-25T14:00:00-00:00,2018-04-25T15:00:00-00:00,2018-04-24T16:10:00-00:00,21234.5
    DATA_ITEM,RESOURCE_NAME,INTERVAL_START_GMT,MKT_TYPE,VALUE|LMP_PRC,CAÑON,2018-04-25T14:00:00-00:00,DAM,-1234.5
    Resource ID,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,NQC YEAR|CAÑON,1234.5,2,3,4,5,6,7.25,8,9,10,,12,2018
    RESOURCE_ID,NET_DEPENDABLE_CAPACITY,ENERGY_SOURCE|CAÑON,1234.5,LESR
    Net Demand 04/25/2018,00:00,00:05,00:10|Net demand,21234.5,21000.25,20900.5
    """.split("\n"));

    @BeforeAll
    static void abroad() {
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of("Pacific/Chatham")));
    }

    @AfterAll
    static void home() {
        Locale.setDefault(LOCALE);
        TimeZone.setDefault(ZONE);
    }

    static List<List<String>> cells(String table) {
        return Arrays.stream(table.split("\\|"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    private static String text(List<List<String>> rows, String delimiter, String end) {
        return rows.stream()
                .map(row -> row.stream()
                                .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                                .collect(joining(delimiter))
                        + end)
                .collect(joining());
    }

    static String csv(List<List<String>> rows) {
        return text(rows, ",", "\n");
    }

    private static List<List<String>> change(
            List<List<String>> rows, Pattern wanted, Function<Matcher, String> change) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> {
                            Matcher found = wanted.matcher(cell);
                            return found.matches() ? change.apply(found) : cell;
                        })
                        .toList())
                .toList();
    }

    private static List<List<String>> dates(List<List<String>> rows, String pattern) {
        UnaryOperator<String> date =
                iso -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(LocalDate.parse(iso));
        return change(
                change(rows, DATE, found -> date.apply(found.group())),
                TIME,
                found -> date.apply(found.group(1)) + " " + found.group(2));
    }

    private static List<List<String>> eachRow(
            List<List<String>> rows, BiFunction<Integer, List<String>, Stream<String>> change) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> change.apply(i, rows.get(i)).toList())
                .toList();
    }

    private static String serial(LocalDateTime time) {
        return Double.toString(ChronoUnit.MINUTES.between(LocalDateTime.of(1899, 12, 30, 0, 0), time) / 1440.0);
    }

    private static Map<String, String> textForms(List<List<String>> rows, boolean wide) {
        Map<String, String> forms = new LinkedHashMap<>();
        // A rule's value is text, so only its decimal mark can differ.
        boolean rules = rows.get(0).contains("key");
        forms.put("byte-order mark", "\uFEFF" + csv(rows));
        forms.put("CRLF", text(rows, ",", "\r\n"));
        forms.put("CR", text(rows, ",", "\r"));
        forms.put("tabs", text(rows, "\t", "\n"));
        forms.put("sep line", "sep=;\n" + text(rows, ";", "\n"));
        forms.put(
                "decimal comma",
                text(change(rows, NUMBER, found -> found.group().replace('.', ',')), ";", "\n"));
        forms.put("titles", "Report for April\n\nPrepared by, the desk\n" + csv(rows));
        forms.put("blank rows", text(rows, ",", "\n\n,,\n"));
        forms.put("closing line", csv(rows) + "No records found for report.\n");
        forms.put("stray spaces", text(rows, " , ", " \n"));
        forms.put("quotes", csv(eachRow(rows, (i, row) -> row.stream().map(cell -> '"' + cell + '"'))));
        forms.put("blank column", csv(eachRow(rows, (i, row) -> Stream.concat(Stream.of(""), row.stream()))));
        if (!rules) {
            forms.put(
                    "accounts",
                    csv(change(
                            rows,
                            NUMBER,
                            found -> String.format(Locale.US, "%(,.2f", Double.parseDouble(found.group()))
                                    .replaceFirst("\\d", "\\$$0"))));
        }
        if (wide) {
            return forms;
        }
        forms.put("total row", csv(rows) + "Total,1234.5\n");
        forms.put(
                "extra column",
                csv(eachRow(rows, (i, row) -> Stream.concat(row.stream(), Stream.of(i == 0 ? "remark" : "a, b")))));
        forms.put(
                "columns reversed",
                csv(eachRow(
                        rows,
                        (i, row) -> IntStream.range(0, row.size()).mapToObj(at -> row.get(row.size() - 1 - at)))));
        for (String gap : List.of(" ", "-")) {
            forms.put(
                    "headers with" + gap,
                    csv(eachRow(
                            rows,
                            (i, row) -> row.stream()
                                    .map(cell -> i > 0
                                            ? cell
                                            : cell.toUpperCase(Locale.ROOT).replace("_", gap)))));
        }
        forms.put(
                "aliases",
                csv(rows)
                        .replace("trade_date", "OPR_DT")
                        .replace("hour_ending", "HE")
                        .replace(",14,", ",HE14,")
                        .replace(",24,", ",24:00,"));
        Stream.of("M/d/uuuu", "M/d/uu", "d MMMM uuuu", "MMM d, uuuu", "dd/MM/uuuu")
                .forEach(pattern -> forms.put(pattern, csv(dates(rows, pattern))));
        forms.put(
                "Excel dates",
                csv(change(
                        change(
                                rows,
                                DATE,
                                found -> serial(LocalDate.parse(found.group()).atStartOfDay())),
                        TIME,
                        found -> serial(LocalDateTime.parse(found.group().replace(' ', 'T'))))));
        forms.put(
                "offsets",
                csv(change(
                        rows,
                        TIME,
                        found -> LocalDateTime.parse(found.group().replace(' ', 'T'))
                                        .plusHours(7) + "Z")));
        forms.put("24:00", csv(rows).replace("2018-04-25 00:00", "2018-04-24 24:00"));
        return forms;
    }

    private Map<String, List<Path>> forms(List<List<String>> rows) throws IOException {
        Map<String, List<Path>> forms = new LinkedHashMap<>();
        textForms(rows, rows.get(0).get(0).startsWith("Net Demand"))
                .forEach((name, text) -> forms.put(name, List.of(file(text))));
        byte[] bytes = csv(rows).getBytes(UTF_8);
        Stream.of("UTF-16", "x-UTF-16LE-BOM", "windows-1252")
                .forEach(charset -> forms.put(
                        charset, List.of(file(charset + ".txt", csv(rows).getBytes(Charset.forName(charset))))));
        forms.put("gzip", List.of(file("a.gz", gzip(bytes))));
        forms.put(
                "zip",
                List.of(file("a.zip", zip(Map.of("in/a.dat", bytes, "README", "Nothing to read".getBytes(UTF_8))))));
        forms.put(
                "folder", List.of(file("folder/deeper/a.csv", bytes).getParent().getParent()));
        forms.put("twice", List.of(file("once.csv", bytes), file("twice.csv", bytes)));
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(workbook, "test", "1.0");
                Worksheet sheet = book.newWorksheet("Sheet")) {
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (NUMBER.matcher(cell).matches()) {
                        sheet.value(row + 2, column + 1, Double.valueOf(cell));
                    } else if (DATE.matcher(cell).matches()) {
                        sheet.value(
                                row + 2,
                                column + 1,
                                Double.valueOf(serial(LocalDate.parse(cell).atStartOfDay())));
                        sheet.style(row + 2, column + 1).format("m/d/yyyy").set();
                    } else {
                        sheet.value(row + 2, column + 1, cell);
                    }
                }
            }
        }
        forms.put("workbook", List.of(file("a.xlsx", workbook.toByteArray())));
        return forms;
    }

    /** All that was read, as a clean file would hold it, after the table's name. */
    static List<String> read(List<Path> files, Mapping... mappings) {
        Problems problems = new Problems();
        Dataset data = Dataset.join(
                new ImportReader(Map.of(), Limits.STANDARD, problems, Progress.NONE)
                                .through(input -> Mappings.of(List.of(mappings)))
                                .read(files.stream().map(Input::of).toList(), (at, rules) -> Answers.NONE)
                                .stream()
                                .map(Source::data)
                                .toList(),
                problems);
        Collection<ResourceRecords> resources =
                CaseRecords.of(data, problems).portfolio().resources();
        problems.refuseIfAny();
        return Stream.of(
                        Stream.of(data.parts().get(0).table()),
                        data.tables().stream().flatMap(table -> texts(table, data)),
                        Stream.of(Tables.HOURLY.write(
                                        resources,
                                        each -> Stream.concat(
                                                each.hourly().days(),
                                                each.bids().days())))
                                .flatMap(table ->
                                        Format.separated(table, ',').lines().skip(1)))
                .flatMap(some -> some)
                .toList();
    }

    private static <T> Stream<String> texts(RecordTable<T> table, Dataset data) {
        return data.resolved(table, new Problems()).stream().map(value -> String.join(",", table.texts(value)));
    }

    static List<String> tables() {
        return TABLES;
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyWordThatAColumnOffersIsRead(String table) {
        List<List<String>> rows = cells(table).subList(0, 2);
        String name = read(List.of(file(csv(rows)))).get(0);
        Layout layout = Tables.layouts().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        for (Column column : layout.foreign() ? List.<Column>of() : layout.columns()) {
            int at = rows.get(0).indexOf(column.name());
            for (String word : column.words()) {
                List<List<String>> worded = eachRow(
                        rows,
                        (i, row) -> Stream.concat(
                                IntStream.range(0, row.size())
                                        .filter(other -> other != at)
                                        .mapToObj(row::get),
                                Stream.of(i == 0 ? column.name() : word)));
                assertThat(read(List.of(file(csv(worded)))))
                        .as("%s: %s = %s", name, column, word)
                        .hasSizeGreaterThan(1)
                        .startsWith(name);
            }
        }
    }

    @Test
    void noTableIsLeftOut() {
        assertThat(TABLES.stream()
                        .map(table -> read(List.of(file(csv(cells(table))))).get(0)))
                .containsExactlyInAnyOrderElementsOf(
                        Tables.layouts().stream().map(Layout::name).toList());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyFormGivesTheCleanFilesRecords(String table) throws IOException {
        List<Path> file = List.of(file(csv(cells(table))));
        home();
        List<String> clean = read(file);
        abroad();
        assertThat(clean).hasSizeGreaterThan(1);
        org.assertj.core.api.SoftAssertions softly = new org.assertj.core.api.SoftAssertions();
        forms(cells(table))
                .forEach((form, files) -> softly.assertThatCode(
                                () -> assertThat(read(files)).isEqualTo(clean))
                        .as(clean.get(0) + ", " + form)
                        .doesNotThrowAnyException());
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aMangledTableGivesALocatedMessageOrItsRecords(String table) {
        Random random = new Random(table.hashCode());
        List<String> scraps = List.of(
                ",",
                "\"",
                "\n",
                "\r",
                ";",
                "-",
                ":",
                "99",
                "/",
                "e9",
                "e99",
                " ",
                "",
                "T",
                ".",
                "\u0000",
                "24:00",
                "(",
                "$",
                "%",
                "٣",
                "+25:00",
                "0",
                "99999999999999999999",
                "NaN",
                "'",
                "=",
                "Q5 ");
        for (int i = 0; i < 150; i++) {
            StringBuilder text = new StringBuilder(csv(cells(table)));
            for (int change = 0; change <= i % 3; change++) {
                int from = i % 10 == 0 ? 0 : text.indexOf("\n");
                int at = from + random.nextInt(text.length() - from);
                text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())))
                        .append('\n');
            }
            Path file = file(text.toString());
            Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> read(List.of(file)));
            if (thrown != null) {
                assertThat(thrown)
                        .as(text.toString())
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(file.getFileName().toString());
            }
        }
    }

    @Test
    void theSamplesResultsDoNotDependOnTheMachine() {
        for (String command : List.of(
                "raaim check made-up-portfolio",
                "flex backstop made-up-portfolio",
                "ucap value made-up-market",
                "energy rie made-up-charges",
                "backstop allocate made-up-charges")) {
            Supplier<Run> run = () -> Run.of(
                            List.of(command.replace("made-up", "sample-data/made-up")
                                    .split(" ")),
                            "--explain")
                    .whatever();
            home();
            Run usual = run.get();
            abroad();
            assertThat(run.get()).isEqualTo(usual).extracting(Run::status).isEqualTo(0);
        }
    }

    @Test
    void aNoBreakSpaceInANameMakesNoSecondName() {
        assertThat(Run.assess(showings(
                                "UNIT 1,generic,2024-07-01,2024-07-31,5\nUNIT\u00a01,generic,2024-07-01,2024-07-31,7"))
                        .row("UNIT 1"))
                .containsEntry("obligation_mw", "12.000000");
    }
}
