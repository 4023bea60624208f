package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.app.study.Study;
import raworkbench.core.Mw;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.ReferenceHours;
import raworkbench.support.AsGiven;
import raworkbench.support.Scratch;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Writes a seeded fleet's changed records as tables, and imports them afresh. */
final class WrittenFleet {
    private WrittenFleet() {}

    /** Through the files that a user would write. Bids that were not loaded are written as they were assumed. */
    static Study readBack(Portfolio changed, Fleet fleet, RuleValue... rules) throws IOException {
        Assessor assessor = new Assessor(changed, Rulebook.published()::in);
        List<ResourceRecords> all = changed.resources().stream()
                .map(records -> withMadeUpBids(records, fleet, assessor.build(records.resourceId(), fleet.month())))
                .toList();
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
            return AsGiven.read(
                    List.of(folder),
                    Stream.concat(
                                    Stream.of(rules),
                                    Stream.of(RuleValue.set(
                                            RuleKeys.BIDS_COMPLETE, "true", fleet.month(), fleet.month(), "")))
                            .toList());
        }
    }

    private static ResourceRecords withMadeUpBids(ResourceRecords records, Fleet fleet, ResourceMonth built) {
        YearMonth month = fleet.month();
        ReferenceHours.Offer offer = ReferenceHours.madeUpBid(fleet, records.resourceId());
        Bid bid = new Bid(Mw.of(offer.selfSchedule()), Mw.of(offer.economic()), Mw.of(offer.charging()));
        Map<DayKey, MarketDay> days = new HashMap<>(records.bids().in(month).byDay());
        for (ResourceDay day : built.days()) {
            day.basis().notLoaded().forEach((market, hours) -> {
                DayKey key = new DayKey(day.date(), market);
                MarketDay known = days.get(key);
                if (day.basis().unassessedMarkets().stream().noneMatch(left -> left.market() == market)) {
                    MarketDay.Builder filled = known == null ? MarketDay.builder(day.day()) : known.toBuilder();
                    hours.slots()
                            .filter(slot -> known == null || !known.has(slot))
                            .forEach(slot -> bid.writeTo(filled, slot));
                    days.put(key, filled.build());
                }
            });
        }
        return Portfolio.isThirdParty(records, month) ? records : records.withBids(month, days);
    }
}
