package raworkbench.app.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import raworkbench.app.cases.Cases;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.CloseScope;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredCloses;
import raworkbench.table.out.ResultTable;

/** Closes a case's books. */
public final class Closes {
    private Closes() {}

    /** Refuses a name that is bad or taken, and returns it tidied. */
    public static String unusedName(String name, List<Close> closes) {
        String tidy = Cases.checkedName("close", name);
        find(tidy, closes).ifPresent(taken -> {
            throw new BadInputException("The books were closed as " + taken.name() + " on "
                    + Text.date(taken.closedOn()) + ", and a close never changes. Give this one another name.");
        });
        return tidy;
    }

    static Optional<Close> find(String name, List<Close> closes) {
        return closes.stream()
                .filter(close -> close.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Keeps the books as they stand. It reads the disputes and the earlier closes from the store, which may be ahead of the caller. */
    public static Close keep(
            Cases cases,
            StoredCase owner,
            StudyCache cache,
            String name,
            CloseScope scope,
            LocalDate today,
            Progress progress) {
        Saved saved = cases.saved(owner);
        Close close = new Close(
                unusedName(name, saved.closes()),
                today,
                scope,
                ShownBooks.standing(cache, scope, saved, progress).lines());
        cases.store().write(sql -> StoredCloses.add(sql, owner, saved.closes().size(), close));
        return close;
    }

    /** What a close booked, in a sentence. */
    public static String summary(Close close) {
        ShownBooks books = ShownBooks.of(close, CloseScope.ALL);
        return "The close " + close.name() + " (" + books.covers() + ") books " + books.summary();
    }

    public static ResultTable table(List<Close> closes) {
        return BookColumns.closes().from(closes::stream);
    }
}
