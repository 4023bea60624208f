package raworkbench.raaim.reference;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;

/** The rulebook's default values, for the months of the daily method. */
final class Rules {
    static final String DA = "DA";
    static final String RT = "RT";
    static final List<String> MARKETS = List.of(DA, RT);

    static final double LOWER_BOUND = 0.945;
    static final double EXEMPT_BELOW_MW = 1;
    static final int FAST_START_MINUTES = 90;

    static final Set<String> REAL_TIME_TECHNOLOGIES = Set.of("wind", "solar", "solar-thermal");

    enum Product {
        GENERIC,
        FLEX1,
        FLEX2,
        FLEX3;

        /** The flexible categories, highest first. */
        static List<Product> flexible() {
            return List.of(FLEX1, FLEX2, FLEX3);
        }

        static Product named(String name) {
            return switch (name) {
                case "generic", "system", "local" -> GENERIC;
                case "flex1" -> FLEX1;
                case "flex2" -> FLEX2;
                case "flex3" -> FLEX3;
                default -> throw new IllegalArgumentException("No such product: " + name);
            };
        }
    }

    /** Hours ending, both ends included. */
    record Window(int first, int last) {
        boolean contains(int hourEnding) {
            return first <= hourEnding && hourEnding <= last;
        }

        int length() {
            return last - first + 1;
        }
    }

    private Rules() {}

    /** From June 2022 the line is shorter, and the minimum run counts too. */
    static boolean isLongStart(int startUp, int minRun, YearMonth month) {
        return month.isBefore(YearMonth.of(2022, 6)) ? startUp > 300 : startUp + minRun > 255;
    }

    /** In dollars per kW-month. */
    static double price(YearMonth month) {
        return month.isBefore(YearMonth.of(2024, 6)) ? 3.786 : 4.404;
    }

    static boolean exemptsTechnology(String technology, YearMonth month) {
        return switch (technology) {
            case "wind", "solar", "solar-thermal", "chp" -> true;
            case "hybrid" -> !month.isBefore(YearMonth.of(2021, 12));
            case "run-of-river" -> !month.isBefore(YearMonth.of(2020, 7));
            default -> false;
        };
    }

    static boolean exemptsNature(String nature) {
        return switch (nature) {
            case "AMBIENT_NOT_DUE_TO_TEMP",
                    "TRANSMISSION_INDUCED",
                    "UNIT_TESTING",
                    "NEW_GENERATOR_TEST_ENERGY",
                    "TECHNICAL_LIMITATIONS_NOT_IN_MARKET_MODEL",
                    "TRANSITIONAL_LIMITATION",
                    "UNIT_SUPPORTING_STARTUP" -> true;
            default -> nature.endsWith("_USE_LIMIT_REACHED");
        };
    }

    static Window window(Product product, YearMonth month) {
        int year = month.getYear();
        int number = month.getMonthValue();
        return switch (product) {
            case GENERIC -> fiveHoursFrom(firstGenericHour(year, number));
            case FLEX1 -> new Window(6, 22);
            case FLEX2, FLEX3 -> fiveHoursFrom(firstPeakHour(year, number));
        };
    }

    private static Window fiveHoursFrom(int first) {
        return new Window(first, first + 4);
    }

    private static int firstGenericHour(int year, int month) {
        if (year <= 2022) {
            return 17;
        }
        if (year == 2023) {
            return month == 3 || month == 4 ? 18 : 17;
        }
        if (year <= 2025) {
            return month >= 3 && month <= 5 ? 18 : 17;
        }
        return month >= 6 && month <= 10 ? 17 : 18;
    }

    private static int firstPeakHour(int year, int month) {
        if (year <= 2019) {
            return month >= 5 && month <= 9 ? 16 : 15;
        }
        if (year == 2020) {
            return 16;
        }
        if (month >= 11 || month <= 2) {
            return 15;
        }
        return month <= 8 ? 17 : 16;
    }

    static boolean assessedOn(Product product, LocalDate date) {
        return product == Product.FLEX1 || product == Product.FLEX2 || isWorkingDay(date);
    }

    static int possibleDays(Product product, YearMonth month) {
        return (int) TradeHour.daysOf(month).stream()
                .filter(date -> assessedOn(product, date))
                .count();
    }

    private static boolean isWorkingDay(LocalDate date) {
        // A holiday on a weekend is kept on the nearest weekday.
        return switch (date.getDayOfWeek()) {
            case SATURDAY, SUNDAY -> false;
            case FRIDAY -> !isHoliday(date) && !isHoliday(date.plusDays(1));
            case MONDAY -> !isHoliday(date) && !isHoliday(date.minusDays(1));
            default -> !isHoliday(date);
        };
    }

    private static boolean isHoliday(LocalDate date) {
        int day = date.getDayOfMonth();
        return switch (date.getMonth()) {
            case JANUARY -> day == 1 || isNth(date, 3, DayOfWeek.MONDAY);
            case FEBRUARY -> isNth(date, 3, DayOfWeek.MONDAY);
            case MAY -> date.equals(date.with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)));
            case JUNE -> day == 19 && date.getYear() >= 2021;
            case JULY -> day == 4;
            case SEPTEMBER -> isNth(date, 1, DayOfWeek.MONDAY);
            case OCTOBER -> isNth(date, 2, DayOfWeek.MONDAY);
            case NOVEMBER -> day == 11 || isNth(date, 4, DayOfWeek.THURSDAY);
            case DECEMBER -> day == 25;
            default -> false;
        };
    }

    private static boolean isNth(LocalDate date, int n, DayOfWeek weekday) {
        return date.equals(date.with(TemporalAdjusters.dayOfWeekInMonth(n, weekday)));
    }
}
