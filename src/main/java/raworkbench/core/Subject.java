package raworkbench.core;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What a notice is about, and so which figures it bears on. A part that is empty or null bears on all.
 *
 * @param words its name for a reader, or empty if the notice is about the whole result
 */
public record Subject(
        String words,
        String resourceId,
        String product,
        @Nullable LocalDate first,
        @Nullable LocalDate last) {

    public static final Subject ALL = named("");

    /** A file, a line or a rule. */
    public static Subject named(String words) {
        return new Subject(words, "", "", null, null);
    }

    public static Subject resource(String id) {
        return new Subject(id, id, "", null, null);
    }

    public static Subject resource(String id, YearMonth month) {
        return new Subject(id + ", " + Text.month(month), id, "", month.atDay(1), month.atEndOfMonth());
    }

    public static Subject month(YearMonth month) {
        return new Subject(Text.month(month), "", "", month.atDay(1), month.atEndOfMonth());
    }

    public Subject called(String name) {
        return new Subject(name, resourceId, product, first, last);
    }

    public Subject ofProduct(String id) {
        return new Subject(words + ", " + id, resourceId, id, first, last);
    }

    public Subject between(@Nullable LocalDate from, @Nullable LocalDate to) {
        return new Subject(words, resourceId, product, from, to);
    }

    public boolean overlaps(Subject other) {
        return agree(resourceId, other.resourceId)
                && agree(product, other.product)
                && !isBefore(last, other.first)
                && !isBefore(other.last, first);
    }

    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }

    private static boolean isBefore(@Nullable LocalDate end, @Nullable LocalDate start) {
        return end != null && start != null && end.isBefore(start);
    }
}
