package raworkbench.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Line;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** What a cell's format makes of its number. The result is the text that a clean CSV file would hold, never rounded for show. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    DATE_AND_TIME,
    /** A length of time, such as [mm]. It is stored in days, whatever unit it shows, so it is never given as a number. */
    ELAPSED;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?!(?i:h+|m+|s+)])[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern TIME_CODE = Pattern.compile("[hsHS]");
    private static final Pattern DATE_CODE = Pattern.compile("[dymDYM]");
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;
    /** No length of time has as many days as a date's serial. */
    private static final int MOST_ELAPSED_DAYS = 10_000;

    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    static CellFormat of(int id, @Nullable String code) {
        if (code == null || code.startsWith("reserved")) {
            // Excel keeps these numbers for the dates of Asian languages, and writes no code for them.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81) ? DATE : NUMBER;
        }
        String bare = LITERALS.matcher(code).replaceAll("");
        if (bare.contains("[")) {
            return ELAPSED;
        }
        if (TIME_CODE.matcher(bare).find()) {
            return DATE_AND_TIME;
        }
        if (DATE_CODE.matcher(bare).find()) {
            return DATE;
        }
        return bare.contains("%") ? PERCENT : NUMBER;
    }

    Line.Cell cell(double value, boolean from1904) {
        if (this != NUMBER && this != PERCENT && Math.abs(value) <= LAST_SERIAL) {
            return new Line.Cell(serial(value, from1904), Line.StoredAs.TEXT);
        }
        if (!Double.isFinite(value)) {
            return new Line.Cell("#NUM!", Line.StoredAs.TEXT);
        }
        return new Line.Cell(
                this == PERCENT ? digits(value * 100) + "%" : digits(value),
                from1904 ? Line.StoredAs.NUMBER_FROM_1904 : Line.StoredAs.NUMBER);
    }

    /** A cell that stores its date as ISO text. */
    Line.Cell isoCell(String written) {
        String text = this == DATE ? written.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "") : written;
        // Excel shows such a cell's clock as it is written, whatever zone follows it.
        return new Line.Cell(text.replaceFirst("Z$", "").replace('T', ' ').strip(), Line.StoredAs.TEXT);
    }

    private static String digits(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : BigDecimal.valueOf(value)
                        .round(EXCEL_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private String serial(double days, boolean from1904) {
        long seconds = Math.round(Math.abs(days) * SECONDS_PER_DAY);
        if (days < 0 || seconds < (long) (this == ELAPSED ? MOST_ELAPSED_DAYS : 2) * SECONDS_PER_DAY) {
            // A time alone, perhaps 24:00 or 25:00.
            return (days < 0 && seconds > 0 ? "-" : "")
                    + String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        Stamp stamp = Dates.serial(days, from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30));
        if (stamp.roundedUp()) {
            // Its column decides whether it stands for this day, or for the midnight after it.
            return stamp.date() + " 23:59:59.999";
        }
        return this == DATE && stamp.seconds() == 0
                ? stamp.date().toString()
                : stamp.clock().toString().replace('T', ' ');
    }
}
