package raworkbench.app.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import raworkbench.core.BadInputException;
import raworkbench.core.StoreNames;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.FileErrors;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;
import raworkbench.table.out.Output;

/** Mappings as files. */
public final class MappingFiles {

    private static final int MOST_BYTES = 1_000_000;

    private MappingFiles() {}

    /** The mapping is named after its file. Throws {@link BadInputException} with the part that is wrong. */
    public static Mapping read(Path file) {
        StoreNames.refuseAsInput(file);
        try (InputStream in = Files.newInputStream(file)) {
            return Mappings.checked(MappingJson.read(
                    String.valueOf(file.getFileName()),
                    decoded(in.readNBytes(MOST_BYTES)).replaceFirst("^\uFEFF", "")));
        } catch (IOException e) {
            throw new BadInputException("The mapping " + file + " cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    /** Windows PowerShell writes UTF-16 when output is sent to a file, and older editors write Windows-1252. */
    private static String decoded(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    public static void write(Mapping mapping, Path file) {
        Output.save(file, out -> out.write(MappingJson.write(mapping).getBytes(UTF_8)));
    }
}
