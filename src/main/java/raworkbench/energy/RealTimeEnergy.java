package raworkbench.energy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Groups;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.energy.EnergyPeriod.Day;

/** Settles a fleet's real-time intervals. A resource is split the first time that it is asked for. */
public final class RealTimeEnergy {
    private final SortedMap<String, List<EnergyInterval>> byResource;
    private final Map<String, BidFiling> filings;
    private final Portfolio fleet;
    private final Supplier<Prices> prices;
    private final Rulebook rulebook;
    private final List<YearMonth> months;
    private final Map<String, List<IntervalEnergy>> split = new ConcurrentHashMap<>();
    private final Map<YearMonth, MonthRules> rules = new ConcurrentHashMap<>();

    public RealTimeEnergy(
            List<EnergyInterval> all,
            List<BidFiling> filed,
            Portfolio fleet,
            Supplier<Prices> prices,
            Rulebook rulebook) {
        this.byResource = Groups.sortedBy(all, EnergyInterval::resourceId);
        this.filings = filed.stream().collect(toMap(BidFiling::resourceId, filing -> filing));
        this.fleet = fleet;
        this.prices = prices;
        this.rulebook = rulebook;
        this.months = IntervalCalendar.months(all.stream().map(EnergyInterval::start));
    }

    public List<String> resources() {
        return List.copyOf(byResource.keySet());
    }

    public List<YearMonth> months() {
        return months;
    }

    /** Returns the resource's wanted months, each under the rule then in force. */
    public List<EnergyPeriod> settle(String id, Predicate<YearMonth> wanted) {
        List<EnergyPeriod> settled = new ArrayList<>();
        IntervalCalendar.byMonthAndDay(energy(id), IntervalEnergy::start).forEach((month, dates) -> {
            if (wanted.test(month)) {
                List<Day> days = new ArrayList<>();
                dates.forEach((date, own) -> days.add(new Day(date, own, defaultBidIfNeeded(id, date, own))));
                settled.add(new EnergyPeriod(id, days, EnergyPricing.under(EnergyRule.in(rules(month)))));
            }
        });
        return settled;
    }

    /** Returns the resource's split intervals in time order. */
    public List<IntervalEnergy> energy(String id) {
        return split.computeIfAbsent(id, key -> {
            Resource resource = resource(id);
            List<EnergyInterval> own = byResource.getOrDefault(id, List.of()).stream()
                    .sorted(comparing(EnergyInterval::start))
                    .toList();
            return EnergySplit.of(own, resource, start -> nodePrice(resource, start), this::rules);
        });
    }

    private double nodePrice(Resource resource, Instant start) {
        try {
            return prices.get().at(resource.traits().node(), start);
        } catch (BadInputException none) {
            Notice reason = none.reasons().get(0);
            throw new BadInputException(
                    List.of(reason.kind()
                            .of(resource.id() + " has no lmp for " + Pacific.text(start) + ". " + reason.text())
                            .offering(reason.remedies())),
                    none);
        }
    }

    public DefaultBid defaultBid(BidFiling filing, LocalDate date) {
        List<IntervalEnergy> history =
                filing.option() == BidFiling.Option.LMP ? energy(filing.resourceId()) : List.of();
        return DefaultBid.of(filing, date, history, rules(YearMonth.from(date)));
    }

    private @Nullable Double defaultBidIfNeeded(String id, LocalDate date, List<IntervalEnergy> day) {
        BidFiling filing = filings.get(id);
        return filing != null && needsDefaultBid(day) ? defaultBid(filing, date).price() : null;
    }

    private static boolean needsDefaultBid(List<IntervalEnergy> day) {
        return day.stream()
                .anyMatch(each -> each.interval().deviation() && each.interval().defaultBid() == null);
    }

    public List<Notice> notices(List<EnergyPeriod> settled) {
        List<Notice> notices = new ArrayList<>();
        settled.stream()
                .map(EnergyPeriod::resourceId)
                .distinct()
                .forEach(id -> priceNotice(id).ifPresent(notices::add));
        for (EnergyPeriod period : settled) {
            if (period.intervals().anyMatch(each -> each.energy().split().ramping() != 0)) {
                if (EnergySplit.hasResidualEnergy(resource(period.resourceId()))) {
                    notices.addAll(rules(period.month()).caveats(List.of(RuleKeys.BAND_MINUTES)));
                }
                notices.add(NoticeKind.METHOD.of(
                        "Energy in ramping_mwh is neither residual nor optimal. It is not priced here."));
            }
            BidFiling filing = filings.get(period.resourceId());
            boolean needed = period.days().stream().anyMatch(day -> needsDefaultBid(day.intervals()));
            if (needed && filing == null) {
                period.days().stream()
                        .filter(day -> needsDefaultBid(day.intervals()))
                        .forEach(day -> notices.add(NoticeKind.NO_DEFAULT_BID
                                .about(
                                        Subject.resource(period.resourceId()).between(day.date(), day.date()),
                                        "it has no default energy bid, so the metric reprices by its bid and the LMP alone.")
                                .offering(new Remedy.GiveTable("default bids"))));
            } else if (needed && filing != null && filing.option() == BidFiling.Option.LMP) {
                notices.addAll(rules(period.month()).caveats(List.of(RuleKeys.DEB_INTERVALS)));
            }
        }
        return notices.stream().distinct().toList();
    }

    public List<Notice> notices(DefaultBid bid) {
        String id = bid.filing().resourceId();
        List<Notice> notices = new ArrayList<>();
        if (bid.used() != bid.filing().option()) {
            notices.add(NoticeKind.NO_DEFAULT_BID.about(
                    Subject.resource(id), "it is at its variable cost. " + bid.fallbackReason()));
        }
        if (bid.filing().option() == BidFiling.Option.LMP) {
            notices.addAll(rules(YearMonth.from(bid.date())).caveats(List.of(RuleKeys.DEB_INTERVALS)));
            priceNotice(id).ifPresent(notices::add);
        }
        return notices;
    }

    /** Gives a notice if the resource's intervals take prices that are not its own node's by name. */
    private Optional<Notice> priceNotice(String id) {
        boolean needsPrices = byResource.getOrDefault(id, List.of()).stream().anyMatch(each -> each.lmp() == null);
        return needsPrices ? prices.get().standIn(id, resource(id).traits().node()) : Optional.empty();
    }

    private Resource resource(String id) {
        return fleet.find(id).map(ResourceRecords::resource).orElseGet(() -> Resource.ofSize(id, 0));
    }

    private MonthRules rules(YearMonth month) {
        return rules.computeIfAbsent(month, rulebook::in);
    }
}
