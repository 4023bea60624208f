package raworkbench.input.correction;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.table.Place;

/** The outages of CAISO's reports as the user sees them: each part of an outage once, however many daily reports repeat it. */
final class ReportedOutages {
    static final Place PLACE = new Place(new Place.Origin("CAISO's outage report", ""), 0);

    private record Listed(String resourceId, String outageId) {
        static Listed of(Outage row) {
            return new Listed(row.resourceId(), row.outageId());
        }
    }

    private record Part(Listed outage, Instant start) {
        static Part of(Outage row) {
            return new Part(Listed.of(row), row.start());
        }
    }

    private ReportedOutages() {}

    static List<Outage> settled(List<Outage> rows) {
        return rows.stream().collect(groupingBy(Outage::resourceId)).values().stream()
                .flatMap(own -> OutageHistory.of(own).all().stream())
                .filter(Outage::hasLength)
                .toList();
    }

    /**
     * The reports' rows without some settled parts. The other parts of those outages keep their settled ends, so that none grows into the gap. A part
     * that is taken out leaves a row of no length, which still gives the resource's Pmax and NQC.
     */
    static List<Outage> without(List<Outage> rows, List<Outage> taken) {
        if (taken.isEmpty()) {
            return rows;
        }
        Set<Listed> outages = taken.stream().map(Listed::of).collect(toSet());
        Predicate<Outage> affected = row -> row.hasLength() && outages.contains(Listed.of(row));
        Map<Part, Outage> parts = new HashMap<>();
        settled(rows.stream().filter(affected).toList()).forEach(part -> parts.put(Part.of(part), part));
        taken.forEach(part -> parts.put(Part.of(part), withNoLength(part)));
        // Each part takes the place of its last row, which is the one that counted.
        Deque<Outage> kept = new ArrayDeque<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            Outage row = affected.test(rows.get(i)) ? parts.remove(Part.of(rows.get(i))) : rows.get(i);
            if (row != null) {
                kept.addFirst(row);
            }
        }
        return List.copyOf(kept);
    }

    private static Outage withNoLength(Outage row) {
        return new Outage(
                row.resourceId(),
                row.outageId(),
                row.start(),
                row.start(),
                row.curtailment(),
                row.type(),
                row.natureOfWork(),
                null,
                false,
                null,
                row.rating());
    }
}
