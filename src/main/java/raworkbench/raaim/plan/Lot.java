package raworkbench.raaim.plan;

import raworkbench.core.Mw;
import raworkbench.core.Product;

/** What a substitute takes of each product on one day, in hundredths of a MW. */
record Lot(int generic, int flexible) {
    static final Lot NONE = new Lot(0, 0);

    /** The millionths in a hundredth. */
    static final long STEP = Mw.ONE / 100;

    /** A MW that relieves both products is paid for once. */
    int paidFor() {
        return Math.max(generic, flexible);
    }

    long mw(Product product) {
        return STEP * (product == Product.GENERIC ? generic : flexible);
    }

    /** The nearest lot that lies between two others. */
    Lot within(Lot least, Lot most) {
        return new Lot(
                Math.max(least.generic, Math.min(most.generic, generic)),
                Math.max(least.flexible, Math.min(most.flexible, flexible)));
    }

    boolean is(Lot other) {
        return generic == other.generic && flexible == other.flexible;
    }
}
