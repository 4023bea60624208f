package raworkbench.app.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.export.Targets;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.app.scenario.Scenarios;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.rules.Scenario;
import raworkbench.store.Archive;
import raworkbench.store.ArchiveKind;
import raworkbench.store.NotWrittenException;
import raworkbench.store.Settings;
import raworkbench.store.Sql;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredScenarios;
import raworkbench.table.out.Output;

/** Backups of the whole store, and single cases as files for a colleague. Either kind can be opened beside the cases that are there. */
public final class CaseFiles {
    public static final String CASE = ArchiveKind.CASE.extension();
    public static final String BACKUP = ArchiveKind.BACKUP.extension();

    private CaseFiles() {}

    public static boolean isOne(Path file) {
        return ArchiveKind.names(file);
    }

    /** Saves one case, or the whole store if the case is null. An older file is replaced only after the new one has been restored as a test. */
    public static void save(Cases cases, @Nullable StoredCase only, Path file, Progress progress) {
        Targets.NONE.check(file, List.of(only == null ? BACKUP : CASE), cases);
        boolean saved = cases.store()
                .read(
                        sql -> {
                            Output.savePrivately(
                                    file,
                                    out -> Archive.write(sql, only, out, progress),
                                    draft -> onTrial(
                                            draft,
                                            progress,
                                            unsound -> unrestorable(cases, file, unsound),
                                            restored -> true));
                            return true;
                        },
                        false);
        if (!saved) {
            throw new BadInputException("There is no store at " + cases.path() + ".");
        }
    }

    private static BadInputException unrestorable(Cases cases, Path file, BadInputException cause) {
        return new BadInputException(
                "The store " + cases.path()
                        + " is damaged, or holds a case that cannot be read, so a copy of it could not be restored. "
                        + file + " was left as it was.",
                cause);
    }

    /** Replaces the store, and says what became of the old one. */
    public static String restore(Cases cases, Path backup, Progress progress) {
        Optional<Path> kept =
                cases.store().restore(backup, restored -> check(new Cases(restored), backup, progress), progress);
        return "Restored " + Text.count(cases.all().size(), "case") + "."
                + kept.map(old -> " The store as it was is kept as " + old).orElse("");
    }

    /** Adds a file's cases, in one transaction. A name that is taken gets a number. Its mappings stay with its imports. */
    public static List<StoredCase> open(Cases cases, Path file, Progress progress) {
        return onTrial(file, progress, unsound -> unsound, theirs -> {
            if (theirs.all().isEmpty()) {
                throw new BadInputException(file + " holds no case.");
            }
            return cases.store()
                    .writeAndGet(sql -> theirs.all().stream()
                            .map(each -> copy(theirs, each, sql))
                            .toList());
        });
    }

    /**
     * Restores a file to a store of its own, opens each case in it, and does some work with that store.
     *
     * @param ifUnsound words the refusal when the file is at fault, and not the temporary folder
     */
    private static <T> T onTrial(
            Path file, Progress progress, UnaryOperator<BadInputException> ifUnsound, Function<Cases, T> work) {
        try {
            Path scratch = Files.createTempDirectory("ra-workbench-");
            Cases theirs = new Cases(scratch);
            try (theirs) {
                try {
                    theirs.store().restore(file, restored -> check(new Cases(restored), file, progress), progress);
                } catch (NotWrittenException full) {
                    throw Disk.temporaryFolderFull(full);
                } catch (BadInputException unsound) {
                    throw ifUnsound.apply(unsound);
                }
                return work.apply(theirs);
            } finally {
                Files.deleteIfExists(theirs.path());
                Files.delete(scratch);
            }
        } catch (IOException e) {
            throw Disk.temporaryFolderFull(e);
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
        Map<String, String> settings = new HashMap<>(theirs.settings(source));
        Set<String> inUse = Settings.scenariosIn(settings);
        Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        new SavedScenarios(theirs)
                .all().stream()
                        .filter(scenario -> inUse.contains(scenario.name()))
                        .forEach(scenario -> names.put(scenario.name(), adopt(scenario, inUse, sql)));
        settings.replaceAll(
                (setting, value) -> Settings.renamingScenarios(setting, value, old -> names.getOrDefault(old, old)));
        Settings.save(sql, copy, settings);
        return copy;
    }

    /** Saves a scenario unless the user has the same, and returns its name here. A name that is taken gets a number. */
    private static String adopt(Scenario scenario, Set<String> inUse, Sql sql) {
        List<Scenario> own = StoredScenarios.all(sql);
        if (own.contains(scenario)) {
            return scenario.name();
        }
        String name = Text.unused(
                scenario.name(),
                Stream.concat(
                                own.stream().map(Scenario::name),
                                inUse.stream().filter(other -> !other.equalsIgnoreCase(scenario.name())))
                        .toList());
        StoredScenarios.save(sql, new Scenario(name, scenario.changes()));
        return name;
    }

    /** Makes these saved scenarios go into the case's files, besides those that its pages use. */
    public static void share(Cases cases, StoredCase owner, List<String> scenarios) {
        List<Scenario> saved = new SavedScenarios(cases).all();
        for (String name : scenarios) {
            if (Scenarios.among(saved, name).isEmpty()) {
                throw new BadInputException("There is no saved scenario named " + name + ".");
            }
        }
        cases.saveSettings(owner, Map.of(Settings.SHARED_SCENARIOS, String.join(",", scenarios)));
    }
}
