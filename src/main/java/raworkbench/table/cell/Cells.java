package raworkbench.table.cell;

import java.util.regex.Pattern;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;

/** A cell's text on its way in from a file and out to one. */
public final class Cells {
    public static final int MOST_CHARACTERS = 32_767;

    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");
    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|NAME\\?|DIV/0!|GETTING_DATA|(REF|VALUE|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|EXTERNAL|PYTHON|ERROR)!|#{2,})|Err:\\d{3}");
    private static final Pattern DASH = Pattern.compile("\\$?\\h*[-–—−]\\h*\\$?");

    private static final Pattern WORKBOOK_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Cells() {}

    /** An xlsx workbook takes _x0041_ for the letter A, and neither library that writes one escapes it. */
    public static String forWorkbook(String text) {
        return text.contains("_x") ? WORKBOOK_ESCAPE.matcher(text).replaceAll("_x005F_") : text;
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. {@link #fromText} takes it off again. */
    public static String guarded(String text) {
        return !text.isEmpty()
                        && !Character.isLetterOrDigit(text.charAt(0))
                        && FORMULA.matcher(text).lookingAt()
                ? "'" + text
                : text;
    }

    /** A text file's cell: trimmed, and without the wrappings that keep it text in a spreadsheet. */
    public static String fromText(String raw) {
        String text = trimmed(raw);
        if (text.startsWith("'") && FORMULA.matcher(text).lookingAt()) {
            return text.substring(1);
        }
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? trimmed(text.substring(2, text.length() - 1))
                : text;
    }

    public static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static void checkLength(Place place, String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadInputException(
                    place + ": a cell is over the limit of " + Text.number(MOST_CHARACTERS) + " characters.");
        }
    }

    public static boolean isSpreadsheetError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** Whether the cell is a dash, which is how Excel's Accounting format shows 0. */
    public static boolean isDash(String text) {
        return DASH.matcher(text).matches();
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
