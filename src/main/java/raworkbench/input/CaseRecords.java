package raworkbench.input;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capability;
import raworkbench.core.fleet.Labelled;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.fleet.outage.ReportDays;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.caiso.CapabilityList;
import raworkbench.input.caiso.NqcList;
import raworkbench.input.caiso.OasisLoad;
import raworkbench.input.catalog.Tables;
import raworkbench.input.load.SystemLoad;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReportedRows;
import raworkbench.table.Problems;

/** A case's records, with repeats and conflicts resolved, ready for the calculations. */
public record CaseRecords(Portfolio portfolio, LoadSeries load, List<RuleValue> rules, Records lists) {
    /** Settles repeats and conflicts. The result is of use only if no problem was added. */
    public static CaseRecords of(Dataset data, Problems problems) {
        Map<String, List<Resource>> resources = byOwner(data, Tables.RESOURCES, problems);
        Map<String, List<Showing>> showings = byOwner(data, Tables.SHOWINGS, problems);
        Map<String, List<Waiver>> waivers = byOwner(data, Tables.WAIVERS, problems);
        ReportDays reportDays =
                ReportDays.of(() -> data.rows(Tables.OUTAGE_REPORT).stream().map(Located::value));
        Map<String, OutageHistory> outages = outages(
                data.reported(Tables.OUTAGE_REPORT, problems), reportDays, byOwner(data, Tables.OUTAGES, problems));

        Map<String, List<Substitution>> substitutions = new HashMap<>();
        for (Substitution moved : data.resolved(Tables.SUBSTITUTIONS, problems)) {
            listFor(substitutions, moved.resourceId()).add(moved);
            listFor(substitutions, moved.substituteId()).add(moved);
        }
        tellOfDroppedAnswer(problems);
        Map<String, HourDays> hourly = byResource(data.grid(HourGrid.SourceTable.HOURLY));
        Map<String, Labelled> labels = new HashMap<>();
        byOwner(data, Tables.LABELS, problems).forEach((id, own) -> labels.put(id, Labelled.of(own)));
        Function<String, Labelled> labelled = id -> labels.getOrDefault(id, Labelled.NONE);
        Function<String, @Nullable Resource> standing = id -> resources.containsKey(id)
                ? labelled.apply(id).over(resources.get(id).get(0))
                : null;
        Map<String, Map<YearMonth, MonthlyCapacity>> capacity = capacity(data, problems);
        // The list describes the case's resources, and adds none of its own.
        Map<String, List<Capability>> capabilities = byOwner(data, Tables.CAPABILITY_LIST, problems);
        Function<String, @Nullable Capability> capability =
                id -> CapabilityList.chosen(capabilities.getOrDefault(id, List.of()), standing.apply(id), problems);
        Map<String, HourDays> bids = byResource(BidRows.of(
                data,
                id -> labelled.apply(id).over(ResourceRecords.described(standing.apply(id), capability.apply(id))),
                problems));

        List<ResourceRecords> records = Stream.of(
                        resources, showings, waivers, outages, substitutions, hourly, bids, capacity)
                .flatMap(table -> table.keySet().stream())
                .distinct()
                .map(id -> new ResourceRecords(
                        id,
                        standing.apply(id),
                        capability.apply(id),
                        hourly.getOrDefault(id, HourDays.NONE),
                        showings.getOrDefault(id, List.of()),
                        bids.getOrDefault(id, HourDays.NONE),
                        outages.getOrDefault(id, OutageHistory.NONE),
                        substitutions.getOrDefault(id, List.of()),
                        waivers.getOrDefault(id, List.of()),
                        capacity.getOrDefault(id, Map.of()),
                        List.of(),
                        labelled.apply(id)))
                .toList();
        tellOfStrayLabels(labels.keySet(), records, problems);
        Set<String> asked = SimilarIds.report(data, problems);
        UnmatchedIds.report(records, asked, problems);
        records.stream()
                .sorted(comparing(ResourceRecords::resourceId))
                .forEach(each -> ShowingDoubts.ask(each, problems));
        return new CaseRecords(
                new Portfolio(records, data.bidMarkets(), data.madeUpBids(), reportDays),
                load(data, problems),
                data.resolved(Tables.RULES, problems),
                new Records(
                        data,
                        id -> Optional.ofNullable(labelled.apply(id).coordinator())
                                .or(() ->
                                        Optional.ofNullable(standing.apply(id)).map(Resource::schedulingCoordinator))
                                .orElse(""),
                        problems));
    }

    /** A stored case may hold an answer to a question that is no longer asked, and its figures then differ from what its user saw. */
    private static void tellOfDroppedAnswer(Problems problems) {
        if (problems.answers().choices().entrySet().stream()
                .anyMatch(each -> each.getKey().startsWith("equal-outages")
                        && each.getValue().equals("once"))) {
            problems.notice(NoticeKind.EQUAL_OUTAGES
                    .of(
                            "This case was told to count equal outages under two MRIDs once. They now add up, as in CAISO's morning report.")
                    .advising("To leave one out, delete it in the case's records."));
        }
    }

    /** The user's own rows come last, so that they win over the report's. */
    private static Map<String, OutageHistory> outages(
            Map<String, ReportedRows> reported, ReportDays days, Map<String, List<Outage>> own) {
        Map<String, ReportedRows> all = new HashMap<>(reported);
        // Open ends are closed after the corrections, which would otherwise stop fitting with each new report.
        all.replaceAll((id, each) -> days.last() != null && each.rows().stream().anyMatch(ReportDays::isLeftOpen)
                ? ReportedRows.of(each.rows().stream().map(days::closed).toList())
                : each);
        own.forEach((id, rows) -> all.merge(
                id,
                ReportedRows.of(rows),
                (first, last) -> ReportedRows.of(
                        Stream.concat(first.rows().stream(), rows.stream()).toList())));
        // The portfolio needs every summary, so they are made here on all cores.
        all.values().parallelStream().forEach(rows -> rows.history().get().summary());
        return all.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        each -> each.getValue().history().get(),
                        (first, again) -> first,
                        TreeMap::new));
    }

    /** The user's own rows come last, so that they win over the NQC list's. */
    private static Map<String, Map<YearMonth, MonthlyCapacity>> capacity(Dataset data, Problems problems) {
        return Stream.concat(
                        data.resolved(Tables.NQC_LIST, problems).stream().flatMap(NqcList.Entry::months),
                        data.resolved(Tables.MONTHLY_CAPACITY, problems).stream())
                .collect(groupingBy(
                        MonthlyCapacity::resourceId,
                        toMap(MonthlyCapacity::month, each -> each, (listed, own) -> own)));
    }

    private static LoadSeries load(Dataset data, Problems problems) {
        return SystemLoad.of(
                data.resolved(Tables.LOAD, problems),
                Stream.of(OasisLoad.LOAD.table(), OasisLoad.RENEWABLES.table())
                        .flatMap(report -> data.resolved(report, problems).stream())
                        .toList(),
                problems);
    }

    private static <T> Map<String, List<T>> byOwner(Dataset data, RecordTable<T> table, Problems problems) {
        Map<String, List<T>> byOwner = new HashMap<>();
        data.resolved(table, problems)
                .forEach(value -> listFor(byOwner, table.owner(value)).add(value));
        return byOwner;
    }

    private static <T> List<T> listFor(Map<String, List<T>> lists, String id) {
        return lists.computeIfAbsent(id, unused -> new ArrayList<>());
    }

    private static Map<String, HourDays> byResource(HourGrid grid) {
        Map<String, HourDays> days = new LinkedHashMap<>();
        for (HourGrid.Month month : grid.months()) {
            HourDays own = days.computeIfAbsent(month.resourceId(), unused -> new HourDays(new TreeMap<>()));
            own.months().put(month.month(), month::hours);
        }
        return days;
    }

    private static void tellOfStrayLabels(Set<String> labelled, List<ResourceRecords> records, Problems problems) {
        Set<String> strays = new TreeSet<>(labelled);
        records.forEach(each -> strays.remove(each.resourceId()));
        if (!strays.isEmpty() && !records.isEmpty()) {
            problems.notice(NoticeKind.METHOD.of("The labels table names " + Text.some(strays, 6)
                    + ", which no other table has. Those labels are not used."));
        }
    }
}
