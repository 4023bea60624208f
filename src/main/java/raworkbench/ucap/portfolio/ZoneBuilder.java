package raworkbench.ucap.portfolio;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Groups;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.Season;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.factor.Unavailability;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.Valuation;
import raworkbench.ucap.value.WeightedYear;

/** Builds the zone to simulate from showings, outages and load, and keeps notices of what it had to assume. */
public final class ZoneBuilder {

    private final FleetFactors factors;
    private final MonthRules rules;
    private final List<Notice> notices = new ArrayList<>(
            List.of(
                    NoticeKind.NOT_IN_FORCE.of(
                            "This is a single-zone screen after the 2020 proposal. It is not CAISO's 35-zone model, and leaves out planned outages.")));
    private final Set<RuleKey<?>> rulesUsed = new HashSet<>();

    public ZoneBuilder(FleetFactors factors) {
        this.factors = factors;
        rules = factors.rules();
    }

    /** The latest season of this kind with showings. With no showings at all, every resource is taken at its NQC. */
    public Zone build(SeasonKind kind, List<LoadHour> load, double importsMw) {
        Map<Month, List<List<LoadHour>>> history = wholeDays(load);
        List<ResourceRecords> resources = factors.portfolio().resources().stream()
                .filter(records -> !records.traits().countedAs().isVariable())
                .toList();
        SortedSet<YearMonth> shown = resources.stream()
                .filter(records -> !records.showings().isEmpty())
                .flatMap(records -> records.months().stream())
                .collect(toCollection(TreeSet::new));
        Season season = shown.stream()
                .map(factors::season)
                .filter(each -> each.kind() == kind)
                .max(Season::compareTo)
                .orElse(factors.design().seasons().of(kind, rules.month().getYear()));
        List<YearMonth> months = season.months().stream()
                .filter(month -> history.containsKey(month.getMonth()) && (shown.isEmpty() || shown.contains(month)))
                .toList();
        if (months.isEmpty() || resources.isEmpty()) {
            throw BadInputException.missingTable(
                    resources.isEmpty() ? "resources" : "load",
                    "A portfolio run needs resources, and " + (shown.isEmpty() ? "" : "showings and ")
                            + "whole days of net load in some month of the " + Text.id(kind) + " season.");
        }
        if (months.size() < season.months().size()) {
            notices.add(NoticeKind.SEASON_IN_PART.of(
                    "Only " + months.stream().map(Text::shortMonth).collect(joining(", "))
                            + " can be simulated: the other months lack net load or showings."));
        }
        if (shown.isEmpty()) {
            notices.add(
                    NoticeKind.SHOWN_AT_NQC.of(
                            "Nothing is shown, so every resource is taken at its NQC. Wind and solar count twice unless a resources table or their names give their technology."));
        }
        List<List<List<LoadHour>>> days = months.stream()
                .map(month -> requireNonNull(history.get(month.getMonth())))
                .toList();
        List<Integer> years = days.stream()
                .flatMap(List::stream)
                .map(day -> Pacific.dateOf(day.get(0).start()).getYear())
                .distinct()
                .sorted()
                .toList();
        String drawn = "The resources are those of " + Text.months(months) + ". The days of net load are drawn from "
                + Text.some(years, 6);
        notices.add(
                months.stream().anyMatch(month -> years.contains(month.getYear()))
                        ? NoticeKind.METHOD.of(drawn + ".")
                        : NoticeKind.OTHER_YEARS.of(
                                drawn + ", and are not scaled for changes in load, wind or solar."));
        if (days.stream().flatMap(List::stream).flatMap(List::stream).anyMatch(hour -> hour.loadMw() == null)) {
            notices.add(NoticeKind.RESERVES_WITHOUT_LOAD.of(
                    "Some hours have only net load, so their reserves are a share of that."));
        }

        // A season that spans two RA years takes the first, whose factors look ahead to neither.
        FleetValuation fleet = new FleetValuation(factors, months.get(0).getYear());
        List<Valuation> values = new ArrayList<>();
        List<Plant> plants = new ArrayList<>();
        for (ResourceRecords records : resources) {
            Predicate<Showing> generic = showing -> showing.capacity() == Capacity.GENERIC;
            List<Double> mw = months.stream()
                    .map(month ->
                            shown.isEmpty() ? records.nqc(month).orElse(0L) : records.shownThroughout(month, generic))
                    .map(Mw::value)
                    .toList();
            if (Collections.max(mw) > 0) {
                Valuation value = fleet.of(records.resourceId(), kind);
                values.add(value);
                plants.add(new Plant(
                        mw,
                        energyMwh(records.traits(), Collections.max(mw)),
                        outageRate(value),
                        outageHours(records, value)));
            }
        }
        FleetValuation.lookingAhead(values).forEach(notices::add);
        long named = factors.portfolio().resources().stream()
                .filter(records -> records.namedTechnology().isPresent())
                .count();
        if (named > 0) {
            notices.add(NoticeKind.NAMED_TECHNOLOGY
                    .of("The technology of " + Text.count(named, "resource")
                            + " is taken from names in the outage report. Of those, wind, solar and hybrids count only through net load, and a battery lasts "
                            + Text.number(rules.get(RuleKeys.UCAP_STORAGE_HOURS)) + " hours.")
                    .offering(new Remedy.GiveTable("resources")));
        }
        return new Zone(
                months,
                days,
                plants,
                importsMw,
                use(RuleKeys.UCAP_STAGE2) / 100,
                use(RuleKeys.UCAP_STAGE3) / 100,
                rules.get(RuleKeys.UCAP_EFFICIENCY) / 100);
    }

    public List<Notice> notices() {
        return Stream.concat(notices.stream(), rules.caveats(rulesUsed).stream())
                .toList();
    }

    private static Map<Month, List<List<LoadHour>>> wholeDays(List<LoadHour> load) {
        return Groups.sortedBy(load, hour -> Pacific.dateOf(hour.start())).entrySet().stream()
                .filter(day -> day.getValue().size() == Zone.HOURS_A_DAY
                        && TradingDay.of(day.getKey()).hours() == Zone.HOURS_A_DAY)
                .collect(groupingBy(day -> day.getKey().getMonth(), mapping(Map.Entry::getValue, toList())));
    }

    private double energyMwh(Traits traits, double mw) {
        if (!traits.technology().isStorage()) {
            return 0;
        }
        rulesUsed.add(RuleKeys.UCAP_EFFICIENCY);
        return traits.energyMwh() == null ? mw * rules.get(RuleKeys.UCAP_STORAGE_HOURS) : traits.energyMwh();
    }

    /** A resource with no factor of its own or of its class takes the assumed rate. */
    private double outageRate(Valuation value) {
        return value.nqcMw() > 0
                        && value.count(WeightedYear.Basis.NQC) < value.years().size()
                ? Math.max(0, 1 - value.factor())
                : use(RuleKeys.UCAP_OUTAGE_RATE) / 100;
    }

    /** The mean length of its outages that count, each with all its rows that ended before the RA year, unless its value looks ahead. */
    private double outageHours(ResourceRecords records, Valuation value) {
        Instant until = value.looksAhead() ? Instant.MAX : Pacific.startOf(YearMonth.of(value.year(), Month.JANUARY));
        Map<String, Double> lengths = records.outages().between(Instant.EPOCH, until).stream()
                .filter(Unavailability.counting(records.traits().countedAs(), rules))
                .filter(outage -> outage.end() != null && !outage.end().isAfter(until))
                .collect(groupingBy(
                        Outage::name,
                        summingDouble(outage -> (double) Duration.between(outage.start(), requireNonNull(outage.end()))
                                        .toSeconds()
                                / TradingDay.SECONDS_PER_HOUR)));
        return Math.max(
                1,
                lengths.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseGet(() -> use(RuleKeys.UCAP_OUTAGE_HOURS)));
    }

    private double use(RuleKey<Double> key) {
        rulesUsed.add(key);
        return rules.get(key);
    }
}
