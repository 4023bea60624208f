package raworkbench.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Runs the commands of the README and the walk-throughs as they are written. */
class DocumentedCommandsTest extends FileTest {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^    (?!mvn )(?:java -jar target/ra-workbench\\.jar )?(\\S.*)$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern AMOUNT = Pattern.compile("\\$(\\d[\\d,]*\\.\\d\\d)");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/walk-through.md", "docs/policy.md"})
    void everyCommandRunsAndGivesTheAmountsThatThePageQuotes(String page) throws IOException {
        String text = Files.readString(Path.of(page));
        List<String> commands =
                COMMAND.matcher(text).results().map(line -> line.group(1)).toList();

        String printed = commands.stream()
                .map(command -> Run.of(words(command), "--db", folder).whatever())
                .map(run -> run.result() + run.err())
                .collect(joining());

        assertThat(commands).isNotEmpty();
        assertThat(AMOUNT.matcher(text).results().map(amount -> amount.group(1)))
                .allSatisfy(amount -> assertThat(printed).contains(amount));
    }

    /** A file that is not a sample is one that the commands write, so it goes to the test's own folder. */
    private List<Object> words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .<Object>map(word -> word.matches("\\w+(/|\\.(json|html|docx|xlsx|csv))") ? folder.resolve(word) : word)
                .toList();
    }
}
