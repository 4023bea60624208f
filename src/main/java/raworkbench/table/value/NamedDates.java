package raworkbench.table.value;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The dates that CAISO puts in the names of files and folders, and above a report's header. */
public final class NamedDates {
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)(?:\\d{4}([-_./\\\\]?)\\d\\d\\1\\d\\d|\\d{1,2}([-_/])\\d{1,2}\\2\\d{4}" + "|" + MONTH
                    + "[-_ ]\\d{1,2},?[-_ ]\\d{4}|\\d{1,2}[-_ ]" + MONTH + "[-_ ]\\d{4})(?!\\d)",
            Pattern.CASE_INSENSITIVE);

    private NamedDates() {}

    /** The last date in a text, which in a path is the one nearest to the file. */
    public static Optional<LocalDate> lastIn(String text) {
        return DATE.matcher(text)
                .results()
                .map(MatchResult::group)
                .flatMap(found -> Dates.parse(found.replaceAll("[_\\\\]", "-"), () -> false).stream())
                .map(Stamp::date)
                .reduce((earlier, later) -> later);
    }

    /** The text with its whole dates taken out. */
    public static String withoutDates(String text) {
        return DATE.matcher(text).replaceAll(" ");
    }
}
