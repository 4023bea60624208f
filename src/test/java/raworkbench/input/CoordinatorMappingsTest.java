package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.support.Run;

/** A made-up coordinator's exports for August 2026, with the bids cut down to one unit's, read through mappings with formulas. */
class CoordinatorMappingsTest {
    private static final Path FILES = Path.of("src/test/resources/mappings/coordinator");

    /** The charge is that of the coordinator's statement. */
    @Test
    void theExportsGiveTheStatementsCharge() {
        List<Object> mappings = Stream.of("master", "plan", "outages", "bids")
                .<Object>flatMap(name -> Stream.of("--mapping", FILES.resolve(name + ".json")))
                .toList();
        Run run = Run.assess(FILES.resolve("august"), mappings);
        assertThat(run.rows().stream()
                        .filter(row -> row.containsValue("MESA_2_CC1"))
                        .map(row -> new BigDecimal(row.get("charge_usd")))
                        .reduce(BigDecimal::add))
                .contains(new BigDecimal("176758.94"));
    }
}
