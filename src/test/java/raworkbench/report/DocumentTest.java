package raworkbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.support.WordText;
import raworkbench.table.out.ResultTable;

class DocumentTest extends FileTest {
    private static final String HOSTILE = "<b>&\"ñ\u0001\r\nnext\tcell\ud800 {PAGE}";

    private XWPFDocument word(Document document) throws IOException {
        document.save(folder.resolve("d.docx"));
        return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("d.docx"))));
    }

    @Test
    void textStaysTextInEveryPartOfBothFormats() throws IOException {
        Document document = new Document(HOSTILE, HOSTILE)
                .heading(HOSTILE)
                .paragraph(HOSTILE)
                .list(List.of(HOSTILE))
                .facts(Map.of(HOSTILE, HOSTILE))
                .figures(List.of(Map.entry(HOSTILE, HOSTILE)))
                .steps(List.of(Step.given(HOSTILE, HOSTILE, Money.ZERO)))
                .table(ResultTable.<String>of("t")
                        .text("a", HOSTILE, text -> text)
                        .from(() -> Stream.of(HOSTILE)));
        document.save(folder.resolve("d.HTML"));
        assertThat(Files.readString(folder.resolve("d.HTML"))
                        .split(Pattern.quote("&lt;b&gt;&amp;&quot;ñ␁<br>next\tcell\ufffd {PAGE}"), -1))
                .hasSize(13 + 1);
        try (XWPFDocument word = word(document)) {
            assertThat(word.getParagraphs().subList(0, 5))
                    .extracting(XWPFParagraph::getText)
                    .containsOnly("<b>&\"ñ␁\nnext\tcell\ufffd {PAGE}");
            assertThat(word.getParagraphs().subList(0, 5))
                    .extracting(paragraph ->
                            word.getStyles().getStyle(paragraph.getStyle()).getName())
                    .containsExactly("Title", "Subtitle", "heading 1", "Normal", "List Bullet");
            assertThat(word.getTables())
                    .hasSize(3)
                    .allSatisfy(table -> assertThat(table.getRow(0)
                                    .getCell(0)
                                    .getParagraphArray(0)
                                    .getText())
                            .startsWith("<b>&\"ñ␁\nnext"));
        }
    }

    @Test
    void aWideTableIsCutIntoBandsThatFitThePage() throws IOException {
        ResultTable.Builder<Integer> wide = ResultTable.<Integer>of("wide").resource(row -> "UNIT_" + row);
        IntStream.range(0, 20)
                .forEach(column -> wide.usd("c" + column, "C" + column, row -> Money.of(1_000_000.0 + column)));
        try (XWPFDocument word = word(new Document("Wide", "").table(wide.from(() -> Stream.of(1, 2))))) {
            assertThat(word.getTables().stream()
                            .flatMap(table ->
                                    table.getRow(0).getTableCells().stream().skip(1))
                            .map(XWPFTableCell::getText))
                    .containsExactlyElementsOf(IntStream.range(0, 20)
                            .mapToObj(column -> "C" + column)
                            .toList());
            assertThat(word.getTables()).allSatisfy(table -> {
                List<XWPFTableCell> cells = table.getRow(2).getTableCells();
                assertThat(cells.get(0).getText()).isEqualTo("UNIT_2");
                // Letter paper leaves 6.75 inches, and "1,000,000.00" takes 44 points in 7.5-point Arial.
                assertThat(cells.stream().mapToInt(XWPFTableCell::getWidth).sum())
                        .isLessThanOrEqualTo(9720);
                assertThat(cells.subList(1, cells.size()))
                        .allMatch(cell -> cell.getWidth() > 44 * 20 + 160
                                && cell.getParagraphArray(0).getAlignment() == ParagraphAlignment.RIGHT);
                assertThat(table.getRows())
                        .allMatch(XWPFTableRow::isCantSplitRow)
                        .extracting(XWPFTableRow::isRepeatHeader)
                        .containsExactly(true, false, false);
            });
        }
    }

    @Test
    void aBriefIsAWordFileThatNamesNoAuthor() throws IOException {
        Path out = folder.resolve("brief.docx");
        Run.of("raaim", "compare", "sample-data/five-day-outage", "--out", out).result();
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(out)))) {
            assertThat(word.getAllPictures()).isNotEmpty();
            assertThat(word.getFooterArray(0).getParagraphArray(0).getCTP().xmlText())
                    .contains(">PAGE<", ">NUMPAGES<");
            assertThat(word.getProperties().getCoreProperties().getCreator()).isNull();
            assertThat(word.getProperties().getExtendedProperties().getApplication())
                    .isNull();
        }
        assertThat(WordText.of(out)).contains("69,319.86");
    }
}
