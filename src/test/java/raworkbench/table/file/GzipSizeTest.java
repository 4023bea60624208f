package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;

class GzipSizeTest extends FileTest {
    private static final long MOST = 8L << 30;

    /** Gzip files that are joined end to end are one gzip file. */
    private Path ofMegabytes(int megabytes) throws IOException {
        byte[] one = gzip("0123456789abcdef".repeat(1 << 16).getBytes(UTF_8));
        Path path = folder.resolve("large.gz");
        try (OutputStream out = Files.newOutputStream(path)) {
            for (int i = 0; i < megabytes; i++) {
                out.write(one);
            }
        }
        return path;
    }

    @Test
    void aFileOverTheLimitIsKnownByItsStart() throws IOException {
        assertThat(GzipSize.ifOver(ofMegabytes(9 << 10), MOST).orElse(0)).isGreaterThan(MOST);
    }

    @Test
    void aFileUnderTheLimitIsLeftToBeCounted() throws IOException {
        assertThat(GzipSize.ifOver(ofMegabytes(7 << 10), MOST)).isEmpty();
    }
}
