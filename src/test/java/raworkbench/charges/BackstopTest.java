package raworkbench.charges;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.DailyBalance;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class BackstopTest extends FileTest {
    private static final String HEADER =
            "supplier_ba_id,resource_id,short_ba_id,udc_id,period_start,period_end,trade_date,mw,outage_mw,replaced_resource_id\n";

    private static Run backstop(String command, Object... args) {
        return Run.of("backstop", command, "--format", "csv", Run.flat(args));
    }

    private Path oneDay(String date) {
        return file(HEADER + "S,R,L,U," + date + "," + date + "," + date + ",12,2,OUT");
    }

    @ParameterizedTest
    @CsvSource({
        "2013-01-01, 1849.32, false",
        "2014-02-15, 1849.32, false",
        "2014-02-16, 1941.92, false",
        "2015-01-31, 1941.92, false",
        "2015-12-31, 1941.92, true",
        "2016-01-01, 1936.61, false",
        "2016-02-15, 1936.61, false"
    })
    void theGuidesPrices(String date, String dollars, boolean assumed) {
        Run run = backstop("allocate", oneDay(date));
        assertThat(run.result())
                .startsWith("ba_id,trade_date,quantity_mw,amount_usd")
                .contains("L," + date + ",10.000000," + dollars);
        assertThat(run.err().contains("assumed")).isEqualTo(assumed);
        assertThat(backstop("pay", oneDay(date)).row("S")).containsEntry("amount_usd", "-" + dollars);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2012-12-31", "2016-02-16", "2024-07-01"})
    void aDateWithNoPriceIsNamed(String date) {
        assertThat(backstop("allocate", oneDay(date)).refusal()).contains(date, "backstop.price");
        assertThat(backstop("allocate", oneDay(date), "--set", "backstop.price=0.2")
                        .number("amount_usd", "L"))
                .isEqualTo(2000);
    }

    @Test
    void overlappingDesignationsAreAskedAbout() {
        Path table = file(
                HEADER + "S,R,L,U,2013-05-01,2013-05-10,2013-05-09,1,,\nS,R,L,U,2013-05-08,2013-05-20,2013-05-09,2,,");
        assertThat(backstop("allocate", table).refusal())
                .contains(
                        "it is designated for L",
                        "2013-05-01 to 2013-05-10 and 2013-05-08 to 2013-05-20",
                        "--answer designations:R/2013-05=both");
        assertThat(backstop("allocate", table, "--answer", "designations:R/2013-05=both")
                        .row("L"))
                .containsEntry("quantity_mw", "3.000000")
                .containsEntry("rests_on", "records");
        assertThat(backstop("allocate", file(HEADER + "S,R,L,U,2013-05-01,2013-05-10,2013-05-11,1,,"))
                        .refusal())
                .contains("line 2", "trade_date");
    }

    @Test
    void roundingAdjustmentsAndTheDetailsFile() {
        // Each LSE's $184.932 rounds down, and the supplier's $554.796 up.
        List<Path> inputs = List.of(
                file(HEADER
                        + Stream.of("A", "B", "C")
                                .map(lse -> "S,R," + lse + ",U,2013-05-01,2013-05-01,2013-05-01,1,,\n")
                                .collect(joining())),
                file("ba_id,ptb_id,trade_date,amount_usd\nA,77,2013-05-01,-5"));
        assertThat(backstop("allocate", inputs).column("amount_usd"))
                .containsExactly("184.93", "-5.00", "184.93", "184.93");
        assertThat(backstop("pay", inputs, "--by", "day").row("2013-05-01"))
                .containsEntry("payments_usd", "-554.80")
                .containsEntry("rounding_usd", "0.01");
        Run details = backstop("allocate", inputs, "--by", "details");
        assertThat(details.column("bill_determinant").stream().distinct()).hasSize(11);
        assertThat(details.number(
                        "value", "BADailyRAMaintenanceOutageReplacementBackstopCapacityAllocationAmount", "A"))
                .isEqualTo(184.93);
        assertThat(details.row(
                        "BADailyResourceDesignatedPeriodShortLSERAMaintenanceOutageReplacementBackstopCapacityQuantity",
                        "B"))
                .containsEntry("ba_id", "S")
                .containsEntry("alternate_ba_id", "B");
    }

    @Test
    void eachLseGetsANoticeOfItsOwn() throws IOException {
        Path notices = folder.resolve("notices");
        backstop(
                        "notice",
                        file(
                                HEADER
                                        + "S,<b>,../L,U,2013-05-01,2013-05-01,2013-05-01,10,,OUT\nS,OTHER,M,U,2013-05-01,2013-05-01,2013-05-01,1,,"),
                        "--out",
                        notices)
                .result();
        assertThat(notices.toFile().list())
                .containsExactlyInAnyOrder("-L-2013-05-notice.html", "M-2013-05-notice.html");
        assertThat(Files.readString(notices.resolve("-L-2013-05-notice.html")))
                .contains("&lt;b&gt;", "OUT", "$1,849.32")
                .doesNotContain("OTHER");
    }

    @Property(seed = "7")
    void chargesAndPaymentsCancelToTheCent(@ForAll long seed) {
        Random random = new Random(seed);
        LocalDate date = LocalDate.of(2014, 3, 1);
        List<BackstopDay> days = IntStream.range(0, 1 + random.nextInt(30))
                .mapToObj(i -> new BackstopDay(
                        "S" + random.nextInt(3),
                        "R" + i,
                        "L" + random.nextInt(5),
                        "U",
                        date,
                        date,
                        date,
                        random.nextInt(50_000) / 100.0,
                        random.nextInt(30),
                        ""))
                .toList();
        Function<Function<BackstopDay, String>, BigDecimal> exact =
                ba -> days.stream().collect(groupingBy(ba)).values().stream()
                        .map(own -> own.stream()
                                .map(day -> BigDecimal.valueOf(day.mw())
                                        .subtract(BigDecimal.valueOf(day.outageMw()))
                                        .max(BigDecimal.ZERO))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .multiply(new BigDecimal("194.192"))
                                .setScale(2, RoundingMode.HALF_UP))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
        DailyBalance balance = DailyBalance.of(days, day -> 0.194192).get(0);
        assertThat(balance.charges().dollars()).isEqualByComparingTo(exact.apply(BackstopDay::shortBaId));
        assertThat(balance.payments()
                        .dollars()
                        .add(exact.apply(BackstopDay::shortBaId))
                        .add(balance.remainder().dollars()))
                .isZero();
        assertThat(balance.payments().dollars().negate()).isEqualByComparingTo(exact.apply(BackstopDay::supplierBaId));
        // Half a cent for each of eight associates.
        assertThat(balance.remainder().abs().cents()).isLessThanOrEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({
        "1844.32, match",
        "1936.92, price",
        "1845.00, rounding",
        "2214.18, outage",
        "1849.32, adjustment",
        "3000, unexplained"
    })
    void aStatementsLineIsChecked(String amount, String cause) {
        Run run = Run.of(
                        "raaim",
                        "check",
                        "--format",
                        "csv",
                        oneDay("2014-02-15"),
                        file("ba_id,ptb_id,trade_date,amount_usd\nL,1,2014-02-15,-5"),
                        file("resource_id,month,charge_code,amount_usd\nL,2014-02,7887," + amount))
                .whatever();
        assertThat(run.column("cause")).contains(cause);
        assertThat(run.column("computed_usd")).containsOnly("1844.32");
    }
}
