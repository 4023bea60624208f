package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Text;
import raworkbench.support.BriefText;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

/** The analyst's walk-through of docs/policy.md, from an empty design to a colleague's copy of its figures. */
class AnalystJourneyTest extends WindowTest {
    @Test
    void onTheSample() throws Exception {
        menu("#case-menu", Sample.MARKET.title());
        walk("sample", true);
    }

    @Test
    @Tag("long")
    void onTheOutageReportOf2024() throws Exception {
        importAs("Outages 2024", ReferenceData.outages(), ReferenceData.tightHours());
        press("#page-policy");
        press("#show-nqc");
        choose("#month", "July 2024");
        choose("#span", "All of 2024");
        walk("real", false);
    }

    private void walk(String name, boolean allThermal) throws Exception {
        press("#page-policy");
        press("#design-new");
        double inForce = dollars("#stat-charges");
        press("#no-dead-band");
        assertThat(dollars("#stat-charges"))
                .as("the payment threshold moves no charge")
                .isEqualTo(inForce);
        enter("#rule-price", "2");
        press("#add-tier2");
        choose("#form-tier2hours", "Tight hours");
        enter("#rule-tier2price", "10");
        enter("#design-name", "Two tiers");
        double designed = dollars("#stat-charges");
        screenshot(name + "-design");
        if (allThermal) {
            assertThat(designed).as("what the walk-through's command gives").isEqualTo(14_944_704.63);
        }

        press("#design-as-tables");
        press("#level-resources");
        double ofSix = largestCharges(6);
        pickLargestCharges(6);
        press("#label-rows");
        press("#submit");
        assertThat(dollars("#stat-charges")).isCloseTo(designed - ofSix, within(0.005));
        if (allThermal) {
            pickLargestCharges(8);
            press("#label-rows");
            interact(() -> {
                lookup("#label-name").queryComboBox().getEditor().setText("technology");
                lookup("#label-value").queryComboBox().getEditor().setText("hydro");
            });
            press("#submit");
        }
        interact(stage::requestFocus);
        press("#level-technologies");
        screenshot(name + "-design-technologies");
        press("#design-as-cards");
        press("#picture-bytechnology");
        screenshot(name + "-design-left-out");
        if (SCREENSHOTS) {
            resize(1920, 1080);
            press("#theme");
            screenshot(name + "-design-dark");
            press("#theme");
            resize(1366, 768);
        }

        Path word = saveBrief("design.docx");
        try (XWPFWordExtractor read = new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(word)))) {
            assertThat(read.getText())
                    .contains("Scenario Two tiers", "tier2.hours\ttight", "--scenario \"Two tiers\"")
                    .doesNotContain(folder.toString());
        }
        if (SCREENSHOTS) {
            Files.copy(
                    word, Path.of("target", "screenshots", name + "-design.docx"), StandardCopyOption.REPLACE_EXISTING);
        }
        aColleagueGetsTheSameFigures(BriefText.of(saveBrief("design.html")));

        press("#design-exposure");
        assertThat(fx(() -> lookup("#param-under").queryComboBox().getValue())).isEqualTo("Two tiers");
        choose("#span", fx(() -> Text.month(window.workspace().position().month())) + " only");
        press("#start-search");
        assertThat(fx(() -> lookup("#results").queryTableView().getItems())).isNotEmpty();
        screenshot(name + "-design-exposure");
    }

    /** Sorts the resources by their charges, and picks the largest. */
    private void pickLargestCharges(int count) {
        interact(() -> {
            TableView<Object> table = lookup("#results").queryTableView();
            TableColumn<Object, ?> charges = table.getColumns().stream()
                    .filter(column -> ((Labeled) column.getGraphic()).getText().startsWith("Charges"))
                    .findFirst()
                    .orElseThrow();
            charges.setSortType(TableColumn.SortType.DESCENDING);
            table.getSortOrder().setAll(List.of(charges));
        });
        settle();
        interact(() -> {
            TableView<Object> table = lookup("#results").queryTableView();
            table.getSelectionModel().clearSelection();
            table.getSelectionModel().selectRange(0, count);
        });
        settle();
    }

    /** The sum of the largest charges of a year, each month assessed by itself. */
    private double largestCharges(int count) {
        Study study = fx(() -> window.workspace().study());
        int year = fx(() -> window.workspace().position().month().getYear());
        Assess assess =
                new StudyCache(study.under(new SavedScenarios(cases).all().get(0))).assess();
        return assess.months().keySet().stream()
                        .map(id -> assess.monthsOf(id).stream()
                                .filter(month -> month.getYear() == year)
                                .flatMap(month -> assess.one(id, month).lines().stream())
                                .mapToLong(line -> line.charge().cents())
                                .sum())
                        .sorted(Comparator.reverseOrder())
                        .limit(count)
                        .mapToLong(cents -> cents)
                        .sum()
                / 100.0;
    }

    private Path saveBrief(String name) {
        picks.add(folder.resolve(name));
        press("#brief");
        return folder.resolve(name);
    }

    private void aColleagueGetsTheSameFigures(BriefText mine) throws Exception {
        Path file = folder.resolve("design.racase");
        picks.add(file);
        menu("#case-menu", "Save as a case file…");
        List<Object> fresh = List.of("--db", folder.resolve("colleague"));
        Run.of("store", "open", fresh, file).result();
        Run.of(mine.command(), fresh, "--out", folder.resolve("again.html")).result();
        BriefText theirs = BriefText.of(folder.resolve("again.html"));
        assertThat(theirs.figures()).isNotEmpty().isEqualTo(mine.figures());
        assertThat(theirs.rows()).containsAll(mine.rows());
    }
}
