package raworkbench.raaim.close;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;

/** The amounts that a line of the books has, and that lines add up to. */
public enum BookFigure {
    COMPUTED("Computed"),
    BILLED("Billed"),
    ACCRUAL("Accrual"),
    IN_DISPUTE("In dispute"),
    RECOVERED("Recovered"),
    BOOKED_BEFORE("Booked before"),
    TRUE_UP("True-up"),
    TO_BOOK("To book");

    private final String title;

    BookFigure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public @Nullable Money of(BookLine line) {
        return switch (this) {
            case COMPUTED -> line.computed();
            case BILLED -> line.billed();
            case ACCRUAL -> line.accrual();
            case IN_DISPUTE -> line.inDispute();
            case RECOVERED -> line.recovered();
            case BOOKED_BEFORE -> line.bookedBefore();
            case TRUE_UP -> line.trueUp();
            case TO_BOOK -> line.toBook();
        };
    }

    public @Nullable Money of(List<BookLine> lines) {
        return sum(lines, this::of);
    }

    /** A blank counts as 0, and the sum is blank if all of them are. */
    static <T> @Nullable Money sum(List<T> items, Function<T, @Nullable Money> amount) {
        return items.stream().allMatch(item -> amount.apply(item) == null)
                ? null
                : Money.sum(items, item -> Money.orZero(amount.apply(item)));
    }
}
