package raworkbench.raaim.reference;

import java.util.List;
import raworkbench.raaim.reference.Fleet.Resource;

/** A made-up resource as it really is. Its row in the resources table may say less, or be missing. */
record RandomUnit(String id, Kind kind, double pmax, double minimumLoad, double chargingRange) {
    enum Kind {
        FAST("thermal"),
        SLOW("thermal"),
        LONG_START(""),
        NO_START_UP(""),
        STORAGE("storage"),
        STORAGE_NO_PMIN("storage"),
        NEGATIVE_PMIN(""),
        WIND("wind"),
        SOLAR("solar"),
        SOLAR_THERMAL("solar-thermal"),
        HYBRID("hybrid"),
        RUN_OF_RIVER("run-of-river"),
        CHP("chp"),
        INTERTIE("intertie"),
        TINY(""),
        UNLISTED(""),
        UNLISTED_STORAGE("");

        private final String technology;

        Kind(String technology) {
            this.technology = technology;
        }
    }

    static RandomUnit of(Dice dice, Kind kind) {
        double pmax =
                kind == Kind.TINY ? dice.oneOf(List.of(0.5, 0.9, 0.99, 1.0)) : dice.between(2_000, 50_000) / 100.0;
        double minimumLoad = switch (kind) {
            case FAST, SLOW, NO_START_UP, SOLAR_THERMAL, CHP, UNLISTED -> dice.part(pmax, 10, 50);
            case LONG_START -> dice.percent(80) ? dice.part(pmax, 10, 50) : 0;
            default -> 0;
        };
        double chargingRange = switch (kind) {
            case STORAGE, STORAGE_NO_PMIN, NEGATIVE_PMIN, HYBRID, UNLISTED_STORAGE ->
                dice.percent(40) ? pmax : dice.part(pmax, 30, 110);
            default -> 0;
        };
        return new RandomUnit(kind.name(), kind, pmax, minimumLoad, chargingRange);
    }

    boolean isListed() {
        return kind != Kind.UNLISTED && kind != Kind.UNLISTED_STORAGE;
    }

    Resource row(Dice dice, String scId) {
        return new Resource(
                id,
                pmax,
                pmin(dice),
                dice.percent(70) ? dice.part(pmax, 70, 100) : null,
                startUpMinutes(dice),
                scId,
                dice.percent(70) ? "" : dice.word("both", "DA", "RT"),
                exempt(dice),
                kind.technology,
                dice.percent(70) ? dice.part(pmax, 1, 20) : null,
                kind.technology.equals("storage") ? Dice.twoDecimals(4 * pmax) : null);
    }

    private Double pmin(Dice dice) {
        if (kind == Kind.STORAGE || kind == Kind.NEGATIVE_PMIN) {
            return -chargingRange;
        }
        return minimumLoad > 0 || dice.percent(50) ? minimumLoad : null;
    }

    /** The times sit on both sides of the two thresholds, 90 and 300 minutes. */
    private Integer startUpMinutes(Dice dice) {
        return switch (kind) {
            case FAST -> dice.oneOf(List.of(0, 10, 90));
            case SLOW -> dice.oneOf(List.of(91, 180, 300));
            case LONG_START -> dice.oneOf(List.of(301, 720));
            case SOLAR_THERMAL, CHP -> dice.oneOf(List.of(60, 120, 480));
            case NO_START_UP -> null;
            default -> dice.percent(30) ? 5 : null;
        };
    }

    private String exempt(Dice dice) {
        boolean mayBeExemptByRule = switch (kind) {
            case WIND, SOLAR, SOLAR_THERMAL, HYBRID, RUN_OF_RIVER, CHP, TINY -> true;
            default -> false;
        };
        if (mayBeExemptByRule && dice.percent(25)) {
            return "never";
        }
        return dice.percent(70) ? "" : dice.word("yes", "generic", "flexible", "never", "no", "false");
    }
}
