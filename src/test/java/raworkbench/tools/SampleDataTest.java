package raworkbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.Sample;
import raworkbench.core.Progress;

class SampleDataTest {
    @Test
    void theSamplesAreWhatTheGeneratorWrites() throws IOException {
        Map<String, String> generated = SampleGenerator.generate();
        try (Stream<Path> files = Files.walk(Path.of("sample-data"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv"))).hasSize(generated.size());
        }
        generated.forEach(
                (name, text) -> assertThat(Path.of("sample-data", name)).hasContent(text));
    }

    @Test
    void theProgramCarriesEverySampleFile(@TempDir Path folder) {
        try (Cases cases = new Cases(folder)) {
            assertThat(Arrays.stream(Sample.values())
                            .flatMap(sample -> sample.open(cases, Progress.NONE).imports().get(0).parts().stream())
                            .map(part -> part.origin().file()))
                    .containsExactlyInAnyOrderElementsOf(SampleGenerator.generate().keySet().stream()
                            .filter(name -> name.contains("/") && !name.startsWith("own-files"))
                            .toList());
        }
    }
}
