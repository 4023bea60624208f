package raworkbench.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.YesNo;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.PlainNumber;
import raworkbench.table.value.Stamp;

/**
 * A row of a table. A cell that cannot be read is reported and a stand-in returned, so that one pass finds every problem;
 * whatever is built from a row that {@link #isBad} must be thrown away.
 */
public final class Row {
    private static final LocalDate STAND_IN = LocalDate.of(2001, 1, 1);
    private static final String A_DATE =
            "a date from " + Dates.FIRST_YEAR + " to " + Dates.LAST_YEAR + ", such as 2018-04-05 or 4/5/2018";
    private static final String A_TIME = "a date and time, such as 2018-04-05 14:30";

    private static final double MOST_DOLLARS = 1e11;

    private final Table table;
    private final Conventions conventions;
    private final Problems problems;
    private final Place place;
    private final List<String> cells;
    private boolean bad;

    /** Columns whose cell holds no value at all, which is reported once. */
    private Set<Column> faulty = Set.of();

    Row(Table table, Conventions conventions, Problems problems, Place place, List<String> cells) {
        this.table = table;
        this.conventions = conventions;
        this.problems = problems;
        this.place = place;
        this.cells = cells;
    }

    public Place place() {
        return place;
    }

    public boolean isBad() {
        return bad;
    }

    /** Empty if the cell is blank or the column is absent. */
    public String text(Column column) {
        int at = table.position(column);
        if (at < 0 || at >= cells.size()) {
            return "";
        }
        String text = cells.get(at);
        if (Line.storedAs(cells, at) == Line.StoredAs.UNCALCULATED) {
            refuseOnce(
                    column,
                    text,
                    "a value. The formula was never calculated: open the workbook in Excel, press"
                            + " Ctrl+Alt+F9 and save it");
        } else if (Cells.isSpreadsheetError(text)) {
            refuseOnce(column, text, "a value, not a spreadsheet's error. Mend the cell and save the file again");
        } else if (column.isNumber() && Cells.isDash(text) && dashIsBlank(column)) {
            return "";
        }
        return text;
    }

    /** Whether the cell is a spreadsheet's error, or a formula that was never calculated. */
    public boolean holdsFault(Column column) {
        int at = table.position(column);
        return !TextLine.isEmpty(cells, at)
                && (Line.storedAs(cells, at) == Line.StoredAs.UNCALCULATED || Cells.isSpreadsheetError(cells.get(at)));
    }

    /** The cell with its kind, to be put in another line. */
    public Line.Cell cell(Column column) {
        return new Line.Cell(text(column), Line.storedAs(cells, table.position(column)));
    }

    private String headerOf(Column column) {
        Line.Source source = Line.source(cells, table.position(column));
        return source == null ? table.sourceOf(column) : source.header();
    }

    private void report(Column column, String found, String expected) {
        Line.Source source = Line.source(cells, table.position(column));
        problems.add(
                source == null || source.place() == null ? place : source.place(), headerOf(column), found, expected);
    }

    private void refuseOnce(Column column, String text, String expected) {
        faulty = new HashSet<>(faulty);
        if (faulty.add(column)) {
            report(column, text, expected);
        }
        bad = true;
    }

    /** NaN if it is no number. */
    private double value(Column column, String text) {
        Line.StoredAs kind = Line.storedAs(cells, table.position(column));
        if (kind == Line.StoredAs.NUMBER || kind == Line.StoredAs.NUMBER_FROM_1904) {
            return Numbers.typed(text);
        }
        double value = conventions.number(text);
        if (!Double.isNaN(value) || !Cells.isDash(text)) {
            return value;
        }
        if (!table.isOptional(column) && conventions.isFirst(List.of(column, "dash"))) {
            problems.notice(NoticeKind.HOW_READ.about(
                    place.origin().subject(), "a dash under " + headerOf(column) + " is read as 0."));
        }
        return 0;
    }

    /** NaN if the cell is no number, which is not reported. */
    public double numberOrNaN(Column column) {
        return value(column, text(column));
    }

    /** Reads a text as this table's numbers are read. NaN if it is no number. */
    public double numberOf(String text) {
        return conventions.number(text);
    }

    /** Reads a text as this table's dates and times are read. */
    public Optional<Stamp> stampOf(String written, Line.StoredAs storedAs) {
        String text = storedAs == Line.StoredAs.NUMBER_FROM_1904 ? Dates.countedFrom1900(written) : written;
        Stamp plain = Dates.plainIso(text);
        return plain != null ? Optional.of(plain) : conventions.stamp(text);
    }

    /** Where a blank is allowed, someone may have typed a dash to mean one. */
    private boolean dashIsBlank(Column column) {
        return conventions
                .settle(
                        List.of(column, "dash"),
                        () -> !table.isOptional(column)
                                ? Optional.empty()
                                : ask(NoticeKind.DOUBTFUL_DASH
                                        .about(
                                                place.origin().subject(),
                                                "a dash under " + headerOf(column) + " could be 0, or no value.")
                                        .offering(
                                                new Remedy.Answer("dash", headerOf(column), "zero", "It is 0"),
                                                new Remedy.Answer(
                                                        "dash", headerOf(column), "blank", "It is no value"))))
                .equals(Optional.of("blank"));
    }

    String firstText() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    public boolean isBlank(Column column) {
        int at = table.position(column);
        return TextLine.isEmpty(cells, at)
                || (Double.isNaN(TextLine.number(cells, at)) && text(column).isEmpty());
    }

    public List<String> cells() {
        return cells;
    }

    /** It grows with each problem or notice, so it shows whether reading a cell caused one. */
    long remarks() {
        return problems.remarks();
    }

    /** Whether a comma can be a decimal mark in this file. A column that mixes numbers and words needs to ask. */
    public boolean allowsDecimalComma() {
        return table.delimiter() != ',';
    }

    public boolean isBlankOrZero(Column column) {
        return isBlank(column) || value(column, text(column)) == 0;
    }

    public void refuse(Column column, String expected) {
        String text = text(column);
        if (!faulty.contains(column)) {
            report(column, text, expected);
        }
        bad = true;
    }

    /** Refuses a cell that contradicts another, unless a cell that could not be read is the cause. */
    public void require(boolean holds, Column column, String expected) {
        if (!holds && !bad) {
            refuse(column, expected);
        }
    }

    public void notice(NoticeKind kind, String fact) {
        problems.notice(kind.about(place.subject(), fact));
    }

    /** As {@link Problems#ask}. */
    public Optional<String> ask(Notice question) {
        return problems.ask(question);
    }

    /** Asks once about a whole column. */
    public Optional<String> askOnce(Column column, Supplier<Notice> question) {
        return conventions.settle(column, () -> ask(question.get()));
    }

    /** Whether the test holds for each cell of the column that is not blank. A column has one such test. */
    public boolean holdsOnly(Column column, Predicate<String> cell) {
        return conventions.isTrueOfAll(column, cell);
    }

    /** Null for a blank cell, else what the reader makes of it. */
    public <T> @Nullable T optional(Column column, Function<Column, T> reader) {
        return isBlank(column) ? null : reader.apply(column);
    }

    /** Reads with a parser that throws {@link IllegalArgumentException} with what it expected. */
    public <T> T parsed(Column column, Function<String, T> parser, T standIn) {
        try {
            return parser.apply(text(column));
        } catch (IllegalArgumentException e) {
            refuse(column, String.valueOf(e.getMessage()));
            return standIn;
        }
    }

    public String identifier(Column column) {
        String text = text(column);
        if (text.isEmpty() || hasControl(text)) {
            refuse(column, "an identifier");
        }
        // A no-break space looks the same, and would make a second name.
        return table.spelled(text.replace('\u00a0', ' '));
    }

    private static boolean hasControl(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                return true;
            }
        }
        return false;
    }

    /** An identifier that may be a number, which a spreadsheet would have given separators or a decimal point. */
    public String serial(Column column) {
        double plain = TextLine.number(cells, table.position(column));
        if (plain == Math.rint(plain)) {
            return Long.toString((long) plain);
        }
        String text = identifier(column);
        double number =
                text.chars().allMatch(Character::isDigit) || Cells.isDash(text) ? Double.NaN : value(column, text);
        return number == Math.rint(number) ? Long.toString((long) number) : text;
    }

    /** Dollars, to the cent. */
    public Money money(Column column) {
        return Money.of(number(column, -MOST_DOLLARS, MOST_DOLLARS));
    }

    /** A month, or any day in it: a spreadsheet turns a month into its first day. */
    public YearMonth month(Column column) {
        return Dates.month(text(column))
                .orElseGet(() ->
                        YearMonth.from(stamp(column, "a month, such as 2018-04").date()));
    }

    public int whole(Column column, int least, int most) {
        double value = number(column, least, most);
        require(value == Math.rint(value), column, "a whole number");
        return (int) value;
    }

    /** Null for a blank cell. */
    public @Nullable Double optionalNumber(Column column, double least, double most) {
        return isBlank(column) ? null : number(column, least, most);
    }

    /** MW, or MWh, of at least 0. Null for a blank cell. */
    public @Nullable Double optionalMw(Column column) {
        return optionalNumber(column, 0, Mw.LARGEST);
    }

    public boolean isYes(Column column) {
        return !isBlank(column) && yes(column);
    }

    /** One of an enum's constants, or {@code usual} for a blank cell. */
    public <E extends Enum<E>> E choice(Column column, E usual) {
        List<E> values = List.of(usual.getDeclaringClass().getEnumConstants());
        return isBlank(column)
                ? usual
                : parsed(
                        column,
                        text -> values.stream()
                                .filter(value -> Text.key(value.name()).equals(Text.key(text)))
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException("one of "
                                        + values.stream().map(Text::id).collect(joining(", ")))),
                        usual);
    }

    /** A time in one of the table's series. When a series comes to a repeated autumn time again, it is the later one. */
    public Instant instantIn(Column column, Object series) {
        Stamp stamp = stamp(column);
        boolean again = stamp.offset() == null
                && Pacific.isRepeated(stamp.clock())
                && !conventions.isFirst(List.of(series, stamp.clock()));
        return instant(column).plusSeconds(again ? TradingDay.SECONDS_PER_HOUR : 0);
    }

    /** Reads a time in GMT, even if a spreadsheet has dropped its offset. */
    public Instant gmt(Column column) {
        Stamp stamp = stamp(column);
        return stamp.offset() == null ? stamp.clock().toInstant(ZoneOffset.UTC) : stamp.instant();
    }

    public int year(Column column) {
        return whole(column, Dates.FIRST_YEAR, Dates.LAST_YEAR);
    }

    public double percent(Column column) {
        return percent(column, 0, 100);
    }

    /** A percentage, with or without its sign. */
    public double percent(Column column, int least, int most) {
        double value = value(column, text(column).replaceFirst("\\h*%$", ""));
        if (!(value >= least && value <= most)) {
            refuse(column, "a percentage from " + least + " to " + most);
            return 0;
        }
        return value != 0 && Math.abs(value) <= 1 && holdsFractions(column)
                ? BigDecimal.valueOf(value).movePointRight(2).doubleValue()
                : value;
    }

    /** When a spreadsheet's format is lost, no percentage in the column is above 1 or has its sign. */
    private boolean holdsFractions(Column column) {
        return holdsOnly(
                        column,
                        text -> !text.endsWith("%")
                                && !(Math.abs(Numbers.parse(text, true, () -> text.contains(","))) > 1))
                && askOnce(
                                column,
                                () -> NoticeKind.FRACTIONS
                                        .about(
                                                place.origin().subject(),
                                                "nothing under " + headerOf(column) + " is above 1, so " + text(column)
                                                        + " could be a fraction, or that many percent.")
                                        .offering(
                                                new Remedy.Answer(
                                                        "fractions",
                                                        headerOf(column),
                                                        "fractions",
                                                        "They are fractions"),
                                                new Remedy.Answer(
                                                        "fractions", headerOf(column), "percent", "They are percent")))
                        .equals(Optional.of("fractions"));
    }

    public double number(Column column, double least, double most) {
        double plain = TextLine.number(cells, table.position(column));
        double value = Double.isNaN(plain) ? value(column, text(column)) : plain;
        if (Double.isNaN(value) || value < least || value > most) {
            refuse(
                    column,
                    Double.isNaN(value)
                            ? "a number"
                            : "a number from " + Text.number(least) + " to " + Text.number(most));
            return 0;
        }
        return value;
    }

    /** MW of at least 0, in millionths. */
    public long mw(Column column) {
        long plain = plainMw(table.position(column));
        return plain >= 0 ? plain : Mw.of(number(column, 0, Mw.LARGEST));
    }

    /** Below 0 unless the cell is a plain number that is in range. */
    private long plainMw(int at) {
        long plain = PlainNumber.millionths(TextLine.plain(cells, at));
        return plain <= Mw.LARGEST * Mw.ONE ? plain : -1;
    }

    /** The same, where the cell may be blank. */
    public long mw(Column column, long ifBlank) {
        int at = table.position(column);
        long plain = plainMw(at);
        if (plain >= 0) {
            return plain;
        }
        return TextLine.isEmpty(cells, at) || isBlank(column) ? ifBlank : mw(column);
    }

    public long signedMw(Column column) {
        return Mw.of(number(column, -Mw.LARGEST, Mw.LARGEST));
    }

    public boolean yes(Column column) {
        return parsed(column, YesNo::parse, false);
    }

    /** A label from 1 to 25. Whether the day has that hour is for the caller to check. */
    public int hourEnding(Column column) {
        double plain = TextLine.number(cells, table.position(column));
        int hour = plain == (int) plain ? (int) plain : Dates.hourEnding(text(column));
        if (hour < 1 || hour > TradingDay.MOST_HOURS) {
            refuse(column, "an hour ending from 1 to 25, such as 14, HE14 or 14:00");
            return 1;
        }
        return hour;
    }

    public Stamp stamp(Column column) {
        return stamp(column, A_TIME);
    }

    /** A whole day. A time is allowed only if it is the day's first moment or last minute, as other programs add them. */
    public LocalDate date(Column column) {
        Stamp stamp = stamp(column, A_DATE).inItsDay();
        if (stamp.clock().toLocalDate().equals(stamp.date()) && standsForDay(stamp.clock())) {
            return stamp.date();
        }
        LocalDateTime pacific = LocalDateTime.ofInstant(stamp.instant(), Pacific.ZONE);
        if (stamp.offset() == null || !standsForDay(pacific)) {
            refuse(column, "a date without a time of day");
        }
        return pacific.toLocalDate();
    }

    private static boolean standsForDay(LocalDateTime clock) {
        return clock.toLocalTime().equals(LocalTime.MIDNIGHT) || (clock.getHour() == 23 && clock.getMinute() == 59);
    }

    public Instant instant(Column column) {
        Stamp stamp = stamp(column);
        if (!stamp.isPlainPacific()
                && stamp.offset() == null
                && Pacific.isSkipped(stamp.clock())
                && stamp.clock().getMinute() > 0) {
            notice(
                    NoticeKind.CLOCK_CHANGE,
                    "the clock skips " + text(column) + ", so it is read as " + Pacific.text(stamp.instant()) + ".");
        }
        return stamp.instant();
    }

    private Stamp stamp(Column column, String expected) {
        return stampOf(text(column), Line.storedAs(cells, table.position(column)))
                .orElseGet(() -> {
                    refuse(column, expected);
                    return new Stamp(STAND_IN, -1, null);
                });
    }
}
