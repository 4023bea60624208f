package raworkbench.app.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.rules.Scenario;
import raworkbench.store.Archive;
import raworkbench.store.Settings;
import raworkbench.store.Sql;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredScenarios;
import raworkbench.table.file.FileErrors;
import raworkbench.table.out.Output;

/** Backups of the whole store, and single cases as files for a colleague. Either kind can be opened beside the cases that are there. */
public final class CaseFiles {
    public static final String CASE = "racase";
    public static final String BACKUP = "rabackup";

    private CaseFiles() {}

    public static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(" + CASE + "|" + BACKUP + ")");
    }

    /** Saves one case, or the whole store if the case is null. An older file is replaced only after the new one has been restored as a test. */
    public static void save(Cases cases, @Nullable StoredCase only, Path file, Progress progress) {
        Targets.of(cases, only == null ? cases.all() : List.of(only)).check(file);
        boolean saved = cases.store()
                .read(
                        sql -> {
                            Output.save(file, out -> Archive.write(sql, only, out, progress), draft -> {
                                try {
                                    onTrial(draft, progress, restored -> true);
                                } catch (BadInputException unsound) {
                                    throw new BadInputException(
                                            "The store " + cases.path()
                                                    + " is damaged, or holds a case that cannot be read, so a copy of it could not be restored. "
                                                    + file + " was left as it was.",
                                            unsound);
                                }
                            });
                            return true;
                        },
                        false);
        if (!saved) {
            throw new BadInputException("There is no store at " + cases.path() + ".");
        }
    }

    /** Replaces the store, and says what became of the old one. */
    public static String restore(Cases cases, Path backup, Progress progress) {
        Optional<Path> kept =
                cases.store().restore(backup, restored -> check(new Cases(restored), backup, progress), progress);
        return "Restored " + Text.count(cases.all().size(), "case") + "."
                + kept.map(old -> " The store as it was is kept as " + old).orElse("");
    }

    /** Adds a file's cases, in one transaction. A name that is taken gets a number. */
    public static List<StoredCase> open(Cases cases, Path file, Progress progress) {
        return onTrial(file, progress, theirs -> {
            if (theirs.all().isEmpty()) {
                throw new BadInputException(file + " holds no case.");
            }
            return cases.store().writeAndGet(sql -> {
                new SavedMappings(theirs).all().forEach(mapping -> SavedMappings.adopt(sql, mapping));
                return theirs.all().stream()
                        .map(each -> copy(theirs, each, sql))
                        .toList();
            });
        });
    }

    /** Restores a file to a store of its own, opens each case in it, and does some work with that store. */
    private static <T> T onTrial(Path file, Progress progress, Function<Cases, T> work) {
        try {
            Path scratch = Files.createTempDirectory("ra-workbench-");
            Cases theirs = new Cases(scratch);
            try (theirs) {
                theirs.store().restore(file, restored -> check(new Cases(restored), file, progress), progress);
                return work.apply(theirs);
            } finally {
                Files.deleteIfExists(theirs.path());
                Files.delete(scratch);
            }
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be unpacked (" + FileErrors.reason(e) + ").", e);
        }
    }

    private static void check(Cases restored, Path file, Progress progress) {
        try {
            restored.all().forEach(each -> OpenedCase.open(restored, each, progress));
        } catch (BadInputException e) {
            throw new BadInputException(file + " holds a case that cannot be read. Nothing was changed.", e);
        }
    }

    private static StoredCase copy(Cases theirs, StoredCase source, Sql sql) {
        String name = Text.unused(
                source.name(),
                StoredCase.all(sql).stream().map(StoredCase::name).toList());
        StoredCase copy = theirs.store().read(from -> Archive.copy(from, source, sql, name), source);
        List<Scenario> own = StoredScenarios.all(sql);
        String active = theirs.settings(source).getOrDefault(Settings.SCENARIO, "");
        theirs.scenarios().stream()
                .filter(scenario -> scenario.name().equals(active) && !own.contains(scenario))
                .forEach(scenario -> {
                    Scenario added = new Scenario(
                            Text.unused(active, own.stream().map(Scenario::name).toList()), scenario.changes());
                    StoredScenarios.save(sql, added);
                    Settings.save(sql, copy, Map.of(Settings.SCENARIO, added.name()));
                });
        return copy;
    }
}
