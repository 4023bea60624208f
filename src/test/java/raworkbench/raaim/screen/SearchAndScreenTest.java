package raworkbench.raaim.screen;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.study.Study;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.game.RoomToShow;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** What the search would advise, the screen must notice once it is done. */
class SearchAndScreenTest extends FileTest {
    private static final int UNITS = 8;

    @ParameterizedTest
    @CsvSource({"daily, 1", "hourly, 2"})
    void eachResourceGivenItsBestMoveIsListedWithThatSaving(String method, long seed) {
        MadeUpRecords records = plainFleet(new Random(seed));
        Study study = AsGiven.read(
                List.of(records.in(folder)), List.of(RuleValue.set(RuleKeys.METHOD, method, null, null, "")));
        Assessor assessor = new Assessor(study.portfolio(), study.rulebook()::in);
        Map<String, String> expected = new HashMap<>();
        for (int unit = 0; unit < UNITS / 2; unit++) {
            Move.Lever kind = unit % 2 == 0 ? Move.Lever.SHOWING : Move.Lever.SUBSTITUTION;
            Game.Setting setting = new Game.Setting(
                    assessor,
                    List.of("SPARE" + unit),
                    new RoomToShow(Efc::mostToShow),
                    Long.MAX_VALUE,
                    Game.Movable.NONE);
            Move best = Game.search(assessor.assess("UNIT" + unit, MadeUpRecords.JULY), setting, Progress.NONE).stream()
                    .filter(move -> move.kind() == kind)
                    .findFirst()
                    .orElseThrow();
            best.edits().forEach(edit -> record(edit, records));
            expected.put("UNIT" + unit, best.saving().dollars().toPlainString());
        }
        Run run = Run.of("raaim", "screen", records.in(folder), "--method", method, "--format", "csv");
        assertThat(run.rows().stream()
                        .filter(row -> row.get("pattern").equals("below_baseline"))
                        .collect(toMap(row -> row.get("resource_id"), row -> row.get("at_stake_usd"))))
                .isEqualTo(expected);
    }

    /** Every unit is charged. Each has a spare, whose own outage can make it a costly substitute. */
    private static MadeUpRecords plainFleet(Random random) {
        MadeUpRecords records = new MadeUpRecords();
        for (int unit = 0; unit < UNITS; unit++) {
            int pmax = 20 + random.nextInt(300);
            int monday = 7 + 7 * random.nextInt(3);
            for (String id : List.of("UNIT" + unit, "SPARE" + unit)) {
                records.resource(id + "," + pmax + ",0," + pmax + ",10,," + pmax)
                        .bids(id, "0," + pmax);
            }
            records.shown("UNIT" + unit, "generic", pmax - random.nextInt(5))
                    .outage(
                            "UNIT" + unit,
                            time(monday, random),
                            time(monday + 4, random),
                            pmax - random.nextInt(pmax / 4));
            records.shown("SPARE" + unit, "generic", pmax / 4)
                    .outage("SPARE" + unit, time(monday + 3, random), time(monday + 9, random), pmax);
        }
        return records;
    }

    private static String time(int day, Random random) {
        return String.format(Locale.ROOT, "%02d %02d:30", day, random.nextInt(16));
    }

    /** Writes a move's edit as a row of the user's tables. */
    private static void record(Edit edit, MadeUpRecords records) {
        int first = edit.first().getDayOfMonth();
        int last = edit.last().getDayOfMonth();
        if (edit instanceof ShowingEdit.Add shown) {
            records.shown(edit.resourceId(), shown.capacity().id(), first, last, Mw.decimal(edit.mw()));
        } else {
            Handover moved = (Handover.Substitute) edit;
            records.substitution(
                    edit.resourceId(),
                    moved.takerId(),
                    moved.capacity().id(),
                    String.format(Locale.ROOT, "%02d 00:00", first),
                    String.format(Locale.ROOT, "%02d 00:00", last + 1),
                    Mw.decimal(edit.mw()));
        }
    }
}
