package raworkbench.app.correction;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.input.record.Located;
import raworkbench.input.record.ReportedRows;
import raworkbench.table.cell.Place;

/** The outages of CAISO's reports as the user sees them: each part of an outage once, however many daily reports repeat it. */
final class ReportedOutages {
    static final Place PLACE = new Place(new Place.Origin("CAISO's outage report", ""), 0);

    private record Part(String outageId, Instant start) {
        static Part of(Outage row) {
            return new Part(row.outageId(), row.start());
        }
    }

    private final Map<String, ReportedRows> byResource;
    private final Map<String, List<Located<Outage>>> seen = new ConcurrentHashMap<>();

    ReportedOutages(Map<String, ReportedRows> byResource) {
        this.byResource = byResource;
    }

    /** One resource's, as the same objects each time. */
    List<Located<Outage>> of(String resourceId) {
        ReportedRows own = byResource.get(resourceId);
        return own == null
                ? List.of()
                : seen.computeIfAbsent(
                        resourceId,
                        unused -> own.history().get().all().stream()
                                .filter(Outage::hasLength)
                                .map(outage -> new Located<>(outage, PLACE))
                                .toList());
    }

    /** The reports' rows without some settled parts. */
    Map<String, ReportedRows> without(List<Outage> taken) {
        Map<String, ReportedRows> kept = new HashMap<>(byResource);
        taken.stream()
                .collect(groupingBy(Outage::resourceId))
                .forEach((id, parts) ->
                        kept.computeIfPresent(id, (unused, own) -> ReportedRows.of(without(own.rows(), parts))));
        return kept;
    }

    /**
     * One resource's rows without some settled parts. The other parts of those outages keep their settled ends, so that none grows into the gap. A part
     * that is taken out leaves a row of no length, which still gives the resource's Pmax and NQC.
     */
    private static List<Outage> without(List<Outage> rows, List<Outage> taken) {
        Set<String> outages = taken.stream().map(Outage::outageId).collect(toSet());
        Predicate<Outage> affected = row -> row.hasLength() && outages.contains(row.outageId());
        Map<Part, Outage> parts = new HashMap<>();
        OutageHistory.of(rows.stream().filter(affected).toList()).all().forEach(part -> parts.put(Part.of(part), part));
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
