package raworkbench.table.out;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A date that is shown with its year, as a deadline must be. */
public record FullDate(LocalDate date) {

    public static @Nullable FullDate of(@Nullable LocalDate date) {
        return date == null ? null : new FullDate(date);
    }

    @Override
    public String toString() {
        return date.toString();
    }
}
