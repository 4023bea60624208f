package raworkbench.raaim.edit;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.Bid;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/** A change to outages. No outage is for one market alone, so such an edit is made by the hour. */
public sealed interface OutageEdit extends HourEdit {
    /** For an edit to both markets within one month. */
    ResourceRecords inBothMarkets(EditedMonth month);

    @Override
    default Optional<ResourceRecords> onRecords(EditedMonth month) {
        return extent().hasBothMarkets() ? Optional.of(inBothMarkets(month)) : Optional.empty();
    }

    @Override
    default Set<Target> targets() {
        return Set.of(Target.OUTAGES);
    }

    /** An outage that was known before the month began: planned if it is exempt, and otherwise forced. */
    record Add(Extent extent, long mw, boolean exempt) implements OutageEdit {
        @Override
        public String describe() {
            return extent.describe((exempt ? "Exempt" : "Forced") + " outage of " + Text.mw(mw) + " MW");
        }

        @Override
        public HourEdit over(Extent other) {
            return new Add(other, mw, exempt);
        }

        @Override
        public ResourceRecords inBothMarkets(EditedMonth month) {
            Instant known = Pacific.startOf(first().withDayOfMonth(1).minusDays(1));
            Outage.Type type = exempt ? Outage.Type.PLANNED : Outage.Type.FORCED;
            Stream<Outage> added = extent.spans().stream()
                    .map(span -> new Outage(
                            resourceId(), "", span.start(), span.end(), mw, type, "", exempt, false, known, null));
            OutageHistory outages = month.records().outages();
            return month.records().withOutages(outages.replacedBy(Stream.concat(outages.all().stream(), added)));
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.curtail(mw);
            if (exempt) {
                hour.exempt(mw);
            }
        }
    }

    /** There are no outages. With {@code bidsBack}, the bids that were cut to fit them come back. */
    record Clear(Extent extent, boolean bidsBack) implements OutageEdit {
        @Override
        public String describe() {
            return extent.describe(bidsBack ? "No outages, with the bids back" : "No outages");
        }

        @Override
        public Set<Target> targets() {
            return bidsBack ? Set.of(Target.OUTAGES, Target.BIDS) : Set.of(Target.OUTAGES);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Clear(other, bidsBack);
        }

        @Override
        public ResourceRecords inBothMarkets(EditedMonth month) {
            ResourceRecords cleared = month.withoutOutages(extent, outage -> true);
            return bidsBack ? month.restoreBids(cleared) : cleared;
        }

        @Override
        public void onHour(EditedHour hour) {
            if (bidsBack) {
                new Lift(extent, hour.range().pmax(), true).onHour(hour);
            } else {
                Stream.of(Quantity.LIMIT, Quantity.GENERIC_EXEMPT, Quantity.FLEX_EXEMPT, Quantity.EXEMPT_CURTAILMENT)
                        .forEach(cleared -> hour.set(cleared, cleared.absent()));
            }
        }
    }

    /** The month's forced outages that were not known before the first day are dropped. */
    record Forget(Extent extent) implements OutageEdit {
        @Override
        public String describe() {
            return "Only the forced outages known before " + Text.dayAndMonth(first());
        }

        @Override
        public HourEdit over(Extent other) {
            return new Forget(other);
        }

        @Override
        public ResourceRecords inBothMarkets(EditedMonth month) {
            Instant now = Pacific.startOf(first());
            // A report gives one outage as many rows, and the first of them makes it known.
            Set<String> known = month.records().outages().all().stream()
                    .filter(outage -> outage.knownAt().isBefore(now))
                    .map(Outage::name)
                    .collect(toSet());
            return month.withoutOutages(
                    extent.between(
                            first().withDayOfMonth(1), YearMonth.from(first()).atEndOfMonth()),
                    outage -> !outage.type().isScheduled() && !known.contains(outage.name()));
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.keepOnlyExemptOutages();
        }
    }

    /** Only exempt outages remain, and the whole range is bid. */
    record Perfect(Extent extent) implements OutageEdit {
        @Override
        public String describe() {
            return extent.describe("Everything shown is offered");
        }

        @Override
        public Set<Target> targets() {
            return Set.of(Target.OUTAGES, Target.BIDS);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Perfect(other);
        }

        @Override
        public ResourceRecords inBothMarkets(EditedMonth month) {
            return month.with(month.withoutOutages(
                            extent, outage -> !month.rules().exempts(outage)))
                    .offerAll();
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.keepOnlyExemptOutages();
            hour.offer(Bid.ofAll(hour.range()));
        }

        @Override
        public @Nullable MarketDay filling(TradingDay day, List<MarketDay> known) {
            return new BidEdit.OfferAll(extent).filling(day, known);
        }
    }

    /** Up to this many MW come back from outage, with their bids. It names no outage, so it is always made by the hour. */
    record Lift(Extent extent, long mw, boolean exempt) implements HourEdit {
        @Override
        public String describe() {
            return extent.describe("Up to " + Text.mw(mw) + " MW back from outage");
        }

        @Override
        public Set<Target> targets() {
            return Set.of(Target.OUTAGES, Target.BIDS);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Lift(other, mw, exempt);
        }

        @Override
        public Optional<ResourceRecords> onRecords(EditedMonth month) {
            return Optional.empty();
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.lift(mw);
            if (exempt) {
                hour.exempt(-mw);
            }
        }
    }

    /**
     * An outage is so many days later, at the same time of day, and the bids that were cut to fit it come back.
     *
     * @param extent the days that it has before or after
     */
    record Move(Extent extent, String name, int days) implements Edit {
        /** For an outage that runs over these days. */
        public static Move of(String resourceId, String name, LocalDate first, LocalDate last, int days) {
            return new Move(
                    Extent.ofDays(resourceId, first.plusDays(Math.min(0, days)), last.plusDays(Math.max(0, days))),
                    name,
                    days);
        }

        @Override
        public String describe() {
            return "Outage " + name + " " + Text.count(Math.abs(days), "day") + (days < 0 ? " earlier" : " later");
        }

        @Override
        public boolean fits(Portfolio portfolio) {
            return portfolio.find(resourceId()).flatMap(this::firstRow).isPresent();
        }

        @Override
        public boolean reaches(ResourceDay day) {
            return true;
        }

        @Override
        public Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
            ResourceRecords before = portfolio.get(resourceId());
            Instant start = firstRow(before).orElseThrow().start();
            Duration shift = Duration.between(start, start.atZone(Pacific.ZONE).plusDays(days));
            OutageHistory outages = before.outages();
            ResourceRecords after = before.withOutages(outages.replacedBy(
                    outages.all().stream().map(row -> row.name().equals(name) ? row.movedBy(shift) : row)));
            for (Extent part : extent.byMonth()) {
                YearMonth month = YearMonth.from(part.first());
                if (before.hasBids(month) || before.hasShowing(month)) {
                    after = EditedMonth.of(portfolio, rules, part).restoreBids(after);
                }
            }
            return portfolio.with(after);
        }

        private Optional<Outage> firstRow(ResourceRecords records) {
            return records.outages().all().stream()
                    .filter(row -> row.name().equals(name))
                    .findFirst();
        }
    }
}
