package raworkbench.flex.supply;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.hours.Quantity;

/** A resource needs a real-time economic bid on ten days of the year before its showing. Section 4 of the 2013 proposal. */
record BidTest(Portfolio portfolio, Year year) {
    static final int FEWEST_DAYS = 10;

    /** With no month, the test is for the last showing. With no showing either, it is on the last year of bids. */
    static Optional<BidTest> of(Portfolio portfolio, @Nullable YearMonth month) {
        Stream<YearMonth> shown = month != null
                ? Stream.of(month)
                : portfolio.resources().stream().flatMap(records -> records.months().stream());
        Stream<YearMonth> bid =
                portfolio.resources().stream().flatMap(records -> records.bids().months().keySet().stream());
        return shown.map(each -> Year.from(each).minusYears(1))
                .max(Year::compareTo)
                .or(() -> bid.map(Year::from).max(Year::compareTo))
                .map(year -> new BidTest(portfolio, year));
    }

    /**
     * Counts the days with a real-time economic bid. Part of a year can pass a resource but cannot fail it, so this returns
     * null for too few days unless every month has real-time bids loaded and some are the resource's own.
     */
    @Nullable
    Integer days(ResourceRecords records) {
        Set<YearMonth> loaded = new HashSet<>();
        Set<LocalDate> economic = new HashSet<>();
        List<YearMonth> months = Stream.of(Month.values()).map(year::atMonth).toList();
        for (YearMonth month : months) {
            for (HourDays table : List.of(records.bids(), records.hourly())) {
                records.counted(table.in(month)).byDay().forEach((key, day) -> {
                    if (key.market() == Market.RT) {
                        loaded.add(month);
                        if (day.has(Quantity.ECONOMIC) || day.has(Quantity.CHARGING)) {
                            economic.add(key.date());
                        }
                    }
                });
            }
        }
        boolean wholeYear = !loaded.isEmpty()
                && months.stream()
                        .allMatch(month -> loaded.contains(month)
                                || portfolio.bidMarkets(month).contains(Market.RT));
        return wholeYear || economic.size() >= FEWEST_DAYS ? economic.size() : null;
    }

    Notice failed(String resourceId, int days) {
        return NoticeKind.BID_TEST.about(
                Subject.resource(resourceId),
                "it has a real-time economic bid on " + Text.count(days, "day") + " of " + year
                        + ", fewer than ten, so its EFC is 0.");
    }

    static Notice notApplied(Optional<BidTest> test, List<String> resourceIds) {
        String year = test.map(known -> known.year.toString()).orElse("the year before the showing");
        return NoticeKind.BID_TEST.of("The test of ten days with a real-time economic bid is not applied to "
                + Text.some(resourceIds, 3) + ". It needs real-time bids for all of " + year + ".");
    }
}
