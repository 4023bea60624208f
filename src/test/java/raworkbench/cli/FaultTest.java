package raworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import raworkbench.app.Version;
import raworkbench.app.fault.FaultLog;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class FaultTest extends FileTest {
    private static String fail(Path store, Cli.Window window) {
        StringWriter err = new StringWriter();
        String[] args = {"--db", store.toString()};
        assertThat(Cli.run(args, window, new Terminal(new StringWriter(), err, false)))
                .isEqualTo(3);
        return err.toString();
    }

    @Test
    void aFaultIsLoggedBesideAStoreThatItDoesNotCreate() {
        Path log = folder.resolve("new/july.faults.log");
        String first = fail(folder.resolve("new/july"), store -> {
            throw new IllegalStateException("first");
        });
        fail(folder.resolve("new/july"), store -> {
            throw new NoClassDefFoundError("second");
        });

        assertThat(first).contains(log.toString()).doesNotContain("\tat ");
        assertThat(log)
                .content()
                .contains(
                        Version.text(),
                        System.getProperty("os.name"),
                        "IllegalStateException: first",
                        "NoClassDefFoundError: second",
                        "\tat raworkbench.cli.FaultTest");
        assertThat(folder.resolve("new").toFile().list()).containsExactly("july.faults.log");
    }

    @Test
    void badInputLeavesNoLog() {
        Run.assess(folder.resolve("absent.csv"), "--db", folder).refusal();
        assertThat(Run.assess("no\0path", "--db", folder).refusal())
                .contains("not a name that a file or folder can have");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theLogStaysSmallAndKeepsTheLatestRootCause() throws IOException {
        FaultLog.keepBeside(() -> Optional.of(folder));
        for (int i = 0; i < 40; i++) {
            FaultLog.record(new IllegalStateException("x".repeat(100_000), new ArithmeticException("root " + i)));
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("workbench.faults.log", "workbench.faults.log.old");
        assertThat(folder.resolve("workbench.faults.log")).content().contains("root 39");
        assertThat(Files.size(folder.resolve("workbench.faults.log"))).isLessThan(300_000);
        assertThat(Files.size(folder.resolve("workbench.faults.log.old"))).isLessThan(300_000);
    }

    @Test
    void aLogThatCannotBeWrittenGoesToTheTemporaryFolderOrNowhere() {
        Path blocked = file("plain", new byte[1]).resolve("store");
        Cli.Window broken = store -> {
            throw new IllegalStateException("broken");
        };
        String usual = System.getProperty("java.io.tmpdir");
        try {
            System.setProperty("java.io.tmpdir", folder.toString());
            assertThat(fail(blocked, broken))
                    .contains(folder.resolve("ra-workbench.faults.log").toString());
            System.setProperty("java.io.tmpdir", blocked.toString());
            assertThat(fail(blocked, broken)).contains("broken").doesNotContain("the log");
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }
}
