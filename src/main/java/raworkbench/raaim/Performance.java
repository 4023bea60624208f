package raworkbench.raaim;

import raworkbench.core.Mw;

/** A product's obligation and availability in one market, summed over a day's hours, in millionths of a MWh. */
public record Performance(long obligation, long available) {
    public static final Performance NONE = new Performance(0, 0);

    public Performance plus(Performance other) {
        return new Performance(obligation + other.obligation, available + other.available);
    }

    /** The share available; 1 where nothing was owed. */
    public double share() {
        return obligation == 0 ? 1 : (double) available / obligation;
    }

    boolean isWorseThan(Performance other) {
        return Mw.isSmallerShare(available, obligation, other.available, other.obligation);
    }
}
