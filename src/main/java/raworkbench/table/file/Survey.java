package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** What one pass over a file's bytes shows. */
public record Survey(String checksum, long size, long lines, boolean hasQuotes) {
    private static final int BUFFER = 1 << 16;

    /** Is told the bytes and lines read so far. It throws to stop the reading. */
    interface Watch {
        void reached(long size, long lines);
    }

    static Survey of(Input.Bytes source, Watch watch) throws IOException {
        MessageDigest digest = sha256();
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        long lines = 0;
        boolean hasQuotes = false;
        try (InputStream in = source.open()) {
            for (int count; (count = in.readNBytes(buffer, 0, BUFFER)) > 0; ) {
                digest.update(buffer, 0, count);
                size += count;
                String text = new String(buffer, 0, count, ISO_8859_1);
                lines += lineFeeds(text);
                hasQuotes = hasQuotes || text.indexOf('"') >= 0;
                watch.reached(size, lines);
            }
        }
        return new Survey(HexFormat.of().formatHex(digest.digest()), size, lines, hasQuotes);
    }

    private static int lineFeeds(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    /** One checksum for several files: that of their checksums, in order. One file keeps its own. */
    public static String combined(List<String> checksums) {
        return checksums.size() == 1
                ? checksums.get(0)
                : HexFormat.of()
                        .formatHex(sha256().digest(String.join("\n", checksums).getBytes(UTF_8)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
