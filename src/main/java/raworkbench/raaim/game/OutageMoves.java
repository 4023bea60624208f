package raworkbench.raaim.game;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Basis;
import raworkbench.raaim.Bid;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Extent;

/** The same outage on other days. What spills over the month's end is paid for in the month that it lands in. */
final class OutageMoves {
    private final Assessment base;
    private final Assessor assessor;

    /** The months that an outage may be in, before or after a move. */
    private final Map<YearMonth, Assessment> months = new HashMap<>();

    private final Set<YearMonth> takenAsPerfect = new HashSet<>();

    private final Map<Set<YearMonth>, Assessor> widened = new ConcurrentHashMap<>();

    OutageMoves(Assessment base, Assessor assessor) {
        this.base = base;
        this.assessor = assessor;
        YearMonth month = base.input().month();
        String id = base.input().resourceId();
        months.put(month, base);
        for (YearMonth other : List.of(month.minusMonths(1), month.plusMonths(1))) {
            if (assessor.canAssess(other)
                    && assessor.rules(other)
                            .canPrice(assessor.portfolio().get(id).traits().node())) {
                if (!assessor.portfolio().get(id).months().contains(other)) {
                    takenAsPerfect.add(other);
                }
                months.put(other, knowing(Set.of(other)).assess(id, other));
            }
        }
    }

    /** The records with those of these months that they lack, and no other, so that a later move finds none made up. */
    private Assessor knowing(Set<YearMonth> others) {
        return widened.computeIfAbsent(others, needed -> {
            Assessor known = assessor;
            for (YearMonth other : needed) {
                known = takenAsPerfect.contains(other) ? withPerfectMonth(known, base.input(), other) : known;
            }
            return known;
        });
    }

    /** The outage's best place within the month, and its best across the month's end. {@code heartbeat} runs before each try. */
    List<Move> bestPlaces(MovableOutage outage, Runnable heartbeat) {
        int length = base.input().month().lengthOfMonth();
        return IntStream.rangeClosed(-length, length)
                .filter(days -> days != 0)
                .boxed()
                .sorted(comparingInt(Math::abs))
                .flatMap(days -> {
                    heartbeat.run();
                    return moved(outage, days).stream();
                })
                .collect(groupingBy(
                        move -> move.before().size(), TreeMap::new, Collectors.maxBy(comparing(Move::saving))))
                .values()
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Move> moved(MovableOutage outage, int days) {
        YearMonth month = base.input().month();
        LocalDate first = outage.first().plusDays(days);
        LocalDate last = outage.last().plusDays(days);
        SortedSet<YearMonth> others = Stream.of(outage.first(), outage.last(), first, last)
                .map(YearMonth::from)
                .collect(toCollection(TreeSet::new));
        others.remove(month);
        boolean staysInMonth = !first.isAfter(month.atEndOfMonth()) && !last.isBefore(month.atDay(1));
        if (!staysInMonth || !months.keySet().containsAll(others)) {
            return Optional.empty();
        }
        String across = first.isBefore(month.atDay(1)) ? "start" : last.isAfter(month.atEndOfMonth()) ? "end" : "";
        String action = "Move " + outage.name() + " to start on " + Text.shortDay(first)
                + (across.isEmpty() ? "" : ", across the month's " + across)
                + (Collections.disjoint(others, takenAsPerfect)
                        ? ""
                        : across.isEmpty()
                                ? ", out of a month taken to be perfect"
                                : " into a month taken to be perfect");
        List<Assessment> before = Stream.concat(Stream.of(month), others.stream())
                .map(each -> requireNonNull(months.get(each)))
                .toList();
        Move move = Move.of(Move.Lever.OUTAGE, action, outage.edits().apply(days), knowing(others), before);
        // Hiding it inside another outage would add to what is physically available.
        return Math.abs(curtailed(move.after()) - curtailed(before)) <= outage.slack()
                ? Optional.of(move)
                : Optional.empty();
    }

    /** The MWh that outages take, in millionths, whether or not a market is assessed. */
    private static long curtailed(List<Assessment> months) {
        long sum = 0;
        for (Assessment month : months) {
            long pmax = month.input().pmax();
            for (ResourceDay day : month.input().days()) {
                List<Outage> outages = day.basis().outages().stream()
                        .map(Basis.Applied::outage)
                        .toList();
                sum += day.basis().range() != null
                        ? Arrays.stream(new HourlyAverage(day.day())
                                        .adding(outages)
                                        .cappedAt(pmax))
                                .sum()
                        : day.day()
                                .allHours()
                                .slots()
                                .mapToLong(slot -> MovableOutage.deepest(day, slot, pmax))
                                .sum();
            }
        }
        return sum;
    }

    /** Adds a month that has the showings of the known one's nearest day, and offers all that its outages leave. */
    private static Assessor withPerfectMonth(Assessor assessor, ResourceMonth known, YearMonth month) {
        ResourceRecords records = assessor.portfolio().get(known.resourceId());
        ResourceDay edge = known.days()
                .get(month.isBefore(known.month()) ? 0 : known.days().size() - 1);
        if (records.hasHourlyRows(known.month())) {
            Map<DayKey, MarketDay> rows = new HashMap<>();
            for (Market market : Market.BOTH) {
                MarketDay hours = edge.in(market);
                for (TradingDay day : hours == null ? List.<TradingDay>of() : TradingDay.in(month)) {
                    MarketDay.Builder perfect = requireNonNull(hours).lastShowingsOn(day).toBuilder();
                    day.allHours()
                            .slots()
                            .forEach(slot -> Bid.ofAll(known.range()).writeTo(perfect, slot));
                    rows.put(new DayKey(day.date(), market), perfect.build());
                }
            }
            return assessor.with(records.withHourly(records.hourly().with(month, MonthHours.NONE.with(rows))));
        }
        ResourceRecords shown = records.withMoreShowings(records.showings().stream()
                .filter(showing -> showing.covers(edge.date()))
                .map(showing -> showing.part(month.atDay(1), month.atEndOfMonth(), showing.mw()))
                .toList());
        Extent whole = Extent.ofDays(known.resourceId(), month.atDay(1), month.atEndOfMonth());
        return assessor.with(shown).after(List.of(new BidEdit.OfferAll(whole)));
    }
}
