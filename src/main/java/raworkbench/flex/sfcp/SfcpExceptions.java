package raworkbench.flex.sfcp;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Labelled;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.Proposal;

/**
 * What the proposal excuses, and which substitutes it counts. It is older than RAAIM, so none of RAAIM's exemptions or
 * rules applies. Sections 8.4 and 8.5.
 */
public record SfcpExceptions(MonthRules rules, Portfolio portfolio) {
    private static final String NO_LONG_START = "100000";

    /** The rules for building hours. They leave nothing out, and take no value that the user set for RAAIM. */
    public MonthRules forHours() {
        return Rulebook.published()
                .in(rules.month())
                .with(RuleKeys.METHOD, "daily")
                .with(RuleKeys.EXEMPT_TECHNOLOGIES, "none")
                .with(RuleKeys.VARIABLE_OFFERS, "pmax")
                .with(RuleKeys.TIERS.get(0).hours(), "none")
                .with(RuleKeys.TIERS.get(1).hours(), "none")
                .with(RuleKeys.EXEMPT_BELOW, "0")
                .with(RuleKeys.VARIABLE_MARKETS, "both")
                .with(RuleKeys.HOLIDAYS, rules.get(RuleKeys.SFCP_HOLIDAYS))
                .with(RuleKeys.HOLIDAYS_OBSERVED, "true")
                .with(RuleKeys.LONG_START, NO_LONG_START)
                .with(RuleKeys.LONG_START_MIN_RUN, "false")
                .with(RuleKeys.BIDS_COMPLETE, rules.get(RuleKeys.BIDS_COMPLETE).toString());
    }

    /** The same for judging which bids are missing, where a unit that was not committed lacks none. */
    public MonthRules forNotices() {
        return forHours()
                .with(RuleKeys.LONG_START, rules.entry(RuleKeys.SFCP_LONG_START).value());
    }

    /** Returns the records with the proposal's rulings in place of RAAIM's. */
    public ResourceRecords ruled(ResourceRecords records) {
        Resource own = records.resource();
        // RAAIM excuses an intertie that is not scheduled, and the proposal does not.
        Resource plain = own == null
                ? null
                : new Resource(
                        own.id(),
                        own.pmax(),
                        own.pmin(),
                        own.nqc(),
                        own.startUpMinutes(),
                        own.schedulingCoordinator(),
                        own.assessedIn(),
                        Resource.Exempt.NEVER,
                        own.traits().technology() == Technology.INTERTIE ? Traits.NONE : own.traits(),
                        own.name(),
                        own.labels());
        Set<String> natures = rules.get(RuleKeys.SFCP_EXEMPT_NATURES);
        return new ResourceRecords(
                records.resourceId(),
                plain,
                records.capability(),
                records.hourly(),
                records.showings().stream().map(Showing::notExempt).toList(),
                records.bids(),
                records.outages()
                        .map(outage -> outage.ruledExempt(
                                outage.type().isScheduled() || natures.contains(Text.key(outage.natureOfWork())))),
                records.substitutions().stream()
                        .flatMap(moved -> counted(moved, records).stream())
                        .toList(),
                records.waivers(),
                records.capacity(),
                records.byHour(),
                new Labelled(
                        own == null ? records.labelled().technology() : null,
                        null,
                        records.labelled().coordinator(),
                        records.labelled().own()));
    }

    /** Drops the waivers of real time alone, since outages still count on those days. */
    public ResourceRecords inRealTime(ResourceRecords records) {
        return records.withWaivers(records.waivers().stream()
                .filter(waiver -> isWaived(records, waiver.date(), Market.DA))
                .toList());
    }

    /** A substitute counts from the first day whose day-ahead market closed after it was approved. */
    private Optional<Substitution> counted(Substitution moved, ResourceRecords records) {
        Instant start = moved.start();
        Instant end = moved.end();
        if (moved.approvedAt() != null || moved.markets().isEmpty()) {
            Instant approved = moved.approval(portfolio.get(moved.resourceId()).outages());
            while (start.isBefore(end) && !TradingDay.at(start).dayAheadKnew(approved)) {
                start = TradingDay.at(start).end();
            }
        } else if (!moved.markets().contains(Market.DA)) {
            // A row for real time alone was too late, but for the time that a day-ahead row has too.
            List<Substitution> ahead = records.substitutions().stream()
                    .filter(other -> other.markets().equals(List.of(Market.DA))
                            && other.resourceId().equals(moved.resourceId())
                            && other.substituteId().equals(moved.substituteId())
                            && other.capacity() == moved.capacity()
                            && other.overlaps(moved.start(), moved.end()))
                    .toList();
            Instant from = ahead.stream()
                    .map(Substitution::start)
                    .min(Instant::compareTo)
                    .orElse(end);
            Instant to = ahead.stream()
                    .map(Substitution::end)
                    .max(Instant::compareTo)
                    .orElse(end);
            start = Collections.max(List.of(start, from));
            end = Collections.min(List.of(end, to));
        }
        return start.isBefore(end)
                ? Optional.of(new Substitution(
                        moved.resourceId(),
                        moved.substituteId(),
                        moved.capacity(),
                        start,
                        end,
                        moved.mw(),
                        moved.markets().isEmpty() ? Market.BOTH : moved.markets(),
                        moved.approvedAt()))
                : Optional.empty();
    }

    /** Lists the days on which it owes no real-time bid: it is waived, or is a long-start unit that made none. */
    public List<LocalDate> notCommitted(ResourceRecords records) {
        MonthHours rows = (records.hasHourlyRows(rules.month()) ? records.hourly() : records.bids()).in(rules.month());
        return TradingDay.in(rules.month()).stream()
                .map(TradingDay::date)
                .filter(date -> isWaived(records, date, Market.RT)
                        || (isLongStart(records) && rows.get(date, Market.RT) == null))
                .toList();
    }

    /** Gives real time on such a day: what it offered day-ahead stands, less any outage since. That is an open reading. */
    public static @Nullable MarketDay withBidsOf(@Nullable MarketDay dayAhead, @Nullable MarketDay realTime) {
        if (dayAhead == null || realTime == null) {
            return realTime;
        }
        MarketDay.Builder hours = realTime.toBuilder();
        realTime.given()
                .slots()
                .forEach(slot ->
                        Quantity.BID.forEach(quantity -> hours.set(quantity, slot, dayAhead.get(quantity, slot))));
        return hours.build();
    }

    private boolean isLongStart(ResourceRecords records) {
        Resource resource = records.described();
        return resource != null
                && resource.startUpMinutes() != null
                && resource.startUpMinutes() > rules.get(RuleKeys.SFCP_LONG_START);
    }

    private static boolean isWaived(ResourceRecords records, LocalDate date, Market market) {
        return records.waivers().contains(new Waiver(records.resourceId(), date, market));
    }

    /** Lists the assumed rules that its month depends on. */
    public List<RuleKey<?>> keysFor(ResourceRecords records) {
        List<RuleKey<?>> keys = new ArrayList<>();
        if (isLongStart(records) && !notCommitted(records).isEmpty()) {
            keys.add(RuleKeys.SFCP_LONG_START);
        }
        if (records.outages().in(rules.month()).stream()
                .anyMatch(outage -> !outage.natureOfWork().isEmpty())) {
            keys.add(RuleKeys.SFCP_EXEMPT_NATURES);
        }
        return keys;
    }

    /** The hourly table has no other way to give a planned outage, and does not say why its MW are exempt. */
    public Optional<Notice> notice(ResourceRecords records) {
        boolean exempt = records.hourly()
                .in(rules.month())
                .days()
                .anyMatch(day -> day.most(Quantity.GENERIC_EXEMPT) > 0 || day.most(Quantity.FLEX_EXEMPT) > 0);
        return !exempt
                ? Optional.empty()
                : Optional.of(
                        NoticeKind.EXEMPT_AS_PLANNED.about(
                                Subject.resource(records.resourceId(), rules.month()),
                                "the exempt MW of its hourly table are taken as planned outages. Leave out any that only RAAIM exempts."));
    }

    public List<Step> steps(ResourceRecords records) {
        List<Step> steps = new ArrayList<>();
        List<LocalDate> days = notCommitted(records);
        if (!days.isEmpty()) {
            String which = "waived in real time, or a long start with no real-time bid";
            steps.add(
                    Step.given("Days not committed", which, days.size(), Unit.FACTOR)
                            .citing(Proposal.section("8.5.1"))
                            .noting(
                                    "Open reading: on these days its day-ahead bid stands for real time. Forced outages still count."));
        }
        for (Substitution moved : records.substitutions()) {
            Instant from = counted(moved, records).map(Substitution::start).orElse(moved.end());
            if (from.isAfter(moved.start()) && moved.touches(rules.month())) {
                String which = "its hours on days whose day-ahead market had closed when it was approved";
                double hours = Duration.between(moved.start(), from).toMinutes() / 60.0;
                steps.add(Step.given("Substitution that came too late", which, hours, Unit.HOURS)
                        .citing(Proposal.section("8.4"))
                        .noting("This is the substitution " + moved.name() + "."));
            }
        }
        return steps;
    }
}
