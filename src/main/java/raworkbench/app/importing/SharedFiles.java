package raworkbench.app.importing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.SameFile;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;

/**
 * A case gives what its imports' files gave when they were read together: each file once, in one version. So a change to one import bears on
 * any other that has an earlier version of its files, or that skipped them as copies.
 *
 * @param imports the case's, before the change
 * @param kept those of them that stay as they are
 */
record SharedFiles(List<StoredImport> imports, List<StoredImport> kept, List<ReadImport> read) {
    /** The kept imports that have to be read again. */
    List<PlannedImport> affected(boolean mayReplace, ImportPlanner planner) {
        List<StoredImport.File> files = read.stream()
                .filter(each -> each.planned().allowed() != PlannedImport.Change.NEXT)
                .flatMap(each -> each.filesOnDisk().stream())
                .toList();
        List<PlannedImport> stale = new ArrayList<>();
        for (StoredImport old : kept) {
            Optional<String> changed = ChangedFiles.first(new ImportSources(imports).currentFiles(old), files);
            if (changed.isPresent() && !mayReplace) {
                throw new BadInputException(ChangedFiles.earlierVersion(changed.get(), old));
            }
            changed.ifPresent(file -> stale.add(planner.again(old, PlannedImport.Change.ANY)));
        }
        return stale.isEmpty() ? relyingOnLostFiles(planner) : stale;
    }

    /** Those that skipped a copy of a file whose rows no import would now hold. */
    private List<PlannedImport> relyingOnLostFiles(ImportPlanner planner) {
        Set<String> lost = new HashSet<>();
        imports.forEach(old -> lost.addAll(old.held()));
        kept.forEach(old -> old.held().forEach(lost::remove));
        read.forEach(each -> each.source().parts().forEach(part -> lost.remove(part.checksum())));
        return kept.stream()
                .filter(old -> !Collections.disjoint(old.seen(), lost))
                .map(old -> planner.again(old, PlannedImport.Change.NONE))
                .toList();
    }

    void askAboutCopiesThatNowCount(Problems problems) {
        for (ReadImport each : read) {
            Set<String> skipped = new HashSet<>();
            each.planned().replaces().ifPresent(old -> {
                skipped.addAll(old.seen());
                old.held().forEach(skipped::remove);
            });
            each.source().parts().stream()
                    .filter(part -> skipped.remove(part.checksum()))
                    .map(FilePart::origin)
                    .forEach(file -> problems.ask(NoticeKind.COPY_NOW_COUNTS
                            .about(
                                    file.subject(),
                                    "it was skipped as a copy of a file that has since changed, and would now count beside it.")
                            .offering(
                                    Answers.skipping(file.fileName()),
                                    new Remedy.Answer("copy", file.fileName(), "count", "Both count"))));
        }
    }

    /** A second download of the same files is not kept, or it would be added to the first once that is corrected. */
    List<ReadImport> worthKeeping() {
        Set<Object> others = Stream.concat(
                        imports.stream().map(StoredImport::files),
                        read.stream()
                                .filter(each -> !each.source().parts().isEmpty())
                                .map(ReadImport::files))
                .flatMap(List::stream)
                .map(file -> SameFile.identity(file.path()))
                .collect(toSet());
        return read.stream()
                .filter(each -> each.planned().replaces().isPresent()
                        || !each.source().parts().isEmpty()
                        || skipsMore(each)
                        || each.files().stream().anyMatch(file -> others.contains(SameFile.identity(file.path()))))
                .toList();
    }

    /** An update that only leaves a file out is kept for that answer. */
    private static boolean skipsMore(ReadImport update) {
        Answers before =
                update.planned().readAs().stream().map(StoredImport::answers).reduce(Answers.NONE, Answers::and);
        return update.planned().mayBeEmpty()
                && update.answers().choices().keySet().stream()
                        .anyMatch(key -> key.startsWith(Answers.SKIP + ":")
                                && before.to(key).isEmpty());
    }
}
