package raworkbench.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.table.FilePart;

/** One case's rows as they go into a case file: with the scenarios in use, and without the sender's folders or saved mappings. */
public final class SharedCase {
    /** A bare name would be taken for a file in the reader's working folder. */
    private static final String ELSEWHERE = " (from a case file)";

    private static final String REPORTS = "outage report";
    private static final int MOST_FILES_NAMED = 3;

    private final Sql sql;
    private final StoredCase shared;
    private final Set<String> scenarios;
    private final Map<String, String> sources = new HashMap<>();
    private final Map<String, String> files = new HashMap<>();

    SharedCase(Sql sql, StoredCase shared) {
        this.sql = sql;
        this.shared = shared;
        scenarios = Settings.scenariosIn(Settings.of(sql, shared));
        List<StoredImport> imports = StoredImport.in(sql, shared);
        nameSources(imports);
        nameFiles(imports.stream().flatMap(each -> each.parts().stream()).toList());
    }

    /** Whether an import came in a case file, so that its files are not at hand. */
    public static boolean brought(StoredImport stored) {
        return stored.source().endsWith(ELSEWHERE);
    }

    void rows(String table, String condition, Consumer<@Nullable Object[]> reader) {
        if (table.equals("SCENARIOS") || table.equals("SCENARIO_RULES")) {
            sql.rows(table, null, 0, row -> {
                if (scenarios.contains(String.valueOf(row[0]))) {
                    reader.accept(row);
                }
            });
        } else if (!condition.equals(Schema.OF_NO_CASE)) {
            List<String> columns = List.copyOf(sql.columns(table).keySet());
            sql.rows(table, condition, shared.id(), row -> {
                for (int i = 0; i < row.length; i++) {
                    if (row[i] instanceof String text) {
                        row[i] = withoutFolders(table + "." + columns.get(i), text, row);
                    }
                }
                if (!table.equals("SETTINGS") || !Settings.FILES_SEEN.equals(row[1])) {
                    reader.accept(row);
                }
            });
        }
    }

    /** Every column that can hold a path has a line here. */
    private String withoutFolders(String column, String text, @Nullable Object[] row) {
        return switch (column) {
            case "IMPORTS.SOURCE" -> sources.getOrDefault(text, text);
            case "IMPORT_PARTS.FILE" -> requireNonNull(files.get(text));
            case "IMPORT_FILES.PATH" -> hasFolder(text) ? bare(text) + ELSEWHERE : text;
            case "SETTINGS.SETTING" ->
                Settings.renamingScenarios(String.valueOf(row[1]), text, name -> isSaved(name) ? name : bare(name));
            default -> text;
        };
    }

    private boolean isSaved(String scenario) {
        return StoredScenarios.all(sql).stream().anyMatch(saved -> saved.name().equalsIgnoreCase(scenario));
    }

    /** An import is named after its files, since its source may itself be a folder. */
    private void nameSources(List<StoredImport> imports) {
        List<String> taken = imports.stream()
                .map(each -> each.source().replace(ELSEWHERE, ""))
                .collect(toCollection(ArrayList::new));
        for (StoredImport each : imports) {
            if (hasFolder(each.source())) {
                List<String> names = each.files().stream()
                        .map(file -> bare(file.path()))
                        .distinct()
                        .toList();
                String name = Text.unused(names.isEmpty() ? "copies" : Text.some(names, MOST_FILES_NAMED), taken);
                taken.add(name);
                sources.put(each.source(), name + ELSEWHERE);
            }
        }
    }

    /**
     * Files that only their folders told apart get numbers. So do outage reports that would sort differently, since their
     * names settle which is the later when nothing else does.
     */
    private void nameFiles(List<FilePart> parts) {
        SortedSet<String> reports = parts.stream()
                .filter(part -> part.table().equals(REPORTS))
                .map(part -> part.origin().file())
                .collect(toCollection(TreeSet::new));
        nameInOrder(reports);
        parts.stream()
                .map(part -> part.origin().file())
                .filter(file -> !reports.contains(file))
                .collect(groupingBy(SharedCase::bare, toCollection(TreeSet::new)))
                .values()
                .forEach(this::nameInOrder);
    }

    private void nameInOrder(SortedSet<String> group) {
        List<String> paths = List.copyOf(group);
        boolean inOrder = IntStream.range(1, paths.size())
                .allMatch(i -> bare(paths.get(i - 1)).compareTo(bare(paths.get(i))) < 0);
        String number = "(%0" + Integer.toString(paths.size()).length() + "d) ";
        for (int i = 0; i < paths.size(); i++) {
            files.put(paths.get(i), (inOrder ? "" : String.format(Locale.ROOT, number, i + 1)) + bare(paths.get(i)));
        }
    }

    private static boolean hasFolder(String path) {
        return !bare(path).equals(path);
    }

    /** The path may be another system's. */
    private static String bare(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
