package raworkbench.core.fleet.outage;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;

/**
 * Rows of a report that take the same MW at once under different outage IDs. They may be one outage that was filed twice.
 * The IDs, the MW and the time are those of the first such pair.
 *
 * @param months those in which any pair begins
 */
public record EqualOutages(
        String earlierId, String laterId, long curtailment, Instant from, int pairs, List<YearMonth> months) {

    /** An end at 23:59 is read as midnight, so an outage that follows at 23:59 overlaps it by this much. */
    private static final Duration HANDOVER = Duration.ofMinutes(1);

    private record Pair(Outage earlier, Outage later) {
        Instant end() {
            return Collections.min(List.of(earlier.endOrNever(), later.endOrNever()));
        }
    }

    /** The pairs that begin in one month.
     *
     * @param last the last day of any of them, or null if one has no end */
    public record InMonth(EqualOutages twins, @Nullable LocalDate last) {}

    /** The outages must be settled, and in order of start. Null if there is no pair. */
    static @Nullable EqualOutages in(List<Outage> outages) {
        List<Pair> pairs = pairs(outages);
        return pairs.isEmpty() ? null : of(pairs);
    }

    /** The same, for each month in which a pair begins. */
    public static List<InMonth> byMonth(List<Outage> outages) {
        return pairs(outages).stream()
                .collect(Collectors.groupingBy(
                        pair -> Pacific.monthOf(pair.later().start()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(pairs -> new InMonth(
                        of(pairs),
                        pairs.stream()
                                        .anyMatch(pair -> pair.earlier().end() == null
                                                && pair.later().end() == null)
                                ? null
                                : Pacific.dateOf(Collections.max(pairs, Comparator.comparing(Pair::end))
                                        .end()
                                        .minusSeconds(1))))
                .toList();
    }

    private static EqualOutages of(List<Pair> pairs) {
        Outage later = pairs.get(0).later();
        return new EqualOutages(
                pairs.get(0).earlier().outageId(),
                later.outageId(),
                later.curtailment(),
                later.start(),
                pairs.size(),
                pairs.stream()
                        .map(pair -> Pacific.monthOf(pair.later().start()))
                        .distinct()
                        .toList());
    }

    /** The outages, with the later of each pair counting only from where the earlier ends. */
    public static Stream<Outage> countedOnce(List<Outage> outages) {
        Map<Outage, Instant> coveredUntil = pairs(outages).stream()
                .collect(toMap(Pair::later, pair -> pair.earlier().endOrNever(), (first, again) -> first));
        return outages.stream().flatMap(outage -> {
            Instant from = coveredUntil.get(outage);
            return from == null
                    ? Stream.of(outage)
                    : from.isBefore(outage.endOrNever()) ? Stream.of(outage.part(from, outage.end())) : Stream.empty();
        });
    }

    private static List<Pair> pairs(List<Outage> outages) {
        List<Pair> pairs = new ArrayList<>();
        Map<Long, Outage> lastToEnd = new HashMap<>();
        for (Outage outage : outages) {
            if (outage.rating() == null || outage.curtailment() == 0 || !outage.hasLength()) {
                continue;
            }
            // Rows of one ID no longer overlap, so one that is still running has another ID.
            Outage earlier = lastToEnd.get(outage.curtailment());
            if (earlier != null && earlier.endOrNever().isAfter(outage.start().plus(HANDOVER))) {
                pairs.add(new Pair(earlier, outage));
            }
            if (earlier == null || outage.endOrNever().isAfter(earlier.endOrNever())) {
                lastToEnd.put(outage.curtailment(), outage);
            }
        }
        return pairs;
    }
}
