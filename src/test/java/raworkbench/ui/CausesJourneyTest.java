package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Edit;
import raworkbench.support.ReferenceData;

/**
 * A difference is pictured, and its cause tried and accepted. The made-up unit shows 100 MW in July 2025, which has 22
 * assessed days, and loses 3 × 100 + 3 × 30 MW-days: 100 × (94.5 % − 1,810 ÷ 2,200) × $4,404.
 */
class CausesJourneyTest extends WindowTest {
    private static final String OURS = "$53,848.91";
    private static final String CHARGE = "#generic-charge";
    private static final String PROBLEMS = "#stat-lineswithaproblem";
    private static final String STATEMENT =
            "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct,published\n";

    private void check(String line, Path... more) throws IOException {
        StringBuilder bids =
                new StringBuilder("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n");
        for (int hour = 0; hour < 31 * 24; hour++) {
            for (String market : List.of("DA", "RT")) {
                bids.append(
                        "A,%s,%d,%s,0,110\n".formatted(LocalDate.of(2025, 7, 1 + hour / 24), 1 + hour % 24, market));
            }
        }
        List<Path> files = new ArrayList<>(
                List.of(
                        save("bids.csv", bids.toString()),
                        save("resources.csv", "resource_id,pmax_mw,nqc_mw\nA,110,100\n"),
                        save(
                                "showings.csv",
                                "resource_id,product,start_date,end_date,mw\nA,generic,2025-07-01,2025-07-31,100\n"),
                        save(
                                "outages.csv",
                                "resource_id,start,end,curtailment_mw\nA,2025-07-07 00:00,2025-07-10 00:00,110\nA,2025-07-21 00:00,2025-07-24 00:00,40\n")));
        files.addAll(List.of(more));
        if (!line.isEmpty()) {
            files.add(save("statement.csv", STATEMENT + "A,2025-07,generic,8830," + line + "\n"));
        }
        importAs("July", files.toArray(Path[]::new));
        press("#page-statement");
    }

    /** The cause may be scrolled out of sight, where the robot cannot click. */
    private void fire(String query) {
        interact(() -> lookup(query).queryAs(ButtonBase.class).fire());
        settle();
    }

    private void pickCause(String name) {
        interact(() -> lookup(".cause .radio-button").queryAllAs(RadioButton.class).stream()
                .filter(each -> each.getText().equals(name))
                .min(Comparator.comparing(Node::getId))
                .orElseThrow()
                .fire());
        settle();
    }

    private List<Edit> edits() {
        return fx(() -> window.workspace().history().edits());
    }

    private String changes() {
        return fx(() -> lookup("#accepted-changes .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    private void accept() {
        press("#submit");
        interact(stage::requestFocus);
        settle();
    }

    private void everyLook(String name) throws IOException {
        if (SCREENSHOTS) {
            screenshot(name + "-1366-light");
            fire("#theme");
            screenshot(name + "-1366-dark");
            resize(1920, 1080);
            screenshot(name + "-1920-dark");
            fire("#theme");
            screenshot(name + "-1920-light");
            resize(1366, 768);
        }
    }

    @Test
    void aPairIsTriedThenAnotherIsAcceptedAndUndone() throws Exception {
        // It shows 105 MW and loses a fourth whole day: 105 × (94.5 % − 1,785 ÷ 2,310) × $4,404.
        check("79662.35,105.000000,77.272727,2025-08-13");
        assertThat(text("#waterfall-basis")).contains("own figures");
        assertThat(text("#dispute-by")).contains("12 Sep 2025", "ago");
        pickCause("Showing + bids");
        assertThat(text("#days-caption")).contains("not findings");
        assertThat(text("#day-15 .value")).isEqualTo("?");
        assertThat(text("#day-7 .value")).isEqualTo("≠");
        assertThat(text("#cause-limits")).contains("Bids cannot be corrected");
        assertThat(lookup("#accept-cause").tryQuery()).isEmpty();
        choose("#way-1", "Real-time bids of 2025-07-15 were missing.");
        everyLook("causes-pair");
        fire("#try-cause");
        assertThat(text(CHARGE)).isEqualTo("$79,662.35");
        assertThat(text("#view-day")).isEqualTo("Tue 15 Jul");
        screenshot("causes-tried");
        press("#undo");
        assertThat(text(CHARGE)).isEqualTo(OURS);
        press("#redo");

        restart();
        press("#page-statement");
        assertThat(fx(() ->
                        lookup("#way-1").<Reason.Way>queryComboBox().getValue().sentence()))
                .contains("2025-07-15");
        screenshot("causes-being-tried");
        pickCause("Showing + outage");
        fire("#try-cause");
        assertThat(text(CHARGE)).isEqualTo("$79,662.35");
        assertThat(edits()).hasSize(2).noneMatch(edit -> edit instanceof BidEdit.Drop);

        press("#statement-open");
        assertThat(text("#causes-title")).isEqualTo("Equal to the cent, with your edits");
        press("#without-edits");
        fire("#accept-cause");
        assertThat(changes()).contains("MW becomes 105", "end becomes 2025-07-11 00:00");
        screenshot("causes-confirm");
        accept();
        assertThat(text(PROBLEMS)).isEqualTo("0 of 1");
        assertThat(edits()).isEmpty();
        screenshot("causes-accepted");
        press("#page-month");
        assertThat(fx(() ->
                        window.workspace().history().canRedo(window.workspace().position())))
                .isFalse();

        restart();
        assertThat(text(CHARGE)).isEqualTo("$79,662.35");
        press("#page-data");
        press("#records-corrections");
        for (int left = 2; left > 0; left--) {
            press("Counts");
            press("#record-undo");
        }
        press("#page-statement");
        assertThat(text("#stat-chargesdifference")).isEqualTo("$25,813.44");
    }

    @Test
    void aTypedTotalAtAnOldPriceSetsThatPriceForTheMonth() throws Exception {
        check("");
        press("#type-line");
        choose("#line-product", "Total of both products");
        // The same 12.227273 MW at $3,786.
        fill("#line-amount", "46,292.45");
        fill("#line-published", "soon");
        press("#submit");
        assertThat(text("#complaint")).contains("Published");
        fill("#line-published", today.toString());
        screenshot("causes-typing");
        accept();
        assertThat(text("#dispute-by")).contains("days left");
        assertThat(lookup("#try-cause").tryQuery()).isEmpty();
        screenshot("causes-price");
        press("#below-steps");
        screenshot("causes-steps");
        fire("#accept-cause");
        assertThat(changes()).contains("Set price to 3.786 for July 2025");
        accept();
        assertThat(text(PROBLEMS)).isEqualTo("0 of 1");
        assertThat(fx(() -> window.workspace().loaded().orElseThrow().opened().rules()))
                .isNotEmpty()
                .allMatch(rule -> rule.spanText().equals("Jul 2025"));
    }

    @Test
    void determinantsNameTheDaysAndOneOpens() throws Exception {
        // Each MW-day is worth $4,404 ÷ 22, and CAISO has 100 + 12 − 30 fewer. It charges $500 more besides.
        check("70763.82,,,", save("determinants.csv", """
                resource_id,trade_date,product,obligation_mw,available_mw
                A,2025-07-10,generic,100,0
                A,2025-07-11,generic,100,100
                A,2025-07-15,generic,100,88
                A,2025-07-23,generic,100,100
                """));
        assertThat(text("#waterfall-basis")).contains("determinants");
        assertThat(text("#days-title")).isEqualTo("3 days differ");
        assertThat(text("#day-10 .value")).isEqualTo("+20k");
        assertThat(text("#day-23 .value")).isEqualTo("−6k");
        assertThat(text("#day-11 .value")).isEmpty();
        everyLook("causes-determinants");
        press("#level-days");
        assertThat(text("#remark")).contains("showing of 100 MW generic from 2025-07-01 to 2025-07-31");
        screenshot("causes-days");
        press("#level-lines");
        press("#day-15");
        assertThat(text("#view-day")).isEqualTo("Tue 15 Jul");
    }

    @Test
    @Tag("long")
    void anOutageOfCaisosReportIsAcceptedAsNotCounted() throws Exception {
        // The line is made up: it is the report's $67,495.20 without outage 16142823.
        importAs(
                "Outages 2024",
                ReferenceData.outages(),
                save("rules.csv", "key,value\n" + RuleKeys.SHOW_NQC.name() + ",true\n"),
                save("statement.csv", STATEMENT + "METEC_2_PL1X3,2024-07,generic,8830,62200.39,,,2024-08-13\n"));
        press("#page-statement");
        assertThat(text("#subject")).startsWith("METEC");
        everyLook("causes-real");
        fire("#accept-cause");
        assertThat(changes()).matches("Delete \\d+ rows of outage 16142823, from 2024-07-11 00:00 to .*");
        screenshot("causes-real-confirm");
        accept();
        assertThat(text("#causes-title")).isEqualTo("Equal to the cent");
    }
}
