package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.mapping.Suggestion;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.input.mapping.Mappings;
import raworkbench.support.FileTest;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** The guess on made-up layouts, each with the table that it means. It may be unsure, but never wrong without saying so. */
class GuessedLayoutsTest extends FileTest {

    private static final Path LAYOUTS = Path.of("src/test/resources/layouts");

    /** Those whose headers do not say enough, so that the guess must leave something to the user. */
    private static final Set<String> UNKNOWABLE =
            Set.of("outages-availability-only", "meter-readings", "statement-invoice-lines");

    static Stream<String> layouts() throws IOException {
        try (Stream<Path> files = Files.list(LAYOUTS)) {
            return files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aLayoutIsGuessedRightlyOrWithACaution(String name) throws IOException {
        String[] parts = Files.readString(LAYOUTS.resolve(name + ".txt")).split("(?m)^--- .*\\R", -1);
        Path export = file(parts[1]);
        Suggestion guess = Suggestion.of(export, null, null, Progress.NONE);
        // The first notice only says that it is a guess.
        List<String> cautions = guess.notices().stream()
                .skip(1)
                .filter(notice -> notice.kind() != NoticeKind.ROWS_LEFT_OUT && notice.bearsOnFigures())
                .map(Notice::text)
                .toList();
        String json = MappingJson.write(guess.mapping());
        // MEASURE
        if (System.getProperty("measure") != null) {
            String verdict;
            List<String> got = List.of(), want = List.of();
            try {
                want = parts[2].isBlank() ? List.of() : records(file(parts[2]));
            } catch (RuntimeException e) {
                System.out.println("BAD TRUTH " + e.getMessage());
            }
            try {
                got = records(export, Mappings.checked(guess.mapping()));
                verdict = got.equals(want) ? "RIGHT" : "WRONG";
            } catch (RuntimeException e) {
                verdict = "REFUSED";
                got = List.of("" + e.getMessage());
            }
            System.out.println("## " + name + " " + verdict + " cautions=" + cautions.size());
            if (!verdict.equals("RIGHT") || !cautions.isEmpty())
                System.out.println("   " + json.replaceAll("\\s+", " ") + "\n   " + cautions + "\n   "
                        + Text.shortened("" + got, 400) + "\n   " + Text.shortened("" + want, 400));
            return;
        }
        // END
        if (UNKNOWABLE.contains(name)) {
            assertThat(guess.notices()).as(json).anyMatch(notice -> notice.kind() == NoticeKind.GUESS_IN_DOUBT);
            assertThat(Mappings.faults(guess.mapping()))
                    .as("It cannot be used as it is: " + json)
                    .isNotEmpty();
        } else {
            assertThat(guess.notices()).as(json).noneMatch(notice -> notice.kind() == NoticeKind.GUESS_IN_DOUBT);
            assertThat(records(export, guess.mapping())).as(json).isEqualTo(records(file(parts[2])));
        }
    }

    /** Showings add up, so those that differ only in their MW are taken together, and those of 0 MW say nothing. */
    private static List<String> records(Path file, Mapping... mappings) {
        List<String> lines = EveryTableTest.read(List.of(file), mappings);
        if (!lines.get(0).equals("showings")) {
            return lines.stream().sorted().toList();
        }
        Map<String, Double> sums = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .forEach(cells -> {
                    double mw = Double.parseDouble(cells.remove(4));
                    sums.merge(String.join(",", cells), mw, Double::sum);
                });
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() != 0)
                .map(Object::toString)
                .toList();
    }
}
