package raworkbench.app.cases;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import raworkbench.app.coverage.Coverage;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.ReplacedRow;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** What the store holds, as tables. */
public final class CaseTables {
    private CaseTables() {}

    public static ResultTable cases(Cases cases) {
        record Line(StoredCase stored, List<StoredImport> imports) {}
        List<Line> lines = cases.all().stream()
                .map(stored -> new Line(stored, cases.imports(stored)))
                .toList();
        return ResultTable.<Line>of("cases")
                .text("case", "Case", line -> line.stored().name())
                .add(
                        "imports",
                        "Imports",
                        Field.Type.COUNT,
                        line -> line.imports().size())
                .add(
                        "rows",
                        "Rows",
                        Field.Type.COUNT,
                        line -> line.imports().stream()
                                .mapToLong(CaseTables::rows)
                                .sum())
                .text(
                        "last_import",
                        "Last import",
                        line -> line.imports().stream()
                                .map(StoredImport::importedAt)
                                .max(Instant::compareTo)
                                .orElse(null))
                .from(lines::stream);
    }

    public static ResultTable imports(List<StoredImport> imports) {
        return ResultTable.<StoredImport>of("imports")
                .text("source", "Source", StoredImport::source)
                .text("tables", "Tables", CaseTables::tables)
                .add("rows", "Rows", Field.Type.COUNT, CaseTables::rows)
                .text("imported_at", "Imported (Pacific)", StoredImport::importedAt)
                .text("sha256", "SHA-256", StoredImport::checksum)
                .exportOnly()
                .from(imports::stream);
    }

    /** What a case holds and lacks, by resource and month. */
    public static ResultTable coverage(OpenedCase opened) {
        return Coverage.table(Coverage.of(new StudyCache(opened.study())).holdings(Selection.ALL, Progress.NONE));
    }

    public static String summary(OpenedCase opened) {
        long rows = opened.imports().stream().mapToLong(CaseTables::rows).sum();
        return "The case " + opened.stored().name() + " holds " + Text.count(rows, "row") + " from "
                + Text.count(opened.imports().size(), "import") + ".";
    }

    /** A resource's records in a month, as they were understood. */
    public static List<ResultTable> records(Study study, String resourceId, YearMonth month) {
        return study.portfolio()
                .find(resourceId)
                .map(records -> Tables.of(records, month))
                .orElse(List.of());
    }

    public static ResultTable parts(List<FilePart> parts) {
        return ResultTable.<FilePart>of("files")
                .text("file", "File", part -> part.origin().toString())
                .text("table", "Table", FilePart::table)
                .add("rows", "Rows", Field.Type.COUNT, FilePart::rows)
                .text("sha256", "SHA-256", FilePart::checksum)
                .from(parts::stream);
    }

    private static long rows(StoredImport stored) {
        return stored.parts().stream().mapToLong(FilePart::rows).sum();
    }

    private static String tables(StoredImport stored) {
        return stored.parts().isEmpty()
                ? stored.files().isEmpty() ? "(files left out)" : "(copies of other imports)"
                : stored.parts().stream().map(FilePart::table).distinct().collect(joining(", "));
    }

    /** The rows of a resource, or of all if none is named, that later files have replaced. */
    public static ResultTable history(Study study, Set<String> resources) {
        return history(study.records().replaced().stream()
                .filter(row -> resources.isEmpty() || resources.contains(row.owner()))
                .toList());
    }

    public static ResultTable history(List<ReplacedRow> rows) {
        return ResultTable.<ReplacedRow>of("history")
                .text("table", "Table", ReplacedRow::table)
                .resource(ReplacedRow::owner)
                .text("key", "Which", ReplacedRow::key)
                .text("before", "It was", ReplacedRow::said)
                .text("source", "Imported from", row -> row.place().subject().words())
                .text(
                        "replaced_by",
                        "Replaced by",
                        row -> row.replacedBy().subject().words())
                .from(rows::stream);
    }

    /** What a record took the place of, in sentences, or empty. */
    public static String replacedBy(Study study, RecordRow row) {
        return study.records().replaced().stream()
                .filter(old -> old.table().equals(row.table())
                        && old.owner().equals(row.cell(Correction.RESOURCE_COLUMN))
                        && old.replacedBy().subject().words().equals(row.source()))
                .map(old -> "It replaced " + old.said() + ", from "
                        + old.place().subject().words() + ".")
                .limit(3)
                .collect(joining(" "));
    }
}
