package raworkbench.core;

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

    public boolean isStorage() {
        return this == STORAGE || this == STORAGE_REGULATION;
    }

    public boolean isVariable() {
        return this == WIND || this == SOLAR || this == SOLAR_THERMAL;
    }
}
