package raworkbench.table;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The one way in which XML is streamed: without DTDs or external entities. */
public final class Xml {
    private Xml() {}

    /**
     * The JDK counts each escaped character towards its limits on entities, which are 100,000 from Java 24 on. No
     * other entity can be declared without a DTD. Only system properties reach the parsers that POI makes.
     */
    public static void allowAnyNumberOfEscapes() {
        System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        System.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    }

    public static XMLStreamReader parser(Reader text) throws XMLStreamException {
        allowAnyNumberOfEscapes();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(text);
    }
}
