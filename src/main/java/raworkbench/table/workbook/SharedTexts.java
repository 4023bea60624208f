package raworkbench.table.workbook;

import static org.apache.poi.xssf.usermodel.XSSFRelation.NS_SPREADSHEETML;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import raworkbench.table.cell.Cells;

/** The texts that an xlsx workbook's cells refer to by number. */
final class SharedTexts extends ReadOnlySharedStringsTable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The library makes an XML object at each look-up, which is too slow to do for every cell. */
    private final List<@Nullable String> known = new ArrayList<>();

    private int stored;

    private SharedTexts() throws IOException, SAXException {
        super(InputStream.nullInputStream(), false);
    }

    static SharedTexts of(Optional<PackagePart> part) throws IOException, SAXException {
        SharedTexts texts = new SharedTexts();
        if (part.isPresent()) {
            try (InputStream in = part.get().getInputStream()) {
                texts.readFrom(in);
            }
        }
        return texts;
    }

    String get(int index) {
        if (index < 0 || index >= stored) {
            throw new IllegalArgumentException("no text " + index);
        }
        while (known.size() <= index) {
            known.add(null);
        }
        String text = known.get(index);
        if (text == null) {
            text = Cells.trimmed(getItemAt(index).getString());
            known.set(index, text);
        }
        return text;
    }

    /** A text that is stored in its cell. Control characters are written like _x000D_. */
    static String inline(String text) {
        return Cells.trimmed(
                text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16))))
                        : text);
    }

    /** The library passes over the namespace of Strict Open XML, so it is given the usual one. */
    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        super.startElement(NS_SPREADSHEETML, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        super.endElement(NS_SPREADSHEETML, localName, name);
        stored += localName.equals("si") ? 1 : 0;
    }
}
