package raworkbench.table.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/**
 * A date as written, with its time and offset if it had them.
 *
 * @param seconds since midnight, up to 24:00; -1 if there was no time
 * @param roundedUp whether it was written as a fraction of a second earlier
 */
public record Stamp(LocalDate date, int seconds, @Nullable ZoneOffset offset, boolean roundedUp) {
    public Stamp(LocalDate date, int seconds, @Nullable ZoneOffset offset) {
        this(date, seconds, offset, false);
    }

    /** For a time that stands for a day. A database's last moment, such as 23:59:59.997, must not become the next day. */
    public Stamp inItsDay() {
        return roundedUp && clock().toLocalDate().isAfter(date) ? new Stamp(date, seconds - 1, offset) : this;
    }

    public boolean hasTime() {
        return seconds >= 0;
    }

    public LocalDateTime clock() {
        return date.atStartOfDay().plusSeconds(Math.max(0, seconds));
    }

    /** Pacific unless it has an offset. A repeated autumn time is the first; a skipped spring time moves on an hour. */
    public Instant instant() {
        return isPlainPacific()
                ? TradingDay.of(date).start().plusSeconds(Math.max(0, seconds))
                : clock().atZone(offset == null ? Pacific.ZONE : offset).toInstant();
    }

    /** Whether it is in Pacific time on a day when the clocks do not change, and so needs no look at the zone's rules. */
    public boolean isPlainPacific() {
        return offset == null && TradingDay.of(date).hours() == 24;
    }
}
