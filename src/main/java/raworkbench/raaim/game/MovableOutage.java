package raworkbench.raaim.game;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import raworkbench.core.Groups;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;

/**
 * An outage that could be scheduled on other days.
 *
 * @param hasId whether its name stays the same when it is moved
 * @param edits given a number of days, the edits that make it that much later
 * @param slack by how many millionths of a MWh a move may change what is out, through rounding or a clock change
 */
record MovableOutage(
        String name, boolean hasId, LocalDate first, LocalDate last, IntFunction<List<Edit>> edits, long slack) {
    private static final long ROUNDING = 10_000;

    /** What a run of limits takes from some hours of a day in one market. */
    private record Taken(LocalDate date, Market market, long mw) {}

    static List<MovableOutage> in(ResourceMonth month, ResourceRecords records, Game.Movable movable) {
        if (records.hasHourlyRows(month.month())) {
            return movable == Game.Movable.ALL ? runsOfLimits(month) : List.of();
        }
        Set<String> names = records.outages().in(month.month()).stream()
                .filter(outage -> movable == Game.Movable.ALL
                        || (movable == Game.Movable.PLANNED && outage.type().isScheduled()))
                .map(Outage::name)
                .collect(toSet());
        List<Outage> named = records.outages().all().stream()
                .filter(outage -> names.contains(outage.name()))
                .toList();
        return Groups.by(named, Outage::name).values().stream()
                .filter(rows -> rows.stream().allMatch(row -> row.end() != null))
                .map(MovableOutage::recorded)
                .toList();
    }

    /** The rows of one outage, in time order. */
    private static MovableOutage recorded(List<Outage> rows) {
        Outage outage = rows.get(0);
        LocalDate first = Pacific.dateOf(outage.start());
        LocalDate last = Pacific.dateOf(rows.stream()
                .map(row -> requireNonNull(row.end()))
                .max(Instant::compareTo)
                .orElseThrow()
                .minusSeconds(1));
        return new MovableOutage(
                "outage " + outage.name(),
                !outage.outageId().isEmpty(),
                first,
                last,
                days -> List.of(OutageEdit.Move.of(outage.resourceId(), outage.name(), first, last, days)),
                ROUNDING);
    }

    /** An hourly table names no outages, so each run of days with a limit stands for one. */
    private static List<MovableOutage> runsOfLimits(ResourceMonth month) {
        return Groups.runsWhere(
                        month.days(),
                        day -> day.day().allHours().slots().anyMatch(slot -> deepest(day, slot, month.pmax()) > 0))
                .map(run -> ofLimits(month, run))
                .toList();
    }

    private static MovableOutage ofLimits(ResourceMonth month, List<ResourceDay> run) {
        Map<Taken, Set<Integer>> hours = new LinkedHashMap<>();
        Set<LocalDate> exempt = new HashSet<>();
        for (ResourceDay day : run) {
            for (Market market : Market.BOTH) {
                MarketDay given = day.in(market);
                for (int slot = 0; given != null && slot < day.day().hours(); slot++) {
                    long mw = month.pmax() - given.get(Quantity.LIMIT, slot);
                    if (mw > 0) {
                        hours.computeIfAbsent(new Taken(day.date(), market, mw), unused -> new HashSet<>())
                                .add(day.day().hourEnding(slot));
                    }
                    if (given.get(Quantity.GENERIC_EXEMPT, slot) > 0) {
                        exempt.add(day.date());
                    }
                }
            }
        }
        IntFunction<List<Edit>> edits = days -> {
            List<Edit> lifted = new ArrayList<>();
            List<Edit> added = new ArrayList<>();
            hours.forEach((taken, labels) -> {
                boolean isExempt = exempt.contains(taken.date());
                Extent was =
                        new Extent(month.resourceId(), taken.date(), taken.date(), labels, List.of(taken.market()));
                LocalDate later = taken.date().plusDays(days);
                lifted.add(new OutageEdit.Lift(was, taken.mw(), isExempt));
                added.add(new OutageEdit.Add(was.between(later, later), taken.mw(), isExempt));
            });
            lifted.addAll(added);
            return lifted;
        };
        long anHour = hours.keySet().stream().mapToLong(Taken::mw).max().orElse(0);
        LocalDate first = run.get(0).date();
        return new MovableOutage(
                "the outage from " + first,
                false,
                first,
                run.get(run.size() - 1).date(),
                edits,
                anHour + ROUNDING);
    }

    /** Whether this edit to its resource put it where it is. One with no ID is known by its days. */
    boolean wasMovedBy(Edit edit) {
        if (edit instanceof OutageEdit.Move move) {
            return hasId
                    ? name.equals("outage " + move.name())
                    : first.equals(move.first().plusDays(Math.max(0, move.days())));
        }
        return edit instanceof OutageEdit.Add && edit.extent().overlaps(first, last);
    }

    /** The most that a limit takes from an hour in either market. */
    static long deepest(ResourceDay day, int slot, long pmax) {
        return day.markets()
                .mapToLong(hours -> Math.max(0, pmax - hours.get(Quantity.LIMIT, slot)))
                .max()
                .orElse(0);
    }
}
