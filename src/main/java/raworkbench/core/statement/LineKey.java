package raworkbench.core.statement;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.Comparator;
import raworkbench.core.Text;

/** What a statement line is about. */
public record LineKey(String resourceId, YearMonth month, String product, ChargeCode code)
        implements Comparable<LineKey> {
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
}
