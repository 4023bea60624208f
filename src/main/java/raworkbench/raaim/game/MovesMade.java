package raworkbench.raaim.game;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;

/**
 * The moves that a participant has made so far, and the records that they leave. Each further move is searched from those
 * records, so no saving is counted twice, and no spare MW are used twice. Only one thread may add to it.
 */
final class MovesMade {
    /** The search of one resource-month stops after this many moves. */
    private static final int MOST_MOVES = 8;

    private Assessor assessor;
    private final List<Edit> outageEdits = new ArrayList<>();
    private final Map<ResourceInMonth, Long> mwUsed = new HashMap<>();
    private final Set<ResourceInMonth> supposed = new HashSet<>();

    MovesMade(Assessor start) {
        assessor = start;
    }

    /**
     * Makes the best move for a resource-month, and then the best from there, for as long as one saves a dollar.
     *
     * @param setting its records are ignored, since those that the earlier moves left are used
     * @return the moves that were made, in order
     */
    List<Move> addBest(ResourceInMonth searched, Game.Setting setting, Predicate<Move> allowed, Runnable heartbeat) {
        assessor = setting.from(assessor).unpacked(searched).assessor();
        Assessment base = assessor.assess(searched.resourceId(), searched.month());
        List<Move> made = new ArrayList<>();
        Set<String> fruitless = ConcurrentHashMap.newKeySet();
        while (made.size() < MOST_MOVES && Game.hasStake(base)) {
            Optional<Move> best =
                    Searches.of(base, setting.from(assessor), this, Searches.Effort.QUICK, heartbeat).parallelStream()
                            .filter(search -> !fruitless.contains(search.name()))
                            .flatMap(search -> run(search, fruitless, heartbeat).stream())
                            .filter(move -> keepsSubstitutions(move) && allowed.test(move))
                            .max(comparing(Move::saving));
            if (best.isEmpty()) {
                break;
            }
            add(best.get());
            made.add(best.get());
            base = best.get().after().get(0);
        }
        return made;
    }

    /** An outage or a partner that was of no use seldom becomes so, and is not tried again. Showings and bids are. */
    private static List<Move> run(MoveSearch search, Set<String> fruitless, Runnable heartbeat) {
        heartbeat.run();
        List<Move> saving = search.moves().get().stream()
                .filter(move -> move.saving().cents() >= Game.LEAST_SAVING_CENTS)
                .toList();
        if (saving.isEmpty() && search.kind() != Move.Lever.SHOWING && search.kind() != Move.Lever.BIDDING) {
            fruitless.add(search.name());
        }
        return saving;
    }

    /**
     * Whether the substitutions stand as they were. MW that a substitute has taken cannot be withdrawn. An outage that
     * decides when a substitution was approved stays put, since moving it would change the substitute's charge unseen.
     */
    static boolean keepsSubstitutions(Move move) {
        Edit edit = move.edits().get(0);
        ResourceRecords before = move.from().portfolio().get(edit.resourceId());
        OutageHistory after = move.to().portfolio().get(edit.resourceId()).outages();
        boolean withdraws = move.addedMw() < 0;
        return before.substitutions().stream()
                .filter(given -> given.resourceId().equals(edit.resourceId()))
                .noneMatch(given -> withdraws
                        ? given.capacity().product() == Product.FLEXIBLE
                                && given.overlaps(
                                        Pacific.startOf(edit.first()),
                                        Pacific.startOf(edit.last().plusDays(1)))
                        : !given.approval(before.outages()).equals(given.approval(after)));
    }

    void add(Move move) {
        for (Assessment month : move.before()) {
            ResourceInMonth touched = ResourceInMonth.of(month);
            mwUsed.merge(touched, move.size(), Long::sum);
            if (move.kind() == Move.Lever.OUTAGE
                    && !assessor.portfolio().get(touched.resourceId()).months().contains(touched.month())) {
                supposed.add(touched);
            }
        }
        if (move.kind() == Move.Lever.OUTAGE) {
            outageEdits.addAll(move.edits());
        }
        assessor = move.to();
    }

    /** What the moves that touch a resource-month have used of the limit, in millionths of a MW. */
    long mwUsed(String resourceId, YearMonth month) {
        return mwUsed.getOrDefault(new ResourceInMonth(resourceId, month), 0L);
    }

    boolean hasMoved(String resourceId, MovableOutage outage) {
        return outageEdits.stream().anyMatch(edit -> edit.resourceId().equals(resourceId) && outage.wasMovedBy(edit));
    }

    /** Whether the month is not in the records, and was taken to be perfect when an outage moved into it. */
    boolean supposes(ResourceInMonth month) {
        return supposed.contains(month);
    }
}
