package raworkbench.raaim.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.Study;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.check.mistake.ExemptionMistakes;
import raworkbench.raaim.check.mistake.Mistake;
import raworkbench.raaim.check.mistake.OutageMistakes;
import raworkbench.raaim.check.mistake.TriedMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.ManyOutages;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** A trial builds its days from the outages' sums, so that a resource may have thousands. */
class ManyOutagesTest extends FileTest {
    /** The seeds have bids in both markets, in none and in one. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 5})
    void aTrialGivesWhatTheAmendedRecordsDo(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Study study;
        try (Scratch scratch = new Scratch()) {
            study = AsGiven.read(List.of(scratch.tables("fleet", fleet.tables())), List.of());
        }
        Assessor all = new Assessor(study.portfolio(), study.rulebook()::in);
        Random random = new Random(seed);
        int changed = 0;
        for (ResourceRecords records : study.portfolio().resources()) {
            if (records.months().isEmpty()) {
                continue;
            }
            Assessor assessor = all.with(records.unpacked(fleet.month()));
            TriedMonth base =
                    new TriedMonth(assessor, assessor.assess(records.resourceId(), fleet.month()), new HashMap<>());
            OutageMistakes outages = new OutageMistakes(base);
            List<Mistake> mistakes = Stream.of(outages.dropped(), outages.movedByDays(), ExemptionMistakes.of(base))
                    .flatMap(kind -> kind)
                    .toList();
            for (Mistake first : mistakes) {
                TriedMonth trial = base.with(first);
                Assessor amended = assessor.after(first.change().edits());
                assertThat(sums(trial.month())).as(first.sentence()).isEqualTo(sums(amended.again(base.month())));
                Mistake second = mistakes.get(random.nextInt(mistakes.size()));
                if (!second.subject().equals(first.subject())) {
                    assertThat(sums(trial.with(second).month()))
                            .as(first.sentence() + " " + second.sentence())
                            .isEqualTo(
                                    sums(amended.after(second.change().edits()).again(base.month())));
                }
                changed += trial.daysChangedFrom(base).isEmpty() ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(50);
    }

    private static List<DayHours.Sums> sums(Assessment month) {
        return month.days().stream()
                .flatMap(day -> Stream.of(day.dayAhead(), day.realTime()))
                .toList();
    }

    @Test
    void oneOutageOfAThousandIsFoundInASmallHeap() throws IOException {
        Path data = ManyOutages.SHORT.in(folder, 1000);
        Path outages = data.resolve("outages.csv");
        Files.delete(data.resolve("statement.csv"));
        String theirs = Run.assess(data).row("generic").get("charge_usd");
        Files.writeString(outages, "R,2025-07-08 00:00,2025-07-11 00:00,37.5,PLANTED\n", StandardOpenOption.APPEND);
        Path statement = file("resource_id,month,product,charge_code,amount_usd\nR,2025-07,generic,8830," + theirs);
        Run check = Jvm.run(Jvm.program("raaim", "check", data, statement, "--format", "csv"))
                .differences();
        assertThat(check.row("generic", "outage").get("detail")).contains("Outage PLANTED was not counted.");
        Run costs = Run.of("raaim", "costs", data, "--format", "csv");
        assertThat(new BigDecimal(costs.row("generic", "PLANTED").get("avoidable_usd")))
                .isEqualTo(new BigDecimal(Run.assess(data).row("generic").get("charge_usd"))
                        .subtract(new BigDecimal(theirs)));
    }
}
