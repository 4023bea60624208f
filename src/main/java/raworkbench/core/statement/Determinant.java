package raworkbench.core.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Text;

/**
 * One of CAISO's daily or hourly figures behind a statement. A day's MW are weighted, and an hour's are not.
 *
 * @param hourEnding null for a whole day
 * @param market null for the market that counted
 */
public record Determinant(
        String resourceId,
        LocalDate date,
        Product product,
        double obligationMw,
        double availableMw,
        @Nullable Integer hourEnding,
        @Nullable Market market,
        String version) {
    public YearMonth month() {
        return YearMonth.from(date);
    }

    /** Its day and hour, as a person would name them. */
    public String when() {
        return Text.shortDay(date) + (hourEnding == null ? "" : ", HE" + hourEnding);
    }
}
