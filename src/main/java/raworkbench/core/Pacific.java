package raworkbench.core;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Pacific prevailing time, the market's clock. Nothing may depend on the machine's own zone. */
public final class Pacific {
    public static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");

    private Pacific() {}

    public static Instant startOf(LocalDate date) {
        return date.atStartOfDay(ZONE).toInstant();
    }

    public static Instant startOf(YearMonth month) {
        return TradingDay.of(month.atDay(1)).start();
    }

    public static Instant endOf(YearMonth month) {
        return startOf(month.plusMonths(1));
    }

    public static LocalDate dateOf(Instant time) {
        return TradingDay.at(time).date();
    }

    public static YearMonth monthOf(Instant time) {
        return YearMonth.from(dateOf(time));
    }

    /** Whether the clock shows this time twice, on the autumn day. */
    public static boolean isRepeated(LocalDateTime clock) {
        return ZONE.getRules().getValidOffsets(clock).size() > 1;
    }

    /** Whether the clock jumps over this time, on the spring day. */
    public static boolean isSkipped(LocalDateTime clock) {
        return ZONE.getRules().getValidOffsets(clock).isEmpty();
    }

    /** The time as files hold it, with an offset only where the clock alone is ambiguous. */
    public static String text(Instant time) {
        ZonedDateTime local = Instant.ofEpochSecond(time.getEpochSecond()).atZone(ZONE);
        // ISO leaves out seconds that are zero. A formatter would take a fifth of a large import.
        String text = local.toLocalDateTime().toString().replace('T', ' ');
        return isRepeated(local.toLocalDateTime()) ? text + local.getOffset() : text;
    }
}
