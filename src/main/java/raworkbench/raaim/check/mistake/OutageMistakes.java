package raworkbench.raaim.check.mistake;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.RecordEdit;

/** Outages that were not counted, or that started or ended at another time. */
public final class OutageMistakes {
    private static final int MOST_DAYS = 7;
    private static final int DAY = 24;

    private final TriedMonth base;
    private final List<Span> outages;

    /** An outage from its first row's start to its last row's end, which is null while it lasts. */
    record Span(String name, Instant start, @Nullable Instant end) {
        boolean overlaps(Instant from, Instant to) {
            return start.isBefore(to) && (end == null || end.isAfter(from));
        }
    }

    /** The start or the end of an outage, which is {@code at}. */
    private record Edge(Span outage, boolean isEnd, Instant at) implements Mistake.Series {
        Instant after(int hours) {
            return at.plus(Duration.ofHours(hours));
        }

        boolean canMove(int hours) {
            Instant end = outage.end();
            return hours != 0
                    && (isEnd
                            ? after(hours).isAfter(outage.start())
                            : end == null || after(hours).isBefore(end));
        }

        @Override
        public String describe(List<Mistake> alike) {
            List<Integer> shifts =
                    alike.stream().map(each -> each.change().shift()).sorted().toList();
            List<String> runs = Groups.runs(shifts, (hours, next) -> next == hours + 1).stream()
                    .map(run -> run(run.get(0), run.get(run.size() - 1)))
                    .toList();
            return "Outage " + outage.name() + (isEnd ? " ended " : " started ") + Mistake.orList(runs) + ".";
        }

        private String run(int first, int last) {
            String way = first < 0 ? " earlier" : " later";
            return first == last
                    ? RecordEdit.MoveOutageEdge.shift(first) + " (" + Pacific.text(after(first)) + ")"
                    : Math.min(Math.abs(first), Math.abs(last)) + " to " + Math.max(Math.abs(first), Math.abs(last))
                            + " hours" + way + " (" + Pacific.text(after(first)) + " to " + Pacific.text(after(last))
                            + ")";
        }
    }

    public OutageMistakes(TriedMonth base) {
        this.base = base;
        // An outage just outside the month may have run into it.
        Duration reach = Duration.ofDays(MOST_DAYS);
        outages = base.isFromRecords()
                ? spans(
                        base,
                        Pacific.startOf(base.yearMonth()).minus(reach),
                        Pacific.endOf(base.yearMonth()).plus(reach))
                : List.of();
    }

    static List<Span> spans(TriedMonth base, Instant from, Instant to) {
        return base.records().outages().between(from, to).stream()
                .map(Outage::name)
                .distinct()
                .map(base.outages().get()::named)
                .map(rows -> new Span(
                        rows.get(0).name(),
                        rows.get(0).start(),
                        rows.get(rows.size() - 1).end()))
                .toList();
    }

    /** The days of an outage. One without an end reaches to the resource's last month. */
    static Extent days(TriedMonth base, Span outage) {
        Instant end = outage.end();
        LocalDate last =
                end == null ? base.records().months().last().atEndOfMonth() : Pacific.dateOf(end.minusSeconds(1));
        return base.days(Pacific.dateOf(outage.start()), last);
    }

    public Stream<Mistake> dropped() {
        return outages.stream()
                .filter(outage -> outage.overlaps(Pacific.startOf(base.yearMonth()), Pacific.endOf(base.yearMonth())))
                .map(outage -> new Mistake(
                        Cause.OUTAGE,
                        outage.name(),
                        "Outage " + outage.name() + " was not counted.",
                        base.within(Pacific.dateOf(outage.start())),
                        Change.of(new RecordEdit.DropOutage(days(base, outage), outage.name()))));
    }

    public Stream<Mistake> movedByDays() {
        return edges().flatMap(edge -> IntStream.rangeClosed(-MOST_DAYS, MOST_DAYS)
                .map(days -> days * DAY)
                .filter(edge::canMove)
                .mapToObj(hours -> moved(edge, hours)));
    }

    /**
     * The moves between whole days, in those days in which the amount passes the statement's.
     *
     * @param miss gives {@link SoughtAmount#miss} for the month with a mistake
     */
    public Stream<Mistake> movedByHours(SoughtAmount target, ToDoubleFunction<Mistake> miss) {
        return edges().flatMap(edge -> Stream.of(-1, 1).flatMap(way -> movedByHours(edge, way, target, miss)));
    }

    private Stream<Mistake> movedByHours(Edge edge, int way, SoughtAmount target, ToDoubleFunction<Mistake> miss) {
        List<Mistake> moves = new ArrayList<>();
        double before = target.miss(base.month());
        for (int day = 0; day < MOST_DAYS; day++) {
            int[] shifts = IntStream.rangeClosed(day * DAY + 1, (day + 1) * DAY)
                    .map(hours -> way * hours)
                    .filter(edge::canMove)
                    .toArray();
            if (shifts.length == 0) {
                break;
            }
            double after = miss.applyAsDouble(moved(edge, shifts[shifts.length - 1]));
            // Within a day the amount can turn back, as when the other market becomes the worse.
            if (SoughtAmount.isBetween(before, after, SoughtAmount.NEAR + Math.abs(after - before))) {
                Arrays.stream(shifts).filter(hours -> hours % DAY != 0).forEach(hours -> moves.add(moved(edge, hours)));
            }
            before = after;
        }
        return moves.stream();
    }

    private Stream<Edge> edges() {
        Instant from = Pacific.startOf(base.yearMonth()).minus(Duration.ofDays(MOST_DAYS));
        Instant to = Pacific.endOf(base.yearMonth()).plus(Duration.ofDays(MOST_DAYS));
        return outages.stream()
                .flatMap(outage -> Stream.concat(
                        Stream.ofNullable(outage.end()).map(end -> new Edge(outage, true, end)),
                        Stream.of(new Edge(outage, false, outage.start()))))
                .filter(edge -> edge.at().isAfter(from) && edge.at().isBefore(to));
    }

    private Mistake moved(Edge edge, int hours) {
        LocalDate first = Pacific.dateOf(edge.after(Math.min(0, hours)));
        LocalDate last = Pacific.dateOf(edge.after(Math.max(0, hours)));
        // An outage is known from its start, so moving that can change the next day's day-ahead market.
        Extent days = base.days(first, edge.isEnd() ? last : last.plusDays(1));
        Edit edit = new RecordEdit.MoveOutageEdge(days, edge.outage().name(), edge.isEnd(), hours);
        return new Mistake(Cause.OUTAGE, edge.outage().name(), edge, base.within(first), Change.of(edit));
    }
}
