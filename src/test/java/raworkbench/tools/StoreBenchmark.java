package raworkbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Correctable;
import raworkbench.core.Progress;
import raworkbench.core.correction.RecordRow;
import raworkbench.support.Jvm;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the packaged program on a stored year of CAISO's outage report, as whole processes. */
public final class StoreBenchmark {
    private static final int ROUNDS = 7;
    private static final String RESOURCE = "METEC_2_PL1X3";

    private StoreBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path store = scratch.path("store.mv.db");
            Path copy = scratch.path("copy.mv.db");
            Path three = Files.writeString(scratch.path("three.csv"), """
                    resource_id,start,end,curtailment_mw
                    METEC_2_PL1X3,2024-07-08 00:00,2024-07-09 00:00,10
                    METEC_2_PL1X3,2024-07-10 00:00,2024-07-11 00:00,10
                    ADLIN_1_UNITS,2024-07-10 00:00,2024-07-11 00:00,1
                    """);
            List<Object> month = List.of("raaim", "assess", "--month", "2024-07", "--format", "csv");
            Stopwatch.once(
                    "import the report",
                    () -> run("store", "import", "--db", store, "--case", "C", "--show-nqc", ReferenceData.outages()));
            Run fromFile = Stopwatch.once(
                    "one resource-month from the file",
                    () -> run(month, "--resource", RESOURCE, "--show-nqc", ReferenceData.outages()));
            assertThat(Stopwatch.repeat(
                                    "one stored resource-month",
                                    ROUNDS,
                                    () -> run(month, "--resource", RESOURCE, "--db", store, "--case", "C"))
                            .out())
                    .isEqualTo(fromFile.out());
            Stopwatch.repeat("the stored month of all resources", 3, () -> run(month, "--db", store, "--case", "C"));
            Stopwatch.repeat(
                    "add three rows, to a fresh copy of the store",
                    ROUNDS,
                    () -> run("store", "import", "--db", copied(store, copy), "--case", "C", three));
            try (Cases cases = new Cases(store)) {
                OpenedCase opened = Stopwatch.repeat(
                        "open the case, in a running program",
                        ROUNDS,
                        () -> OpenedCase.open(cases, cases.named("C"), Progress.NONE));
                RecordRow outage = opened.study()
                        .corrections()
                        .rows(Correctable.OUTAGES, RESOURCE, null)
                        .get(0);
                Stopwatch.repeat(
                        "delete an outage from it",
                        ROUNDS,
                        () -> opened.corrected(cases, all -> all.delete(outage), Progress.NONE));
            }
        }
    }

    private static Run run(Object... args) {
        Run run = Jvm.run(Jvm.java("-Xmx512m", "-jar", "target/ra-workbench.jar", Run.flat(args)));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static Path copied(Path from, Path to) {
        try {
            return Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
