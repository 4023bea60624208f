package raworkbench.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A document as a Word file on Letter paper. Its styles are in {@code word-styles.xml}, and lengths are twentieths of a point. */
final class WordFile {
    private static final int PAGE_WIDTH = 12_240;
    private static final int PAGE_HEIGHT = 15_840;
    private static final int MARGIN = 1_260;
    private static final int TOP_MARGIN = 1_080;
    private static final int ROOM = PAGE_WIDTH - 2 * MARGIN;
    private static final int INDENT = 400;
    /** A chart is laid out at this size, so that its text is legible on paper, and drawn at 370 dots an inch. */
    private static final int CHART_WIDTH = 840;

    private static final int CHART_HEIGHT = 400;
    private static final int CHART_SCALE = 3;

    private static final int MOST_IN_FOOTER = 100;
    private static final String MUTED = "59636E";

    /** Without this, Word opens the file in its mode for documents of 2007. */
    private static final String SETTINGS = """
            <w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:compat>\
            <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>\
            </w:compat></w:settings>""";

    private final XWPFDocument word;
    private int lists;
    private boolean pageEnds;

    private WordFile(XWPFDocument word) {
        this.word = word;
    }

    static void write(String name, List<Part> parts, OutputStream out) throws IOException {
        try (XWPFDocument word = new XWPFDocument();
                InputStream styles = WordFile.class.getResourceAsStream("word-styles.xml")) {
            word.createStyles().setStyles(StylesDocument.Factory.parse(styles).getStyles());
            WordFile file = new WordFile(word);
            for (Part part : parts) {
                file.add(part);
            }
            file.setUp(name.replaceAll("\\s", " "));
            word.write(out);
        } catch (XmlException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private void add(Part part) throws IOException, InvalidFormatException {
        WordTables tables = new WordTables(word, ROOM);
        if (pageEnds
                && (part instanceof Part.Facts || part instanceof Part.Headlines || part instanceof Part.Tabulated)) {
            paragraph().setStyle("Gap");
        }
        if (part instanceof Part.Words words) {
            write(paragraph(), style(words.style()), words.text());
        } else if (part instanceof Part.Bullets list) {
            BigInteger bullets = numbering(STNumberFormat.BULLET, "•");
            list.items().forEach(item -> write(item(bullets), "ListBullet", item));
        } else if (part instanceof Part.Facts facts) {
            tables.facts(facts.facts());
        } else if (part instanceof Part.Headlines headlines) {
            tables.headlines(headlines.figures());
        } else if (part instanceof Part.Tabulated table) {
            tables.rows(table);
        } else if (part instanceof Part.Pictured chart) {
            picture(chart);
        } else if (part instanceof Part.Working working) {
            BigInteger numbers = numbering(STNumberFormat.DECIMAL, "%1.");
            working.steps().forEach(step -> step(item(numbers), step));
        } else {
            pageEnds = true;
        }
    }

    private static String style(Part.Style style) {
        return switch (style) {
            case TITLE -> "Title";
            case SUBTITLE -> "Subtitle";
            case HEADING -> "Heading1";
            case SUBHEADING -> "Heading2";
            case BODY -> "Normal";
            case STRONG -> "Strong";
            case BLOCK -> "Block";
            case ASIDE -> "Aside";
        };
    }

    /** A break that belongs to the next paragraph never leaves a blank page. */
    private XWPFParagraph paragraph() {
        XWPFParagraph paragraph = word.createParagraph();
        if (pageEnds) {
            paragraph.setPageBreak(true);
            pageEnds = false;
        }
        return paragraph;
    }

    private XWPFParagraph item(BigInteger list) {
        XWPFParagraph paragraph = paragraph();
        paragraph.setNumID(list);
        paragraph.setNumILvl(BigInteger.ZERO);
        return paragraph;
    }

    private BigInteger numbering(STNumberFormat.Enum format, String text) {
        CTAbstractNum list = CTAbstractNum.Factory.newInstance();
        list.setAbstractNumId(BigInteger.valueOf(lists++));
        CTLvl level = list.addNewLvl();
        level.setIlvl(BigInteger.ZERO);
        level.addNewStart().setVal(BigInteger.ONE);
        level.addNewNumFmt().setVal(format);
        level.addNewLvlText().setVal(text);
        CTInd indent = level.addNewPPr().addNewInd();
        indent.setLeft(BigInteger.valueOf(INDENT));
        indent.setHanging(BigInteger.valueOf(INDENT));
        XWPFNumbering numbering = word.createNumbering();
        return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(list, numbering)));
    }

    private static void step(XWPFParagraph paragraph, Part.Worked step) {
        write(paragraph, "ListNumber", step.title()).setBold(true);
        run(paragraph, (step.source().isEmpty() ? "" : " (" + step.source() + ")") + "\n" + step.formula())
                .setColor(MUTED);
        run(paragraph, "\n" + step.equation());
        if (!step.note().isEmpty()) {
            run(paragraph, "\n" + step.note()).setColor(MUTED);
        }
    }

    private void picture(Part.Pictured chart) throws IOException, InvalidFormatException {
        byte[] png = chart.figure().png(CHART_WIDTH, CHART_HEIGHT, CHART_SCALE);
        int width = Units.toEMU(ROOM / 20.0);
        XWPFRun run = paragraph().createRun();
        run.addPicture(new ByteArrayInputStream(png), PictureType.PNG, "chart.png", width, (int)
                ((long) width * CHART_HEIGHT / CHART_WIDTH));
        run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(chart.title());
    }

    /** The paper, the footer, and properties that say nothing of who or what wrote the file. */
    private void setUp(String name) throws XmlException {
        XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        String shown = name.codePointCount(0, name.length()) > MOST_IN_FOOTER
                ? name.substring(0, name.offsetByCodePoints(0, MOST_IN_FOOTER)) + "…"
                : name;
        write(footer, "Footer", shown + "\tPage ");
        field(footer, "PAGE");
        run(footer, " of ");
        field(footer, "NUMPAGES");

        CTSectPr section = word.getDocument().getBody().getSectPr();
        CTPageSz paper = section.addNewPgSz();
        paper.setW(BigInteger.valueOf(PAGE_WIDTH));
        paper.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf(MARGIN));
        margins.setRight(BigInteger.valueOf(MARGIN));
        margins.setTop(BigInteger.valueOf(TOP_MARGIN));
        margins.setBottom(BigInteger.valueOf(TOP_MARGIN));
        margins.setHeader(BigInteger.valueOf(TOP_MARGIN / 2));
        margins.setFooter(BigInteger.valueOf(TOP_MARGIN / 2));
        margins.setGutter(BigInteger.ZERO);

        word.getSettings()
                .getCTSettings()
                .set(SettingsDocument.Factory.parse(SETTINGS).getSettings());

        POIXMLProperties properties = word.getProperties();
        properties.getCoreProperties().setTitle(name);
        properties.getCoreProperties().setCreator(null);
        properties.getCoreProperties().setCreated(Optional.empty());
        properties.getExtendedProperties().getUnderlyingProperties().unsetApplication();
    }

    private static void field(XWPFParagraph paragraph, String code) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(code);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
    }

    static XWPFRun write(XWPFParagraph paragraph, String style, String text) {
        paragraph.setStyle(style);
        return run(paragraph, text);
    }

    private static XWPFRun run(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        for (String piece : text.split("(?=[\n\t])|(?<=[\n\t])", -1)) {
            switch (piece) {
                case "\n" -> run.addBreak();
                case "\t" -> run.addTab();
                default -> run.setText(piece);
            }
        }
        return run;
    }
}
