package raworkbench.input.load;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;
import raworkbench.table.value.NamedDates;
import raworkbench.table.value.Stamp;

/** Rows with a time. It may be the clock alone, with the date in another column or in the name of the file or its folder. */
final class RowsByClock implements TimedRows {
    private static final int LONGEST_CLOCK = "12:00:00.000 a.m.".length();

    private record ClockRow(Row row, Stamp stamp) {}

    private final Place.Origin origin;
    private final boolean hasDates;
    private final List<Column> values;
    private final Problems problems;
    private final Receiver receiver;
    private final List<ClockRow> repeated = new ArrayList<>();

    /** The rows of one date that have only the clock. */
    private final List<ClockRow> day = new ArrayList<>();

    private boolean nameWasRead;
    private @Nullable LocalDate named;
    private @Nullable Instant first;
    private boolean newestFirst;

    RowsByClock(Place.Origin origin, boolean hasDates, List<Column> values, Problems problems, Receiver receiver) {
        this.origin = origin;
        this.hasDates = hasDates;
        this.values = values;
        this.problems = problems;
        this.receiver = receiver;
    }

    @Override
    public void add(Row row) {
        if (LoadTable.TIME.isBlank(row) && values.stream().allMatch(row::isBlank)) {
            return;
        }
        Column column = LoadTable.TIME.in(row);
        ZoneOffset header = LoadTable.TIME.isGmt(row) ? ZoneOffset.UTC : null;
        int seconds = row.text(column).length() > LONGEST_CLOCK ? -1 : Dates.timeOfDay(row.text(column));
        if (seconds < 0) {
            Stamp stamp = row.stamp(column);
            place(new ClockRow(row, stamp.offset() == null ? new Stamp(stamp.date(), stamp.seconds(), header) : stamp));
            return;
        }
        LocalDate date = hasDates ? row.date(LoadTable.DATE) : dateInName();
        if (date != null) {
            if (!day.isEmpty() && !day.get(0).stamp().date().equals(date)) {
                endDay();
            }
            day.add(new ClockRow(row, new Stamp(date, seconds, header)));
        }
    }

    private @Nullable LocalDate dateInName() {
        if (!nameWasRead) {
            nameWasRead = true;
            Optional<LocalDate> date = NamedDates.lastIn(origin.file());
            named = date.orElse(null);
            date.ifPresentOrElse(
                    found -> problems.notice(NoticeKind.HOW_READ.about(
                            origin.subject(), "its times have no date, so " + found + " is taken from its path.")),
                    () -> problems.add(
                            origin,
                            "the date of its times is missing. Put it in the name of the file or its folder, as in 20240409/netdemand.csv, or add a date column."));
        }
        return named;
    }

    /** A day that runs forward and then ends on 00:00 has run into the next. */
    private void endDay() {
        int last = day.size() - 1;
        if (last > 1
                && seconds(last) == 0
                && seconds(0) < seconds(last - 1)
                && day.stream().allMatch(each -> each.stamp().seconds() <= seconds(last - 1))) {
            ClockRow closing = day.remove(last);
            Stamp midnight = new Stamp(
                    closing.stamp().date().plusDays(1), 0, closing.stamp().offset());
            receiver.accept(closing.row(), midnight.instant(), true);
        }
        day.forEach(this::place);
        day.clear();
    }

    private int seconds(int rowOfDay) {
        return day.get(rowOfDay).stamp().seconds();
    }

    private void place(ClockRow stamped) {
        Stamp stamp = stamped.stamp();
        Row row = stamped.row();
        if (stamp.offset() == null && Pacific.isRepeated(stamp.clock())) {
            repeated.add(stamped);
        } else if (stamp.offset() != null || !Pacific.isSkipped(stamp.clock())) {
            Instant time = stamp.instant();
            first = first == null ? time : first;
            newestFirst = time.isBefore(first);
            receiver.accept(row, time, false);
        } else if (!values.stream().allMatch(row::isBlankOrZero)) {
            row.refuse(
                    LoadTable.TIME.in(row),
                    "a time that the clock shows; it skips from 02:00 to 03:00 that day. If the times are not Pacific prevailing, add their offset");
        }
    }

    /** The autumn clock change repeats an hour, and only the order of the rows says which of the two is meant. */
    @Override
    public void finish() {
        endDay();
        if (newestFirst) {
            Collections.reverse(repeated);
        }
        Set<LocalDateTime> seen = new HashSet<>();
        for (ClockRow each : repeated) {
            Duration later = Duration.ofHours(seen.add(each.stamp().clock()) ? 0 : 1);
            receiver.accept(each.row(), each.stamp().instant().plus(later), false);
        }
    }
}
