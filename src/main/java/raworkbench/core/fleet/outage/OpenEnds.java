package raworkbench.core.fleet.outage;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;

/**
 * Daily reports' rows, with an end given to the open-ended outages that later reports show to be over.
 *
 * @param dropped the outages that were still open when the reports stopped listing them
 */
public record OpenEnds(List<Outage> rows, List<Dropped> dropped) {
    /** An outage that the report of {@code lastListed} left open, and that of {@code nextReport} did not list. */
    public record Dropped(String resourceId, String outageId, LocalDate lastListed, LocalDate nextReport) {
        /** Whether reports are missing, so that it may have lasted longer. */
        public boolean isUncertain() {
            return nextReport.isAfter(lastListed.plusDays(1));
        }
    }

    private record Key(String resourceId, String outageId) {
        static Key of(Outage row) {
            return new Key(row.resourceId(), row.outageId());
        }
    }

    /** What the last report to list an outage says of its end, which is null if it is left open. */
    private record Listing(LocalDate date, @Nullable Instant end) {
        static final Comparator<Listing> LATEST = Comparator.comparing(Listing::date)
                .thenComparing(listing -> listing.end == null ? Instant.MAX : listing.end);
    }

    /** {@code reports} has the dates of all reports, also those that these rows are not from. Rows from a report with no date are left as they are. */
    public static OpenEnds closedIn(List<Outage> rows, NavigableSet<LocalDate> reports) {
        if (reports.size() < 2 || rows.stream().allMatch(row -> row.end() != null)) {
            return new OpenEnds(rows, List.of());
        }
        Map<Key, Listing> last = new LinkedHashMap<>();
        for (Outage row : rows) {
            LocalDate date = row.reportDate();
            if (date != null && row.hasLength()) {
                last.merge(
                        Key.of(row),
                        new Listing(date, row.end()),
                        (one, other) -> Listing.LATEST.compare(one, other) < 0 ? other : one);
            }
        }
        List<Dropped> dropped = new ArrayList<>();
        last.replaceAll((key, listing) -> {
            LocalDate next = reports.higher(listing.date());
            if (listing.end() != null || next == null) {
                return listing;
            }
            dropped.add(new Dropped(key.resourceId(), key.outageId(), listing.date(), next));
            return new Listing(listing.date(), Pacific.startOf(listing.date().plusDays(1)));
        });
        return new OpenEnds(
                rows.stream()
                        .map(row -> row.end() != null || row.reportDate() == null
                                ? row
                                : closed(row, last.get(Key.of(row))))
                        .toList(),
                dropped);
    }

    private static Outage closed(Outage open, @Nullable Listing last) {
        if (last == null || last.end() == null) {
            return open;
        }
        return open.endingBy(last.end().isAfter(open.start()) ? last.end() : open.start());
    }
}
