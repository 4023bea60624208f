package raworkbench.raaim.records;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.OutageHistory;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The resources of a case, and the months in which each has something to assess. */
public final class Portfolio {
    /** In the order of their IDs. */
    private final Map<String, ResourceRecords> resources = new LinkedHashMap<>();

    private final boolean noBidsAtAll;
    private final SortedSet<YearMonth> outageMonths;

    /** With {@code noBidsAtAll}, every month that is built from records is an estimate. */
    public Portfolio(Collection<ResourceRecords> records, boolean noBidsAtAll) {
        records.stream()
                .sorted(comparing(ResourceRecords::resourceId))
                .forEach(resource -> resources.put(resource.resourceId(), resource));
        this.noBidsAtAll = noBidsAtAll;
        outageMonths = OutageHistory.coverage(records.stream()
                .map(ResourceRecords::outages)
                .filter(history -> !history.isEmpty())
                .toList());
    }

    public Collection<ResourceRecords> resources() {
        return Collections.unmodifiableCollection(resources.values());
    }

    public Optional<ResourceRecords> find(String resourceId) {
        return Optional.ofNullable(resources.get(resourceId));
    }

    /** The months that the outage data really covers. */
    public SortedSet<YearMonth> outageMonths() {
        return Collections.unmodifiableSortedSet(outageMonths);
    }

    /** Each resource's months to assess: its own, and those of {@code nqcMonths} in which it is shown at its NQC. */
    public Map<String, SortedSet<YearMonth>> months(Collection<YearMonth> nqcMonths) {
        Map<String, SortedSet<YearMonth>> all = new LinkedHashMap<>();
        resources.forEach((id, records) -> {
            SortedSet<YearMonth> months = records.months();
            for (YearMonth month : nqcMonths) {
                if (nqcShowing(records, month).isPresent()) {
                    months.add(month);
                }
            }
            if (!months.isEmpty()) {
                all.put(id, months);
            }
        });
        return all;
    }

    public ResourceRecords get(String resourceId) {
        return requireNonNull(resources.get(resourceId));
    }

    public ResourceMonth build(ResourceRecords records, RaaimRules rules) {
        Optional<Long> nqc = rules.showsNqc() ? nqcShowing(records, rules.month()) : Optional.empty();
        return MonthBuilder.build(
                nqc.map(mw -> records.shownAt(rules.month(), mw)).orElse(records), rules, noBidsAtAll);
    }

    /** Says who was shown at NQC in a month, and who was left out. */
    public List<Notice> nqcNotices(YearMonth month) {
        List<ResourceRecords> reported = resources.values().stream()
                .filter(records -> !records.outages().isEmpty())
                .toList();
        List<ResourceRecords> out = reported.stream()
                .filter(records -> !records.outages().in(month).isEmpty())
                .toList();
        long shown = out.stream()
                .filter(records -> nqcShowing(records, month).isPresent())
                .count();
        long own = out.stream().filter(records -> hasOwnShowing(records, month)).count();
        List<Notice> notices = new ArrayList<>();
        notices.add(Notice.warning(
                "showings at NQC",
                Text.month(month) + ": " + Text.count(shown, "resource")
                        + " with an outage that month shown at NQC, which is hypothetical. Left out: "
                        + Text.number((double) (out.size() - shown - own))
                        + " with an NQC of 0 or none, and " + Text.number(reported.size() - out.size())
                        + " with outages in other months only."
                        + (own > 0 ? " Kept at their own showings: " + own + "." : "")));
        if (!outageMonths.contains(month)) {
            notices.add(Notice.warning(
                    "outage coverage",
                    "Few of the outage rows end in " + Text.month(month)
                            + ", so the data probably does not cover that month."));
        }
        return notices;
    }

    /** A resource that is in the month's outage report, and has no showing of its own, is shown at its NQC. */
    private static Optional<Long> nqcShowing(ResourceRecords records, YearMonth month) {
        if (hasOwnShowing(records, month) || records.outages().in(month).isEmpty()) {
            return Optional.empty();
        }
        return records.nqc(month).filter(mw -> mw > 0);
    }

    private static boolean hasOwnShowing(ResourceRecords records, YearMonth month) {
        return records.hasHourlyRows(month) || records.showings().stream().anyMatch(showing -> showing.touches(month));
    }
}
