package raworkbench.core;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Consecutive hours ending, both ends included. */
public record HourWindow(int first, int last) implements AssessmentHours {
    public static final HourWindow ALL_DAY = new HourWindow(1, 24);

    private static final Pattern FORM =
            Pattern.compile("(?i)(?:HE\\s*)?(\\d{1,2})(?:\\s*(?:-|–|to)\\s*(?:HE\\s*)?(\\d{1,2}))?");
    private static final String EXPECTED = "hours ending from 1 to 24, such as 17-21";

    public HourWindow {
        if (first < 1 || last > 24 || first > last) {
            throw new IllegalArgumentException(EXPECTED);
        }
    }

    public static HourWindow parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(EXPECTED);
        }
        int first = Integer.parseInt(form.group(1));
        return new HourWindow(first, form.group(2) == null ? first : Integer.parseInt(form.group(2)));
    }

    public boolean has(int hourEnding) {
        return hourEnding >= first && hourEnding <= last;
    }

    public HourSet on(TradingDay day) {
        int bits = 0;
        for (int slot = 0; slot < day.hours(); slot++) {
            bits |= has(day.clockHourEnding(slot)) ? 1 << slot : 0;
        }
        return new HourSet(bits);
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
