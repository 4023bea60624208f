package raworkbench.app.overview;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.Link;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;

/** Finds a case's largest monthly charge, for the window to open on, without assessing more than it must. */
public final class LargestCharge {
    private static final int BATCH = 64;

    /** A very large case is searched only this far down from its largest showings, so that opening it stays quick. */
    private static final int MOST_ASSESSED = 2_500;

    /** {@code ceiling} is the dollars that all its MW are worth, which no charge passes. */
    private record Candidate(Assess.Key key, double ceiling) {}

    private record Charged(Assess.Key key, MonthLine line) {}

    private LargestCharge() {}

    /** Is empty if nothing is charged. */
    public static Optional<Link.ToMonth> in(Assess assess) {
        Set<YearMonth> months =
                assess.allMonths().stream().filter(assess::canAssess).collect(Collectors.toSet());
        List<Candidate> candidates = assess.keys(Selection.ALL).stream()
                .filter(key -> months.contains(key.month()))
                .map(key -> new Candidate(
                        key,
                        ceiling(assess.assessor().portfolio().get(key.resourceId()), assess.rulesFor(key.month()))))
                .sorted(Comparator.comparingDouble(Candidate::ceiling).reversed())
                .filter(each -> hasData(assess.assessor().portfolio(), each.key()))
                .limit(MOST_ASSESSED)
                .toList();
        // A tier's charge can pass the ceiling.
        boolean tiered =
                months.stream().anyMatch(month -> assess.rulesFor(month).hasTiers());
        Optional<Charged> largest = Optional.empty();
        for (int from = 0;
                from < candidates.size()
                        && (tiered
                                || candidates.get(from).ceiling()
                                        > largest.map(each ->
                                                        each.line().charge().value())
                                                .orElse(0.0));
                from += BATCH) {
            Stream<Charged> batch = candidates.subList(from, Math.min(candidates.size(), from + BATCH)).parallelStream()
                    .flatMap(
                            each -> assess.one(each.key()).lines().stream().map(line -> new Charged(each.key(), line)));
            largest = Stream.concat(largest.stream(), batch)
                    .max(Comparator.comparing(each -> each.line().charge()));
        }
        return largest.filter(each -> !each.line().charge().isZero())
                .map(each -> Link.ToMonth.of(
                        each.key().resourceId(), each.key().month(), each.line().product()));
    }

    /** Open-ended showings make many months with neither bids nor outages, in which everything is taken as offered. */
    private static boolean hasData(Portfolio portfolio, Assess.Key key) {
        ResourceRecords records = portfolio.get(key.resourceId());
        return records.hasHourlyRows(key.month())
                || !portfolio.bidMarkets(key.month()).isEmpty()
                || !records.outages().in(key.month()).isEmpty();
    }

    /** An hourly table's showings are not known until its hours are unpacked. */
    private static double ceiling(ResourceRecords records, RaaimRules rules) {
        if (records.hasHourlyRows(rules.month())) {
            return Double.POSITIVE_INFINITY;
        }
        double price = Math.max(rules.price(Product.GENERIC), rules.price(Product.FLEXIBLE));
        double shown = records.showingsIn(rules.month()).stream()
                .mapToDouble(showing -> MonthLine.mostCharged(
                        Mw.value(showing.mw()), Math.max(price, Objects.requireNonNullElse(showing.cpmPrice(), 0.0))))
                .sum();
        double moved = records.substitutions().stream()
                .filter(each -> each.touches(rules.month()))
                .mapToDouble(each -> MonthLine.mostCharged(Mw.value(each.mw()), price))
                .sum();
        return shown + moved;
    }
}
