package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import raworkbench.core.BadInputException;
import raworkbench.core.Lazy;
import raworkbench.table.FileErrors;
import raworkbench.table.text.TextSheet;

/** What one pass over a file's bytes shows.
 *
 * @param spacedQuotes whether a quote may have white space beside it
 */
public record Survey(Supplier<String> checksum, long size, long lines, boolean spacedQuotes) {
    private static final int BUFFER = 1 << 16;

    /** Is told the bytes and lines read so far. It throws to stop the reading. */
    interface Watch {
        void reached(long size, long lines);
    }

    /** The checksum is most of the work, so with {@code deferred} it waits for a pass of its own. */
    static Survey of(Input.Bytes source, boolean deferred, Watch watch) throws IOException {
        MessageDigest digest = deferred ? null : sha256();
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        long lines = 0;
        boolean spacedQuotes = false;
        String before = "";
        try (InputStream in = source.open()) {
            for (int count; (count = in.readNBytes(buffer, 0, BUFFER)) > 0; ) {
                if (digest != null) {
                    digest.update(buffer, 0, count);
                }
                size += count;
                String text = new String(buffer, 0, count, ISO_8859_1);
                lines += lineFeeds(text);
                spacedQuotes = spacedQuotes
                        || TextSheet.hasSpacedQuote(text)
                        || TextSheet.hasSpacedQuote(before + text.charAt(0));
                before = text.substring(count - 1);
                watch.reached(size, lines);
            }
        }
        String taken = digest == null ? null : HexFormat.of().formatHex(digest.digest());
        return new Survey(
                taken == null ? new Lazy<>(() -> checksumOf(source)) : () -> taken, size, lines, spacedQuotes);
    }

    private static String checksumOf(Input.Bytes source) {
        try {
            return of(source, false, (size, lines) -> {}).checksum().get();
        } catch (IOException e) {
            throw new BadInputException(
                    "An input cannot be read again for its checksum (" + FileErrors.reason(e) + ").", e);
        }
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
