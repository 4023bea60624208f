package raworkbench.app.importing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.SameFile;
import raworkbench.core.Text;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** Refuses to let changed files take the place of an import without the user's word. */
final class ChangedFiles {
    private ChangedFiles() {}

    /** With {@code replacing}, the user has agreed to lose rows. */
    static void refuseIfUnwanted(StoredImport old, ReadImport read, boolean replacing, Problems problems) {
        PlannedImport.Change allowed = read.planned().allowed();
        if (allowed == PlannedImport.Change.NONE
                && !old.checksum().equals(read.source().checksum())
                && !old.seen().equals(Set.copyOf(read.source().checksums()))) {
            throw PlannedImport.cannotStandAlone(old, "has changed since it was imported");
        }
        Set<String> dropped = read.planned().dropped().stream()
                .flatMap(file -> file.checksums().stream())
                .collect(toSet());
        Set<String> wanted = old.seen().stream()
                .filter(checksum -> !dropped.contains(checksum))
                .collect(toSet());
        List<Notice> reasons = new ArrayList<>(replacing ? List.of() : lostRows(old, wanted, read.source()));
        if (allowed == PlannedImport.Change.MORE_FILES
                && reasons.isEmpty()
                && !read.source().checksums().containsAll(wanted)) {
            reasons.add(earlierVersion(first(old.files(), read.filesOnDisk()).orElse(old.source()), old));
        }
        if (!reasons.isEmpty()) {
            // A file that was passed over may be why.
            problems.notices().stream()
                    .filter(notice -> notice.kind() == NoticeKind.UNREAD_TABLE && notice.isQuestion())
                    .forEach(reasons::add);
            throw new BadInputException(reasons, null);
        }
    }

    /** The first of an import's files that is among these, but with other content. */
    static Optional<String> first(List<StoredImport.File> stored, List<StoredImport.File> read) {
        Map<Object, Set<String>> now = new HashMap<>();
        read.forEach(file -> now.put(SameFile.identity(file.path()), Set.copyOf(file.checksums())));
        return stored.stream()
                .filter(file -> !now.getOrDefault(SameFile.identity(file.path()), Set.copyOf(file.checksums()))
                        .equals(Set.copyOf(file.checksums())))
                .map(StoredImport.File::path)
                .findFirst();
    }

    static Notice earlierVersion(String file, StoredImport old) {
        return NoticeKind.EARLIER_VERSION
                .of("The case holds an earlier version of " + new Place.Origin(file, "").fileName()
                        + (file.equals(old.source())
                                ? ""
                                : ", imported with " + new Place.Origin(old.source(), "").fileName())
                        + ".")
                .advising("If this one corrects it, all its old rows go.")
                .offering(Remedy.Action.REPLACE, Remedy.Action.NEXT_EXPORT);
    }

    /** The tables that it held and would no longer hold, as when a file was moved or emptied, or had a header renamed. */
    private static List<Notice> lostRows(StoredImport old, Set<String> wanted, Source now) {
        List<FilePart> revised = new ArrayList<>(now.parts().stream()
                .filter(part -> part.rows() > 0 && !old.held().contains(part.checksum()))
                .toList());
        List<Notice> lost = new ArrayList<>();
        for (FilePart part : old.parts()) {
            Place.Origin origin = part.origin();
            if (part.rows() > 0 && wanted.contains(part.checksum()) && !isUnchanged(part, now)) {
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
    private static boolean isUnchanged(FilePart part, Source now) {
        List<FilePart> same = now.parts().stream()
                .filter(each -> each.checksum().equals(part.checksum()))
                .toList();
        return now.checksums().contains(part.checksum())
                && (same.isEmpty()
                        || same.stream().anyMatch(each -> each.table().equals(part.table()) && each.rows() > 0));
    }
}
