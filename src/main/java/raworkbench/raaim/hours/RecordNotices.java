package raworkbench.raaim.hours;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Basis;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;

/** What a reader should know about the way from one resource's records to its hours. */
final class RecordNotices {
    private final DayBuilder builder;
    private final ResourceRecords records;
    private final List<ResourceDay> days;
    private final RaaimRules rules;
    private final String month;
    private final List<Notice> notices = new ArrayList<>();

    private RecordNotices(DayBuilder builder, List<ResourceDay> days, RaaimRules rules) {
        this.builder = builder;
        this.days = days;
        this.rules = rules;
        records = builder.records();
        month = Text.month(rules.month());
    }

    static List<Notice> of(Portfolio portfolio, DayBuilder builder, List<ResourceDay> days, RaaimRules rules) {
        RecordNotices about = new RecordNotices(builder, days, rules);
        about.exemptCapacity();
        if (builder.isHourly()) {
            about.unusedRecords();
        } else {
            about.substitutions(portfolio);
        }
        // The rest cannot matter where everything is exempt.
        if (!about.isAllExempt()) {
            about.unassessedMarkets();
            about.sizes();
            if (!builder.isHourly()) {
                about.standIns();
                about.bids();
            }
        }
        return about.notices;
    }

    private static boolean isShown(ResourceDay day) {
        return Arrays.stream(Capacity.values()).anyMatch(day::shows);
    }

    private boolean isAllExempt() {
        return days.stream().noneMatch(RecordNotices::isShown)
                && days.stream().anyMatch(day -> !day.basis().exemptCapacity().isEmpty());
    }

    private void exemptCapacity() {
        Map<Basis.Ground, SortedSet<Product>> products = new LinkedHashMap<>();
        days.forEach(day -> day.basis()
                .exemptCapacity()
                .forEach(exempt -> products.computeIfAbsent(exempt.ground(), unused -> new TreeSet<>())
                        .add(exempt.product())));
        products.forEach((ground, exempt) -> notices.add(exemptNotice(records.resourceId(), exempt, ground)));
    }

    private static Notice exemptNotice(String resourceId, Collection<Product> products, Basis.Ground ground) {
        String subject = ground.equals(ExemptProducts.THIRD_PARTY)
                ? resourceId
                : Text.capitalized(products.stream().map(Product::id).collect(joining(" and "))) + " capacity of "
                        + resourceId;
        return Notice.note(ground.topic(), subject + " is not assessed, because " + ground.why() + ".");
    }

    private void unusedRecords() {
        if (!builder.shown().isEmpty() || !builder.outages().isEmpty() || records.hasBids(rules.month())) {
            warn(
                    "records beside an hourly table",
                    "has rows in the hourly table for " + month
                            + ", so its showings, bids, outages and substitutions are not applied in that month.");
        }
    }

    private void substitutions(Portfolio portfolio) {
        List<LocalDate> overdrawn = TradingDay.in(rules.month()).stream()
                .filter(builder.shown()::isOverdrawn)
                .map(TradingDay::date)
                .toList();
        if (!overdrawn.isEmpty()) {
            warn(
                    "substitutions",
                    "gives its substitutes more MW than it shows on " + Text.some(overdrawn, 3)
                            + ". Its own obligation stops at 0.");
        }
        for (Substitution moved : records.substitutions()) {
            if (!moved.resourceId().equals(records.resourceId()) || !moved.touches(rules.month())) {
                continue;
            }
            if (moved.endsTooSoon()) {
                warn(
                        "substitutions",
                        "has a substitution by " + moved.substituteName() + " that starts in mid-day ("
                                + Pacific.text(moved.start())
                                + ") but does not run to the end of the next day, as tariff 40.9.3.6(c)(2) requires. It is applied as given.");
            }
            portfolio
                    .find(moved.substituteId())
                    .filter(substitute -> Portfolio.isThirdParty(substitute, rules.month()))
                    .ifPresent(substitute ->
                            notices.add(exemptNotice(substitute.resourceId(), List.of(), ExemptProducts.THIRD_PARTY)));
        }
    }

    /** What the user's own rows say outright needs no notice, unless it leaves nothing to assess. */
    private void unassessedMarkets() {
        Map<Basis.UnassessedMarket, List<LocalDate>> dates = new LinkedHashMap<>();
        days.forEach(day -> day.basis()
                .unassessedMarkets()
                .forEach(left ->
                        dates.computeIfAbsent(left, unused -> new ArrayList<>()).add(day.date())));
        dates.forEach((left, when) -> {
            Basis.Ground ground = left.ground();
            if (ground.topic().equals(AssessedMarkets.NOT_LOADED)) {
                notices.add(Notice.warning(
                        ground.topic(),
                        "The " + left.market().label() + " market is not assessed, because " + ground.why() + "."));
            } else if (ground.topic().equals(AssessedMarkets.NOT_COMMITTED)) {
                note(
                        ground.topic(),
                        "is assessed day-ahead only on " + Text.count(when.size(), "day") + " (" + Text.some(when, 3)
                                + "), because " + ground.why() + ".");
            } else if (ground.rule() != null) {
                note(ground.topic(), "is not assessed " + left.market().label() + ", because " + ground.why() + ".");
            }
        });
        if (!dates.isEmpty() && days.stream().allMatch(day -> day.dayAhead() == null && day.realTime() == null)) {
            warn(
                    "bids in the wrong market",
                    "is assessed in neither market in " + month + ", because "
                            + dates.keySet().stream()
                                    .map(left -> left.ground().why())
                                    .distinct()
                                    .collect(joining(", and "))
                            + ".");
        }
    }

    private void sizes() {
        if (records.pmax(rules.month()).isEmpty()) {
            return;
        }
        OperatingRange range = builder.range();
        long generic = most(Product.GENERIC);
        long flexible = most(Product.FLEXIBLE);
        if (!builder.isEstimate() && generic + flexible > 0) {
            notices.addAll(BidDoubts.of(records.resourceId() + ", " + month, days, range));
        }
        if (generic > range.pmax()) {
            warn(
                    "showings above Pmax",
                    "shows " + Text.mw(generic) + " MW in " + month + ", above its Pmax of " + Text.mw(range.pmax())
                            + " MW.");
        }
        if (flexible > range.pmax() + range.charging()) {
            warn(
                    "showings above Pmax",
                    "shows " + Text.mw(flexible) + " flexible MW in " + month + ", above its Pmax of "
                            + Text.mw(range.pmax()) + " MW"
                            + (range.charging() > 0
                                    ? " and its charging range of " + Text.mw(range.charging()) + " MW together."
                                    : "."));
        }
    }

    private long most(Product product) {
        return days.stream().mapToLong(day -> day.mostShown(product)).max().orElse(0);
    }

    private void standIns() {
        Resource resource = records.described();
        OperatingRange range = builder.range();
        if (records.pmax(rules.month()).isEmpty() && !builder.outages().isEmpty()) {
            note(
                    "missing Pmax",
                    "has no Pmax, so the most that it shows or offers, " + Text.mw(range.pmax())
                            + " MW, stands in for it. Give pmax_mw in a resources table.");
        }
        if (resource == null || most(Product.FLEXIBLE) == 0) {
            return;
        }
        if (resource.pmin() > 0 && resource.startUpMinutes() == null) {
            note(
                    "missing start-up times",
                    "has a Pmin but no start-up time, so it is taken as a fast starter, whose Pmin can be flexible. Give start_up_minutes in the resources table.");
        }
        if (resource.pmin() >= 0
                && resource.isStorage()
                && (builder.isEstimate() || !builder.outages().isEmpty())) {
            note(
                    "missing charging ranges",
                    "is storage with no Pmin below zero, so its charging range is taken as " + Text.mw(range.charging())
                            + " MW. Give pmin_mw in the resources table.");
        }
    }

    private void bids() {
        if (!builder.isEstimate()) {
            missingBids();
        }
        Resource resource = records.described();
        if (resource != null && resource.startsFast() && resource.pmin() > 0 && leavesOutPmin(resource)) {
            warn(
                    "bids without minimum load",
                    "starts within 90 minutes, so its Pmin of " + Text.mw(resource.pmin())
                            + " MW can count as economic, but its economic_mw is just Pmax − Pmin. "
                            + "If it was not self-scheduled, add Pmin to economic_mw, or give curve_low_mw and curve_high_mw.");
        }
        if ((resource == null || !resource.isStorage())
                && builder.rows()
                        .days()
                        .anyMatch(day -> day.has(Quantity.REGULATION_UP) || day.has(Quantity.REGULATION_DOWN))) {
            note(
                    "regulation bids",
                    "has regulation bids, which count only for storage. If it is storage, give its technology in the resources table.");
        }
    }

    /** Whether any hour's own economic MW, not those read from a curve, are the range above Pmin. */
    private boolean leavesOutPmin(Resource resource) {
        long above = resource.pmax() - resource.pmin();
        return above > 0
                && builder.rows()
                        .days()
                        .anyMatch(day -> day.given()
                                .slots()
                                .anyMatch(slot -> day.get(Quantity.ECONOMIC, slot) == above
                                        && day.get(Quantity.CURVE_LOW, slot) == Quantity.NONE));
    }

    private void missingBids() {
        List<String> wholeDays = new ArrayList<>();
        List<String> hours = new ArrayList<>();
        for (ResourceDay day : days) {
            List<Market> without = new ArrayList<>();
            for (Market market : Market.BOTH) {
                MarketDay bids = builder.rows().get(day.date(), market);
                HourSet owed = hoursOwed(day, market);
                if (bids != null) {
                    owed.without(bids.given())
                            .slots()
                            .forEach(slot ->
                                    hours.add(day.date() + " HE" + day.day().hourEnding(slot) + " " + market));
                } else if (!owed.isEmpty()) {
                    without.add(market);
                }
            }
            if (!without.isEmpty()) {
                wholeDays.add(day.date() + (without.size() == 1 ? " " + without.get(0) : ""));
            }
        }
        if (!wholeDays.isEmpty()) {
            warn(
                    "days without bids",
                    "has no bids on " + Text.count(wholeDays.size(), "assessed day") + " (" + Text.some(wholeDays, 3)
                            + "), and is taken to offer nothing then. If it had no obligation in a market, give its start_up_minutes or assessed_in, or a market waiver.");
        }
        if (!hours.isEmpty()) {
            warn(
                    "hours without bids",
                    "has no bid in " + Text.count(hours.size(), "assessment hour") + " (" + Text.some(hours, 3)
                            + "), and is taken to offer nothing then.");
        }
    }

    /** The hours in which a bid would make a difference: something is owed, and outages leave something to offer. */
    private HourSet hoursOwed(ResourceDay day, Market market) {
        MarketDay hours = day.in(market);
        if (hours == null) {
            return HourSet.NONE;
        }
        DayHours assessed = DayHours.assess(day, rules, false);
        return assessed.hours(Product.COMBINED)
                .slots()
                .filter(slot -> assessed.hour(hours, slot).obligation(Product.COMBINED) > 0
                        && hours.get(Quantity.LIMIT, slot) > 0)
                .mapToObj(HourSet::of)
                .reduce(HourSet.NONE, HourSet::with);
    }

    private void warn(String topic, String text) {
        notices.add(Notice.warning(topic, records.resourceId() + " " + text));
    }

    private void note(String topic, String text) {
        notices.add(Notice.note(topic, records.resourceId() + " " + text));
    }
}
