package raworkbench.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import raworkbench.app.export.ExportCase;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.input.later.RowChange;
import raworkbench.raaim.Assessment;
import raworkbench.support.Run;
import raworkbench.table.Problems;
import raworkbench.table.out.Output;

/**
 * A made-up coordinator's exports go in as they arrive, and none is edited. The copy here has 12 of the 25 resources,
 * among them all that are charged. The property five.months names another copy.
 */
class FiveMonthsJourneyTest extends WindowTest {
    private static final Path FILES = Path.of(System.getProperty("five.months", "src/test/resources/five-months"));

    @Test
    void eachMonthIsOneDropAndAtMostOneConfirmation() throws IOException {
        dropAs("Acme", FILES.resolve("2026-08"));
        for (int sheet = 0; sheet < 5; sheet++) {
            press("#assistant-accept");
        }
        assertNoDialog();
        assertThat(charges("2026-08")).isEqualTo("$233,184.67");
        assertThat(fx(() -> study().portfolio()
                        .find("KERN_6_CT6")
                        .orElseThrow()
                        .outages()
                        .all()))
                .as("the cancelled ticket")
                .isEmpty();

        assertThat(dropMonth("2026-09")).isFalse();
        assertThat(charges("2026-09")).isEqualTo("$106,230.20");
        assertThat(dropMonth("2026-10")).isFalse();
        assertThat(charges("2026-10")).isEqualTo("$80,355.88");
        assertThat(dropMonth("2026-11")).as("ticket 18009 is extended").isTrue();
        assertThat(charges("2026-11")).isEqualTo("$56,482.46");
        assertThat(dropMonth("2026-12")).isFalse();
        assertThat(charges("2026-12")).isEqualTo("$292,872.53");
        screenshot("five-months-imported");
        Assess assess = new StudyCache(fx(this::study)).assess();
        assertThat(assess.footing(assess.one("MESA_2_CC1", YearMonth.of(2026, 12)), Product.GENERIC)
                        .restsOn())
                .isEqualTo(RestsOn.FORECAST);
        assertThat(problems())
                .containsExactly(
                        "KERN_6_CT5 2026-08 8830 48771.15 38704.87 outage",
                        "PINE_7_HY1 2026-09 8830 40317.57 0.00 exemption",
                        "PINE_7_HY1 2026-09 8831  -1290.18 missing",
                        "VISTA_1_BT4 2026-10 8830 34823.06 42886.57 showing");
        press("#page-statement");
        choose("#month", "September 2026");
        press("#file-dispute");
        fill("#dispute-filed", "2026-10-20");
        press("#submit");
        interact(stage::requestFocus);
        screenshot("five-months-statement");

        assertThat(dropMonth("later")).isTrue();
        assertThat(charges("2026-10")).isEqualTo("$72,292.37");
        assertThat(text("#changed-words")).contains("fall by $8,063.51 in October 2026");
        assertThat(fx(window.workspace().news()::changes).orElseThrow().rows())
                .contains(new RowChange(
                        "statement",
                        "PINE_7_HY1",
                        "2026-09, total, 8830, T+70B",
                        "amount $40,317.57",
                        "reversed to $0"));
        // The later version drops the charge, and still makes no payment.
        assertThat(problems())
                .containsExactly(
                        "KERN_6_CT5 2026-08 8830 48771.15 38704.87 outage",
                        "PINE_7_HY1 2026-09 8831  -1290.18 missing");
        assertThat(Problems.open(fx(this::study).notices())).isEmpty();
        press("#operation-disputes");
        assertThat(text("#stat-recovered")).isEqualTo("$40,317.57");
        press("#page-overview");
        press("#do-forecastcharge");
        assertThat(text("#subject")).isEqualTo("MESA_2_CC1, December 2026");
        press("#see-changes");
        screenshot("five-months-changed");
    }

    /** Returns whether it needed a confirmation. */
    private boolean dropMonth(String name) throws IOException {
        drop(FILES.resolve(name));
        press("#submit");
        screenshot("five-months-" + name);
        boolean confirmed = confirmChanges();
        assertNoDialog();
        return confirmed;
    }

    private void assertNoDialog() {
        assertThat(fx(() -> Window.getWindows().stream()
                        .filter(Stage.class::isInstance)
                        .count()))
                .isOne();
    }

    private Study study() {
        return window.workspace().loaded().orElseThrow().study();
    }

    private String charges(String month) {
        Selection all = new Selection(Set.of(), Set.of(YearMonth.parse(month)));
        return Money.sum(
                        new StudyCache(fx(this::study))
                                .assess()
                                .all(all, notice -> {})
                                .get()
                                .toList(),
                        Assessment::charge)
                .toString();
    }

    /** The statement's lines that differ, each with its first cause, from a copy of the window's case. */
    private List<String> problems() throws IOException {
        Path copy = Files.createTempDirectory(folder, "export");
        ExportCase.export(cases, cases.named("Acme"), copy, Output.Mark.NONE, Progress.NONE);
        Map<String, String> lines = new LinkedHashMap<>();
        for (Map<String, String> row :
                Run.of("raaim", "check", "--format", "csv", copy).differences().rows()) {
            if (!row.get("difference_usd").equals("0.00")) {
                lines.putIfAbsent(
                        Stream.of("resource_id", "month", "charge_code", "statement_usd", "computed_usd")
                                .map(row::get)
                                .collect(joining(" ")),
                        row.get("cause"));
            }
        }
        return lines.entrySet().stream()
                .map(line -> line.getKey() + " " + line.getValue())
                .toList();
    }
}
