package raworkbench.raaim;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.method.Methods;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class PolicyTest extends FileTest {
    private static final Path FIVE_DAYS = Path.of("sample-data/five-day-outage");

    private static Run run(String command, Object... args) {
        return Run.of("raaim", command, "--format", "csv", Run.flat(args));
    }

    private Path april(String shownAndBid) {
        return file(HOURLY_HEADER
                + IntStream.rangeClosed(1, 30)
                        .mapToObj(date -> day("R," + LocalDate.of(2018, 4, date), hour -> "," + shownAndBid + ",0"))
                        .collect(joining()));
    }

    @Test
    void everyMethodIsAValueOfTheRule() {
        assertThat(Methods.all()).extracting(Method::name).containsExactlyElementsOf(RuleKeys.METHOD.choices());
    }

    @Test
    void dmmsOwnExample() {
        Run third = Run.assess(april("100,0,0,50,100,0"), "--method", "dmm");
        assertThat(third.row("combined"))
                .containsEntry("availability_pct", "66.666667")
                .containsEntry("obligation_mw", "100.000000");
        Run first = Run.assess(april("100,50,0,0,100,0"), "--method", "dmm");
        assertThat(first.number("availability_pct", "combined")).isCloseTo(64.41, within(0.005));
        assertThat(first.column("obligation_mw")).containsExactly("115.000000");
        assertThat(first.err()).contains("above its larger showing");
    }

    /** Generic in HE17-21 and category 3 in HE15-19 share three of five hours. */
    @ParameterizedTest
    @CsvSource({"daily, 100", "unweighted, 140", "sdge, 140", "additive, 200"})
    void aHundredMegawattsShownAsBothCountAs(String method, double mw) {
        assertThat(Run.assess(april("100,0,0,100,0,100"), "--method", method).column("obligation_mw").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isCloseTo(mw, within(1e-5));
    }

    @Test
    void sdgesSplitStillWeighsByTheHour() {
        // 17 hours of category 1 met, and 5 of category 2 not.
        Path days = file(HOURLY_HEADER
                + day("R,2018-04-05", hour -> ",0,1,0,0,0,1,0")
                + day("R,2018-04-06", hour -> ",0,0,1,0,0,0,0"));
        assertThat(Run.assess(days, "--method", "sdge").column("availability_pct"))
                .containsExactly("77.272727");
        assertThat(Run.assess(days).column("availability_pct")).containsExactly("50.000000");
    }

    @Test
    void theFilingsComparison() {
        Run run = run(
                "compare",
                FIVE_DAYS,
                "--method",
                "hourly",
                "--method",
                "daily",
                "--set",
                "price=3.79",
                "--resource",
                "RESOURCE_B");
        assertThat(run.row("hourly")).containsEntry("charge_usd", "14567.16").containsEntry("change_usd", "0.00");
        // 99 MW and 1 MW, at 16/21 and 25/30: $68,699.16 + $423.22.
        assertThat(run.row("daily")).containsEntry("change_usd", "54555.22");
        assertThat(run("compare", FIVE_DAYS, "--method", "hourly,daily", "--by", "total")
                        .row("daily"))
                .containsEntry("winners", "0")
                .containsEntry("losers", "1");
    }

    @ParameterizedTest
    @CsvSource({
        "method=hourly, Lines assessed",
        "method=additive, 'Hourly obligations, generic'",
        "flexible.price=9, 'Price, flexible'",
        "lower=90, 'Shortfall, generic'"
    })
    void theFirstStepAtWhichTwoCalculationsPart(String change, String step) {
        Path scenario = file("scenario,key,value\nS," + change.replace('=', ','));
        assertThat(run("compare", FIVE_DAYS, "--scenario", scenario, "--resource", "RESOURCE_B", "--by", "step")
                        .row("first"))
                .containsEntry("step", step);
    }

    @Test
    void aScenarioIsSavedSharedAndLiesUnderTheCommandLine() {
        List<Object> store = List.of("--db", folder.resolve("store"));
        Run.of("store", "import", store, "--case", "c", FIVE_DAYS).result();
        assertThat(Run.of("scenario", "save", store, "Dear", "price=7.572", "lower=94.5")
                        .err())
                .contains("RAAIM price, $/kW-month: 7.572 in place of 4.404; Charge threshold, %: 94.5, as in force");
        assertThat(Run.assess(store, "--case", "c", "--scenario", "dear").row("RESOURCE_A"))
                .containsEntry("charge_usd", "138639.71");
        Run.of("scenario", "export", store, "Dear", "--out", folder.resolve("dear.csv"))
                .result();
        Run shared = Run.assess(FIVE_DAYS, "--scenario", folder.resolve("dear.csv"), "--set", "price=3.786");
        assertThat(shared.row("RESOURCE_A")).containsEntry("charge_usd", "69319.86");
        assertThat(shared.err()).contains("Dear: RAAIM price, $/kW-month: 7.572");
        assertThat(Run.of("scenario", "import", store, file("scenario,key,value\nDear,price,1"))
                        .refusal())
                .contains("already a different scenario");
        assertThat(Run.assess(FIVE_DAYS, "--scenario", "cheap").refusal())
                .contains("no method, scenario or scenario file named cheap");
    }

    @Test
    void aSweepShowsTheFirstMegawattsCliff() {
        Run run = run(
                "sweep",
                FIVE_DAYS,
                "--resource",
                "RESOURCE_A",
                "--vary",
                "flex1_mw",
                "--range",
                "0:1:1",
                "--method",
                "hourly,daily",
                "--set",
                "price=3.79");
        assertThat(run.column("charge_usd")).containsExactly("69393.10", "14567.16", "69393.10", "69122.38");
        // Two days of 21: 100 × (94.5 % − 19/21) × the price.
        assertThat(run(
                                "sweep",
                                FIVE_DAYS,
                                "--resource",
                                "RESOURCE_A",
                                "--vary",
                                "outage_days",
                                "--range",
                                "0;2",
                                "--against",
                                "price",
                                "--against-range",
                                "1;2")
                        .column("charge_usd"))
                .containsExactly("0.00", "4023.81", "0.00", "8047.62");
        assertThat(run("sweep", FIVE_DAYS, "--vary", "prize").refusal()).contains("nearest that can is price");
    }

    @Test
    void onlyAssessmentHoursCarryACost() {
        Run run = run("sweep", FIVE_DAYS, "--resource", "RESOURCE_A", "--by", "hour");
        // $3,786 over 21 days of 5 hours.
        assertThat(run.row("2018-04-10", "18")).containsEntry("marginal_usd", "36.06");
        assertThat(run.row("2018-04-10", "12")).containsEntry("marginal_usd", "0.00");
        assertThat(run.row("2018-04-14", "18")).containsEntry("marginal_usd", "0.00");
        assertThat(run.row("2018-04-03", "18")).containsEntry("marginal_usd", "");
        assertThat(run("sweep", april("100,0,0,0,0,150"), "--by", "hour").row("2018-04-10", "18"))
                .containsEntry("marginal_usd", "0.00")
                .containsEntry("beyond_threshold_usd", "36.06");
    }
}
