package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.support.Run;

class WordingTest {
    @Test
    void theSeasonsOfAnAssumedRuleShareALine() {
        assertThat(Run.of("raaim", "assess", "sample-data/made-up-market", "--month", "2025-08..2025-11")
                        .err()
                        .lines()
                        .filter(line -> line.contains("flex2.hours")))
                .containsExactly(
                        "assumed: flex2.hours = 17-21 (Mar–Aug); 16-20 (Sep–Oct); 15-19 (Nov–Feb) is assumed, not confirmed by CAISO. Change it with --set flex2.hours=VALUE or on the Rules page.");
    }

    @Test
    void theWindowIsGivenNoAdviceAboutOptions() {

        assertThat(ForWindow.words(
                        Run.of("ucap", "resource", "sample-data/made-up-market").refusal()))
                .contains("Pick one.")
                .doesNotContain("--");
        assertThat(ForWindow.words(Run.of("raaim", "assess", "sample-data/made-up-portfolio", "--month", "2025-11")
                        .err()))
                .contains("Change it on the Rules page.")
                .doesNotContain("--set");
        assertThat(ForWindow.words("To assess it anyway, set price (--set price=VALUE, or the Rules page)."))
                .isEqualTo("To assess it anyway, set “RAAIM price, $/kW-month” on the Rules page.");
        assertThat(ForWindow.words("generic.hours = 17-21 is assumed."))
                .isEqualTo("“Generic assessment hours” = 17-21 is assumed.");
        // What the user must type into a table stays as it is typed.
        assertThat(ForWindow.words("expected a rule key; the nearest is generic.hours"))
                .endsWith("generic.hours");
    }

    /** Reads every message in the source, with X for each value in it, so that new advice cannot reach the window unnoticed. */
    @Test
    void everyMessageThatNamesAnOptionIsRewordedForTheWindow() throws IOException {
        Set<String> commandLineOnly = Set.of(
                "ForWindow",
                "Launcher",
                "Suggestion",
                "DisputeReport",
                "Variants",
                "CompareDesigns",
                "CountEfc",
                "Operation",
                "EarlierVersionException");
        Pattern literal = Pattern.compile("\"((?:[^\"\\\\\n]|\\\\.)*+)\"");
        List<String> messages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getParent().endsWith("cli")
                        && !commandLineOnly.contains(
                                file.getFileName().toString().replace(".java", ""))) {
                    String joined = Files.readString(file)
                            .replaceAll("\"\\s*\\+\\s*\"", "")
                            .replaceAll("\"\\s*\\+[^\";]+?\\+\\s*\"", "X");
                    literal.matcher(joined)
                            .results()
                            .map(found -> found.group(1))
                            .filter(text -> text.matches(".+[ (]--[a-zX].*"))
                            .forEach(messages::add);
                }
            }
        }

        assertThat(messages).hasSizeGreaterThan(15);
        assertThat(messages.stream().map(ForWindow::words)).noneMatch(words -> words.contains("--"));
    }
}
