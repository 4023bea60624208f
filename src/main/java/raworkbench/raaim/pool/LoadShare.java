package raworkbench.raaim.pool;

import raworkbench.core.Product;

/** An LSE's year, by which unpaid funds are shared out. */
public record LoadShare(String lseId, int year, double loadMwh, double flexibleObligationMw) {
    public double weight(Product product) {
        return product == Product.FLEXIBLE ? flexibleObligationMw : loadMwh;
    }
}
