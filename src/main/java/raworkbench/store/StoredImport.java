package raworkbench.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.table.FilePart;
import raworkbench.table.cell.Place;

/**
 * One file, folder or archive in a case.
 *
 * @param source where it came from, so that it can be read again
 * @param parts its blocks name each by its position here
 * @param files what it read on disk
 * @param mappings its own copy of each that it was read through
 * @param notices what was said as it was read
 */
public record StoredImport(
        long id,
        String source,
        String checksum,
        Instant importedAt,

        List<FilePart> parts,
        List<File> files,
        List<StoredMapping> mappings,
        List<Notice> notices,
        Answers answers) {
    /** The ID of an import that is not stored yet. */
    public static final long NEW = 0;

    /**
     * A file on disk, which may be an archive of several.
     *
     * @param path its real path, with links followed
     * @param checksums of those in it that hold tables, even if they were skipped as copies
     */
    public record File(String path, List<String> checksums) {}

    /** A case's imports, the oldest first. */
    public static List<StoredImport> in(Sql sql, StoredCase owner) {
        Map<Long, List<FilePart>> parts = byImport(
                sql,
                owner,
                "file, sheet, table_name, checksum, row_count FROM import_parts",
                row -> new FilePart(
                        new Place.Origin(row.getString(2), row.getString(3)),
                        row.getString(4),
                        row.getString(5),
                        row.getLong(6)));
        Map<Long, List<File>> files = byImport(
                sql,
                owner,
                "path, checksums FROM import_files",
                row -> new File(row.getString(2), List.of(row.getString(3).split(","))));
        Map<Long, List<StoredMapping>> mappings = byImport(
                sql,
                owner,
                "name, json FROM import_mappings",
                row -> new StoredMapping(row.getString(2), row.getString(3)));
        Map<Long, List<Notice>> notices = byImport(
                sql,
                owner,
                "kind, subject, resource_id, first_day, last_day, fact, advice FROM import_notices",
                StoredImport::notice);
        Map<Long, List<Map.Entry<String, String>>> answers = byImport(
                sql,
                owner,
                "question, choice FROM import_answers",
                row -> Map.entry(row.getString(2), row.getString(3)));
        return sql.list(
                "SELECT id, source, checksum, imported_at FROM imports USE INDEX () WHERE case_id = ? ORDER BY id",
                row -> new StoredImport(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, Instant.class),
                        parts.getOrDefault(row.getLong(1), List.of()),
                        files.getOrDefault(row.getLong(1), List.of()),
                        mappings.getOrDefault(row.getLong(1), List.of()),
                        notices.getOrDefault(row.getLong(1), List.of()),
                        new Answers(answers.getOrDefault(row.getLong(1), List.of()).stream()
                                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))),
                owner.id());
    }

    /** The rows were stored as they were read, so a question about the reading is no longer open. */
    private static Notice notice(ResultSet row) throws SQLException {
        Notice notice = NoticeKind.valueOf(row.getString(2))
                .about(
                        new Subject(
                                row.getString(3),
                                row.getString(4),
                                "",
                                row.getObject(5, LocalDate.class),
                                row.getObject(6, LocalDate.class)),
                        row.getString(7));
        if (notice.isQuestion()) {
            return notice.settled("");
        }
        return row.getString(8).isEmpty() ? notice : notice.advising(row.getString(8));
    }

    private static <T> Map<Long, List<T>> byImport(Sql sql, StoredCase owner, String columns, Sql.RowMapper<T> mapper) {
        Map<Long, List<T>> all = new HashMap<>();
        sql.each(
                "SELECT import_id, " + columns + " USE INDEX () WHERE " + Schema.OF_ITS_IMPORTS + " ORDER BY position",
                row -> Map.entry(row.getLong(1), mapper.map(row)),
                each -> all.computeIfAbsent(each.getKey(), unused -> new ArrayList<>())
                        .add(each.getValue()),
                owner.id());
        return all;
    }

    /** Stores it. One with an ID replaces that import and keeps its place in the order. */
    public void save(Sql sql, StoredCase owner, Stream<Block> content) {
        long saved = id;
        if (id == NEW) {
            saved = sql.insert(
                    "INSERT INTO imports VALUES (DEFAULT, ?, ?, ?, ?)", owner.id(), source, checksum, importedAt);
        } else {
            delete(sql);
            sql.insertRow("imports", id, owner.id(), source, checksum, importedAt);
        }
        sql.insertList(
                "import_parts",
                saved,
                parts,
                part -> Arrays.asList(
                        part.origin().file(), part.origin().sheet(), part.table(), part.checksum(), part.rows()));
        saveFiles(sql, saved, files);
        sql.insertList("import_mappings", saved, mappings, mapping -> Arrays.asList(mapping.name(), mapping.json()));
        saveNotices(sql, saved, notices);
        sql.insertList(
                "import_answers",
                saved,
                List.copyOf(new TreeMap<>(answers.choices()).entrySet()),
                answer -> Arrays.asList(answer.getKey(), answer.getValue()));
        Blocks blocks = new Blocks(sql, saved);
        List<String> contents = new ArrayList<>();
        content.forEachOrdered(block -> contents.add(blocks.insert(block)));
        blocks.saveContents(contents);
    }

    static void saveFiles(Sql sql, long id, List<File> files) {
        sql.insertList(
                "import_files", id, files, file -> Arrays.asList(file.path(), String.join(",", file.checksums())));
    }

    static void saveNotices(Sql sql, long id, List<Notice> notices) {
        sql.insertList(
                "import_notices",
                id,
                notices,
                notice -> Arrays.asList(
                        notice.kind().name(),
                        notice.subject().words(),
                        notice.subject().resourceId(),
                        notice.subject().first(),
                        notice.subject().last(),
                        notice.fact(),
                        notice.remedies(Remedy.Advice.class).stream()
                                .map(Remedy.Advice::words)
                                .collect(joining(" "))));
    }

    public void delete(Sql sql) {
        sql.update("DELETE FROM imports WHERE id = ?", id);
    }

    /** Gives its blocks, and refuses the store if any has changed since it was stored. */
    public void read(Sql sql, Progress progress, Consumer<Block> reader) {
        new Blocks(sql, id).read("Opening " + source, progress, reader);
    }

    /** The checksums of the files whose rows it holds. */
    public List<String> held() {
        return parts.stream().map(FilePart::checksum).distinct().toList();
    }

    /** The checksums of all that it read, whether it holds the rows or skipped them as another import's. */
    public Set<String> seen() {
        return Stream.concat(files.stream().flatMap(file -> file.checksums().stream()), held().stream())
                .collect(toSet());
    }
}
