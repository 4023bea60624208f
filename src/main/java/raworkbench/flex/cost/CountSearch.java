package raworkbench.flex.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Progress;

/**
 * The best hours within the caps on starts and run hours, by dynamic programming over what is left of each. A path's
 * loss is how far it has fallen below the priced bound. Losses only grow, so only the paths that have lost least need
 * be followed, and the result is exact if none that was dropped had lost less than it.
 */
final class CountSearch {
    /** What is left of up to four caps is packed in a long: starts and run hours, of the month and of a longer span. */
    private static final int BITS = 16;

    private static final int MASK = (1 << BITS) - 1;

    /** @param leastLoss no schedule loses less than this */
    record Found(boolean @Nullable [] on, double loss, double leastLoss) {}

    /** An hour in which the unit started or stopped. */
    private record Switch(int hour, @Nullable Switch before) {}

    private record Path(
            int state, long left, double loss, @Nullable Switch last) {}

    private final PricedCaps priced;

    /** The indexes of the caps that hold in the present hour, by their place in the long, or −1. */
    private final int[] holding = {-1, -1, -1, -1};

    private final List<Path> next = new ArrayList<>();

    /** A hash table of the places in {@code next}, each plus one. */
    private final int[] places;

    private CountSearch(PricedCaps priced, int width) {
        this.priced = priced;
        places = new int[Integer.highestOneBit(width) * 8];
    }

    /** Follows at most {@code width} paths, and none that loses as much as {@code toBeat}. */
    static Found best(PricedCaps priced, int width, double toBeat, Progress progress) {
        CountSearch search = new CountSearch(priced, width);
        int hours = priced.profit.length;
        List<Path> paths = List.of(new Path(priced.states.first(), 0, 0, null));
        double dropped = toBeat;
        for (int hour = 0; hour < hours && !paths.isEmpty(); hour++) {
            if (hour % 256 == 0) {
                progress.report("Scheduling", Progress.UNKNOWN);
            }
            paths = search.advance(paths, hour, toBeat);
            if (paths.size() > width) {
                paths.sort(Comparator.comparingDouble(Path::loss));
                dropped = Math.min(dropped, paths.get(width).loss);
                paths = paths.subList(0, width);
            }
        }
        Path best = paths.stream().min(Comparator.comparingDouble(Path::loss)).orElse(null);
        return best == null
                ? new Found(null, toBeat, dropped)
                : new Found(hoursOf(best, hours), best.loss, Math.min(dropped, best.loss));
    }

    private List<Path> advance(List<Path> paths, int hour, double toBeat) {
        long opened = open(hour);
        next.clear();
        Arrays.fill(places, 0);
        for (Path path : paths) {
            follow(path, path.left | opened, hour, false, toBeat);
            follow(path, path.left | opened, hour, true, toBeat);
        }
        return new ArrayList<>(next);
    }

    /** Gives what the caps that begin in this hour allow. */
    private long open(int hour) {
        long opened = 0;
        for (int i = 0; i < priced.caps().size() && priced.caps().get(i).span() != Span.DAILY; i++) {
            Cap cap = priced.caps().get(i);
            if (cap.from() == hour && cap.limit() != Limit.MWH) {
                int place = (cap.span() == Span.MONTHLY ? 2 : 0) + cap.limit().ordinal();
                holding[place] = i;
                opened |= (long) Math.min(cap.most(), MASK) << (place * BITS);
            }
        }
        return opened;
    }

    private void follow(Path path, long before, int hour, boolean running, double toBeat) {
        double loss = path.loss + priced.loss(path.state, hour, running);
        boolean wasOn = priced.states.isOn(path.state);
        long left = 0;
        for (int place = 0; place < holding.length && loss < toBeat; place++) {
            if (holding[place] >= 0) {
                Cap cap = priced.caps().get(holding[place]);
                boolean ofHours = cap.limit() == Limit.RUN_HOURS;
                int rest = (int) ((before >>> (place * BITS)) & MASK) - (running && (ofHours || !wasOn) ? 1 : 0);
                int hoursLeft = cap.to() - hour - 1;
                if (rest < (ofHours && running && !wasOn ? Math.min(priced.states.minUp() - 1, hoursLeft) : 0)) {
                    return;
                }
                // What can no longer be used was paid for in the bound, and is lost.
                loss += Math.max(0, rest - hoursLeft) * priced.priceOf(holding[place]);
                left |= (long) Math.min(rest, hoursLeft) << (place * BITS);
            }
        }
        if (loss < toBeat) {
            keep(new Path(
                    priced.states.next(path.state, hour, running),
                    left,
                    loss,
                    running == wasOn ? path.last : new Switch(hour, path.last)));
        }
    }

    /** Of two paths that have come to the same point, the one that has lost less is kept. */
    private void keep(Path path) {
        int at = Long.hashCode((path.left * 1_000_003 + path.state) * 0x9E3779B97F4A7C15L) & (places.length - 1);
        for (; places[at] != 0; at = (at + 1) & (places.length - 1)) {
            Path other = next.get(places[at] - 1);
            if (other.state == path.state && other.left == path.left) {
                next.set(places[at] - 1, path.loss < other.loss ? path : other);
                return;
            }
        }
        next.add(path);
        places[at] = next.size();
    }

    private static boolean[] hoursOf(Path path, int hours) {
        int[] switches = Stream.iterate(path.last, Objects::nonNull, Switch::before)
                .mapToInt(Switch::hour)
                .sorted()
                .toArray();
        boolean[] on = new boolean[hours];
        for (int i = 0; i < switches.length; i += 2) {
            Arrays.fill(on, switches[i], i + 1 < switches.length ? switches[i + 1] : hours, true);
        }
        return on;
    }
}
