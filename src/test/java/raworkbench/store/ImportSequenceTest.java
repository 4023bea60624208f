package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.ImportSources;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.support.Windows;

/** A case gives what its files give, however they were imported, corrected and removed. */
class ImportSequenceTest extends FileTest {
    private static final String SHOWN =
            "resource_id,product,start_date,end_date,mw\nA,generic,2025-07-01,2025-07-31,100\n";
    private static final String RATED = "resource_id,pmax_mw\nA,100\n";

    /** Rows without an ID add up, so a file that counted twice or not at all would show. */
    private static String outage(int day, int mw) {
        return "resource_id,start,end,curtailment_mw\nA,2025-07-%02d 00:00,2025-07-%02d 00:00,%d\n"
                .formatted(day, day + 3, mw);
    }

    private Path write(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, "--db", folder.resolve("db"), "--case", "c", Run.flat(args));
    }

    private String stored() {
        return Run.assess("--db", folder.resolve("db"), "--case", "c").result();
    }

    private Path month() {
        write("july/showings.csv", SHOWN);
        write("july/resources.csv", RATED);
        return write("july/outages.csv", outage(7, 50)).getParent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"its path", "a link", "a linked folder", "a hard link"})
    void aCorrectedFileOfAnImportedFolderIsKnownAndReplacesTheOldOnlyWhenAsked(String reachedBy) throws IOException {
        assumeFalse(reachedBy.equals("a hard link") && OS.WINDOWS.isCurrentOs(), "Java gives no file keys on Windows");
        Path july = month();
        store("import", july).result();
        String before = stored();
        Path corrected = write("july/outages.csv", outage(7, 80));
        Path named = switch (reachedBy) {
            case "a link" -> Windows.linkOrCapitals(folder.resolve("link.csv"), corrected);
            case "a linked folder" ->
                Windows.linkOrCapitals(folder.resolve("latest"), july).resolve("outages.csv");
            case "a hard link" -> Files.createLink(folder.resolve("link.csv"), corrected);
            default -> corrected;
        };
        assertThat(store("import", named).refusal()).contains("earlier version of", "outages.csv", "--replace");
        assertThat(stored()).isEqualTo(before);
        store("import", named, "--replace").result();
        // 80 MW on three of 22 days.
        assertThat(stored()).isEqualTo(Run.assess(july).result()).contains("89.090909");
    }

    @Test
    void aFolderKeepsItsFileWhenAnEarlierImportOfThatFileIsRemoved() throws IOException {
        Path july = month();
        Path outages = july.resolve("outages.csv");
        store("import", outages).result();
        store("import", july).result();
        String whole = stored();
        Files.move(july, folder.resolve("moved"));
        assertThat(store("remove", outages).refusal()).contains("shares files", "Nothing was changed");
        Files.move(folder.resolve("moved"), july);
        store("remove", outages).result();
        assertThat(stored()).isEqualTo(whole).contains("93.181818");
    }

    @Test
    void aCopyThatComesToCountBesideItsCorrectedOriginalIsAskedAbout() {
        Path july = month();
        Path download = write("download.csv", outage(7, 50));
        store("import", download).result();
        store("import", july).result();
        write("download.csv", outage(7, 30));
        assertThat(store("import", download, "--replace").refusal())
                .contains("outages.csv: it was skipped as a copy of a file that has since changed");
        store("import", download, "--replace", "--answer", "copy=count").result();
        assertThat(stored()).isEqualTo(Run.assess(download, july, "--replace").result());
    }

    /** Format 1 kept no list of an import's files. */
    @Test
    void theSameHoldsForImportsMadeByTheFirstRelease() {
        Path july = month();
        Path outages = july.resolve("outages.csv");
        store("import", outages).result();
        store("import", july).result();
        try (Store store = new Store(folder.resolve("db"))) {
            store.write(sql -> {
                sql.update("DELETE FROM import_files");
                StoredImport.in(sql, StoredCase.all(sql).get(0))
                        .forEach(old -> Format1Files.addIfMissing(sql, old.id(), old.source(), old.checksum()));
            });
        }
        assertThat(store("import", write("july/showings.csv", SHOWN.replace("100", "90")))
                        .refusal())
                .contains("earlier version");
        write("july/showings.csv", SHOWN);
        store("remove", outages).result();
        assertThat(stored()).contains("93.181818");
    }

    /**
     * The test keeps its own account of what each source's files held when the case last read them. The case may read a
     * source again of its own accord, and then the checksum that it lists changes.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void afterAnySequenceACaseGivesWhatItsFilesGive(int seed) throws IOException {
        Random random = new Random(seed);
        Path base = write("base/showings.csv", SHOWN).getParent();
        write("base/resources.csv", RATED);
        List<String> names = List.of("x/a.csv", "x/b.csv", "x/inner/c.csv", "y/a.csv", "y/d.csv");
        // So few versions that two files are often copies of each other.
        Supplier<String> version = () -> {
            int which = random.nextInt(6);
            return outage(7 + 2 * which, 10 + 3 * which);
        };
        names.forEach(name -> write(name, version.get()));
        List<Path> sources = new ArrayList<>(Stream.concat(names.stream(), Stream.of("x", "x/inner", "y"))
                .map(folder::resolve)
                .toList());
        sources.add(Windows.linkOrCapitals(folder.resolve("link.csv"), folder.resolve("x/b.csv")));
        sources.add(Windows.linkOrCapitals(folder.resolve("linked"), folder.resolve("y")));
        Map<Path, Map<Path, String>> held = new HashMap<>();
        int done = 0;
        try (Cases cases = new Cases(folder.resolve("db"))) {
            new ImportFiles(cases, "c", Progress.NONE).add(List.of(base), List.of());
            for (int step = 0; step < 60; step++) {
                Path source = sources.get(random.nextInt(sources.size()));
                Map<Path, String> before = checksums(cases);
                int action = random.nextInt(7);
                try {
                    act(cases, action, source, () -> write(names.get(random.nextInt(names.size())), version.get()));
                    done++;
                    if (action == 5) {
                        held.remove(source.toRealPath());
                    } else if (action > 1 && checksums(cases).containsKey(source.toRealPath())) {
                        held.put(source.toRealPath(), contents(source));
                    } else if (action > 1) {
                        // Only mere copies are left off the case's list.
                        assertThat(held.values().stream().flatMap(own -> own.values().stream()))
                                .containsAll(contents(source).values());
                    }
                } catch (BadInputException refused) {
                    assertThat(checksums(cases)).isEqualTo(before);
                }
                Map<Path, String> after = checksums(cases);
                assertThat(after.keySet()).containsAll(held.keySet()).hasSize(held.size() + 1);
                for (Path each : List.copyOf(held.keySet())) {
                    if (!after.get(each).equals(before.get(each))) {
                        held.put(each, contents(each));
                    }
                }
                assertThat(availability(OpenedCase.open(cases, cases.named("c"), Progress.NONE)
                                .study()))
                        .as("step %d", step)
                        .isEqualTo(availability(direct(base, held)));
            }
        }
        assertThat(done).isGreaterThan(30);
    }

    private static void act(Cases cases, int action, Path source, Runnable correct) {
        ImportFiles importing = new ImportFiles(cases, "c", Progress.NONE);
        Supplier<List<StoredImport>> own =
                () -> Optional.of(new ImportSources(cases.imports(cases.named("c"))).named(source.toString()))
                        .filter(found -> !found.isEmpty())
                        .orElseThrow(() -> new BadInputException("It is no import."));
        switch (action) {
            case 0, 1 -> correct.run();
            case 2, 3 -> importing.add(List.of(source), List.of());
            case 4 -> importing.replacing().add(List.of(source), List.of());
            case 5 -> importing.remove(own.get());
            default -> importing.replacing().checkAgain(own.get(), List.of()).store();
        }
    }

    private static Map<Path, String> checksums(Cases cases) throws IOException {
        Map<Path, String> checksums = new HashMap<>();
        for (StoredImport stored : cases.imports(cases.named("c"))) {
            checksums.put(Path.of(stored.source()).toRealPath(), stored.checksum() + stored.files());
        }
        return checksums;
    }

    private static Map<Path, String> contents(Path source) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> tree = Files.walk(source.toRealPath())) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    /** Those files read together, which they can be only if each is in one version. */
    private Study direct(Path base, Map<Path, Map<Path, String>> held) {
        Map<Path, String> files = new HashMap<>();
        held.values()
                .forEach(own -> own.forEach((file, text) ->
                        assertThat(files.computeIfAbsent(file, unused -> text)).isEqualTo(text)));
        return ReadFiles.read(
                Stream.concat(Stream.of(base), files.values().stream().map(this::file))
                        .toList(),
                List.of(),
                Progress.NONE);
    }

    private static double availability(Study study) {
        return new StudyCache(study)
                .assess()
                .one("A", YearMonth.of(2025, 7))
                .lines()
                .get(0)
                .availability();
    }
}
