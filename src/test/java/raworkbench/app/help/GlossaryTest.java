package raworkbench.app.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlossaryTest {
    private final Glossary glossary = new Glossary("""
            | Term | Meaning |
            |---|---|
            | **Net qualifying capacity**, **NQC** | The most that [a resource](tables.md#resources) may show as `generic`. |
            | **Capacity** | MW. |
            | **Hour ending**, **HE** | An hour. |
            | **Tight hours** | The tightest. |
            | **Hours of the day** | All of them. |
            """);

    private List<String> terms(String text, String... ownNames) {
        return glossary.usedIn(text, Stream.of(ownNames)).stream()
                .map(entry -> entry.names().get(0))
                .toList();
    }

    @Test
    void aMeaningIsPlainTextAndIsGivenOnce() {
        assertThat(glossary.usedIn("Net qualifying capacity (NQC)", Stream.of()))
                .containsExactly(new Glossary.Entry(
                        List.of("Net qualifying capacity", "NQC"), "The most that a resource may show as generic."));
    }

    @Test
    void termsAreWholeWordsAndAbbreviationsAreInCapitals() {
        assertThat(terms("HE of the NQCs, in a tight hour"))
                .containsExactly("Hour ending", "Net qualifying capacity", "Tight hours");
        assertThat(terms("He said nqc of THE incapacity of UNIT_NQC_1. Term")).isEmpty();
    }

    @Test
    void theLongestTermWins() {
        assertThat(terms("net qualifying capacity")).containsExactly("Net qualifying capacity");
        assertThat(terms("Tight hours of the day")).containsExactly("Hours of the day");
    }

    @Test
    void aUsersNameHoldsNoTerm() {
        assertThat(terms("NQC, Capacity Partners (West)", "Capacity Partners (West)", "N", ""))
                .containsExactly("Net qualifying capacity");
    }

    @Test
    void theManualSpellsOutTheAbbreviations() {
        assertThat(Glossary.ofManual().usedIn("NQC LSE EFC CPM SFCP MSS", Stream.of()))
                .hasSize(6);
    }
}
