package raworkbench.input.caiso;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import raworkbench.table.cell.Place;

/** What must wait until all of a resource's rows for one day and market are read: its self-schedules, and an intertie's curves. */
final class PublicBidDay {
    /** A self-schedule, or a point of a curve, from a slot of the day on. */
    record Entry(int slot, int hours, long mw, double price, long fingerprint, Place place) {}

    private final LongStream.Builder fingerprints = LongStream.builder();
    final List<Entry> schedules = new ArrayList<>();
    final List<Entry> intertiePoints = new ArrayList<>();

    /** Counts a row of any product. Equal rows have one fingerprint. */
    void saw(long fingerprint) {
        fingerprints.add(fingerprint);
    }

    /**
     * How many times the day was downloaded, which can be asked once. Real files repeat a few rows of a resource, and
     * those add up, so it is more than 1 only if every row is repeated. Only self-schedules could count twice.
     */
    int copies() {
        if (schedules.stream().mapToLong(Entry::fingerprint).distinct().count() == schedules.size()) {
            return 1;
        }
        return fingerprints.build().boxed().collect(groupingBy(each -> each, counting())).values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    /** The self-schedules of one copy. */
    List<Entry> schedulesOnce(int copies) {
        Map<Long, Integer> seen = new HashMap<>();
        return copies == 1
                ? schedules
                : schedules.stream()
                        .filter(entry -> seen.merge(entry.fingerprint(), 1, Integer::sum) % copies == 1)
                        .toList();
    }

    Collection<List<Entry>> intertieCurves() {
        return intertiePoints.stream()
                .collect(groupingBy(entry -> List.of(entry.slot(), entry.hours()), LinkedHashMap::new, toList()))
                .values();
    }

    /** A buyer pays less for more MW. */
    static boolean isExport(List<Entry> curve) {
        return Collections.max(curve, comparingLong(Entry::mw)).price()
                < Collections.min(curve, comparingLong(Entry::mw)).price();
    }
}
