package raworkbench.table.file;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import raworkbench.core.BadInputException;
import raworkbench.table.FileErrors;
import raworkbench.table.Sheet;
import raworkbench.table.Xml;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.text.EncodedText;

/** An OASIS report in XML. Each REPORT_DATA is a line, which also holds the fields of the REPORT_HEADER above it. */
record ReportSheet(Place.Origin origin, EncodedText text, List<String> header) implements Sheet {
    /** Takes the fields of one REPORT_DATA, and says whether to go on. */
    private interface Records {
        boolean accept(int line, Map<String, String> fields);
    }

    /** What a pass over an XML file finds. {@code names} is empty if it is no report. */
    record Outline(List<String> names, List<String> errors) {}

    /** Looks at every record, since a field may be missing from the first. */
    static Outline outline(Place.Origin origin, EncodedText text) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        List<String> errors = new ArrayList<>();
        try {
            walk(origin, text, errors::add, (line, fields) -> {
                names.addAll(fields.keySet());
                return true;
            });
        } catch (XMLStreamException e) {
            // Other XML is no concern of ours, and a damaged report is refused when it is read.
        }
        return new Outline(List.copyOf(names), errors);
    }

    @Override
    public void read(LineReader reader) {
        if (!reader.accept(new Place(origin, 1), header)) {
            return;
        }
        try {
            walk(
                    origin,
                    text,
                    error -> {},
                    (line, fields) -> reader.accept(
                            new Place(origin, line),
                            header.stream()
                                    .map(name -> fields.getOrDefault(name, ""))
                                    .toList()));
        } catch (XMLStreamException e) {
            Object where = e.getLocation() == null
                    ? origin
                    : new Place(origin, e.getLocation().getLineNumber());
            throw new BadInputException(
                    where + ": the XML is cut short, damaged, or holds an entity that is not allowed."
                            + " Download the report again.",
                    e);
        } catch (IOException e) {
            throw new BadInputException(origin + ": the file cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    private static void walk(Place.Origin origin, EncodedText text, Consumer<String> errors, Records records)
            throws IOException, XMLStreamException {
        try (Reader characters = text.open()) {
            XMLStreamReader xml = Xml.parser(characters);
            Map<String, String> above = Map.of();
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                Place place = new Place(origin, xml.getLocation().getLineNumber());
                switch (xml.getLocalName()) {
                    case "REPORT_ITEM" -> above = Map.of();
                    case "REPORT_HEADER" -> above = fields(xml, place);
                    case "ERR_DESC" -> errors.accept(Cells.trimmed(xml.getElementText()));
                    case "REPORT_DATA" -> {
                        Map<String, String> fields = fields(xml, place);
                        above.forEach(fields::putIfAbsent);
                        if (!records.accept(place.line(), fields)) {
                            return;
                        }
                    }
                    default -> {}
                }
            }
        }
    }

    private static Map<String, String> fields(XMLStreamReader xml, Place place) throws XMLStreamException {
        Map<String, String> fields = new LinkedHashMap<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String name = xml.getLocalName();
            String value = Cells.trimmed(xml.getElementText());
            Cells.checkLength(place, value);
            if (fields.put(name, value) != null) {
                throw new BadInputException(place + ": " + name + " is there twice. Download the report again.");
            }
        }
        return fields;
    }
}
