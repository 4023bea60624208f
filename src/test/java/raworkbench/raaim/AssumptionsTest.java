package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** An assumed rule is mentioned only where it moves the figure. Five of July 2025's 22 days at 100 MW cost $75,868.91. */
class AssumptionsTest extends FileTest {
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw,type,nature_of_work";

    private static MadeUpRecords unit(String id, String technology) {
        return new MadeUpRecords()
                .resource(id + ",100,0,,10," + technology)
                .shown(id, "generic", 100)
                .bids(id, "0,100");
    }

    private static MadeUpRecords out(MadeUpRecords records, String typeAndNature) {
        return records.table("log", OUTAGES, "A,2025-07-07 00:00,2025-07-12 00:00,100," + typeAndNature);
    }

    private List<String> tried(MadeUpRecords records) {
        return Run.assess(records.in(folder), "--by", "assumption").rows().stream()
                .map(row -> String.join(" | ", row.get("key"), row.get("alternative"), row.get("change_usd")))
                .toList();
    }

    @Test
    void anExemptionIsGivenWithItsDollars() {
        MadeUpRecords records = out(unit("A", "thermal"), "forced,TRANSMISSION_INDUCED");
        assertThat(tried(records)).containsExactly("exempt.natures | transmission outages are not exempt | 75868.91");
        assertThat(Run.assess(records.in(folder)).err())
                .startsWith("assumed: A, July 2025: if transmission outages are not exempt, +$75,868.91.")
                .hasLineCount(1);
        assertThat(tried(out(unit("A", "thermal"), "planned,PLANT_MAINTENANCE")))
                .containsExactly("exempt.planned | planned outages are not exempt | 75868.91");
        assertThat(tried(out(unit("A", "chp"), "forced,")))
                .containsExactly("exempt.technologies | chp is not exempt | 75868.91");
    }

    @Test
    void aMonthThatRestsOnNothingDoubtfulHasNoNotice() {
        MadeUpRecords records = out(unit("A", "thermal"), "forced,PLANT_TROUBLE")
                .resource("B,100,0,,10")
                .shown("B", "flex2", 10)
                .bids("B", "0,100");
        assertThat(tried(records)).isEmpty();
        assertThat(List.of("A", "B"))
                .allSatisfy(id -> assertThat(
                                Run.assess(records.in(folder), "--resource", id).err())
                        .isEmpty());
    }

    @Test
    void anAssumedWindowIsMovedBothWays() {
        MadeUpRecords records =
                new MadeUpRecords().resource("A,100,0,,10,thermal").shown("A", "flex2", 100);
        IntStream.rangeClosed(1, 31).forEach(day -> records.hours("A", "", day, 17, "0,100"));
        // HE16 is one of five hours: 100 MW × (94.5 % − 80 %) × $4,404.
        assertThat(tried(records))
                .singleElement()
                .asString()
                .startsWith("flex2.hours | ")
                .endsWith("an hour earlier (HE16-20) | 63858.00");
    }

    @ParameterizedTest
    @CsvSource({
        "360, a start of 360 minutes is not a long start | 75868.91",
        "240, a start of 240 minutes is a long start | -75868.91"
    })
    void theLongStartLineIsCrossedEitherWay(int minutes, String expected) {
        assertThat(tried(new MadeUpRecords()
                        .resource("A,100,0,," + minutes + ",thermal")
                        .shown("A", "generic", 100)
                        .bids("A", "DA", 1, 31, "0,100")
                        .bids("A", "RT", 1, 6, "0,100")
                        .bids("A", "RT", 12, 31, "0,100")))
                .containsExactly("long_start.minutes | " + expected);
    }

    @Test
    void aFleetsAreTriedOnlyOnRequestAndComeLargestFirst() {
        Path fleet = unit("A", "thermal")
                .resource("B,200,0,,10,thermal")
                .shown("B", "generic", 200)
                .bids("B", "0,200")
                .table(
                        "log",
                        OUTAGES,
                        "A,2025-07-07 00:00,2025-07-12 00:00,100,planned,",
                        "B,2025-07-07 00:00,2025-07-12 00:00,200,planned,")
                .in(folder);
        assertThat(Run.assess(fleet).err()).contains("--by assumption").doesNotContain("$");
        assertThat(Run.assess(fleet, "--by", "assumption").column("change_usd"))
                .containsExactly("151737.82", "75868.91");
        assertThat(Run.assess(fleet, "--by", "assumption", "--set", "exempt.planned=true")
                        .rows())
                .as("the user's own value is no assumption")
                .isEmpty();
    }
}
