package raworkbench.input.caiso;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.input.TableReader;
import raworkbench.input.Tables;
import raworkbench.input.load.LoadPoint;
import raworkbench.input.load.LoadTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Place;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** A day's download from Today's Outlook: a column for each five minutes, a row for each series. */
public final class TodaysOutlook implements TableReader {
    private static final Pattern TITLE =
            Pattern.compile("(?i)^(?:net[\\h_-]*demand|renewables)[\\h_-]+(\\d.*?)\\h*(?:undefined)?$");
    private static final Pattern LIKE_A_PART =
            Pattern.compile("(?!.*(forecast|response|curtail)).*(solar|wind|demand|load).*");
    private static final Layout LAYOUT = Layout.wide("Today's Outlook", TITLE);

    private record Moment(Column column, Instant time, boolean closing, boolean skipped) {}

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

        // By net load, load, wind and solar, then by moment.
        double[][] values = new double[4][moments.size()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        Place[] places = new Place[values.length];
        long rows = table.read(context.problems(), context.progress(), row -> {
            int part = part(row.text(series));
            if (part < 0) {
                if (LIKE_A_PART.matcher(Text.key(row.text(series))).matches()) {
                    row.notice(
                            Notice.Level.WARNING,
                            "columns of load",
                            "the series " + Problems.quoted(row.text(series))
                                    + " is not used. Only Net demand, Demand, Wind and Solar are.");
                }
                return;
            }
            double[] read =
                    moments.stream().mapToDouble(moment -> value(row, moment)).toArray();
            if (places[part] != null && !Arrays.equals(read, values[part])) {
                context.problems()
                        .add(row.place(), "disagrees with " + places[part] + " about " + row.text(series) + ".");
            }
            values[part] = read;
            places[part] = row.place();
            if (!untimed.stream().allMatch(row::isBlank)) {
                context.problems()
                        .notice(Notice.note(
                                "columns without a time",
                                row.place().origin() + ": values in a column with no time were left out."));
            }
        });
        Place place = Arrays.stream(places).filter(Objects::nonNull).findFirst().orElse(table.headerPlace());
        for (int i = 0; i < moments.size(); i++) {
            LoadPoint point = new LoadPoint(
                    moments.get(i).time(),
                    values[0][i],
                    values[1][i],
                    values[2][i],
                    values[3][i],
                    moments.get(i).closing());
            if (!point.isEmpty()) {
                context.into().add(Tables.LOAD, point, place);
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
                        (seen.add(seconds) ? time : time.withLaterOffsetAtOverlap()).toInstant(),
                        !clock.toLocalDate().equals(date),
                        Pacific.isSkipped(clock)));
            }
        }
        return moments;
    }

    private static double value(Row row, Moment moment) {
        if (moment.skipped() && !row.isBlankOrZero(moment.column())) {
            row.refuse(moment.column(), "nothing, since the clock skips this hour");
        }
        return moment.skipped() ? Double.NaN : LoadTable.mwOrNaN(row, moment.column());
    }

    private static int part(String series) {
        return switch (Text.key(series)) {
            case "netdemand" -> 0;
            case "demand", "demand5minavg", "currentdemand" -> 1;
            case "wind" -> 2;
            case "solar" -> 3;
            default -> -1;
        };
    }
}
