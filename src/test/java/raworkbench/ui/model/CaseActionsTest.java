package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.core.Product;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.store.StoredCase;

class CaseActionsTest extends ModelTest {
    @Test
    void aRuleSetForTheCaseChangesTheChargeUntilItIsRemoved() {
        openTwoUnits();
        actions.setRule(RuleValue.set(RuleKeys.named("generic.hours"), "1-2", null, null, ""));
        actions.setRule(RuleValue.set(RuleKeys.METHOD, "hourly", null, null, ""));
        finishWork();
        assertThat(month().whatIf().products()).containsExactly(Product.COMBINED);
        List<RuleValue> own = workspace.loaded().orElseThrow().opened().rules();
        assertThat(own).as("the second change starts from the first").hasSize(2);

        own.forEach(actions::removeRule);
        finishWork();
        assertThat(genericCharge()).isEqualTo(SHORT_UNITS_CHARGE);
    }

    @Test
    void aRuleSetUnderAScenarioGoesToTheScenarioAndNotToTheCase() {
        actions.createScenario("Mornings");
        finishWork();
        actions.setRule(RuleValue.set(RuleKeys.named("generic.hours"), "7-11", null, null, ""));
        finishWork();
        LoadedCase loaded = workspace.loaded().orElseThrow();
        assertThat(workspace.editedScenario().orElseThrow().changes())
                .extracting(RuleValue::value)
                .containsExactly("7-11");
        assertThat(loaded.opened().rules()).isEmpty();
    }

    @Test
    void deletingTheOpenCaseOpensAnotherWithoutItsEdits() {
        openTwoUnits();
        offerAllInHour14();
        actions.delete();
        finishWork();
        assertThat(workspace.allCases()).extracting(StoredCase::name).containsExactly(Sample.FILING_EXAMPLE.title());
        assertThat(caseName()).isEqualTo(Sample.FILING_EXAMPLE.title());
        assertThat(workspace.history().edits()).isEmpty();
    }

    @Test
    void aBadFileIsReportedAndMakesNoCase() {
        importInto("Bad", showings("UNIT,generic,2018-04-01,2018-04-30,lots\n"));
        assertThat(failures)
                .singleElement()
                .satisfies(failure -> assertThat(failure.why()).contains("lots"));
        assertThat(workspace.allCases()).hasSize(1);
        assertThat(caseName()).isEqualTo(Sample.FILING_EXAMPLE.title());
    }

    @Test
    void aChangedFileReplacesItsEarlierVersionOnlyOnceTheUserAgrees() throws IOException {
        Path shown = showings("UNIT,generic,2018-04-01,2018-04-30,100\n");
        importInto("Mine", shown);
        Files.writeString(shown, Files.readString(shown).replace(",100", ",60"));
        importInto("Mine", shown);
        assertThat(offers).hasSize(1);
        assertThat(obligationMw()).isCloseTo(100, within(1e-9));

        offers.get(0).run();
        finishWork();
        assertThat(obligationMw()).isCloseTo(60, within(1e-9));
        assertThat(failures).isEmpty();
    }

    private double obligationMw() {
        return month().whatIf().current().line(Product.GENERIC).orElseThrow().obligationMw();
    }
}
