package raworkbench.table.value;

import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets write them. */
public final class Numbers {
    /** What a number shows of its file's decimal mark. A lone mark before three digits could be either. */
    public enum Mark {
        NONE,
        POINT,
        COMMA,
        LONE_POINT,
        LONE_COMMA
    }

    private static final Pattern DRESS = Pattern.compile("(?i)US\\$|\\$|USD|MW$");
    private static final Pattern SPACED = Pattern.compile("-?\\d{1,3}([ '’]\\d{3})+([.,]\\d*)?");
    private static final Pattern LONE = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("-?((\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("-?((\\d+|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?|,\\d+)([eE][-+]?\\d{1,2})?");
    private static final int MOST_CHARACTERS = 60;

    private Numbers() {}

    /**
     * The number, or NaN.
     *
     * @param commaAllowed whether a comma can be a decimal mark at all
     * @param decimalComma asked only where the text alone cannot tell
     */
    public static double parse(String text, boolean commaAllowed, BooleanSupplier decimalComma) {
        double plain = PlainNumber.value(PlainNumber.of(text.toCharArray(), 0, text.length(), commaAllowed));
        if (!Double.isNaN(plain) || text.length() > MOST_CHARACTERS) {
            return plain;
        }
        String bare = bare(text);
        boolean comma = switch (markOfBare(bare)) {
            case COMMA -> commaAllowed;
            case LONE_COMMA, LONE_POINT -> decimalComma.getAsBoolean();
            case POINT, NONE -> false;
        };
        if (!(comma ? WITH_COMMA : WITH_POINT).matcher(bare).matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(comma ? bare.replace(".", "").replace(',', '.') : bare.replace(",", "")) + 0.0;
    }

    /** A number typed into the window, with a decimal point; NaN if it is none. */
    public static double typed(String text) {
        return parse(text.strip(), false, () -> false);
    }

    /** Whether it is a number or a percentage, with either decimal mark. */
    public static boolean looksLikeOne(String text) {
        return !Double.isNaN(parse(text.replace("%", ""), true, () -> false));
    }

    public static Mark mark(String text) {
        return text.length() > MOST_CHARACTERS ? Mark.NONE : markOfBare(bare(text));
    }

    private static Mark markOfBare(String bare) {
        if (LONE.matcher(bare).matches()) {
            return bare.contains(",") ? Mark.LONE_COMMA : Mark.LONE_POINT;
        }
        boolean point = WITH_POINT.matcher(bare).matches();
        boolean comma = WITH_COMMA.matcher(bare).matches();
        if (point == comma) {
            return Mark.NONE;
        }
        return point ? Mark.POINT : Mark.COMMA;
    }

    /** Without currency, unit or spaces, and with any kind of minus in front. */
    private static String bare(String text) {
        String bare = DRESS.matcher(text.replace('−', '-').replace('–', '-').replaceAll("\\h+", " "))
                .replaceAll("")
                .strip();
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1).strip();
        } else if (bare.endsWith("-")) {
            bare = "-" + bare.substring(0, bare.length() - 1).strip();
        } else if (bare.startsWith("+") || bare.startsWith("'")) {
            bare = bare.substring(1);
        }
        bare = bare.replaceFirst("^- ", "-");
        return SPACED.matcher(bare).matches() ? bare.replaceAll("[ '’]", "") : bare;
    }

    /** Gives 1 for 1.0, and any other text as it is. */
    public static String withoutPointZero(String text) {
        return text.endsWith(".0") && text.matches("\\d+\\.0") ? text.substring(0, text.length() - 2) : text;
    }
}
