package raworkbench.app.ucap;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import raworkbench.app.operation.Request;
import raworkbench.chart.Lines;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.Season;
import raworkbench.ucap.portfolio.Plant;
import raworkbench.ucap.portfolio.Zone;
import raworkbench.ucap.value.Unavailability;
import raworkbench.ucap.value.Valuation;

/** Builds the zone to simulate from a study's showings, outages and load. */
final class Zones {
    private Zones() {}

    static Zone of(Request request, Season.Kind kind, double importsMw, List<Notice> notices) {
        Cushions cushions = Cushions.of(request.cache());
        MonthRules rules = cushions.rules();
        Map<Month, List<List<LoadHour>>> history = cushions.load().stream()
                .collect(groupingBy(hour -> Pacific.dateOf(hour.start()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(day -> day.getValue().size() == Zone.HOURS_A_DAY
                        && TradingDay.of(day.getKey()).hours() == Zone.HOURS_A_DAY)
                .collect(groupingBy(day -> day.getKey().getMonth(), mapping(Map.Entry::getValue, Collectors.toList())));
        List<ResourceRecords> resources = request.study().portfolio().resources().stream()
                .filter(records -> !records.traits().countedAs().isVariable())
                .toList();
        SortedSet<YearMonth> shown = resources.stream()
                .filter(records -> !records.showings().isEmpty())
                .flatMap(records -> records.months().stream())
                .collect(toCollection(TreeSet::new));
        Season season = shown.stream()
                .map(month -> Season.of(month, cushions.peak()))
                .filter(each -> each.kind() == kind)
                .max(Season::compareTo)
                .orElse(Season.of(kind, rules.month().getYear(), cushions.peak()));
        List<YearMonth> months = season.months().stream()
                .filter(month -> history.containsKey(month.getMonth()) && (shown.isEmpty() || shown.contains(month)))
                .toList();
        if (months.isEmpty() || resources.isEmpty()) {
            throw new BadInputException(
                    "A portfolio run needs resources, and " + (shown.isEmpty() ? "" : "showings and ")
                            + "whole days of net load in some month of the " + Text.id(kind) + " season.");
        }
        if (months.size() < season.months().size()) {
            notices.add(Notice.warning(
                    "a season covered in part",
                    "Only " + months.stream().map(Text::shortMonth).collect(joining(", "))
                            + " can be simulated: the other months lack net load or showings."));
        }
        if (shown.isEmpty()) {
            notices.add(
                    Notice.warning(
                            "showings at NQC",
                            "Nothing is shown, so every resource is taken at its NQC. Wind and solar count twice unless a resources table gives their technology."));
        }
        List<List<List<LoadHour>>> days = months.stream()
                .map(month -> requireNonNull(history.get(month.getMonth())))
                .toList();
        if (days.stream().flatMap(List::stream).flatMap(List::stream).anyMatch(hour -> Double.isNaN(hour.loadMw()))) {
            notices.add(Notice.warning(
                    "reserves without load", "Some hours have only net load, so their reserves are a share of that."));
        }
        Optional<Values> values = values(request);
        Set<RuleKey<?>> used = new HashSet<>(Set.of(RuleKeys.UCAP_STAGE2, RuleKeys.UCAP_STAGE3));
        List<Plant> plants = new ArrayList<>();
        for (ResourceRecords records : resources) {
            List<Double> mw = months.stream()
                    .map(month -> Mw.value(
                            shown.isEmpty()
                                    ? records.nqc(month).orElse(0L)
                                    : records.shownThroughout(
                                            month, showing -> showing.capacity() == Capacity.GENERIC)))
                    .toList();
            if (Collections.max(mw) > 0) {
                plants.add(plant(
                        records,
                        mw,
                        values.map(all -> all.of(records.resourceId(), kind))
                                .filter(value -> value.nqcMw() > 0
                                        && value.count(Valuation.Basis.NQC)
                                                < value.terms().size()),
                        rules,
                        used));
            }
        }
        notices.addAll(rules.caveats(used));
        return new Zone(
                months,
                days,
                plants,
                importsMw,
                rules.get(RuleKeys.UCAP_STAGE2) / 100,
                rules.get(RuleKeys.UCAP_STAGE3) / 100,
                rules.get(RuleKeys.UCAP_EFFICIENCY) / 100);
    }

    /** A portfolio can be run with no factors at all, on the assumed outage rate. */
    private static Optional<Values> values(Request request) {
        return Factors.measure(request).all().isEmpty()
                ? Optional.empty()
                : Optional.of(Values.of(request, Optional.empty()));
    }

    /** Adds the rules that it had to fall back on to {@code used}. */
    private static Plant plant(
            ResourceRecords records,
            List<Double> mw,
            Optional<Valuation> value,
            MonthRules rules,
            Set<RuleKey<?>> used) {
        ToDoubleFunction<RuleKey<Double>> rule = key -> {
            used.add(key);
            return rules.get(key);
        };
        Traits traits = records.traits();
        double energy = !traits.technology().isStorage()
                ? 0
                : traits.energyMwh() == null
                        ? Collections.max(mw) * rules.get(RuleKeys.UCAP_STORAGE_HOURS)
                        : traits.energyMwh();
        if (energy > 0) {
            used.add(RuleKeys.UCAP_EFFICIENCY);
        }
        double hours = records.outages().between(Instant.EPOCH, Instant.MAX).stream()
                .filter(Unavailability.counting(traits.countedAs(), rules))
                .filter(outage -> outage.end() != null)
                .collect(groupingBy(
                        Outage::name,
                        summingDouble(outage -> Lines.hours(outage.start(), requireNonNull(outage.end())))))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseGet(() -> rule.applyAsDouble(RuleKeys.UCAP_OUTAGE_HOURS));
        return new Plant(
                mw,
                energy,
                value.map(known -> Math.max(0, 1 - known.factor()))
                        .orElseGet(() -> rule.applyAsDouble(RuleKeys.UCAP_OUTAGE_RATE) / 100),
                Math.max(1, hours));
    }
}
