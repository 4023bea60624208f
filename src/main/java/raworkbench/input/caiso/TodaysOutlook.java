package raworkbench.input.caiso;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flywaydb.core.api.callback.Context;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.input.load.LoadPoint;
import raworkbench.input.load.LoadTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** A day's download from Today's Outlook: a column for each five minutes, a row for each series. */
public final class TodaysOutlook implements TableReader {
    private static final Pattern TITLE =
            Pattern.compile("(?i)^(?:(?:net[\\h_-]*)?demand|renewables)[\\h_-]+(\\d.*?)\\h*(?:undefined)?$");
    private static final Pattern LIKE_A_PART =
            Pattern.compile("(?!.*(forecast|response|curtail)).*(solar|wind|demand|load).*");
    private static final Layout LAYOUT = Layout.wide("Today's Outlook", TITLE);

    private enum Series {
        NET_LOAD,
        LOAD,
        WIND,
        SOLAR
    }

    /** A column of the file, with the time that its header gives. */
    private record Moment(Column column, LocalDateTime clock, Instant time) {}

    /** One series' MW, by moment. A blank cell has no entry. */
    private record SeriesRow(Place place, Map<Moment, Double> mw) {}

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public long read(Table table, Context context) {
        List<String> header = table.header();
        int first = IntStream.range(0, header.size())
                .filter(at -> !header.get(at).isEmpty())
                .findFirst()
                .orElseThrow();
        Optional<Stamp> day = Dates.parse(TITLE.matcher(header.get(first)).replaceFirst("$1"), () -> false);
        if (day.isEmpty()) {
            context.problems()
                    .add(
                            table.headerPlace(),
                            Integer.toString(first + 1),
                            header.get(first),
                            "a date as MM/DD/YYYY after the title");
            return 0;
        }
        Column series = table.columnAt(first, Column::text);
        List<Column> untimed = new ArrayList<>();
        List<Moment> moments = moments(table, first + 1, day.get().date(), untimed, context.problems());

        Map<Series, SeriesRow> found = new EnumMap<>(Series.class);
        long rows = table.read(context.problems(), context.progress(), row -> {
            Series part = series(row.text(series));
            if (part == null) {
                if (LIKE_A_PART.matcher(Text.key(row.text(series))).matches()) {
                    context.problems()
                            .askAboutColumn(
                                    row.place().subject(),
                                    row.text(series),
                                    "the series " + Problems.quoted(row.text(series))
                                            + " is not used. Only Net demand, Demand, Wind and Solar are.");
                }
                return;
            }
            SeriesRow read = new SeriesRow(row.place(), values(row, moments));
            SeriesRow earlier = found.put(part, read);
            if (earlier != null && !earlier.mw().equals(read.mw())) {
                context.problems()
                        .add(row.place(), "disagrees with " + earlier.place() + " about " + row.text(series) + ".");
            }

            if (!untimed.stream().allMatch(row::isBlank)) {
                context.problems()
                        .notice(NoticeKind.UNUSED_COLUMNS.about(
                                row.place().origin().subject(), "values in a column with no time were left out."));
            }
        });
        Place place = found.values().stream().map(SeriesRow::place).findFirst().orElse(table.headerPlace());
        for (Moment moment : moments) {
            Function<Series, @Nullable Double> mw =
                    part -> found.containsKey(part) ? found.get(part).mw().get(moment) : null;
            boolean closesTheDay =
                    moment.clock().toLocalDate().isAfter(day.get().date());
            LoadPoint point = new LoadPoint(
                    moment.time(),
                    mw.apply(Series.NET_LOAD),
                    mw.apply(Series.LOAD),
                    mw.apply(Series.WIND),
                    mw.apply(Series.SOLAR),
                    closesTheDay);
            if (!point.isEmpty()) {
                context.into().add(LoadTable.TABLE, point, place);
            }
        }
        return rows;
    }

    private static List<Moment> moments(
            Table table, int from, LocalDate date, List<Column> untimed, Problems problems) {
        List<Moment> moments = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int at = from; at < table.header().size(); at++) {
            String label = table.header().get(at);
            int seconds = Dates.timeOfDay(label);
            if (label.chars().noneMatch(Character::isDigit)) {
                untimed.add(table.columnAt(at, Column::text));
            } else if (seconds < 0) {
                problems.add(table.headerPlace(), Integer.toString(at + 1), label, "a time such as 14:25");
            } else {
                LocalDateTime clock = seconds == 0 && !moments.isEmpty()
                        ? date.plusDays(1).atStartOfDay()
                        : date.atStartOfDay().plusSeconds(seconds);
                ZonedDateTime time = clock.atZone(Pacific.ZONE);
                moments.add(new Moment(
                        table.columnAt(at, Column::number),
                        clock,
                        (seen.add(seconds) ? time : time.withLaterOffsetAtOverlap()).toInstant()));
            }
        }
        return moments;
    }

    private static Map<Moment, Double> values(Row row, List<Moment> moments) {
        Map<Moment, Double> values = new HashMap<>();
        for (Moment moment : moments) {
            if (!Pacific.isSkipped(moment.clock())) {
                Optional.ofNullable(LoadTable.optionalMw(row, moment.column())).ifPresent(mw -> values.put(moment, mw));
            } else if (!row.isBlankOrZero(moment.column())) {
                row.refuse(moment.column(), "nothing, since the clock skips this hour");
            }
        }
        return values;
    }

    private static @Nullable Series series(String name) {
        return switch (Text.key(name)) {
            case "netdemand" -> Series.NET_LOAD;
            case "demand", "demand5minavg", "currentdemand" -> Series.LOAD;
            case "wind" -> Series.WIND;
            case "solar" -> Series.SOLAR;
            default -> null;
        };
    }
}
