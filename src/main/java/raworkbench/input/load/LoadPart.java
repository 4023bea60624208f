package raworkbench.input.load;

import java.time.Instant;

/** What net load is made of: load, less wind and solar. */
public enum LoadPart {
    LOAD,
    WIND,
    SOLAR;

    boolean isIn(LoadPoint point) {
        return switch (this) {
            case LOAD -> point.load() != null;
            case WIND -> point.wind() != null;
            case SOLAR -> point.solar() != null;
        };
    }

    LoadPoint alone(Instant time, double mw) {

        return new LoadPoint(
                time, null, this == LOAD ? mw : null, this == WIND ? mw : null, this == SOLAR ? mw : null, false);
    }
}
