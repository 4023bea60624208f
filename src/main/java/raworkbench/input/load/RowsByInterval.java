package raworkbench.input.load;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.core.NoticeKind;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.RuleKeys;
import raworkbench.input.own.HourLabels;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Rows with a date, an hour ending and perhaps an interval of that hour. */
final class RowsByInterval implements TimedRows {
    private static final int REPEATED_HOUR = 2;
    private static final int EXTRA_HOUR = 25;

    private record LabelledRow(Row row, int hour, int interval) {
        List<Integer> label() {
            return List.of(hour, interval);
        }
    }

    private record TimedRow(Row row, Instant hourStart, int interval) {}

    private final boolean hasIntervals;
    private final boolean consecutive;
    private final List<Column> values;
    private final Receiver receiver;
    private final HourLabels labels;
    private final List<TimedRow> timed = new ArrayList<>();

    /** An autumn day's rows wait for the table's end, since only all of them show how it is numbered. */
    private final Map<TradingDay, List<LabelledRow>> autumn = new LinkedHashMap<>();

    RowsByInterval(Table table, boolean consecutive, List<Column> values, Receiver receiver) {
        hasIntervals = table.has(LoadTable.INTERVAL);
        this.consecutive = consecutive;
        this.values = values;
        this.receiver = receiver;
        labels = new HourLabels(LoadTable.HOUR, consecutive);
    }

    @Override
    public void add(Row row) {
        TradingDay day = TradingDay.of(row.stamp(LoadTable.DATE).date());
        LabelledRow labelled = new LabelledRow(
                row, row.hourEnding(LoadTable.HOUR), hasIntervals ? row.whole(LoadTable.INTERVAL, 1, 60) : 1);
        if (row.isBad()) {
            return;
        }
        if (day.hours() == EXTRA_HOUR && !consecutive) {
            autumn.computeIfAbsent(day, unused -> new ArrayList<>()).add(labelled);
        } else {
            place(day, labelled, labelled.hour());
        }
    }

    private void place(TradingDay day, LabelledRow each, int hour) {
        labels.place(
                each.row(),
                () -> "",
                day,
                hour,
                values,
                slot -> timed.add(new TimedRow(each.row(), day.startOf(slot), each.interval())));
    }

    private void placeAutumn(TradingDay day, List<LabelledRow> rows) {
        List<Integer> hours = rows.stream().map(LabelledRow::hour).distinct().toList();
        boolean repeatsHour =
                !hours.contains(EXTRA_HOUR) && hoursGivenTwice(rows).equals(Set.of(REPEATED_HOUR));
        Row first = rows.get(0).row();
        if (repeatsHour) {
            first.notice(NoticeKind.CLOCK_CHANGE, day.date() + " has HE2 twice, so the later is read as HE25.");
        } else if (hours.contains(EXTRA_HOUR) && !isInClockOrder(hours)) {
            first.ask(NoticeKind.HOUR_NUMBERING
                    .about(
                            first.place().subject(),
                            "hour 25 of " + day.date()
                                    + " does not come after hour 2, so it could be the repeated hour or the day's last.")
                    .offering(
                            RuleKeys.HOURS_NUMBERING.answer("clock", "It is the repeated hour"),
                            RuleKeys.HOURS_NUMBERING.answer("consecutive", "The hours run from 1 to 25")));
        }
        if (hours.get(0) > hours.get(hours.size() - 1)) {
            Collections.reverse(rows);
        }
        Set<List<Integer>> seen = new HashSet<>();
        rows.forEach(each -> place(day, each, repeatsHour && !seen.add(each.label()) ? EXTRA_HOUR : each.hour()));
    }

    private static Set<Integer> hoursGivenTwice(List<LabelledRow> rows) {
        Set<List<Integer>> seen = new HashSet<>();
        return rows.stream()
                .filter(each -> !seen.add(each.label()))
                .map(LabelledRow::hour)
                .collect(toSet());
    }

    private static boolean isInClockOrder(List<Integer> hours) {
        return hours.contains(REPEATED_HOUR) && Math.abs(hours.indexOf(EXTRA_HOUR) - hours.indexOf(REPEATED_HOUR)) == 1;
    }

    @Override
    public void finish() {
        autumn.forEach(this::placeAutumn);
        labels.finish();
        timed.stream().max(Comparator.comparingInt(TimedRow::interval)).ifPresent(last -> {
            last.row().require(60 % last.interval() == 0, LoadTable.INTERVAL, "intervals that divide an hour evenly");
            long step = TradingDay.SECONDS_PER_HOUR / last.interval();
            timed.forEach(at ->
                    receiver.accept(at.row(), at.hourStart().plusSeconds((at.interval() - 1) * step), false));
        });
    }
}
