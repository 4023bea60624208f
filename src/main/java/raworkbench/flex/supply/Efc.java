package raworkbench.flex.supply;

import static java.util.Objects.requireNonNull;
import static raworkbench.core.Text.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.flex.Proposal;

/**
 * A resource's effective flexible capacity: how far it can move in three hours. Section 6 of the 2013 proposal.
 *
 * @param counted what its technology's rule gives, before the test of its bids
 * @param bidDays the days with a real-time economic bid, or -1 if too few days are loaded to tell
 */
public record Efc(Resource resource, double nqcMw, Step counted, int bidDays) {
    public static final int FEWEST_BID_DAYS = 10;

    private static final int MINUTES = 180;
    private static final int HYDRO_HOURS = 6;

    /** The columns that its technology needs and the resources table does not give. */
    public static List<String> lacking(Resource resource) {
        Traits traits = resource.traits();
        Map<String, Boolean> needed = new LinkedHashMap<>();
        Technology technology = traits.countedAs();
        boolean ramps = !technology.isStorage()
                && technology != Technology.DEMAND_RESPONSE
                && (technology != Technology.INTERTIE || traits.dynamic());
        needed.put("nqc_mw", resource.nqc() == null);
        needed.put("ramp_mw_per_min", ramps && traits.rampMwPerMin() == null);
        needed.put("start_up_minutes", ramps && resource.startUpMinutes() == null);
        needed.put(
                "energy_mwh", (technology.isStorage() || technology == Technology.HYDRO) && traits.energyMwh() == null);
        needed.put("first_stage_mw", technology == Technology.MULTI_STAGE && traits.firstStageMw() == null);
        needed.put("test_mw", technology == Technology.DEMAND_RESPONSE && traits.testMw() == null);
        return needed.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** As the monthly capacity table gives it, which needs no test of its bids. */
    public static Efc given(Resource resource, MonthlyCapacity listed) {
        double mw = Mw.value(requireNonNull(listed.efc()));
        Step given = Step.given(
                "Effective flexible capacity",
                "from the monthly capacity table, for " + Text.month(listed.month()),
                mw,
                Unit.MW);
        return new Efc(resource, Mw.value(listed.nqc()), given, -1);
    }

    /**
     * The most that it could be shown for by its technology, in millionths, if that can be worked out. With no NQC, its
     * Pmax stands in, since the NQC cannot be higher.
     */
    public static Optional<Long> most(Resource resource) {
        long nqc = Objects.requireNonNullElse(resource.nqc(), resource.pmax());
        Resource rated = resource.withNqc(nqc);
        if (!lacking(rated).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(resource.pmin() > nqc ? 0 : Mw.of(of(rated, -1).mw()));
    }

    /** For a resource that lacks nothing. */
    public static Efc of(Resource resource, int bidDays) {
        double nqc = Mw.value(requireNonNull(resource.nqc()));
        if (Mw.value(resource.pmin()) > nqc) {
            throw new BadInputException(resource.id() + " has a Pmin of " + Text.mw(resource.pmin())
                    + " MW, above its NQC of " + number(nqc) + " MW.");
        }
        Traits traits = resource.traits();
        Step counted = switch (traits.technology()) {
            case THERMAL, QF, WIND, SOLAR, SOLAR_THERMAL, HYBRID -> ramping(resource, nqc);
            case MULTI_STAGE ->
                ramping(resource, Math.min(nqc, requireNonNull(traits.firstStageMw())))
                        .noting("From a cold start, in the 1×1 configuration.");
            case CHP ->
                Objects.requireNonNullElse(traits.mustTakeMw(), 0.0) > 0
                        ? longStart(
                                        Math.max(Mw.value(resource.pmin()), requireNonNull(traits.mustTakeMw())),
                                        nqc,
                                        requireNonNull(traits.rampMwPerMin()))
                                .noting("Its must-take capacity counts as the Pmin of a long-start unit.")
                        : ramping(resource, nqc);
            case HYDRO, RUN_OF_RIVER ->
                lesser(
                                "smaller of its ramping range and what its water sustains for six hours",
                                ramping(resource, nqc).value(),
                                requireNonNull(traits.energyMwh()),
                                HYDRO_HOURS)
                        .restingOn(List.of(ramping(resource, nqc).titled("Ramping range")));
            case STORAGE ->
                lesser(
                        "smaller of NQC and what it sustains for three hours",
                        nqc,
                        requireNonNull(traits.energyMwh()),
                        3);
            case STORAGE_REGULATION ->
                lesser(
                        "smaller of NQC and what it sustains for fifteen minutes",
                        Math.min(nqc, Mw.value(resource.pmax())),
                        requireNonNull(traits.energyMwh()),
                        0.25);
            case DEMAND_RESPONSE ->
                step(
                        "smaller of NQC and the load shed in its test event",
                        "min(" + number(nqc) + ", " + number(requireNonNull(traits.testMw())) + ")",
                        Math.min(nqc, requireNonNull(traits.testMw())));
            case INTERTIE ->
                traits.dynamic()
                        ? ramping(resource, nqc)
                        : step("an import that cannot follow five-minute dispatch is not eligible", "", 0);
        };
        return new Efc(resource, nqc, counted, bidDays);
    }

    private static Step ramping(Resource resource, double top) {
        double pmin = Math.max(0, Mw.value(resource.pmin()));
        double ramp = requireNonNull(resource.traits().rampMwPerMin());
        if (!resource.startsFast()) {
            return longStart(pmin, top, ramp);
        }
        double startUp = requireNonNull(resource.startUpMinutes());
        return step(
                "it starts within 90 minutes: smaller of NQC and Pmin + the minutes left × ramp rate",
                "min(" + number(top) + ", " + number(pmin) + " + (180 − " + number(startUp) + ") × " + number(ramp)
                        + ")",
                Math.min(top, pmin + (MINUTES - startUp) * ramp));
    }

    private static Step longStart(double pmin, double top, double ramp) {
        return step(
                "a long start: smaller of NQC − Pmin and 180 minutes × ramp rate",
                "min(max(0, " + number(top) + " − " + number(pmin) + "), 180 × " + number(ramp) + ")",
                Math.min(Math.max(0, top - pmin), MINUTES * ramp));
    }

    private static Step lesser(String formula, double mw, double mwh, double hours) {
        return step(
                formula,
                "min(" + number(mw) + ", " + number(mwh) + " ÷ " + number(hours) + ")",
                Math.min(mw, mwh / hours));
    }

    private static Step step(String formula, String numbers, double mw) {
        return Step.of("Effective flexible capacity", formula, numbers, mw, Unit.MW)
                .citing(Proposal.section("6"));
    }

    public boolean failsBidTest() {
        return bidDays >= 0 && bidDays < FEWEST_BID_DAYS;
    }

    public double mw() {
        return failsBidTest() ? 0 : counted.value();
    }

    /** The capacity beneath its flexible range, which must be bought with it. */
    double baseMw() {
        return resource.startsFast() || resource.traits().technology().isStorage()
                ? 0
                : Math.max(0, Mw.value(resource.pmin()));
    }

    public List<Step> steps() {
        return !failsBidTest()
                ? List.of(counted)
                : List.of(
                        counted.titled("By its technology"),
                        step("it needs a real-time economic bid on ten days, and has one on " + bidDays, "", 0)
                                .citing(Proposal.section("4")));
    }
}
