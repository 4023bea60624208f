package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.app.ReadFiles;
import raworkbench.app.Study;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.Tables;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.ReferenceHours;
import raworkbench.support.Scratch;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Writes a seeded fleet's changed records as tables, and imports them afresh. */
final class WrittenFleet {
    private WrittenFleet() {}

    /** Through the files that a user would write. An estimate with a changed bid needs the other bids written too. */
    static Study readBack(Portfolio changed, Fleet fleet, RuleValue... rules) throws IOException {
        Portfolio whole = changed;
        for (YearMonth month : List.of(fleet.month(), fleet.month().plusMonths(1))) {
            if (changed.bidMarkets(month).isEmpty()
                    && changed.resources().stream().anyMatch(records -> records.hasBids(month))) {
                whole = whole.map(records -> withMadeUpBids(records, fleet, month));
            }
        }
        Collection<ResourceRecords> all = whole.resources();
        assertThat(all).allMatch(records -> records.byHour().isEmpty());
        List<Substitution> substitutions = all.stream()
                .flatMap(records -> records.substitutions().stream()
                        .filter(moved -> moved.resourceId().equals(records.resourceId())))
                .map(moved -> new Substitution(
                        moved.resourceId(),
                        moved.substituteName(),
                        moved.capacity(),
                        moved.start(),
                        moved.end(),
                        moved.mw(),
                        moved.markets(),
                        moved.approvedAt()))
                .toList();
        try (Scratch scratch = new Scratch()) {
            Path folder = scratch.tables("written", Map.of());
            for (ResultTable table : List.of(
                    Tables.RESOURCES.write(all.stream()
                            .flatMap(records -> Stream.ofNullable(records.resource()))
                            .toList()),
                    Tables.SHOWINGS.write(all.stream()
                            .flatMap(records -> records.showings().stream())
                            .toList()),
                    Tables.OUTAGES.write(all.stream()
                            .flatMap(records -> records.outages().all().stream())
                            .toList()),
                    Tables.WAIVERS.write(all.stream()
                            .flatMap(records -> records.waivers().stream())
                            .toList()),
                    Tables.SUBSTITUTIONS.write(substitutions),
                    Tables.BIDS.write(all, records -> records.bids().days()))) {
                Files.writeString(folder.resolve(table.name() + ".csv"), Format.separated(table, ','));
            }
            return ReadFiles.read(List.of(folder), List.of(rules), Progress.NONE);
        }
    }

    private static ResourceRecords withMadeUpBids(ResourceRecords records, Fleet fleet, YearMonth month) {
        ReferenceHours.Offer offer = ReferenceHours.madeUpBid(fleet, records.resourceId());
        Bid bid = new Bid(Mw.of(offer.selfSchedule()), Mw.of(offer.economic()), Mw.of(offer.charging()));
        Map<DayKey, MarketDay> days = new HashMap<>();
        TradingDay.in(month)
                .forEach(day ->
                        Market.BOTH.forEach(market -> days.put(new DayKey(day.date(), market), bid.allDay(day))));
        days.putAll(records.bids().in(month).byDay());
        return Portfolio.isThirdParty(records, month) ? records : records.withBids(month, days);
    }
}
