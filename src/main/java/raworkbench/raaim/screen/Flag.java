package raworkbench.raaim.screen;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Identified;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;

/**
 * A pattern in a resource-month that a monitor may want to review. It is no finding of intent.
 *
 * @param day the day to look at first, if there is one
 * @param atStake the dollars that the pattern bears on
 * @param undoing the edits that take the pattern away, if its dollars are a saving
 */
public record Flag(
        Pattern kind,
        String detail,
        @Nullable LocalDate day,
        Money atStake,
        List<Edit> undoing,
        Supplier<List<Step>> steps) {
    /** Scripts know a pattern by its name in lower case, so none may be renamed. */
    public enum Pattern implements Identified {
        BELOW_BASELINE("Pays less than its baseline"),
        TOKEN_FLEXIBLE("Token flexible showing"),
        FLEXIBLE_AROUND_OUTAGE("Flexible shown around an outage"),
        ABSENT_ON_OUTAGE("Not shown on an outage's days"),
        ABSENT_WITHOUT_BIDS("Neither shown nor bid"),
        CHARGED_AND_PAID("Both charged and paid"),
        CHARGED_ABOVE_THRESHOLD("Charged above the threshold");

        private final String title;

        Pattern(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    static Flag saved(Pattern kind, String detail, @Nullable LocalDate day, Charges actual, Charges without) {
        return new Flag(
                kind,
                detail,
                day,
                without.total().minus(actual.total()),
                without.edits(),
                () -> ScreenSteps.saved(actual, without, detail));
    }

    static Flag charged(Pattern kind, String detail, Charges actual) {
        return new Flag(kind, detail, null, actual.total(), List.of(), () -> ScreenSteps.charged(actual, detail));
    }

    static Optional<Flag> belowBaseline(Saving saving) {
        if (!saving.saves()) {
            return Optional.empty();
        }
        String detail = "Against " + saving.baselineShowing() + ": "
                + saving.parts().stream()
                        .map(part -> Text.lowered(part.title()) + " " + saving.amount(part))
                        .collect(joining("; "))
                + ".";
        return Optional.of(new Flag(
                Pattern.BELOW_BASELINE,
                detail,
                null,
                saving.amount(),
                saving.baseline().edits(),
                () -> ScreenSteps.of(saving)));
    }
}
