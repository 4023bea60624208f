package raworkbench.raaim.screen;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.DateRuns;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceDay;

/** A reason why a saving may be ordinary, or may come of missing data. */
public record Caution(Ground kind, String text) {
    public enum Ground {
        MID_MONTH("mid-month"),
        OFFERS_ASSUMED("offers assumed"),
        NO_BIDS("days without bids"),
        OUTSIDE_SUBSTITUTE("substitute not assessed"),
        EXEMPT_SUBSTITUTE("substitute exempt"),
        CPM("CPM capacity"),
        HOURLY_TABLE("hourly table");

        private final String label;

        Ground(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** {@code unbid} is how much more the baseline would be if the MW that it adds were not taken as offered. */
    static List<Caution> of(Baseline baseline, Charges plain, Money unbid) {
        Portfolio portfolio = plain.from().portfolio();
        boolean hourly = portfolio.get(baseline.resourceId()).hasHourlyRows(plain.month());
        List<Caution> cautions = new ArrayList<>();
        List<LocalDate> ends = baseline.gaps().stream()
                .filter(ShowingGap::isAtAnEnd)
                .flatMap(gap -> gap.days().stream())
                .toList();
        if (!ends.isEmpty()) {
            cautions.add(new Caution(
                    Ground.MID_MONTH,
                    "Less is shown on " + DateRuns.of(ends) + ", as when a contract starts or ends in mid-month."));
        }
        if (!unbid.isZero()) {
            cautions.add(new Caution(
                    Ground.OFFERS_ASSUMED,
                    "The MW that the baseline adds were not bid, and did not have to be. They are taken as offered as far as outages allow. With the bids as they stand, the baseline would be "
                            + unbid + " more."));
        }
        List<LocalDate> silent = hourly || plain.edits().isEmpty()
                ? List.of()
                : daysWithoutBids(plain.assessments().get(0));
        if (!silent.isEmpty()) {
            cautions.add(
                    new Caution(
                            Ground.NO_BIDS,
                            "There is no bid and no outage on " + DateRuns.of(silent)
                                    + ", which counts as nothing offered. If bids are missing from the data, this saving may not be real."));
        }
        if (baseline.substitutions().stream()
                .anyMatch(moved -> portfolio
                        .find(moved.substituteId())
                        .map(other -> Portfolio.isThirdParty(other, plain.month()))
                        .orElse(true))) {
            cautions.add(new Caution(
                    Ground.OUTSIDE_SUBSTITUTE,
                    "A substitute is not in the data, so any charge that it took on is not counted."));
        }
        baseline.substitutions().stream()
                .filter(moved -> isExemptOnOutage(plain, moved))
                .map(Substitution::substituteId)
                .distinct()
                .forEach(id -> cautions.add(new Caution(
                        Ground.EXEMPT_SUBSTITUTE,
                        "The substitute " + id
                                + " had an exempt outage while it stood in, so nobody was charged for those MW.")));
        if (baseline.hasCpm() && !baseline.gaps().isEmpty()) {
            cautions.add(
                    new Caution(
                            Ground.CPM,
                            "CAISO sets the dates of a CPM designation. The MW that the baseline adds are at the RAAIM price."));
        }
        if (hourly && !baseline.gaps().isEmpty()) {
            cautions.add(
                    new Caution(
                            Ground.HOURLY_TABLE,
                            "An hourly table does not say why a showing is lower. A substitute, an exemption or missing rows could explain it."));
        }
        return cautions;
    }

    private static boolean isExemptOnOutage(Charges plain, Substitution moved) {
        Quantity exempt = moved.capacity() == Capacity.GENERIC ? Quantity.GENERIC_EXEMPT : Quantity.FLEX_EXEMPT;
        return plain.from().portfolio().find(moved.substituteId()).isPresent()
                && plain.from().assess(moved.substituteId(), plain.month()).input().days().stream()
                        .anyMatch(day ->
                                moved.overlaps(day.day().start(), day.day().end())
                                        && !day.basis().outages().isEmpty()
                                        && day.most(exempt) > 0);
    }

    private static List<LocalDate> daysWithoutBids(Assessment month) {
        return month.dayLines().stream()
                .map(line -> month.input().day(line.date()))
                .filter(day -> day.basis().outages().isEmpty()
                        && Market.BOTH.stream()
                                .anyMatch(market -> day.in(market) != null
                                        && !day.basis().bids().containsKey(market)
                                        && !day.basis().notLoaded().containsKey(market)))
                .map(ResourceDay::date)
                .toList();
    }
}
