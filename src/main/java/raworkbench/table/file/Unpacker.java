package raworkbench.table.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.table.FileErrors;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;
import raworkbench.table.text.EncodedText;
import raworkbench.table.text.TextSheet;
import raworkbench.table.workbook.DamagedWorkbookException;
import raworkbench.table.workbook.XlsBook;
import raworkbench.table.workbook.XlsxBook;

/** Opens the inputs of one import down to their documents, within its limits. They can be read until it is closed. */
public final class Unpacker implements AutoCloseable {
    private static final String SAVE_AS = ". Save it as .xlsx or CSV";
    private static final Pattern SPREADSHEET_NAME =
            Pattern.compile("(?i).*\\.(xl[st][xmb]?|ods|numbers|parquet|csv|tsv|txt)(\\.gz)?");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|[^>]*xmlns|(\\w+:)?OASIS)");
    private static final int START = 512;
    private static final int BUFFER = 1 << 16;

    private final Limits limits;

    private final Problems problems;
    private final Progress progress;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private long bytes;
    private long lines;
    private boolean defersChecksums;

    public Unpacker(Limits limits, Problems problems, Progress progress) {

        this.limits = limits;
        this.problems = problems;
        this.progress = progress;
    }

    /** With true, a file's checksum is taken when it is first asked for. */
    public Unpacker deferringChecksums(boolean deferring) {
        defersChecksums = deferring;
        return this;
    }

    public List<InputDocument> open(Input input) {
        // Sizes on disk cost nothing to add up, and packed files only grow.
        long onDisk = input.entries().stream()
                .mapToLong(entry ->
                        entry.path() == null ? 0 : entry.path().toFile().length())
                .sum();
        limits.checkBytes(input.name(), bytes + onDisk);
        List<InputDocument> found = new ArrayList<>();
        input.entries().forEach(entry -> open(entry, !input.isFolder(), 0, found));
        return found;
    }

    private void open(Input.Entry given, boolean named, int depth, List<InputDocument> found) {
        progress.report("Opening " + given.name(), Progress.UNKNOWN);
        try {
            // A pipe can be read only once.
            Input.Entry entry = given.path() != null && !Files.isRegularFile(given.path()) ? onDisk(given) : given;
            switch (Container.of(entry.bytes())) {
                case GZIP -> openGzip(entry, named, depth, found);
                case ZIP -> openZip(entry.path() == null ? onDisk(entry) : entry, named, depth, found);
                case OLD_OFFICE -> found.add(oldOffice(entry.path() == null ? onDisk(entry) : entry, named));
                case OTHER_ARCHIVE ->
                    found.add(InputDocument.missed(
                            entry.name(),
                            named,
                            "it is an archive, but neither zip nor gzip. Unpack it, and give the files that come out"));
                case NONE -> found.add(text(entry, named));
            }
        } catch (DamagedWorkbookException e) {
            problems.add(given.name(), e.getMessage() + ".");
        } catch (IOException e) {
            problems.add(given.name(), "the file cannot be read (" + FileErrors.reason(e) + ").");
        }
    }

    private void openGzip(Input.Entry entry, boolean named, int depth, List<InputDocument> found) throws IOException {
        checkNesting(entry, depth);

        Input.Bytes unpacked = () -> {
            InputStream packed = entry.bytes().open();
            try {
                // The JDK's own reader can stop silently after any member but the last.
                return GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(packed, BUFFER))
                        .setDecompressConcatenated(true)
                        .get();
            } catch (IOException e) {
                // Windows would keep the user from replacing a damaged file that was left open.
                packed.close();
                throw e;
            }
        };
        open(new Input.Entry(entry.name(), unpacked, null), named, depth + 1, found);
    }

    private void openZip(Input.Entry entry, boolean named, int depth, List<InputDocument> found) throws IOException {
        Zip zip = new Zip(requireNonNull(entry.path()));
        opened.push(zip);
        List<Zip.Member> members = zip.members().stream()
                .filter(member -> !Input.isClutter(member.name()))
                .sorted(Comparator.comparing(Zip.Member::name, Input.EARLIER_FIRST))
                .toList();
        long unpacked = members.stream()
                .mapToLong(member -> Math.min(Math.max(0, member.size()), limits.bytes() + 1))
                .sum();
        limits.checkBytes(entry.name(), bytes + unpacked);

        if (zip.has("\\[Content_Types]\\.xml|META-INF/manifest\\.xml|Index/InputDocument\\.iwa")) {
            bytes += unpacked;
            found.add(office(entry, zip, named));
            opened.pop().close();
            return;
        }
        checkNesting(entry, depth);
        for (Zip.Member member : members) {
            String name = entry.name() + "/" + member.name();
            if (member.unreadable().isEmpty()) {
                open(new Input.Entry(name, member.bytes(), null), false, depth + 1, found);
            } else {
                found.add(InputDocument.missed(name, false, member.unreadable()));
            }
        }
    }

    private static InputDocument office(Input.Entry entry, Zip zip, boolean named) throws IOException {
        if (zip.has("xl/workbook\\.bin")) {
            return InputDocument.missed(entry.name(), named, "it is a binary .xlsb workbook" + SAVE_AS);
        }
        if (!zip.has("(?i)xl/workbook\\d*\\.xml")) {
            return unknown(entry, named, "it is an office document, but no Excel workbook");
        }
        try {
            zip.verify();
        } catch (IOException e) {
            throw new DamagedWorkbookException(e);
        }
        return workbook(entry, named, XlsxBook.sheets(entry.name(), requireNonNull(entry.path())));
    }

    private InputDocument oldOffice(Input.Entry entry, boolean named) throws IOException {
        Path path = requireNonNull(entry.path());
        bytes += Files.size(path);
        try {
            List<Sheet> sheets = XlsBook.sheets(entry.name(), path);
            return sheets.isEmpty()
                    ? unknown(entry, named, "it is an office document, but no Excel workbook")
                    : workbook(entry, named, sheets);
        } catch (XlsBook.UnreadableException e) {
            return InputDocument.missed(entry.name(), named, String.valueOf(e.getMessage()));
        }
    }

    private static InputDocument workbook(Input.Entry entry, boolean named, List<Sheet> sheets) throws IOException {
        return InputDocument.of(entry.name(), Survey.of(entry.bytes(), false, (size, count) -> {}), named, sheets);
    }

    /** Only its name can tell whether something that cannot be read was meant as a table. */
    private static InputDocument unknown(Input.Entry entry, boolean named, String what) {
        return SPREADSHEET_NAME.matcher(entry.name()).matches()
                ? InputDocument.missed(entry.name(), named, what + SAVE_AS)
                : InputDocument.foreign(entry.name(), named, what);
    }

    private InputDocument text(Input.Entry entry, boolean named) throws IOException {

        long whole = entry.path() == null ? 0 : Files.size(entry.path());
        limits.checkBytes(entry.name(), bytes + whole);
        // What lies in an archive or a temporary file cannot be read again later.
        Survey survey = Survey.of(entry.bytes(), defersChecksums && opened.isEmpty(), (size, count) -> {
            limits.checkBytes(entry.name(), bytes + size);
            limits.checkRows(entry.name(), lines + count - 1);
            progress.report(
                    "Opening " + entry.name(), whole == 0 ? Progress.UNKNOWN : Math.min(1, (double) size / whole));
        });
        bytes += survey.size();
        lines += Math.max(0, survey.lines() - 1);
        Place.Origin origin = new Place.Origin(entry.name(), "");
        EncodedText text = EncodedText.of(entry.bytes()::open);
        String start = text.start(START);
        if (start.indexOf(0) >= 0) {
            return unknown(
                    entry,
                    named,
                    "it is not a text file, workbook or archive, or it is UTF-16 without a byte-order mark");
        }
        if (MARKUP.matcher(start).lookingAt()) {
            ReportSheet.Outline report = ReportSheet.outline(origin, text);
            if (!report.errors().isEmpty()) {
                return InputDocument.missed(
                        entry.name(),
                        named,
                        "it is an error report from OASIS, which says \"" + String.join(" ", report.errors())
                                + "\". Download the report again");
            }
            return report.names().isEmpty()
                    ? unknown(entry, named, "it is no known table. The only XML that is read is an OASIS report")
                    : InputDocument.of(
                            entry.name(), survey, named, List.of(new ReportSheet(origin, text, report.names())));
        }
        if (text.charset().name().equals("windows-1252")) {
            problems.notice(NoticeKind.HOW_READ.about(
                    origin.subject(),
                    "it is not UTF-8, so it is read as Windows-1252. If its names look wrong, save it as UTF-8."));
        }
        return InputDocument.of(
                entry.name(),
                survey,
                named,
                List.of(TextSheet.of(origin, text, survey.lines() + 1, survey.spacedQuotes())));
    }

    private Input.Entry onDisk(Input.Entry entry) throws IOException {
        Path copy = temporaryFile();
        opened.push(() -> Files.deleteIfExists(copy));
        try (InputStream in = entry.bytes().open();
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[BUFFER];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                limits.checkBytes(entry.name(), bytes + size);
                try {
                    out.write(buffer, 0, count);
                } catch (IOException e) {
                    throw Disk.temporaryFolderFull(e);
                }
            }
        }
        return new Input.Entry(entry.name(), () -> Files.newInputStream(copy), copy);
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("ra-workbench-", ".part");
        } catch (IOException e) {
            throw Disk.temporaryFolderFull(e);
        }
    }

    private void checkNesting(Input.Entry archive, int depth) {
        if (depth >= limits.nesting()) {
            throw new BadInputException(
                    archive.name() + ": over the limit of archives nested " + limits.nesting() + " deep.");
        }
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException e) {
                problems.notice(NoticeKind.TEMPORARY_FILE.of(
                        "A temporary file could not be removed (" + FileErrors.reason(e) + ")."));
            }
        }
    }
}
