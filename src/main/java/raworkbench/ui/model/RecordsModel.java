package raworkbench.ui.model;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.correction.RecordChange;
import raworkbench.app.correction.RecordKind;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.cell.Cells;
import raworkbench.table.out.ResultTable;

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

    public static String title(RecordKind kind) {
        return switch (kind) {
            case RESOURCE -> "Resource";
            case MADE_UP_BIDS -> "Made-up bids";
            default -> Text.capitalized(kind.noun()) + "s";
        };
    }

    private Study study() {
        return workspace.loaded().map(LoadedCase::study).orElse(Study.EMPTY);
    }

    /** Every resource that has a record, even a deleted one. */
    public List<String> resources() {
        return Stream.concat(
                        study().portfolio().resources().stream().map(ResourceRecords::resourceId),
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
        Stream<RecordKind> kinds = Arrays.stream(RecordKind.values())
                .filter(kind -> kind != RecordKind.MADE_UP_BIDS
                        || !kind.rows(study(), resource(), null).isEmpty());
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
                        Stream.of(RecordKind.SHOWING, RecordKind.OUTAGE)
                                .filter(kind ->
                                        !kind.rows(study(), resource(), null).isEmpty())
                                .map(RecordsModel::title),
                        readOnly().keySet().stream())
                .findFirst()
                .orElse(title(RecordKind.SHOWING));
    }

    public void pickTab(String title) {
        workspace.go(workspace.position().choosing(TAB, title));
    }

    /** Goes to the Data page, if that is not showing. */
    public void showCorrections() {
        pickTab(CORRECTIONS);
        workspace.show(Page.DATA);
    }

    /** The month's tables that cannot be corrected here, by their titles. */
    private Map<String, ResultTable> readOnly() {
        Map<String, ResultTable> tables = new LinkedHashMap<>();
        month().ifPresent(month -> CaseTables.records(study(), resource(), month).stream()
                .filter(table -> Arrays.stream(RecordKind.values())
                        .noneMatch(kind -> kind.table().equals(table.name())))
                .forEach(table -> tables.put(Text.capitalized(table.name()), table)));
        return tables;
    }

    /** The tab's records, if they can be corrected. */
    public Optional<RecordGrid> grid() {
        String showing = tab();
        return Arrays.stream(RecordKind.values())
                .filter(kind -> title(kind).equals(showing))
                .findFirst()
                .map(kind -> RecordGrid.of(
                        kind,
                        study(),
                        resource(),
                        month().filter(month -> oneMonth).orElse(null)));
    }

    public ResultTable table() {
        return grid().map(RecordGrid::table)
                .orElseGet(() -> readOnly().getOrDefault(tab(), CorrectionList.table(study())));
    }

    public List<Verdict> verdicts() {
        return CorrectionList.of(study());
    }

    /** What a new record's form starts with. */
    public Map<String, String> blank() {
        return RecordFields.ofNew(
                resource(),
                workspace.shownMonth() == null ? null : workspace.position().date());
    }

    /** Adds a record, or changes {@code row} to it. Throws {@link BadInputException} if it is refused. */
    public void save(RecordKind kind, @Nullable RecordRow row, Map<String, String> cells) {
        List<String> warnings = kind.check(cells);
        pickTab(title(kind));
        actions.save(row == null ? RecordChange.add(kind, cells) : RecordChange.change(row, cells), () -> {
            if (kind != RecordKind.SUBSTITUTION || row == null) {
                pickResource(Cells.trimmed(cells.getOrDefault(Correction.RESOURCE_COLUMN, "")));
            }
            workspace.tasks().say(("The " + kind.noun() + " is saved. " + String.join(" ", warnings)).strip());
        });
    }

    public void delete(List<RecordRow> rows) {
        saveAll(rows.stream().filter(row -> !row.isDeleted()).map(RecordChange::delete), "Deleted", "record");
    }

    public void undo(List<Correction> corrections) {
        saveAll(corrections.stream().map(RecordChange::undo), "Undid", "correction");
    }

    public void keep(List<Correction> corrections) {
        saveAll(corrections.stream().map(RecordChange::keep), "Kept", "correction");
    }

    private void saveAll(Stream<RecordChange> each, String done, String noun) {
        List<RecordChange> changes = each.toList();
        try {
            actions.save(
                    RecordChange.all(changes),
                    () -> workspace.tasks().say(done + " " + Text.count(changes.size(), noun) + "."));
        } catch (BadInputException refused) {
            workspace.tasks().say(RecordActions.complaint(refused));
        }
    }
}
