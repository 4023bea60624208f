package raworkbench.flex.supply;

import static raworkbench.core.Text.number;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Traits;
import raworkbench.flex.Proposal;

/** How far each technology can move in three hours. Section 6 of the 2013 proposal. */
final class CountingRules {
    private static final int MINUTES = 180;

    /** A column of the resources table that some rule reads. */
    private enum Input {
        NQC_MW,
        RAMP_MW_PER_MIN,
        START_UP_MINUTES,
        ENERGY_MWH,
        FIRST_STAGE_MW,
        TEST_MW
    }

    private final Resource resource;
    private final Traits traits;
    private final Set<Input> missing = EnumSet.noneOf(Input.class);
    private final double nqc;
    private final Step counted;

    CountingRules(Resource resource) {
        this.resource = resource;
        traits = resource.traits();
        nqc = read(Input.NQC_MW, resource.nqc() == null ? null : Mw.value(resource.nqc()));
        counted = switch (traits.technology()) {
            case THERMAL, QF, WIND, SOLAR, SOLAR_THERMAL, HYBRID -> ramping(nqc);
            case MULTI_STAGE ->
                ramping(Math.min(nqc, read(Input.FIRST_STAGE_MW, traits.firstStageMw())))
                        .noting("From a cold start, in the 1×1 configuration.");
            case CHP -> combinedHeatAndPower(ramping(nqc));
            case HYDRO, RUN_OF_RIVER ->
                sustained(
                                "smaller of its ramping range and what its water sustains for six hours",
                                ramping(nqc).value(),
                                6)
                        .restingOn(List.of(ramping(nqc).titled("Ramping range")));
            case STORAGE -> sustained("smaller of NQC and what it sustains for three hours", nqc, 3);
            case STORAGE_REGULATION ->
                sustained(
                        "smaller of NQC and what it sustains for fifteen minutes",
                        Math.min(nqc, Mw.value(resource.pmax())),
                        0.25);
            case DEMAND_RESPONSE -> tested(read(Input.TEST_MW, traits.testMw()));
            case INTERTIE ->
                traits.dynamic()
                        ? ramping(nqc)
                        : step("an import that cannot follow five-minute dispatch is not eligible", "", 0);
        };
    }

    /** Returns the EFC before the test of bids, unless a column is missing. */
    Optional<Efc> efc() {
        return missing.isEmpty() ? Optional.of(new Efc(resource, nqc, counted, null)) : Optional.empty();
    }

    List<String> missingColumns() {
        return missing.stream()
                .map(input -> input.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A rule goes on past a missing figure, so that the user hears of all of them at once. */
    private double read(Input input, @Nullable Double value) {
        if (value == null) {
            missing.add(input);
            return 0;
        }
        return value;
    }

    private Step ramping(double top) {
        double pmin = Math.max(0, Mw.value(resource.pmin()));
        double ramp = read(Input.RAMP_MW_PER_MIN, traits.rampMwPerMin());
        double startUp = read(Input.START_UP_MINUTES, resource.startUpMinutes());
        if (!resource.startsFast()) {
            return longStart(pmin, top);
        }
        return step(
                "it starts within 90 minutes: smaller of NQC and Pmin + the minutes left × ramp rate",
                "min(" + number(top) + ", " + number(pmin) + " + (180 − " + number(startUp) + ") × " + number(ramp)
                        + ")",
                Math.min(top, pmin + (MINUTES - startUp) * ramp));
    }

    private Step longStart(double pmin, double top) {
        double ramp = read(Input.RAMP_MW_PER_MIN, traits.rampMwPerMin());
        return step(
                "a long start: smaller of NQC − Pmin and 180 minutes × ramp rate",
                "min(max(0, " + number(top) + " − " + number(pmin) + "), 180 × " + number(ramp) + ")",
                Math.min(Math.max(0, top - pmin), MINUTES * ramp));
    }

    private Step combinedHeatAndPower(Step asThermal) {
        Double mustTake = traits.mustTakeMw();
        return mustTake == null || mustTake == 0
                ? asThermal
                : longStart(Math.max(Mw.value(resource.pmin()), mustTake), nqc)
                        .noting("Its must-take capacity counts as the Pmin of a long-start unit.");
    }

    private Step sustained(String formula, double mw, double hours) {
        double mwh = read(Input.ENERGY_MWH, traits.energyMwh());
        return step(
                formula,
                "min(" + number(mw) + ", " + number(mwh) + " ÷ " + number(hours) + ")",
                Math.min(mw, mwh / hours));
    }

    private Step tested(double shed) {
        String numbers = "min(" + number(nqc) + ", " + number(shed) + ")";
        return step("smaller of NQC and the load shed in its test event", numbers, Math.min(nqc, shed));
    }

    static Step step(String formula, String numbers, double mw) {
        return Step.of("Effective flexible capacity", formula, numbers, mw, Unit.MW)
                .citing(Proposal.section("6"));
    }
}
