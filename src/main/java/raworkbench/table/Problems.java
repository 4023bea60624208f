package raworkbench.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;

/** Collects everything wrong with an import, so that it can be reported together. Notices gather here too. */
public final class Problems {
    private static final int MOST_LISTED = 50;
    private static final int MOST_QUOTED = 60;

    private final List<String> listed = new ArrayList<>();
    private final Set<Notice> notices = new LinkedHashSet<>();
    private long count;

    public void add(Object where, String what) {
        list(where + ": " + what);
    }

    /** Adds a failure that stopped one file from being read, so that the other files are still checked. */
    public void add(BadInputException located) {
        list(String.valueOf(located.getMessage()));
    }

    private void list(String problem) {
        if (count++ < MOST_LISTED) {
            listed.add(problem);
        }
    }

    public long count() {
        return count;
    }

    public void add(Place place, String column, String found, String expected) {
        add(place + ", column " + column, "found " + quoted(found) + ", expected " + expected + ".");
    }

    public void notice(Notice notice) {
        notices.add(notice);
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    public void refuseIfAny() {
        if (count > 0) {
            String rest =
                    count > listed.size() ? "\n... and " + Text.count(count - listed.size(), "more problem") + "." : "";
            throw new BadInputException(String.join("\n", listed) + rest);
        }
    }

    public static String quoted(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return text.isEmpty() ? "nothing" : '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
