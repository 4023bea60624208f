package raworkbench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import raworkbench.app.help.Manual;

class TypefaceTest {
    @Test
    void everyCharacterOfTheProgramAndTheManualHasAGlyph() throws IOException {
        StringBuilder words = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src", "main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|csv|json|properties|md)"))
                    .toList()) {
                words.append(Files.readString(file));
            }
        }
        Manual.pages().keySet().forEach(page -> words.append(Manual.text(page)));
        List<Integer> symbols =
                words.codePoints().filter(each -> each > '~').distinct().boxed().toList();
        assertThat(symbols).contains((int) '×', (int) '÷');
        for (Font font : List.of(Palette.FONT, Palette.BOLD)) {
            assertThat(symbols.stream()
                            .filter(symbol -> !font.canDisplay(symbol))
                            .map(Character::toString))
                    .as("what %s lacks", font.getFontName())
                    .isEmpty();
        }
    }

    @Test
    void digitsAreEquallyWideInASavedChart() {
        Font ofAxis = Lines.overNumbers("MW")
                .panel("$", true)
                .draw(Palette.LIGHT)
                .axis()
                .getTickLabelFont();
        FontRenderContext exact = new FontRenderContext(null, true, true);
        for (Font font : List.of(ofAxis, Palette.BOLD)) {
            assertThat(font.getFamily()).isEqualTo("Inter");
            assertThat(IntStream.range(0, 10)
                            .mapToObj(digit -> font.getStringBounds(
                                            Integer.toString(digit).repeat(4), exact)
                                    .getWidth())
                            .distinct())
                    .hasSize(1);
        }
    }

    /** The OpenType specification gives this sum for the words of any sound font file. */
    @ParameterizedTest
    @EnumSource
    void theChangedFontKeepsItsChecksum(Typeface face) throws IOException {
        IntBuffer words = ByteBuffer.wrap(face.open().readAllBytes()).asIntBuffer();
        assertThat(IntStream.range(0, words.limit()).map(words::get).sum()).isEqualTo(0xB1B0AFBA);
    }

    @Test
    void aSavedDrawingIsWellFormedAndNamesFontsToFallBackOn() throws Exception {
        String svg = new Remark("No charge").draw(Palette.LIGHT).svg();
        Document drawing =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(drawing.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("No charge");
        assertThat(drawing.getDocumentElement().getAttribute("font-family")).matches("Inter,.*sans-serif");
        assertThat(svg).containsOnlyOnce("font-family");
    }
}
