package raworkbench.app.policy;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.chart.Bars;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.Game;
import raworkbench.table.out.ResultTable;

/** Sets each scenario's exposure to gaming beside the others'. */
final class ScenarioExposures {
    static final DetailLevel EXPOSURE = new DetailLevel("exposure", "Exposure");
    static final Param<Boolean> ASKED = Param.flag(
            "exposure",
            "Test for gaming",
            "Search every resource-month under each scenario for what gaming could save. This can take minutes.");

    record Tested(String scenario, Exposures found) {
        Exposure any() {
            return found.any();
        }

        Exposure small() {
            return found.small();
        }
    }

    private ScenarioExposures() {}

    /** A scenario that has not changed is not searched again. */
    static Tested of(Variants.Variant variant, Selection selection, List<Assess.Key> keys, Progress progress) {
        Assess assess = variant.cache().assess(selection);
        return new Tested(
                variant.name(),
                variant.cache()
                        .remember(
                                Exposures.class,
                                selection,
                                () -> Exposures.find(
                                        assess,
                                        keys,
                                        Long.MAX_VALUE,
                                        Exposures.SMALL_MW,
                                        Game.Movable.PLANNED,
                                        progress)));
    }

    static OutcomeTable<?> level(List<Tested> all) {
        if (all.isEmpty()) {
            return OutcomeTable.unlessRefused(EXPOSURE, () -> {
                        throw new BadInputException(
                                "The scenarios were not searched for gaming.", new Remedy.SetParam("exposure"));
                    })
                    .onlyForCommands();
        }
        ResultTable.Builder<Tested> columns = ResultTable.<Tested>of("exposure")
                .scenario(Tested::scenario)
                .usd("charge_usd", "Charges ($)", row -> row.any().charges())
                .exportOnly()
                .usd("exposure_usd", "Exposure ($)", row -> row.any().total())
                .decimal("exposure_pct", "Share (%)", row -> row.any().whole().percent())
                .usd("small_exposure_usd", "Small moves ($)", row -> row.small().total())
                .decimal(
                        "small_exposure_pct",
                        "Small moves (%)",
                        row -> row.small().whole().percent());
        return new OutcomeTable<>(EXPOSURE, all, columns)
                .openingAt(row -> row.small().total().value())
                .explained(
                        Tested::scenario,
                        row -> Stream.concat(
                                        row.any().whole().steps("Exposure").stream(),
                                        row.small().whole().steps("Small moves").stream())
                                .toList())
                .pictured(row -> List.of(picture(all, row)));
    }

    private static Picture picture(List<Tested> all, Tested picked) {
        String title = "What gaming could save";
        if (all.stream()
                .allMatch(
                        row -> row.any().total().isZero() && row.small().total().isZero())) {
            return Picture.saying(title, "The search found no move that saves anything, under any of these rules.");
        }
        return new Picture(
                title,
                () -> picked.found()
                        .drawn(
                                Bars.ranking("Saving, % of the charges", all, Tested::scenario),
                                row -> share(row.any()),
                                row -> share(row.small()))
                        .picking(picked),
                all);
    }

    private static double share(Exposure exposure) {
        return Objects.requireNonNullElse(exposure.whole().percent(), 0.0);
    }
}
