package raworkbench.input.load;

import java.time.Instant;

/** What net load is made of: load, less wind and solar. */
public enum LoadPart {
    LOAD,
    WIND,
    SOLAR;

    /** NaN if the point does not give it. */
    double in(LoadPoint point) {
        return switch (this) {
            case LOAD -> point.load();
            case WIND -> point.wind();
            case SOLAR -> point.solar();
        };
    }

    LoadPoint alone(Instant time, double mw) {
        double none = Double.NaN;
        return new LoadPoint(
                time, none, this == LOAD ? mw : none, this == WIND ? mw : none, this == SOLAR ? mw : none, false);
    }
}
