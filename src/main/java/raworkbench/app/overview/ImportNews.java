package raworkbench.app.overview;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.study.Study;
import raworkbench.core.Groups;
import raworkbench.core.Pacific;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.record.ReplacedRow;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.cell.Place;

/**
 * One of a case's latest imports, as an item of the agenda. Files that were imported together count as one.
 *
 * @param replaced the earlier rows that it took the place of
 */
public record ImportNews(AgendaItem item, List<ReplacedRow> replaced) {

    private static final int MOST_IMPORTS = 3;
    private static final int MOST_TABLES = 5;

    /** The latest comes first. */
    public static List<ImportNews> of(OpenedCase opened) {
        return Groups.sortedBy(opened.imports(), StoredImport::importedAt).entrySet().stream()
                .sorted(Map.Entry.<Instant, List<StoredImport>>comparingByKey().reversed())
                .limit(MOST_IMPORTS)
                .map(batch -> of(batch.getValue(), opened.study()))
                .toList();
    }

    private static ImportNews of(List<StoredImport> batch, Study study) {
        List<FilePart> parts =
                batch.stream().flatMap(each -> each.parts().stream()).toList();
        Set<Place.Origin> origins = parts.stream().map(FilePart::origin).collect(Collectors.toSet());
        List<ReplacedRow> replaced = study.records().replaced().stream()
                .filter(row -> origins.contains(row.replacedBy().origin()))
                .toList();
        List<String> names = parts.stream()
                .map(part -> part.table().replace('_', ' '))
                .distinct()
                .toList();
        String tables = names.size() > MOST_TABLES ? Text.count(names.size(), "table") : String.join(", ", names);
        return new ImportNews(
                AgendaItem.unlinked(
                        AgendaItem.Matter.IMPORT,
                        Subject.ALL,
                        "Imported "
                                + Text.some(
                                        batch.stream()
                                                .map(each -> "“" + new Place.Origin(each.source(), "").fileName() + "”")
                                                .toList(),
                                        1)
                                + " on "
                                + Text.shortDate(Pacific.dateOf(batch.get(0).importedAt())),
                        (parts.isEmpty()
                                        ? "Nothing that the case lacked."
                                        : Text.count(
                                                        parts.stream()
                                                                .mapToLong(FilePart::rows)
                                                                .sum(),
                                                        "row") + " of " + tables + ".")
                                + (replaced.isEmpty()
                                        ? ""
                                        : " They replaced " + Text.count(replaced.size(), "earlier row") + "."),
                        replaced.isEmpty() ? "Open" : "Changes"),
                replaced);
    }

    /** With what is known of it just after it was made: its effect on the charges. */
    public AgendaItem itemWith(ImportChanges changes) {
        return AgendaItem.unlinked(item.matter(), item.subject(), item.title(), changes.summary(), "Changes");
    }
}
