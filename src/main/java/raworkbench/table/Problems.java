package raworkbench.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;

/** Collects everything wrong with an import, so that it can be reported together. Notices gather here too. */
public final class Problems {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_QUOTED = 60;

    private final List<Problem> listed = new ArrayList<>();
    private final Set<Notice> notices = new LinkedHashSet<>();
    /** The cells reported in the line being read. A mapping can give one cell to many rows, and it counts once. */
    private final Set<Problem> inLine = new HashSet<>();

    private @Nullable Place line;
    private long count;
    private long noticeCount;

    public void add(Object where, String what) {
        list(new Problem(where.toString(), "", "", what));
    }

    /** Adds a failure that stopped one file from being read, so that the other files are still checked. */
    public void add(BadInputException located) {
        add("", String.valueOf(located.getMessage()));
    }

    private void list(Problem problem) {
        if (count++ < MOST_LISTED) {
            listed.add(problem);
        }
    }

    public long count() {
        return count;
    }

    public void add(Place place, String column, String found, String expected) {
        if (!place.equals(line)) {
            line = place;
            inLine.clear();
        }
        Problem problem = new Problem(place.toString(), column, found, expected);
        if (inLine.add(problem)) {
            list(problem);
        }
    }

    public void notice(Notice notice) {
        noticeCount++;
        notices.add(notice);
    }

    /** The problems and notices that have been added, repeats included. */
    long remarks() {
        return count + noticeCount;
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** The first thousand. */
    public List<Problem> listed() {
        return List.copyOf(listed);
    }

    public void refuseIfAny() {
        if (count > 0) {
            throw new ProblemsException(listed(), count);
        }
    }

    public static String quoted(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return text.isEmpty() ? "nothing" : '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
