package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.table.out.Format;

class KillTest extends FileTest {
    private static final int KILLS = Integer.getInteger("kills", 20);

    @Test
    void killsLoseNothingConfirmedAndLeaveNothingHalfDone() throws IOException, InterruptedException {
        Path tables = folder.resolve("tables");
        file(
                "tables/hourly.csv",
                (HOURLY_HEADER
                                + IntStream.range(0, 3 * 31)
                                        .mapToObj(i -> day(
                                                "R" + i / 31 + "," + LocalDate.of(2024, 7, 1 + i % 31),
                                                hour -> ",100,0,0,0,0," + (hour * i) % 101 + ",0"))
                                        .collect(joining()))
                        .getBytes(UTF_8));
        file("tables/resources.csv", "resource_id,pmax_mw\nR0,100\nR1,100".getBytes(UTF_8));
        Path db = folder.resolve("store");
        String whole = Run.assess(tables).result();
        for (Path store : List.of(db, folder.resolve("trial"))) {
            try (Cases cases = new Cases(store)) {
                cases.create("edited");
            }
        }
        archiveClasses(tables);
        Random random = new Random(100);
        Set<String> confirmed = new HashSet<>();
        Set<String> moments = new HashSet<>();
        for (int kill = 0; kill < KILLS; kill++) {
            Process victim = victim("-XX:SharedArchiveFile=", db, tables, 1000 * kill, 1000 * (kill + 1))
                    .redirectErrorStream(true)
                    .start();
            List<String> said = new ArrayList<>();
            try (BufferedReader out = victim.inputReader()) {
                // The first import is mostly the loading of classes, so most kills come after it.
                for (int waitFor = kill % 5 == 0 ? 1 : 2; said.size() < waitFor; ) {
                    said.add(out.readLine());
                }
                Thread.sleep(random.nextInt(kill % 3 == 0 ? 5 : 120));
                victim.toHandle().destroyForcibly();
                victim.waitFor();
                out.lines().forEach(said::add);
            }
            assertThat(said).allMatch(line -> String.valueOf(line).matches("(edited|imported) \\d+"));
            said.stream()
                    .filter(line -> line.startsWith("imported"))
                    .forEach(line -> confirmed.add(line.replace("imported", "case")));
            String[] last = said.get(said.size() - 1).split(" ", 2);
            int number = Integer.parseInt(last[1]);
            moments.add(last[0]);
            try (Cases cases = new Cases(db)) {
                assertThat(cases.all()).map(StoredCase::name).containsAll(confirmed);
                assertThat(cases.saved(cases.named("edited")).edits())
                        .isIn(Victim.edits(number), Victim.edits(last[0].equals("imported") ? number + 1 : number));
                for (StoredCase stored : cases.all()) {
                    if (stored.name().startsWith("case")
                            && (kill == KILLS - 1
                                    || Integer.parseInt(stored.name().substring(5)) >= 1000 * kill)) {
                        OpenedCase opened = OpenedCase.open(cases, stored, Progress.NONE);
                        assertThat(opened.study().portfolio().get("R1").resource())
                                .isNotNull();
                        Assess assess = Assess.imported(opened.study(), Set.of());
                        assertThat(Format.separated(
                                        AssessmentTables.byMonth(assess, assess.all(Selection.ALL, notice -> {})), ','))
                                .isEqualTo(whole);
                    }
                }
            }
        }
        assertThat(moments).as("kills during both imports and edits").hasSize(2);
    }

    /** So many starts are quicker from a class archive, which can be made only from jars. */
    private void archiveClasses(Path tables) {
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-c0f",
                                folder.resolve("victim.jar").toString(),
                                "-C",
                                "target/classes",
                                ".",
                                "-C",
                                "target/test-classes",
                                "raworkbench/store/Victim.class"))
                .isZero();
        Jvm.run(victim("-XX:ArchiveClassesAtExit=", folder.resolve("trial"), tables, 0, 2))
                .result();
    }

    private ProcessBuilder victim(String archiveOption, Object... args) {
        String jars = Stream.concat(
                        Stream.of(folder.resolve("victim.jar").toString()),
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(Jvm.CLASS_PATH)
                                .filter(entry -> entry.endsWith(".jar")))
                .collect(joining(File.pathSeparator));
        return Jvm.java(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:disable",
                archiveOption + folder.resolve("victim.jsa"),
                "-cp",
                jars,
                Victim.class.getName(),
                Run.flat(args));
    }
}
