package raworkbench.chart;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws a chart as SVG, which can be a file of its own or a part of a page. */
final class Svg {
    private static final int DECIMALS = 2;

    /** Clip paths are found by their IDs, which must differ among all the charts of a page. */
    private static final AtomicLong IDS = new AtomicLong();

    private Svg() {}

    /** Batik shares its number formats between threads. */
    static synchronized String of(JFreeChart chart, int width, int height) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(DECIMALS);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return prefix + IDS.incrementAndGet();
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            canvas.setSVGCanvasSize(new Dimension(width, height));
            chart.draw(canvas, new Rectangle(width, height));
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("font-family", Typeface.CSS_FAMILIES);
            NodeList all = root.getElementsByTagName("*");
            IntStream.range(0, all.getLength()).forEach(at -> ((Element) all.item(at)).removeAttribute("font-family"));
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, false);
            // A page cannot hold the XML declaration or the document type, and a file needs neither.
            return text.toString().substring(text.toString().indexOf("<svg"));
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }
}
