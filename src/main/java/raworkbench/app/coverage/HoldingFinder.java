package raworkbench.app.coverage;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.coverage.Holding.Held;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.Market;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Footing;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;

/** Counts one resource-month's records. What follows from them is read off the month's assessment, and never decided here. */
final class HoldingFinder {
    private final Portfolio portfolio;
    private final Assess assess;
    private final Assess.Key key;
    private final YearMonth month;
    private final long statementLines;
    private final boolean hasMadeUpBids;
    private final @Nullable ResourceRecords records;
    private final Set<DataGap> gaps = EnumSet.noneOf(DataGap.class);

    HoldingFinder(Portfolio portfolio, Assess assess, Assess.Key key, long statementLines, boolean hasMadeUpBids) {
        this.hasMadeUpBids = hasMadeUpBids;
        this.portfolio = portfolio;
        this.assess = assess;
        this.key = key;
        this.statementLines = statementLines;
        month = key.month();
        records = portfolio
                .find(key.resourceId())
                .map(found -> found.unpacked(key.month()))
                .orElse(null);
    }

    Holding find() {
        boolean isAssessed = assess.months()
                .getOrDefault(key.resourceId(), Collections.emptySortedSet())
                .contains(month);
        ResourceMonth built = isAssessed ? assessMonth() : null;
        if (!isAssessed) {
            gaps.add(
                    statementLines > 0 || (records != null && records.hasBids(month))
                            ? DataGap.NO_SHOWING
                            : DataGap.OUTAGES_ONLY);
        }
        Held outages = outages(built != null);
        Held statement = statement(built != null);
        return new Holding(
                key.resourceId(),
                month,
                isAssessed,
                showings(isAssessed),
                bids(Market.DA, built),
                bids(Market.RT, built),
                outages,
                statement,
                List.copyOf(gaps));
    }

    /** Notes the gaps that the assessment reports. Returns null if the month has no charge that they could change. */
    private @Nullable ResourceMonth assessMonth() {
        ResourceRecords own = requireNonNull(records);
        Assessment assessment;
        try {
            // The assessor's own copy may have a showing at NQC. It is given the hours that are already unpacked.
            Assessor assessor = assess.assessor();
            assessment = assessor.with(own.withShowings(
                            assessor.portfolio().get(key.resourceId()).showings()))
                    .assess(key.resourceId(), month);
        } catch (BadInputException shownByTheMonthPage) {
            gaps.add(DataGap.NO_RULES);
            return null;
        }
        if (assessment.lines().isEmpty()
                && assessment.input().days().stream()
                        .anyMatch(day -> !day.basis().exemptCapacity().isEmpty())) {
            gaps.add(DataGap.EXEMPT);
            return null;
        }
        assessment
                .input()
                .notices()
                .forEach(notice -> DataGap.reportedBy(notice).ifPresent(gaps::add));
        assessment.lines().forEach(line -> note(assessment.footing(line.product()), assessment.input()));
        return assessment.input();
    }

    private void note(Footing footing, ResourceMonth built) {
        footing.daysWithGaps()
                .forEach(date -> gaps.add(
                        Market.BOTH.stream().anyMatch(market -> hasRows(date, market))
                                ? DataGap.HOURS_WITHOUT_ROWS
                                : DataGap.DAYS_WITHOUT_ROWS));
        if (footing.assumedDays().isEmpty()) {
            return;
        }
        if (built.loading().hasNoBids()) {
            gaps.add(DataGap.ESTIMATE);
        } else if (footing.restsOn() == RestsOn.FORECAST) {
            gaps.add(DataGap.IN_PROGRESS);
        } else {
            gaps.add(
                    Market.BOTH.stream().anyMatch(market -> isNeverLoaded(market, built))
                            ? DataGap.ONE_MARKET
                            : DataGap.DAYS_NOT_LOADED);
        }
    }

    private Held showings(boolean isAssessed) {
        if (records == null || !isAssessed) {
            return gaps.contains(DataGap.NO_SHOWING) ? Held.MISSING : Held.NONE;
        }
        if (records.hasHourlyRows(month)) {
            return Held.of("Hourly table");
        }
        List<Showing> shown = records.showingsIn(month);
        if (shown.isEmpty()) {
            return Held.of(
                    assess.assessor().portfolio().get(key.resourceId()).hasShowing(month)
                            ? "Assumed at NQC"
                            : "As a substitute");
        }
        return Held.of(Text.count(days(date -> shown.stream().anyMatch(showing -> showing.covers(date))), "day"));
    }

    private Held bids(Market market, @Nullable ResourceMonth built) {
        long given = days(date -> hasRows(date, market));
        Held plain = given == 0 ? Held.NONE : Held.of(hasMadeUpBids ? "Made up" : Text.count(given, "day"));
        if (built == null || records == null) {
            return plain;
        }
        if (isNeverLoaded(market, built)) {
            return Held.MISSING;
        }
        boolean hourly = records.hasHourlyRows(month);
        int last = hourly
                ? month.lengthOfMonth()
                : built.loading().lastLoaded().getOrDefault(market, month.lengthOfMonth());
        Predicate<LocalDate> counts =
                date -> hourly ? !isLeftOut(built.day(date), market) : isShown(built.day(date), market);
        if (given == 0 && days(counts) == 0) {
            return Held.of("Not needed");
        }
        Predicate<LocalDate> due = counts.and(date -> date.getDayOfMonth() <= last);
        long wanted = days(due);
        long held = days(due.and(date -> hasRows(date, market)));
        String through = days(counts) > wanted ? " to " + Text.dayAndMonth(month.atDay(last)) : "";
        if (held < wanted
                && Stream.of(DataGap.DAYS_WITHOUT_ROWS, DataGap.DAYS_WITHOUT_BIDS, DataGap.DAYS_NOT_LOADED)
                        .anyMatch(gaps::contains)) {
            return given == 0 ? Held.MISSING : Held.lacking(held + " of " + Text.count(wanted, "day") + through);
        }
        boolean lacksHours = gaps.contains(hourly ? DataGap.HOURS_WITHOUT_ROWS : DataGap.HOURS_WITHOUT_BIDS);
        long partial = lacksHours ? days(date -> isPartial(date, market)) : 0;
        if (partial > 0) {
            return Held.lacking(plain.words() + ", " + partial + " in part");
        }
        return through.isEmpty() ? plain : Held.of("Loaded" + through);
    }

    /** Whether the market counts, and has no loaded day. */
    private static boolean isNeverLoaded(Market market, ResourceMonth built) {
        return !built.loading().lastLoaded().containsKey(market)
                && built.days().stream().anyMatch(day -> day.basis().notLoaded().containsKey(market));
    }

    private static boolean isLeftOut(ResourceDay day, Market market) {
        return day.basis().unassessedMarkets().stream().anyMatch(left -> left.market() == market);
    }

    private static boolean isShown(ResourceDay day, Market market) {
        MarketDay hours = day.in(market);
        return hours != null && Quantity.SHOWN.stream().anyMatch(hours::has);
    }

    private Held outages(boolean matters) {
        if (records != null && records.hasHourlyRows(month)) {
            return Held.of("Hourly table");
        }
        int rows = records == null ? 0 : records.outages().in(month).size();
        if (rows > 0 || portfolio.outageMonths().contains(month)) {
            return rows == 0 ? Held.of("No outages") : Held.of(Text.count(rows, "row"));
        }
        if (matters) {
            gaps.add(DataGap.NO_OUTAGE_DATA);
        }
        return Held.lacking("No data");
    }

    private Held statement(boolean matters) {
        if (statementLines == 0 && matters && !gaps.contains(DataGap.IN_PROGRESS)) {
            gaps.add(DataGap.NO_STATEMENT);
        }
        return statementLines == 0 ? Held.NONE : Held.of(Text.count(statementLines, "line"));
    }

    private boolean hasRows(LocalDate date, Market market) {
        return rows(date, market) != null;
    }

    private boolean isPartial(LocalDate date, Market market) {
        MarketDay rows = rows(date, market);
        return rows != null && rows.given().count() < rows.day().hours();
    }

    private @Nullable MarketDay rows(LocalDate date, Market market) {
        return records == null
                ? null
                : (records.hasHourlyRows(month) ? records.hourly() : records.bids())
                        .in(month)
                        .get(date, market);
    }

    private long days(Predicate<LocalDate> counted) {
        return IntStream.rangeClosed(1, month.lengthOfMonth())
                .mapToObj(month::atDay)
                .filter(counted)
                .count();
    }
}
