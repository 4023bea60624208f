package raworkbench.app.cases;

import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.table.cell.Place;

/** Finds the tables that an import held and would no longer hold, as when a file was moved or emptied, or had a header renamed. */
final class LostRows {
    private LostRows() {}

    static List<Notice> between(StoredImport old, Source now) {
        List<Source.Part> revised = new ArrayList<>(now.parts().stream()
                .filter(part -> part.rows() > 0 && !old.held().contains(part.checksum()))
                .toList());
        List<Notice> lost = new ArrayList<>();
        for (StoredImport.Part part : old.parts()) {
            Place.Origin origin = part.origin();
            if (part.rows() > 0 && !isUnchanged(part, now)) {
                revised.stream()
                        .filter(each -> each.table().equals(part.table())
                                && each.origin().subject().equals(origin.subject()))
                        .findFirst()
                        .ifPresentOrElse(
                                revised::remove,
                                () -> lost.add(NoticeKind.ROWS_WOULD_BE_LOST
                                        .about(
                                                origin.subject(),
                                                "it no longer gives the " + part.table()
                                                        + " table, so the case would lose its "
                                                        + Text.count(part.rows(), "row") + ". Nothing was changed.")
                                        .offering(Remedy.Action.REPLACE)));
            }
        }
        return lost;
    }

    /** The same bytes can give another table through a new mapping. A copy of another import's file gives none, and loses nothing. */
    private static boolean isUnchanged(StoredImport.Part part, Source now) {
        List<Source.Part> same = now.parts().stream()
                .filter(each -> each.checksum().equals(part.checksum()))
                .toList();
        return now.checksums().contains(part.checksum())
                && (same.isEmpty()
                        || same.stream().anyMatch(each -> each.table().equals(part.table()) && each.rows() > 0));
    }
}
