package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.app.catalog.Topic;
import raworkbench.app.help.Manual;
import raworkbench.core.Text;
import raworkbench.support.Run;

class ManualTest {
    @Test
    void everyPageIsPackedAndEveryLinkLeadsToOne() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            assertThat(Manual.pages().keySet())
                    .containsAll(docs.map(file -> "docs/" + file.getFileName()).toList());
        }
        assertThat(Topic.allOperations().stream().map(operation -> Manual.find(Manual.about(operation.command()))))
                .isSubsetOf(Manual.pages().keySet());
        for (String page : Manual.pages().keySet()) {
            Pattern.compile("(?<!!)\\[[^]\\[]+]\\(([^)#]*)#?([^)]*)\\)")
                    .matcher(Manual.text(page))
                    .results()
                    .forEach(link -> {
                        String target = link.group(1).isEmpty()
                                ? page
                                : java.net
                                        .URI
                                        .create(page)
                                        .resolve(link.group(1))
                                        .toString();
                        assertThat(Manual.pages()).as(page).containsKey(target);
                        assertThat(Stream.concat(
                                                Stream.of(""),
                                                Manual.text(target).lines().filter(line -> line.startsWith("#")))
                                        .map(Text::key))
                                .as(page)
                                .contains(Text.key(link.group(2)));
                    });
        }
        assertThat(Run.of("manual", "tables").result()).startsWith("# Tables");
    }

    @Test
    void itOpensOnUsingTheProgramAndEndsWithTheReadme() {
        assertThat(Manual.parts())
                .extracting(Manual.Part::title)
                .containsExactly("Using it", "The rules", "For developers");
        assertThat(Manual.pages().keySet()).startsWith(Manual.START).endsWith("README.md");
        assertThat(Run.of("manual").result())
                .startsWith(Manual.text(Manual.START))
                .contains("glossary, ", "readme.");
        assertThat(Run.of("manual", "readme").result()).startsWith("# RA Workbench");
    }

    @Test
    void everyImageIsPacked() {
        List<String> images = Manual.pages().keySet().stream()
                .flatMap(page -> Pattern.compile("!\\[[^]]*]\\(([^)]*)\\)")
                        .matcher(Manual.text(page))
                        .results()
                        .map(image -> Manual.resolve(page, image.group(1))))
                .toList();
        assertThat(images).isNotEmpty().allMatch(image -> Manual.image(image).isPresent());
    }

    @Test
    void aSampleCanBeWrittenOut(@TempDir Path folder) {
        Run.of("sample", "filing-example", "--out", folder).result();
        assertThat(Run.assess(folder).column("charge_usd")).contains("77801.48");
        assertThat(Run.of("sample", "filing-example", "--out", folder).refusal())
                .contains("already exists");
    }

    @Test
    void theFirstExampleOfTablesGivesItsAmount(@TempDir Path folder) throws IOException {
        String example = Manual.text("docs/tables.md").split("(?m)^## ", -1)[1];
        List<String> files = Pattern.compile("(?m)(^    .*\\R)+")
                .matcher(example)
                .results()
                .map(block -> block.group().replaceAll("(?m)^ +", ""))
                .toList();
        for (int at = 0; at < files.size(); at++) {
            Files.writeString(folder.resolve(at + ".csv"), files.get(at));
        }

        // Five of July's 22 working days are lost: (94.5 % − 17 ÷ 22) × 100 MW × $4,404.
        assertThat(Run.assess(folder).column("charge_usd")).containsExactly("75868.91");
        assertThat(example).contains("$75,868.91");
    }
}
