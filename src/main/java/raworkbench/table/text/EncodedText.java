package raworkbench.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;
import raworkbench.table.cell.TextLine;

/** A file's bytes as characters. */
public record EncodedText(IOSupplier<InputStream> bytes, Charset charset) {

    private static final int BYTES_JUDGED = 1 << 21;
    private static final int BUFFER = 1 << 17;

    public static EncodedText of(IOSupplier<InputStream> bytes) throws IOException {
        try (InputStream in = bytes.get()) {
            String name = UniversalDetector.detectCharset(new ByteArrayInputStream(in.readNBytes(BYTES_JUDGED)));
            // From an accent or two the library may name Thai or Cyrillic, which would garble an ID in silence.
            return new EncodedText(
                    bytes, name != null && name.matches("UTF-.*|WINDOWS-1252") ? Charset.forName(name) : UTF_8);
        }
    }

    public Reader open() throws IOException {
        return new InputStreamReader(
                new UnicodeBOMInputStream(new BufferedInputStream(bytes.get(), BUFFER)),
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(TextLine.UNDECODED)));
    }

    /** Its first characters. */
    public String start(int most) throws IOException {
        try (Reader text = open()) {
            char[] start = new char[most];
            return new String(start, 0, IOUtils.read(text, start));
        }
    }
}
