package raworkbench.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes its own input files. */
public abstract class FileTest {
    public static final String HOURLY_HEADER =
            "resource_id,trade_date,hour_ending,market,generic_mw,flex1_mw,flex2_mw,flex3_mw,self_schedule_mw,economic_mw,charging_mw\n";

    @TempDir
    protected Path folder;

    private int files;

    protected Path file(String text) {
        return file("table" + ++files + ".csv", text.getBytes(UTF_8));
    }

    protected Path file(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Path showings(String rows) {
        return file("resource_id,product,start_date,end_date,mw\n" + rows);
    }

    /** Rows for HE1 to HE24: the start, the hour, then the rest. */
    protected static String day(String start, IntFunction<String> rest) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> start + "," + hour + "," + rest.apply(hour) + "\n")
                .collect(joining());
    }

    protected static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    protected static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new java.util.zip.GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
