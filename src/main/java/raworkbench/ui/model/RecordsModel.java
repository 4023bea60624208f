package raworkbench.ui.model;

import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.correction.Corrections;
import raworkbench.app.template.Templates;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.cell.Cells;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.Template;

/** Which records the Data page shows, and the changes made to them. It follows the window's resource, but can also show one that is not assessed. */
public final class RecordsModel {
    public static final String CORRECTIONS = "Corrections";

    /** The choice that holds the tab. It is empty until the user picks one. */
    private static final String TAB = "records tab";

    private final Workspace workspace;
    private final RecordActions actions;
    private String resource = "";

    private boolean oneMonth = true;
    /** The case and the window's resource when the resource was last set. */
    private List<Object> followed = List.of();

    public RecordsModel(Workspace workspace) {
        this.workspace = workspace;
        actions = new RecordActions(workspace);
    }

    public static String title(Correctable<?> kind) {
        return kind.equals(Correctable.MADE_UP_BIDS)
                ? "Made-up bids"
                : Text.capitalized(kind.noun()) + (kind.equals(Correctable.RESOURCES) ? "" : "s");
    }

    /** What each column means, as the table's template says. Made-up bids have no template. */
    public static Map<String, String> notes(Correctable<?> kind) {
        return kind.equals(Correctable.MADE_UP_BIDS)
                ? Map.of()
                : Templates.named(kind.name()).entries().stream()
                        .collect(toMap(entry -> entry.column().name(), Template.Entry::note));
    }

    private boolean hasAny(Correctable<?> kind) {
        return !workspace.study().corrections().rows(kind, resource(), null).isEmpty();
    }

    /** Every resource that has a record, even a deleted one. */
    public List<String> resources() {
        return Stream.concat(
                        workspace.study().portfolio().resources().stream().map(ResourceRecords::resourceId),
                        verdicts().stream().map(verdict -> verdict.correction().resourceId()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Empty if the case has none. */
    public String resource() {
        if (!followed.equals(place())) {
            followed = place();
            resource = workspace.position().resource();
        }
        List<String> all = resources();
        return all.contains(resource) ? resource : all.stream().findFirst().orElse("");
    }

    private List<Object> place() {
        return List.of(
                workspace.loaded().map(loaded -> loaded.stored().id()).orElse(0L),
                workspace.position().resource());
    }

    /** The window follows, if it can show that resource. */
    public void pickResource(String id) {
        if (workspace
                .loaded()
                .filter(loaded -> loaded.resources(workspace.position()).contains(id))
                .isPresent()) {
            workspace.go(workspace.position().ofResource(id));
        }
        followed = place();
        resource = id;
        workspace.changed();
    }

    /** The window's month, if it is showing this resource. */
    public Optional<YearMonth> month() {
        return Optional.ofNullable(workspace.shownMonth())
                .filter(month -> resource().equals(workspace.position().resource()));
    }

    public void keepToMonth(boolean only) {
        oneMonth = only;
        workspace.changed();
    }

    public List<String> tabs() {
        Stream<Correctable<?>> kinds = Correctable.RECORDS.stream()
                .filter(kind ->
                        !(kind.equals(Correctable.MADE_UP_BIDS) || kind.equals(Correctable.LABELS)) || hasAny(kind));
        return Stream.of(kinds.map(RecordsModel::title), readOnly().keySet().stream(), Stream.of(CORRECTIONS))
                .flatMap(titles -> titles)
                .toList();
    }

    /** The tab that was picked, or else one that has something to show. */
    public String tab() {
        String tab = workspace.position().choice(TAB);
        if (tabs().contains(tab)) {
            return tab;
        }
        return Stream.concat(
                        Stream.of(Correctable.SHOWINGS, Correctable.OUTAGES)
                                .filter(this::hasAny)
                                .map(RecordsModel::title),
                        readOnly().keySet().stream())
                .findFirst()
                .orElse(title(Correctable.SHOWINGS));
    }

    public void pickTab(String title) {
        workspace.go(workspace.position().choosing(TAB, title));
    }

    /** Goes to the Data page, if that is not showing. */
    public void showCorrections() {
        pickTab(CORRECTIONS);
        workspace.show(Page.DATA);
    }

    /** The month's tables that cannot be corrected here, and the rows that later files replaced, by their titles. */
    private Map<String, ResultTable> readOnly() {
        Map<String, ResultTable> tables = new LinkedHashMap<>();
        month().ifPresent(month -> CaseTables.records(workspace.study(), resource(), month).stream()
                .filter(table -> Correctable.RECORDS.stream()
                        .noneMatch(kind -> kind.name().equals(table.name())))
                .forEach(table -> tables.put(Text.capitalized(table.name()), table)));
        ResultTable history = CaseTables.history(workspace.study(), Set.of(resource()));
        if (history.rows().get().findAny().isPresent()) {
            tables.put("History", history);
        }
        return tables;
    }

    /** The tab's records, if they can be corrected. */
    public Optional<RecordGrid> grid() {
        String showing = tab();
        return Correctable.RECORDS.stream()
                .filter(kind -> title(kind).equals(showing))
                .findFirst()
                .map(kind -> RecordGrid.of(
                        kind,
                        workspace.study(),
                        resource(),
                        month().filter(month -> oneMonth).orElse(null)));
    }

    public ResultTable table() {
        return grid().map(RecordGrid::table)
                .orElseGet(() -> readOnly()
                        .getOrDefault(
                                tab(), CorrectionList.table(workspace.study().corrections())));
    }

    /** What a record took the place of, in a sentence, or empty. */
    public String history(RecordRow row) {
        return CaseTables.replacedBy(workspace.study(), row);
    }

    public List<Verdict> verdicts() {
        return workspace.study().corrections().verdicts();
    }

    /** What a new record's form starts with. */
    public Map<String, String> blank() {
        return RecordFields.ofNew(
                resource(),
                workspace.shownMonth() == null ? null : workspace.position().date());
    }

    /** Adds a record, or changes {@code row} to it. Throws {@link BadInputException} if it is refused. */
    public void save(Correctable<?> kind, @Nullable RecordRow row, Map<String, String> cells) {
        List<String> warnings = kind.check(cells);
        pickTab(title(kind));
        actions.save(all -> row == null ? all.add(kind, cells) : all.change(row, cells), () -> {
            if (!kind.equals(Correctable.SUBSTITUTIONS) || row == null) {
                pickResource(Cells.trimmed(cells.getOrDefault(Correction.RESOURCE_COLUMN, "")));
            }
            workspace.tasks().say(("The " + kind.noun() + " is saved. " + String.join(" ", warnings)).strip());
        });
    }

    public void delete(List<RecordRow> rows) {
        saveAll(rows.stream().filter(row -> !row.isDeleted()).toList(), Corrections::delete, "Deleted", "record");
    }

    public void undo(List<Correction> corrections) {
        saveAll(corrections, Corrections::undo, "Undid", "correction");
    }

    public void keep(List<Correction> corrections) {
        saveAll(corrections, Corrections::keep, "Kept", "correction");
    }

    private <T> void saveAll(List<T> items, BiFunction<Corrections, T, Corrections> change, String done, String noun) {
        try {
            actions.save(
                    all -> all.each(items, change),
                    () -> workspace.tasks().say(done + " " + Text.count(items.size(), noun) + "."));
        } catch (BadInputException refused) {
            workspace.tasks().say(RecordActions.complaint(refused));
        }
    }
}
