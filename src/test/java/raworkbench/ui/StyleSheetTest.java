package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.css.CssParser;
import javafx.css.Stylesheet;
import org.junit.jupiter.api.Test;

class StyleSheetTest {
    /** JavaFX cannot read some values, such as durations, back from the binary form. */
    @Test
    void theCompiledStyleSheetKeepsEveryPropertyAndItsKindOfValue() throws IOException {
        assertThat(declarations(Stylesheet.loadBinary(MainWindow.class.getResource("workbench.bss"))))
                .isNotEmpty()
                .containsExactlyElementsOf(
                        declarations(new CssParser().parse(MainWindow.class.getResource("workbench.css"))));
    }

    private static List<String> declarations(Stylesheet sheet) {
        return sheet.getRules().stream()
                .flatMap(rule -> rule.getDeclarations().stream()
                        .map(declaration -> rule.getSelectors() + " " + declaration.getProperty() + " "
                                + declaration.getParsedValue().getConverter()))
                .toList();
    }
}
