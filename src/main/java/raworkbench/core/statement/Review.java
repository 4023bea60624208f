package raworkbench.core.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Identified;

/**
 * What the user has made of a line's difference.
 *
 * @param note private: no letter prints it
 * @param filing null unless a dispute was filed. A line that an earlier release stored as disputed has none
 * @param history each status that it has been given, the oldest first
 */
public record Review(Status status, String note, @Nullable Filing filing, List<Dated> history) {
    public static final Review NONE = new Review(Status.OPEN, "", null, List.of());

    public enum Status implements Identified {
        OPEN,
        INVESTIGATING,
        DISPUTED,
        ACCEPTED,
        DENIED,
        RESOLVED;

        /** Whether nothing is left to do. */
        public boolean isClosed() {
            return this == ACCEPTED || this == DENIED || this == RESOLVED;
        }
    }

    public record Dated(LocalDate day, Status status) {}

    public Review {
        history = List.copyOf(history);
    }

    /** A change of status goes into the history. */
    public Review withStatus(Status next, LocalDate day) {
        return next == status ? this : new Review(next, note, filing, historyWith(new Dated(day, next)));
    }

    public Review withNote(String text) {
        return new Review(status, text, filing, history);
    }

    /** The first filing makes the line disputed from its date. A later one corrects the details, and leaves the status. */
    public Review withFiling(Filing next) {
        Dated disputed = new Dated(next.filed(), Status.DISPUTED);
        if (filing == null) {
            return new Review(Status.DISPUTED, note, next, historyWith(disputed));
        }
        Dated before = new Dated(filing.filed(), Status.DISPUTED);
        return new Review(
                status,
                note,
                next,
                history.stream()
                        .map(each -> each.equals(before) ? disputed : each)
                        .toList());
    }

    public boolean isInDispute() {
        return status == Status.DISPUTED;
    }

    /** A status that is given again only has its date put right. */
    private List<Dated> historyWith(Dated next) {
        boolean again = !history.isEmpty() && history.get(history.size() - 1).status() == next.status();
        return Stream.concat(history.stream().limit(history.size() - (again ? 1L : 0L)), Stream.of(next))
                .toList();
    }
}
