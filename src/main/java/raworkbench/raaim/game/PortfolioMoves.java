package raworkbench.raaim.game;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;

/** Showings moved between two resources for the whole month. Their total stays the same, and so does any CPM price. */
final class PortfolioMoves {
    private static final int SIZES = 4;
    private static final int MOST_REFINED = 2;

    /** A product's MW going from one resource to the other. */
    private record Leg(Assessment from, Assessment to, Capacity capacity, long most) {
        Edit edit(long mw) {
            return new Handover.MoveShowing(
                    Extent.ofMonth(from.input()), capacity, mw, to.input().resourceId());
        }

        String describe(long mw, Assessment searched) {
            return Text.mw(mw) + " MW of " + capacity.label()
                    + (from.equals(searched)
                            ? " to " + to.input().resourceId()
                            : " from " + from.input().resourceId());
        }
    }

    private PortfolioMoves() {}

    /** The best of moving one product either way, both together, or one each way. */
    static List<Move> between(Assessment base, Assessment partner, Game.Setting setting) {
        if (!setting.assessor()
                .portfolio()
                .get(partner.input().resourceId())
                .months()
                .contains(base.input().month())) {
            return List.of();
        }
        List<Leg> legs = Stream.concat(legs(base, partner, setting), legs(partner, base, setting))
                .toList();
        Stream<List<Leg>> pairs = legs.stream()
                .filter(leg -> leg.capacity() == Capacity.GENERIC)
                .flatMap(generic -> legs.stream()
                        .filter(leg -> leg.capacity() != Capacity.GENERIC)
                        .map(flexible -> List.of(generic, flexible)));
        return Stream.concat(legs.stream().map(List::of), pairs)
                .map(each -> new Sizing(base, partner, each, setting.assessor()))
                .sorted(comparing((Sizing sizing) -> sizing.best().saving()).reversed())
                .limit(MOST_REFINED)
                .map(Sizing::refined)
                .max(comparing(Move::saving))
                .stream()
                .toList();
    }

    private static Stream<Leg> legs(Assessment from, Assessment to, Game.Setting setting) {
        Portfolio portfolio = setting.assessor().portfolio();
        return Arrays.stream(Capacity.values())
                .map(capacity -> {
                    long shown = shownAllMonth(portfolio.get(from.input().resourceId()), from.input(), capacity);
                    long room = shown == 0
                            ? 0
                            : setting.room()
                                    .of(
                                            capacity.product(),
                                            portfolio.get(to.input().resourceId()),
                                            to.input());
                    return new Leg(from, to, capacity, Math.min(setting.mostMw(), Math.min(shown, room)));
                })
                .filter(leg -> leg.most() > 0);
    }

    /** What it takes as a substitute is not its own to move. */
    private static long shownAllMonth(ResourceRecords records, ResourceMonth month, Capacity capacity) {
        long assessed = month.least(capacity.shown());
        return records.hasHourlyRows(month.month())
                ? assessed
                : Math.min(
                        assessed,
                        records.shownThroughout(
                                month.month(), showing -> showing.capacity() == capacity && !showing.exempt()));
    }

    /** The search for the best size of some legs. It starts with a few sizes, evenly spread. */
    private static final class Sizing {
        private final Sizes sizes;
        private final LongFunction<Move> sized;
        private final SortedMap<Long, Move> tried = new TreeMap<>();

        Sizing(Assessment base, Assessment partner, List<Leg> legs, Assessor assessor) {
            sizes = new Sizes(legs.stream().mapToLong(Leg::most).max().orElseThrow());
            sized = mw -> Move.of(
                    Move.Lever.PORTFOLIO,
                    legs.stream()
                            .map(leg -> leg.describe(Math.min(mw, leg.most()), base))
                            .collect(joining(" and ", "Move ", "")),
                    legs.stream().map(leg -> leg.edit(Math.min(mw, leg.most()))).toList(),
                    assessor,
                    List.of(base, partner));
            sizes.spread(SIZES).forEach(mw -> tried.put(mw, sized.apply(mw)));
        }

        Move best() {
            return bestSize().getValue();
        }

        private Map.Entry<Long, Move> bestSize() {
            return tried.entrySet().stream()
                    .max(comparing(each -> each.getValue().saving()))
                    .orElseThrow();
        }

        /** Halves the step around the best, down to one MW. */
        Move refined() {
            for (long step = Math.max(1, sizes.most() / Mw.ONE / SIZES / 2);
                    step >= 1 && best().saving().cents() > 0;
                    step = step == 1 ? 0 : (step + 1) / 2) {
                long centre = bestSize().getKey() / Mw.ONE;
                LongStream.of(centre - step, centre + step)
                        .map(mw -> mw * Mw.ONE)
                        .filter(mw -> mw > 0 && mw < sizes.most())
                        .forEach(mw -> tried.computeIfAbsent(mw, sized::apply));
            }
            return best();
        }
    }
}
