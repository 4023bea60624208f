package raworkbench.input.later;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.RecordTable;

/** What it is for two files to speak of the same thing in one table. */
interface Overlap<T> {
    /** Empty for a table whose rows only add up, or that has rules of its own. */
    @SuppressWarnings("unchecked") // Each rule goes with the table that it is compared to.
    static <T> Optional<Overlap<T>> of(RecordTable<T> table) {
        Overlap<?> own = table.equals(Tables.OUTAGES)
                ? new OutageOverlap()
                : table.equals(Tables.SHOWINGS)
                        ? new ShowingOverlap()
                        : table.equals(Tables.SUBSTITUTIONS) ? new SubstitutionOverlap() : null;
        return own != null
                ? Optional.of((Overlap<T>) own)
                : table.addsUp() ? Optional.of(new KeyOverlap<>(table)) : Optional.empty();
    }

    /** Rows can overlap only if this is equal. Null for one that overlaps nothing. */
    @Nullable
    Object thing(T row);

    /** The thing in words, without its resource. */
    String key(T row);

    /** What the row says of it, in words. */
    String said(T row);

    /** What stays of each earlier row of a thing, given a later file's rows of it. */
    default Function<T, List<T>> remainder(List<T> earlier, List<T> later) {
        return row -> List.of();
    }

    /** Whether the later rows only repeat those that they would replace. */
    default boolean agree(List<T> earlier, List<T> later) {
        return earlier.size() == later.size() && Set.copyOf(earlier).equals(Set.copyOf(later));
    }

    /** Gives a thing's rows that have gone together with those that have come in their place. */
    default void pairs(List<T> gone, List<T> come, BiConsumer<List<T>, List<T>> each) {
        each.accept(gone, come);
    }

    /** Whether the rows of both files could count. */
    default boolean mayAddUp() {
        return true;
    }

    /** Whether the later rows lack a party that the earlier had, so that they may be another party's. */
    default boolean lacksParty(T earlier, List<T> later) {
        return false;
    }

    /** The last day that a row is known to reach, if it has dates. */
    default Optional<LocalDate> lastDay(T row) {
        return Optional.empty();
    }
}
