package raworkbench.table.file;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.table.Place;
import raworkbench.table.Problems;

/** Opens the inputs of one import down to their documents, within its limits. They can be read until it is closed. */
public final class Unpacker implements AutoCloseable {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] EMPTY_ZIP = {'P', 'K', 5, 6};
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
    private static final int BUFFER = 1 << 16;

    private final Limits limits;
    private final boolean checksummed;
    private final Problems problems;
    private final Progress progress;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private long bytes;
    private long lines;

    /** Unless {@code checksummed}, a text file that lies on disk gets an empty checksum, and may be {@link TrustedAscii}. */
    public Unpacker(Limits limits, boolean checksummed, Problems problems, Progress progress) {
        this.checksummed = checksummed;
        this.limits = limits;
        this.problems = problems;
        this.progress = progress;
    }

    public List<Document> open(Input input) {
        List<Document> found = new ArrayList<>();
        input.entries().forEach(entry -> open(entry, !input.isFolder(), 0, found));
        return found;
    }

    private void open(Input.Entry given, boolean named, int depth, List<Document> found) {
        progress.report("Opening " + given.name(), Progress.UNKNOWN);
        try {
            // A pipe can be read only once.
            Input.Entry entry = given.path() != null && !Files.isRegularFile(given.path()) ? onDisk(given) : given;
            byte[] start;
            try (InputStream in = entry.bytes().open()) {
                start = in.readNBytes(ZIP.length);
            }
            if (startsWith(start, GZIP)) {
                checkNesting(entry, depth);
                open(
                        new Input.Entry(
                                entry.name(),
                                () -> new GZIPInputStream(entry.bytes().open(), BUFFER),
                                null),
                        named,
                        depth + 1,
                        found);
            } else if (startsWith(start, ZIP) || startsWith(start, EMPTY_ZIP)) {
                openZip(entry.path() == null ? onDisk(entry) : entry, named, depth, found);
            } else if (startsWith(start, OLD_OFFICE)) {
                found.add(
                        Document.missed(
                                entry.name(),
                                named,
                                "it is an old .xls workbook or one with a password. Save it as .xlsx or CSV, without a password"));
            } else {
                found.add(text(entry, named));
            }
        } catch (IOException e) {
            problems.add(given.name(), "the file cannot be read (" + FileErrors.reason(e) + ").");
        }
    }

    private void openZip(Input.Entry entry, boolean named, int depth, List<Document> found) throws IOException {
        Path path = requireNonNull(entry.path());
        ZipFile zip = zip(path);
        opened.push(zip);
        List<? extends ZipEntry> members = zip.stream()
                .filter(member -> !member.isDirectory() && !Input.isClutter(member.getName()))
                .sorted(comparing(ZipEntry::getName))
                .toList();
        long unpacked = members.stream()
                .mapToLong(member -> Math.min(Math.max(0, member.getSize()), limits.bytes() + 1))
                .sum();
        limits.checkBytes(entry.name(), bytes + unpacked);

        if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
            boolean workbook =
                    members.stream().anyMatch(member -> member.getName().matches("xl/workbook\\d*\\.xml"));
            opened.pop().close();
            bytes += unpacked;
            String checksum =
                    Survey.of(entry.bytes(), true, (size, count) -> {}).checksum();
            found.add(
                    workbook
                            ? Document.of(entry.name(), checksum, named, WorkbookSheet.all(entry.name(), path))
                            : Document.foreign(
                                    entry.name(),
                                    named,
                                    "it is an office document, but no .xlsx workbook. Save it as .xlsx or CSV"));
            return;
        }
        checkNesting(entry, depth);
        for (ZipEntry member : members) {
            open(
                    new Input.Entry(entry.name() + "/" + member.getName(), () -> checked(zip, member), null),
                    false,
                    depth + 1,
                    found);
        }
    }

    private static ZipFile zip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUtf8) {
            // Windows writes the names in its own code page.
            return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    /** ZipFile does not verify checksums itself, and a flipped digit must not pass for data. */
    private static InputStream checked(ZipFile zip, ZipEntry member) throws IOException {
        return new CheckedInputStream(zip.getInputStream(member), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != member.getCrc()) {
                    throw new ZipException("its checksum is wrong, so the archive is damaged");
                }
                return count;
            }
        };
    }

    private Document text(Input.Entry entry, boolean named) throws IOException {
        boolean markup = Survey.startsAsMarkup(entry.bytes());
        if (entry.path() != null) {
            long size = Files.size(entry.path());
            limits.checkBytes(entry.name(), bytes + size);
            // A row takes two bytes at least. A file that could be over the limit has its lines counted first.
            OptionalLong about = checksummed || markup || size > 2 * limits.rows()
                    ? OptionalLong.empty()
                    : TrustedAscii.lines(entry.bytes(), size);
            if (about.isPresent()) {
                Input.Bytes ascii = () -> new TrustedAscii(entry.bytes().open());
                return Document.of(
                        entry.name(),
                        "",
                        named,
                        List.of(TextSheet.of(entry.name(), ascii, StandardCharsets.UTF_8, about.getAsLong() + 1)));
            }
        }
        Survey survey = Survey.of(entry.bytes(), checksummed || entry.path() == null, (size, count) -> {
            limits.checkBytes(entry.name(), bytes + size);
            limits.checkRows(entry.name(), lines + count - 1);
            progress.report("Opening " + entry.name(), Progress.UNKNOWN);
        });
        bytes += survey.size();
        lines += Math.max(0, survey.lines() - 1);
        if (survey.charset() == null) {
            return Document.foreign(entry.name(), named, "it is not a text file, workbook or archive");
        }
        if (markup) {
            Place.Origin origin = new Place.Origin(entry.name(), "");
            ReportSheet.Outline report = ReportSheet.outline(origin, entry.bytes(), survey.charset());
            if (!report.errors().isEmpty()) {
                return Document.missed(
                        entry.name(),
                        named,
                        "it is an error report from OASIS, which says \"" + String.join(" ", report.errors())
                                + "\". Download the report again");
            }
            return report.names().isEmpty()
                    ? Document.foreign(
                            entry.name(), named, "it is no known table. The only XML that is read is an OASIS report")
                    : Document.of(
                            entry.name(),
                            survey.checksum(),
                            named,
                            List.of(new ReportSheet(origin, entry.bytes(), survey.charset(), report.names())));
        }
        if (survey.charset().equals(Survey.WINDOWS)) {
            problems.notice(
                    Notice.note(
                            "how files were read",
                            entry.name()
                                    + " is not UTF-8, so it is read as Windows-1252. If its names look wrong, save it as UTF-8."));
        }
        return Document.of(
                entry.name(),
                survey.checksum(),
                named,
                List.of(TextSheet.of(entry.name(), entry.bytes(), survey.charset(), survey.lines() + 1)));
    }

    private Input.Entry onDisk(Input.Entry entry) throws IOException {
        Path copy = Files.createTempFile("ra-workbench-", ".part");
        opened.push(() -> Files.deleteIfExists(copy));
        try (InputStream in = entry.bytes().open();
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[BUFFER];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                limits.checkBytes(entry.name(), bytes + size);
                out.write(buffer, 0, count);
            }
        }
        return new Input.Entry(entry.name(), () -> Files.newInputStream(copy), copy);
    }

    private void checkNesting(Input.Entry archive, int depth) {
        if (depth >= limits.nesting()) {
            throw new BadInputException(
                    archive.name() + ": over the limit of archives nested " + limits.nesting() + " deep.");
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException e) {
                problems.notice(Notice.note(
                        "temporary files", "A temporary file could not be removed (" + FileErrors.reason(e) + ")."));
            }
        }
    }
}
