package raworkbench.raaim.records;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Outage;
import raworkbench.core.fleet.OutageHistory;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Traits;
import raworkbench.raaim.Capacity;

/**
 * All that is known of one resource.
 *
 * @param hourly its rows of the hourly table, which stand in place of the other records in the months they cover
 * @param substitutions those from it and those to it
 */
public record ResourceRecords(
        String resourceId,
        @Nullable Resource resource,
        HourDays hourly,
        List<Showing> showings,
        HourDays bids,
        OutageHistory outages,
        List<Substitution> substitutions,
        List<Waiver> waivers) {

    public boolean hasHourlyRows(YearMonth month) {
        return hourly.has(month);
    }

    public boolean hasBids(YearMonth month) {
        return bids.has(month);
    }

    /** The months in which it has hourly rows, a showing, or another resource's obligation. */
    public SortedSet<YearMonth> months() {
        SortedSet<YearMonth> months = new TreeSet<>(hourly.months().keySet());
        for (Showing showing : showings) {
            addSpan(months, showing.start(), showing.end());
        }
        for (Substitution moved : substitutions) {
            if (moved.substituteId().equals(resourceId)) {
                addSpan(
                        months,
                        Pacific.dateOf(moved.start()),
                        Pacific.dateOf(moved.end().minusSeconds(1)));
            }
        }
        return months;
    }

    /** The resources table wins over the outage report. */
    public Optional<Long> pmax(YearMonth month) {
        return Optional.ofNullable(resource).map(Resource::pmax).or(() -> outages.rated(month, Outage.Rating::pmax));
    }

    public Optional<Long> nqc(YearMonth month) {
        return Optional.ofNullable(resource).map(Resource::nqc).or(() -> outages.rated(month, Outage.Rating::nqc));
    }

    /** The same records, with the whole month shown as generic at this many MW. */
    public ResourceRecords shownAt(YearMonth month, long mw) {
        Showing showing = new Showing(resourceId, Capacity.GENERIC, month.atDay(1), month.atEndOfMonth(), mw, null, "");
        List<Showing> all = Stream.concat(showings.stream(), Stream.of(showing)).toList();
        return new ResourceRecords(resourceId, resource, hourly, all, bids, outages, substitutions, waivers);
    }

    public ResourceRecords with(OutageHistory changed) {
        return new ResourceRecords(resourceId, resource, hourly, showings, bids, changed, substitutions, waivers);
    }

    public ResourceRecords without(Substitution dropped) {
        List<Substitution> kept = new ArrayList<>(substitutions);
        kept.remove(dropped);
        return new ResourceRecords(resourceId, resource, hourly, showings, bids, outages, kept, waivers);
    }

    /** The MW that some of its showings add up to on every day of a month. */
    public long shownThroughout(YearMonth month, Predicate<Showing> counted) {
        List<Showing> own = showings.stream().filter(counted).toList();
        return own.isEmpty()
                ? 0
                : TradingDay.in(month).stream()
                        .mapToLong(day -> own.stream()
                                .filter(showing -> showing.covers(day.date()))
                                .mapToLong(Showing::mw)
                                .sum())
                        .min()
                        .orElse(0);
    }

    /** The generic MW shown on a day, in millionths. */
    public long shownOn(LocalDate date) {
        return showings.stream()
                .filter(showing -> showing.capacity() == Capacity.GENERIC && showing.covers(date))
                .mapToLong(Showing::mw)
                .sum();
    }

    public Traits traits() {
        return resource == null ? Traits.NONE : resource.traits();
    }

    public String schedulingCoordinator() {
        return resource == null ? "" : resource.schedulingCoordinator();
    }

    private static void addSpan(Set<YearMonth> months, LocalDate first, LocalDate last) {
        for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
            months.add(month);
        }
    }
}
