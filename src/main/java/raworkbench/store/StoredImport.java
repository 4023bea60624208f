package raworkbench.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;

/**
 * One file, folder or archive in a case.
 *
 * @param source where it came from, so that it can be read again
 * @param consecutive whether its hours were read as numbered in time order
 * @param files what it read on disk; none for an import of format 1
 * @param mappings its own copy of each that it was read through
 * @param notices what was said as it was read
 */
public record StoredImport(
        long id,
        String source,
        String checksum,
        Instant importedAt,
        boolean consecutive,
        List<Part> parts,
        List<File> files,
        List<StoredMapping> mappings,
        List<Notice> notices,
        Answers answers) {
    /** The ID of an import that is not stored yet. */
    public static final long NEW = 0;

    /** One table in one file. Blocks name it by its position in {@code parts}. */
    public record Part(String file, String sheet, String table, String checksum, long rows) {}

    /**
     * A file on disk, which may be an archive of several.
     *
     * @param path its real path, with links followed
     * @param checksums of those in it that hold tables, even if they were skipped as copies
     */
    public record File(String path, List<String> checksums) {}

    /** A case's imports, the oldest first. */
    public static List<StoredImport> in(Sql sql, StoredCase owner) {
        Map<Long, List<Part>> parts = byImport(
                sql,
                owner,
                "file, sheet, table_name, checksum, row_count FROM import_parts",
                row -> new Part(
                        row.getString(2), row.getString(3), row.getString(4), row.getString(5), row.getLong(6)));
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
                "SELECT id, source, checksum, imported_at, consecutive FROM imports USE INDEX () WHERE case_id = ? ORDER BY id",
                row -> new StoredImport(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, Instant.class),
                        row.getBoolean(5),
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
    public void save(
            Sql sql,
            StoredCase owner,
            Stream<HourMonth> hours,
            Stream<RowBlock> rows,
            List<OutageBlock> outages,
            OutageIndex index) {
        long saved = id == NEW
                ? sql.insert(
                        "INSERT INTO imports VALUES (DEFAULT, ?, ?, ?, ?, ?, 0, 0)",
                        owner.id(),
                        source,
                        checksum,
                        importedAt,
                        consecutive)
                : id;
        if (id != NEW) {
            delete(sql);
            sql.update(
                    "INSERT INTO imports VALUES (?, ?, ?, ?, ?, ?, 0, 0)",
                    id,
                    owner.id(),
                    source,
                    checksum,
                    importedAt,
                    consecutive);
        }
        sql.batch(
                "INSERT INTO import_parts VALUES (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, parts.size()).mapToObj(position -> {
                    Part part = parts.get(position);
                    return new Object[] {
                        saved, position, part.file(), part.sheet(), part.table(), part.checksum(), part.rows()
                    };
                }));
        sql.batch(
                "INSERT INTO import_files VALUES (?, ?, ?, ?)",
                IntStream.range(0, files.size()).mapToObj(position -> new Object[] {
                    saved,
                    position,
                    files.get(position).path(),
                    String.join(",", files.get(position).checksums())
                }));
        sql.batch(
                "INSERT INTO import_mappings VALUES (?, ?, ?, ?)",
                IntStream.range(0, mappings.size()).mapToObj(position -> new Object[] {
                    saved,
                    position,
                    mappings.get(position).name(),
                    mappings.get(position).json()
                }));
        sql.batch(
                "INSERT INTO import_notices VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, notices.size()).mapToObj(position -> {
                    Notice notice = notices.get(position);
                    return new Object[] {
                        saved,
                        position,
                        notice.kind().name(),
                        notice.subject().words(),
                        notice.subject().resourceId(),
                        notice.subject().first(),
                        notice.subject().last(),
                        notice.fact(),
                        notice.remedies(Remedy.Advice.class).stream()
                                .map(Remedy.Advice::words)
                                .collect(joining(" "))
                    };
                }));
        List<String> questions = answers.choices().keySet().stream().sorted().toList();
        sql.batch(
                "INSERT INTO import_answers VALUES (?, ?, ?, ?)",
                IntStream.range(0, questions.size()).mapToObj(position -> new Object[] {
                    saved,
                    position,
                    questions.get(position),
                    answers.to(questions.get(position)).orElseThrow()
                }));
        List<String> contents = new ArrayList<>();
        int months = sql.batch("INSERT INTO hour_months VALUES (?, ?, ?, ?, ?, ?)", hours.map(month -> {
            String markets = month.markets().stream().map(Market::name).collect(joining(","));
            contents.add(Contents.ofHours(
                    month.resourceId(), month.table(), month.month().toString(), markets, month.content()));
            return new Object[] {
                saved, month.resourceId(), month.month().toString(), month.table(), markets, month.content()
            };
        }));
        Stream<Blocks.Packed> reported = outages.isEmpty()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(new Blocks.Packed("", OutageIndex.TABLE, index.encode())),
                        outages.stream()
                                .map(block ->
                                        new Blocks.Packed(block.resourceId(), OutageBlock.TABLE, block.content())));
        int blocks = sql.batch(
                "INSERT INTO row_blocks VALUES (?, ?, ?, ?)",
                Stream.concat(
                                rows.map(block -> new Blocks.Packed(block.owner(), block.table(), block.encode())),
                                reported)
                        .map(block -> {
                            contents.add(Contents.ofRows(block.owner(), block.table(), block.content()));
                            return new Object[] {saved, block.owner(), block.table(), block.content()};
                        }));
        Contents.save(sql, saved, contents);
        sql.update("UPDATE imports SET hour_months = ?, row_blocks = ? WHERE id = ?", months, blocks, saved);
    }

    public void delete(Sql sql) {
        sql.update("DELETE FROM imports WHERE id = ?", id);
    }

    /** Returns a reader of its blocks, which refuses any block that has changed since it was stored. */
    public Blocks blocks(Sql sql) {
        return new Blocks(sql, id);
    }
}
