package raworkbench.raaim.hours;

import static java.util.stream.Collectors.partitioningBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;

/** Hypothetical showings at NQC, for an estimate from public data. */
public final class NqcShowings {

    /** The figures are those of docs/differences.md, and a test on CAISO's files keeps both current. */
    private static final Notice OVERSTATES = NoticeKind.NQC_OVERSTATES.of(
            "An estimate at NQC overstates charges, since it knows neither what was shown nor what was substituted. "
                    + "For January to May 2024 it gives $39.8 million, where CAISO published $22.8 million.");

    private NqcShowings() {}

    /** The months that can be estimated without being named. */
    public static SortedSet<YearMonth> months(Portfolio portfolio) {
        SortedSet<YearMonth> months = portfolio.listedMonths();
        months.addAll(portfolio.outageMonths());
        return months;
    }

    public static Portfolio addedTo(Portfolio portfolio, List<YearMonth> months) {
        return months.isEmpty()
                ? portfolio
                : portfolio.supposing(records -> months.stream()
                        .flatMap(month -> showing(portfolio, records, month).stream())
                        .toList());
    }

    /** A resource of the outage report or the month's capacity table, with no showing of its own, is shown at its NQC. */
    private static Optional<Showing> showing(Portfolio portfolio, ResourceRecords records, YearMonth month) {
        if (hasOwnShowing(records, month) || !isListed(portfolio, records, month)) {
            return Optional.empty();
        }
        return records.nqc(month)
                .filter(mw -> mw > 0)
                .map(mw ->
                        Showing.of(records.resourceId(), Capacity.GENERIC, month.atDay(1), month.atEndOfMonth(), mw));
    }

    /** A resource that the report names was available in a covered month without an outage, and must not drop out of it. */
    private static boolean isListed(Portfolio portfolio, ResourceRecords records, YearMonth month) {
        return records.listed(month).isPresent()
                || records.outages().summary().hasOutageIn(month)
                || (records.outages().isRated() && portfolio.outageMonths().contains(month));
    }

    private static boolean hasOwnShowing(ResourceRecords records, YearMonth month) {
        return records.hasHourlyRows(month) || records.hasShowing(month);
    }

    /** Says who is shown at NQC in a month, and who is left out. It takes the portfolio as it was imported. */
    public static List<Notice> notices(Portfolio portfolio, YearMonth month) {
        Map<Boolean, List<ResourceRecords>> byListing = portfolio.resources().stream()
                .filter(records ->
                        !records.outages().isEmpty() || !records.capacity().isEmpty())
                .collect(partitioningBy(records -> isListed(portfolio, records, month)));
        List<ResourceRecords> listed = byListing.getOrDefault(true, List.of());
        long shown = listed.stream()
                .filter(records -> showing(portfolio, records, month).isPresent())
                .count();
        long own =
                listed.stream().filter(records -> hasOwnShowing(records, month)).count();
        int elsewhere = byListing.getOrDefault(false, List.of()).size();
        long unknown = listed.stream()
                .filter(records -> !records.hasKnownTechnology()
                        && showing(portfolio, records, month).isPresent())
                .count();
        List<Notice> notices = new ArrayList<>(List.of(OVERSTATES));
        notices.add(NoticeKind.NQC_RESOURCES.about(
                Subject.month(month),
                Text.count(shown, "resource") + " shown at NQC, which is hypothetical"
                        + (unknown > 0
                                ? "; " + Text.number((double) unknown)
                                        + " of unknown technology are assessed as thermal"
                                : "")
                        + ". Left out: " + Text.number((double) (listed.size() - shown - own))
                        + " with an NQC of 0 or none"
                        + (elsewhere > 0 ? ", and " + Text.number(elsewhere) + " listed in other months only." : ".")
                        + (own > 0 ? " Kept at their own showings: " + own + "." : "")));
        if (!portfolio.outageMonths().contains(month)) {
            notices.add(NoticeKind.OUTAGES_NOT_COVERED.about(
                    Subject.month(month),
                    "few of the outage rows end then, so the data probably does not cover that month."));
        }
        return notices;
    }
}
