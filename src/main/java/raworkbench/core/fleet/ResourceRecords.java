package raworkbench.core.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.outage.OutageHistory;

/**
 * All that is known of one resource.
 *
 * @param resource its row of the resources table, which marks it as the user's own
 * @param capability its entry in CAISO's capability list
 * @param hourly its rows of the hourly table, which stand in place of the other records in the months they cover
 * @param substitutions those from it and those to it
 * @param byHour the what-if edits that are made by the hour, the oldest first
 */
public record ResourceRecords(
        String resourceId,
        @Nullable Resource resource,
        @Nullable Capability capability,
        HourDays hourly,
        List<Showing> showings,
        HourDays bids,
        OutageHistory outages,
        List<Substitution> substitutions,
        List<Waiver> waivers,
        Map<YearMonth, MonthlyCapacity> capacity,
        List<HourChange> byHour,
        Labelled labelled) {

    public boolean hasShowing(YearMonth month) {
        return showings.stream().anyMatch(showing -> showing.touches(month));
    }

    public List<Showing> showingsIn(YearMonth month) {
        return showings.stream().filter(showing -> showing.touches(month)).toList();
    }

    public List<Substitution> substitutionsIn(YearMonth month) {
        return substitutions.stream().filter(moved -> moved.touches(month)).toList();
    }

    public boolean hasHourlyRows(YearMonth month) {
        return hourly.has(month);
    }

    public boolean hasBids(YearMonth month) {
        return bids.has(month);
    }

    /** Rows of its bids, or of its hourly table, with each offer as it counts. */
    public MonthHours counted(MonthHours given) {
        return CountedBids.of(given, resource, described());
    }

    /** The months in which it has hourly rows, a showing, or another resource's obligation. */
    public SortedSet<YearMonth> months() {
        SortedSet<YearMonth> months = new TreeSet<>(hourly.months().keySet());
        for (Showing showing : showings) {
            addSpan(months, showing.start(), showing.end());
        }
        for (Substitution moved : substitutions) {
            if (moved.substituteId().equals(resourceId)) {
                addSpan(months, moved.firstDay(), moved.lastDay());
            }
        }
        return months;
    }

    /** The resources table wins over the outage report, and that over the capability list. */
    public Optional<Long> pmax(YearMonth month) {
        return Optional.ofNullable(resource)
                .map(Resource::pmax)
                .or(() -> outages.pmax(month))
                .or(() -> Optional.ofNullable(capability).map(Capability::pmax));
    }

    /** The monthly capacity table, or failing that the NQC list, wins over the resources table and the report. */
    public Optional<Long> nqc(YearMonth month) {
        return listed(month)
                .map(MonthlyCapacity::nqc)
                .or(() -> Optional.ofNullable(resource).map(Resource::nqc))
                .or(() -> outages.nqc(month));
    }

    public Optional<MonthlyCapacity> listed(YearMonth month) {
        return Optional.ofNullable(capacity.get(month));
    }

    /** Its standing data, with the month's own NQC. A resource that has only a listed EFC gets default standing data. */
    public Optional<Resource> resourceIn(YearMonth month) {
        Optional<Long> nqc = listed(month).map(MonthlyCapacity::nqc);
        return Optional.ofNullable(resource)
                .map(standing -> nqc.map(standing::withNqc).orElse(standing))
                .or(() -> listed(month)
                        .filter(listed -> listed.efc() != null)
                        .map(listed -> Resource.ofSize(resourceId, pmax(month).orElse(listed.nqc()))
                                .withNqc(listed.nqc())));
    }

    /** The mean NQC of those of these months that the monthly capacity table lists. */
    public Optional<Long> listedNqc(List<YearMonth> months) {
        return capacity.values().stream()
                .filter(listed -> months.contains(listed.month()))
                .mapToLong(MonthlyCapacity::nqc)
                .average()
                .stream()
                .mapToObj(Math::round)
                .findFirst();
    }

    /** Its traits, with the mean of the ELCCs that are listed for these months, if any is. */
    public Traits traits(List<YearMonth> months) {
        OptionalDouble elcc = months.stream()
                .flatMap(month -> listed(month).map(MonthlyCapacity::elccPct).stream())
                .mapToDouble(Double::doubleValue)
                .average();
        return elcc.isPresent() ? traits().withElccPct(elcc.getAsDouble()) : traits();
    }

    public ResourceRecords withShowings(List<Showing> changed) {
        return with(hourly, changed, bids, outages, substitutions, waivers, byHour);
    }

    public ResourceRecords withMoreShowings(List<Showing> more) {
        return withShowings(joined(showings, more));
    }

    /** With this Pmax in its row of the resources table, which it gets if it has none. */
    public ResourceRecords withPmax(long pmax) {
        Resource described = described();
        Resource sized = described == null ? Resource.of(resourceId, pmax, traits()) : described.withPmax(pmax);
        return new ResourceRecords(
                resourceId,
                sized,
                capability,
                hourly,
                showings,
                bids,
                outages,
                substitutions,
                waivers,
                capacity,
                byHour,
                labelled);
    }

    public ResourceRecords withHourly(HourDays changed) {
        return with(changed, showings, bids, outages, substitutions, waivers, byHour);
    }

    /** Returns a copy in which these days' bids replace its own. */
    public ResourceRecords withBids(YearMonth month, Map<DayKey, MarketDay> days) {
        if (days.isEmpty()) {
            return this;
        }
        HourDays changed = bids.with(month, bids.in(month).with(days));
        return with(hourly, showings, changed, outages, substitutions, waivers, byHour);
    }

    /** The same records, with a month's rows kept unpacked, for work that builds that month many times. */
    public ResourceRecords unpacked(YearMonth month) {
        UnaryOperator<HourDays> unpack = rows -> rows.has(month) ? rows.with(month, rows.in(month)) : rows;
        return with(unpack.apply(hourly), showings, unpack.apply(bids), outages, substitutions, waivers, byHour);
    }

    public ResourceRecords withOutages(OutageHistory changed) {
        return with(hourly, showings, bids, changed, substitutions, waivers, byHour);
    }

    public ResourceRecords withMoreSubstitutions(List<Substitution> more) {
        return withSubstitutions(joined(substitutions, more));
    }

    public ResourceRecords without(Substitution dropped) {
        List<Substitution> kept = new ArrayList<>(substitutions);
        kept.remove(dropped);
        return withSubstitutions(kept);
    }

    private ResourceRecords withSubstitutions(List<Substitution> changed) {
        return with(hourly, showings, bids, outages, changed, waivers, byHour);
    }

    public ResourceRecords withMoreWaivers(List<Waiver> more) {
        return withWaivers(joined(waivers, more));
    }

    public ResourceRecords withWaivers(List<Waiver> changed) {
        return with(hourly, showings, bids, outages, substitutions, changed, byHour);
    }

    public ResourceRecords changedByHour(HourChange change) {
        return with(hourly, showings, bids, outages, substitutions, waivers, joined(byHour, List.of(change)));
    }

    /** Copies the records with the parts that a what-if can change. */
    private ResourceRecords with(
            HourDays hourly,
            List<Showing> showings,
            HourDays bids,
            OutageHistory outages,
            List<Substitution> substitutions,
            List<Waiver> waivers,
            List<HourChange> byHour) {
        return new ResourceRecords(
                resourceId,
                resource,
                capability,
                hourly,
                showings,
                bids,
                outages,
                substitutions,
                waivers,
                capacity,
                byHour,
                labelled);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The same for a built day whose hours were changed. */
    public @Nullable MarketDay countedAgain(@Nullable MarketDay built) {
        return built == null ? null : CountedBids.again(built, resource, described());
    }

    /** The MW that some of its showings add up to on every day of a month. */
    public long shownThroughout(YearMonth month, Predicate<Showing> counted) {
        List<Showing> own = showings.stream().filter(counted).toList();
        return own.isEmpty()
                ? 0
                : TradingDay.in(month).stream()
                        .mapToLong(day -> Showing.mwOn(day.date(), own, counted))
                        .min()
                        .orElse(0);
    }

    /** The MW of one kind that are shown on a day, in millionths. */
    public long shownOn(LocalDate date, Capacity kind) {
        return Showing.mwOn(date, showings, showing -> showing.capacity() == kind);
    }

    /** The row that gives its technology: that of the resources table, or else of the capability list. For its size, see {@link #pmax}. */
    public @Nullable Resource described() {
        return labelled.over(described(resource, capability));
    }

    public static @Nullable Resource described(@Nullable Resource own, @Nullable Capability listed) {
        return own != null || listed == null ? own : listed.asResource().orElse(null);
    }

    /** With no row to describe it, it has only the technology that its name states, and failing that counts as thermal. */
    public Traits traits() {
        Resource described = described();
        return described != null
                ? described.traits()
                : Optional.ofNullable(labelled.technology())
                        .or(this::namedTechnology)
                        .map(Traits::of)
                        .orElse(Traits.NONE);
    }

    /** The technology that its name in CAISO's outage report states, unless a row or a label gives one. */
    public Optional<Technology> namedTechnology() {
        return described() != null || labelled.technology() != null
                ? Optional.empty()
                : outages.reportedName().flatMap(name -> NamedTechnology.of(resourceId, name));
    }

    public boolean hasKnownTechnology() {
        return described() != null
                || labelled.technology() != null
                || namedTechnology().isPresent();
    }

    public String schedulingCoordinator() {
        return Objects.requireNonNullElse(
                labelled.coordinator(), resource == null ? "" : resource.schedulingCoordinator());
    }

    /** The user's own ruling on what RAAIM leaves out. */
    public Resource.Exempt exempt() {
        return Objects.requireNonNullElse(
                labelled.exempt(), resource == null ? Resource.Exempt.BY_RULE : resource.exempt());
    }

    /** What it can be grouped by: its labels, its technology and its coordinator. One that it lacks is left out. */
    public Map<String, String> labels() {
        Map<String, String> labels = new TreeMap<>(resource == null ? Map.of() : resource.labels());
        labels.putAll(labelled.own());
        labels.put(ResourceLabel.TECHNOLOGY, hasKnownTechnology() ? Text.id(traits().technology()) : "");
        labels.put(ResourceLabel.COORDINATOR, schedulingCoordinator());
        labels.values().removeIf(String::isEmpty);
        return labels;
    }

    /** What people call it, from the resources table or else CAISO's report. It may be empty. */
    public String name() {
        return resource != null && !resource.name().isEmpty()
                ? resource.name()
                : outages.reportedName().orElse("");
    }

    private static void addSpan(Set<YearMonth> months, LocalDate first, LocalDate last) {
        for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
            months.add(month);
        }
    }
}
