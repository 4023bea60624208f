package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.table.Problems;

class ReportSheetTest {
    private static final String REPORT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <m:OASISReport xmlns:m="http://www.caiso.com/soa/OASISReport_v1.xsd">
            <m:REPORT_ITEM><m:REPORT_HEADER><m:MKT_TYPE>DAM</m:MKT_TYPE></m:REPORT_HEADER>
            <m:REPORT_DATA><m:RESOURCE_NAME>A</m:RESOURCE_NAME></m:REPORT_DATA>
            </m:REPORT_ITEM>
            <m:REPORT_ITEM><m:REPORT_HEADER><m:MKT_TYPE>RTM</m:MKT_TYPE></m:REPORT_HEADER>
            <m:REPORT_DATA>
              <m:VALUE> 30.5 </m:VALUE><m:RESOURCE_NAME>B</m:RESOURCE_NAME>
            </m:REPORT_DATA>
            </m:REPORT_ITEM></m:OASISReport>
            """;

    private static InputDocument open(String xml) {
        Input.Entry entry = new Input.Entry("r.xml", () -> new ByteArrayInputStream(xml.getBytes(UTF_8)), null);
        try (Unpacker unpacker = new Unpacker(Limits.STANDARD, new Problems(), Progress.NONE)) {
            return unpacker.open(new Input("r.xml", List.of(entry), false)).get(0);
        }
    }

    private static List<String> lines(String xml) {
        List<String> lines = new ArrayList<>();
        open(xml).sheets().get(0).read((place, cells) -> lines.add(place.line() + " " + String.join(",", cells)));
        return lines;
    }

    @Test
    void eachRecordIsALineWithItsHeadersFields() {
        assertThat(lines(REPORT)).containsExactly("1 RESOURCE_NAME,MKT_TYPE,VALUE", "4 A,DAM,", "7 B,RTM,30.5");
    }

    @Test
    void aReportThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> lines(REPORT.substring(0, REPORT.indexOf("30.5"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("r.xml, line 8: the XML is cut short");
    }

    @Test
    void anEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "31");
        String xml = REPORT.replace("?>", "?><!DOCTYPE r [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>")
                .replace("30.5", "&e;");
        assertThatThrownBy(() -> lines(xml)).hasMessageContaining("an entity that is not allowed");
    }

    @Test
    void anErrorReportSaysItsError() {
        InputDocument report = open("<OASISReport><ERROR><ERR_DESC>No data returned</ERR_DESC></ERROR></OASISReport>");
        assertThat(report.unreadable()).contains("No data returned");
        assertThat(report.missed()).isTrue();
    }

    @Test
    void otherXmlIsNoKnownTable() {
        assertThat(open("<?xml version=\"1.0\"?><project/>").unreadable()).contains("no known table");
    }
}
