package raworkbench.input.later;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.outage.Outage;

/** An outage is all the rows of its ID. Without an ID, it is known by its start. */
final class OutageOverlap implements Overlap<Outage> {
    @Override
    public Object thing(Outage row) {
        return List.of(row.resourceId(), row.outageId().isEmpty() ? row.start() : row.outageId());
    }

    @Override
    public String key(Outage row) {
        return row.outageId().isEmpty() ? Pacific.text(row.start()) : row.outageId();
    }

    @Override
    public String said(Outage row) {
        return Text.mw(row.curtailment()) + " MW from " + Pacific.text(row.start())
                + (row.end() == null ? " on" : " to " + Pacific.text(row.end()));
    }

    /** An export may be cut at a month's start, so the rows that lead with no gap up to its first are kept. */
    @Override
    public Function<Outage, List<Outage>> remainder(List<Outage> earlier, List<Outage> later) {
        Instant first =
                later.stream().map(Outage::start).min(Instant::compareTo).orElseThrow();
        Map<Outage, Outage> kept = new HashMap<>();
        Set<Instant> reached = new HashSet<>(Set.of(first));
        for (Outage row : earlier.stream()
                .filter(each -> each.start().isBefore(first))
                .sorted(comparing(Outage::start).reversed())
                .toList()) {
            if (isCutAt(first, row)) {
                kept.put(row, row.withTimes(row.start(), first));
            } else if (row.end() == null
                    ? reached.stream().anyMatch(next -> next.isAfter(row.start()) && next.isBefore(first))
                    : reached.contains(row.end())) {
                kept.put(row, row);
            } else {
                continue;
            }
            reached.add(row.start());
        }
        return row -> Stream.ofNullable(kept.get(row)).toList();
    }

    /** Within a month, a row that runs past the later file's start is an outage that has been moved. */
    private static boolean isCutAt(Instant first, Outage row) {
        Instant monthStart = Pacific.startOf(Pacific.monthOf(first));
        return row.start().isBefore(monthStart)
                && (row.end() == null || (first.equals(monthStart) && row.end().isAfter(first)));
    }

    @Override
    public Optional<LocalDate> lastDay(Outage row) {
        return Optional.of(
                Pacific.dateOf(row.end() == null ? row.start() : row.end().minusSeconds(1)));
    }
}
