package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.study.Assess;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.support.Run;

class WordingTest {
    @Test
    void theSeasonsOfAnAssumedRuleShareALine() {
        assertThat(Run.of("flex", "sfcp", "sample-data/made-up-market", "--month", "2025-08..2025-11")
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("assumed:")))
                .hasSize(1);
    }

    @Test
    void aRefusalCarriesItsRemedyAndTheCommandLineNamesTheOption() {
        Assess assess = new StudyCache(
                        ReadFiles.read(List.of(Path.of("sample-data/made-up-portfolio")), List.of(), Progress.NONE))
                .assess();
        assertThatThrownBy(() -> assess.only(Selection.ALL))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.reasons().get(0).remedies(Remedy.Pick.class))
                                .hasSize(1))
                .hasMessageNotContaining("--");
        assertThat(Run.of("raaim", "export", "sample-data/made-up-portfolio", "--out", "target/never.xlsx")
                        .refusal())
                .contains("Pick as in --resource DEMO_", " --month 2025-");
    }

    /** Reads every message in the source, with X for each value in it. The window shows them too, where an option means nothing. */
    @Test
    void onlyTheCommandLineNamesAnOption() throws IOException {
        Pattern literal = Pattern.compile("\"((?:[^\"\\\\\n]|\\\\.)*+)\"");
        Map<Boolean, List<String>> messages = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String joined = Files.readString(file)
                        .replaceAll("\"\\s*\\+\\s*\"", "")
                        .replaceAll("\"\\s*\\+[^\";]+?\\+\\s*\"", "X");
                literal.matcher(joined)
                        .results()
                        .map(found -> found.group(1))
                        .filter(text -> text.matches("(.*[ (])?--[a-zX]\\S* .*|.+[ (]--[a-zX].*"))
                        .forEach(messages.get(file.getParent().endsWith("cli") || file.endsWith("Launcher.java"))::add);
            }
        }
        assertThat(messages.get(true)).hasSizeGreaterThan(15);
        assertThat(messages.get(false)).isEmpty();
    }
}
