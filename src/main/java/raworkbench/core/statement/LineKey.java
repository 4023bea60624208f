package raworkbench.core.statement;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.Comparator;
import raworkbench.core.Product;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/** What a statement line is about. */
public record LineKey(String resourceId, YearMonth month, String product, ChargeCode code)
        implements Comparable<LineKey> {
    /** The product of a line that adds up both of RAAIM's products. */
    public static final String TOTAL = "total";

    /** Generic comes before flexible, as in every other result. */
    private static final Comparator<LineKey> ORDER = comparing(LineKey::resourceId)
            .thenComparing(LineKey::month)
            .thenComparing(LineKey::product, Comparator.reverseOrder())
            .thenComparing(LineKey::code);

    @Override
    public int compareTo(LineKey other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return resourceId + ", " + Text.month(month) + ", " + (product + " " + code).strip();
    }

    /** Whether it covers all of a resource's RAAIM products, under either name. */
    public boolean coversAllProducts() {
        return product.equals(TOTAL) || product.equals(Product.COMBINED.id());
    }

    public LineKey ofProduct(String other) {
        return new LineKey(resourceId, month, other, code);
    }

    /** The figures that it stands for. */
    public Subject subject() {
        Subject own = Subject.resource(resourceId, month);
        return (!code.isRaaim() ? own.ofProduct(code.toString()) : coversAllProducts() ? own : own.ofProduct(product))
                .called(toString());
    }

    public boolean covers(Product other) {
        return coversAllProducts() || product.equals(other.id());
    }
}
