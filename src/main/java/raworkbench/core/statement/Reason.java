package raworkbench.core.statement;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;

/**
 * A kind of change that may lie behind a difference.
 *
 * @param day the day to look at, if it concerns one
 * @param ways the changes that it stands for, which all give the same amount; none if it cannot be tried
 * @param part what it adds to the computed amount where it is one of a pair, and otherwise null
 */
public record Reason(
        Cause cause,
        String detail,
        @Nullable LocalDate day,
        List<Way> ways,
        @Nullable Money part) {
    /** What a calculation needs in order to make a change again. */
    public interface Change {}

    /**
     * One change.
     *
     * @param sentence says what the change is
     * @param days the days whose figures it changes
     */
    public record Way(String sentence, List<LocalDate> days, Change change) {}

    public Reason(Cause cause, String detail) {
        this(cause, detail, null);
    }

    public Reason(Cause cause, String detail, @Nullable LocalDate day) {
        this(cause, detail, day, List.of(), null);
    }

    public Reason asPart(Money amount) {
        return new Reason(cause, detail, day, ways, amount);
    }

    Reason narrowedTo(Way way) {
        return new Reason(cause, way.sentence(), day, List.of(way), part);
    }
}
