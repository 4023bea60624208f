package raworkbench.core;

import java.util.Optional;

/** What kind of resource it is, as far as the counting rules tell kinds apart. */
public enum Technology {
    THERMAL,
    MULTI_STAGE,
    HYDRO,
    STORAGE,
    /** Storage that has chosen regulation energy management. */
    STORAGE_REGULATION,
    CHP,
    DEMAND_RESPONSE,
    /** A qualifying facility. */
    QF,
    WIND,
    SOLAR,
    SOLAR_THERMAL,
    INTERTIE,
    /** Solar or wind with storage behind the same meter. */
    HYBRID,
    RUN_OF_RIVER;

    /** The technology whose rules it follows for EFC and UCAP. RAAIM does not use this. */
    public Technology countedAs() {
        return switch (this) {
            case HYBRID -> SOLAR;
            case RUN_OF_RIVER -> HYDRO;
            default -> this;
        };
    }

    /** By one of CAISO's fuel codes or energy sources. Empty if it does not show the technology, as OTHER does not. */
    public static Optional<Technology> ofFuel(String fuel) {
        return Optional.ofNullable(
                switch (Text.key(fuel)) {
                    case "lesr" -> STORAGE;
                    case "solr", "sun", "solar" -> SOLAR;
                    case "wind" -> WIND;
                    case "watr", "water", "hydro" -> HYDRO;
                    case "hybd", "hybrid" -> HYBRID;
                    case "import" -> INTERTIE;
                    case "naturalgas", "gas", "biogas", "biomass", "coal", "oil", "geothermal", "nuclear", "uranium" ->
                        THERMAL;
                    default -> null;
                });
    }

    public boolean isStorage() {
        return this == STORAGE || this == STORAGE_REGULATION;
    }

    public boolean isVariable() {
        return this == WIND || this == SOLAR || this == SOLAR_THERMAL;
    }
}
