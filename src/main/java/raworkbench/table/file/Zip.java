package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** An open zip archive, whose members are checked against their sizes and checksums as they are read. */
final class Zip implements Closeable {
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    /**
     * A file in the archive.
     *
     * @param unreadable why its bytes cannot be had, or empty
     */
    record Member(String name, long size, Input.Bytes bytes, String unreadable) {}

    private final ZipFile file;
    private final List<Member> members;

    Zip(Path path) throws IOException {
        // The library can leave a damaged file open, and Windows would then keep the user from replacing it.
        SeekableByteChannel channel = Files.newByteChannel(path);
        try {
            file = ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw new ZipException("the archive or workbook is cut short or damaged; get a new copy");
        }
        members = Collections.list(file.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(entry -> new Member(name(entry), entry.getSize(), () -> checked(entry), unreadable(entry)))
                .sorted(comparing(Member::name))
                .toList();
    }

    /** In order of name. */
    List<Member> members() {
        return members;
    }

    boolean has(String namePattern) {
        return members.stream().anyMatch(member -> member.name().matches(namePattern));
    }

    /** Reads every member to its end, for a library that would not check them. */
    void verify() throws IOException {
        for (Member member : members) {
            try (InputStream in = member.bytes().open()) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Windows writes the names in its own code page. */
    private static String name(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                        && new String(entry.getRawName(), UTF_8).contains("\uFFFD")
                ? new String(entry.getRawName(), Charset.forName("IBM437"))
                : entry.getName();
    }

    private static String unreadable(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            return "it has a password. Unzip it with the password, and give the files that come out";
        }
        return METHODS.contains(entry.getMethod())
                ? ""
                : "it is packed by a method that this program lacks. Unzip it, and give the files that come out";
    }

    /** The library does not verify checksums itself, and a flipped digit must not pass for data. */
    private InputStream checked(ZipArchiveEntry entry) throws IOException {
        return new CheckedInputStream(file.getInputStream(entry), new CRC32()) {
            private long size;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                size += Math.max(0, count);
                if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw new ZipException("its checksum is wrong, so the archive is damaged");
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
