package raworkbench.raaim.check.mistake;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.edit.Edit;

/**
 * A way in which another calculation could have seen the month differently.
 *
 * @param subject what it changes; two mistakes about one subject are never tried together
 * @param series equal for mistakes that one sentence can describe together
 * @param day the day to look at, if it concerns one
 */
public record Mistake(
        Cause cause,
        Object subject,
        Series series,
        @Nullable LocalDate day,
        Change change) {
    /** Mistakes that differ only in a day, an hour or a market. */
    public interface Series {
        /** A sentence that says that any one of these was made. */
        String describe(List<Mistake> alike);
    }

    private record Alone(String sentence) implements Series {
        @Override
        public String describe(List<Mistake> alike) {
            return sentence;
        }
    }

    public Mistake(Cause cause, Object subject, String sentence, @Nullable LocalDate day, Change change) {
        this(cause, subject, new Alone(sentence), day, change);
    }

    public String sentence() {
        return series.describe(List.of(this));
    }

    /** Whether both change the records of some day. */
    public boolean overlaps(Mistake other) {
        return change.edits().stream()
                .anyMatch(one -> other.change.edits().stream()
                        .anyMatch(two -> one.extent().overlaps(two.first(), two.last())));
    }

    /** The words for mistakes of which any one would do. */
    public static String describe(List<Mistake> alike) {
        return either(Groups.by(alike, Mistake::series).entrySet().stream()
                .map(each -> each.getKey().describe(each.getValue()))
                .toList());
    }

    public static String either(List<String> sentences) {
        return sentences.get(0)
                + sentences.stream()
                        .skip(1)
                        .map(sentence -> " Or " + Text.lowered(sentence))
                        .collect(joining());
    }

    /** The one day, or "any one of these 3 days" and their list. */
    static String anyOf(List<LocalDate> days) {
        return days.size() == 1
                ? days.get(0).toString()
                : "any one of these " + days.size() + " days (" + Text.some(days, days.size()) + ")";
    }

    /** "a, b or c". */
    static String orList(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " or ") + items.get(last);
    }

    Edit edit() {
        return change.edits().get(0);
    }
}
