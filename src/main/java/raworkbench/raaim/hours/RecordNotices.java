package raworkbench.raaim.hours;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.ReportDays;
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
    private final Subject subject;
    private final List<Notice> notices = new ArrayList<>();

    private RecordNotices(DayBuilder builder, List<ResourceDay> days, RaaimRules rules) {
        this.builder = builder;
        this.days = days;
        this.rules = rules;
        records = builder.records();
        subject = Subject.resource(records.resourceId(), rules.month());
    }

    static List<Notice> of(Portfolio portfolio, DayBuilder builder, List<ResourceDay> days, RaaimRules rules) {
        RecordNotices about = new RecordNotices(builder, days, rules);
        about.exemptCapacity();
        if (!builder.isHourly()) {
            about.substitutions(portfolio);
        }
        // The rest cannot matter where everything is exempt.
        if (!about.isAllExempt()) {
            about.unassessedMarkets();
            about.sizes();
            if (!builder.isHourly()) {
                about.reports(portfolio.reportDays());
                about.standIns();
                about.weather();
                about.bids();
            }
        }
        return about.notices;
    }

    private boolean isAllExempt() {
        return days.stream().noneMatch(ResourceDay::isShown)
                && days.stream().anyMatch(day -> !day.basis().exemptCapacity().isEmpty());
    }

    private void exemptCapacity() {
        Map<Basis.Ground, SortedSet<Product>> products = new LinkedHashMap<>();
        days.forEach(day -> day.basis()
                .exemptCapacity()
                .forEach(exempt -> products.computeIfAbsent(exempt.ground(), unused -> new TreeSet<>())
                        .add(exempt.product())));
        if (products.remove(WeatherOffers.NO_OUTPUT) != null) {
            notices.add(NoticeKind.NO_WEATHER
                    .about(
                            subject,
                            Text.mw(WeatherOffers.leftOut(days)) + " MW of generic capacity are left out, because "
                                    + WeatherOffers.NO_OUTPUT.why() + ".")
                    .offering(new Remedy.GiveTable("load")));
        }
        products.forEach((ground, exempt) -> notices.add(exemptNotice(records.resourceId(), exempt, ground)));
    }

    private static Notice exemptNotice(String resourceId, Collection<Product> products, Basis.Ground ground) {
        String what = ground.equals(ExemptProducts.THIRD_PARTY)
                ? "it"
                : products.stream().map(Product::id).collect(joining(" and ")) + " capacity";
        return NoticeKind.NOT_ASSESSED
                .about(Subject.resource(resourceId), what + " is not assessed, because " + ground.why() + ".")
                .offering(Stream.ofNullable(ground.rule())
                        .map(rule -> rule.toChange("To change the rule"))
                        .toList());
    }

    private void substitutions(Portfolio portfolio) {
        List<LocalDate> overdrawn = TradingDay.in(rules.month()).stream()
                .filter(builder.shown()::isOverdrawn)
                .map(TradingDay::date)
                .toList();
        if (!overdrawn.isEmpty()) {
            tell(
                    NoticeKind.ODD_SUBSTITUTION,
                    "it gives its substitutes more MW than it shows on " + Text.some(overdrawn, 3)
                            + ". Its own obligation stops at 0.");
        }
        for (Substitution moved : records.substitutionsIn(rules.month())) {
            if (!moved.resourceId().equals(records.resourceId())) {
                continue;
            }
            if (moved.endsTooSoon()) {
                tell(
                        NoticeKind.ODD_SUBSTITUTION,
                        "it has a substitution by " + moved.substituteName() + " that starts in mid-day ("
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
            if (builder.markets().isNotCommitted(left)) {
                tell(
                        NoticeKind.ONE_MARKET,
                        "it is assessed day-ahead only on " + Text.count(when.size(), "day") + " (" + Text.some(when, 3)
                                + "), because " + ground.why() + ".");
            } else if (ground.rule() != null) {
                tellOfResource(
                        NoticeKind.ONE_MARKET,
                        "it is not assessed " + left.market().label() + ", because " + ground.why() + ".");
            }
        });
        if (!dates.isEmpty() && days.stream().allMatch(ResourceDay::isBlank)) {
            tell(
                    NoticeKind.NO_MARKET,
                    "it is assessed in neither market, because "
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
        if (generic + flexible > 0) {
            offersCut(range);
        }
        if (generic > range.pmax()) {
            tell(
                    NoticeKind.ABOVE_PMAX,
                    "it shows " + Text.mw(generic) + " MW, above its Pmax of " + Text.mw(range.pmax()) + " MW.");
        }
        if (flexible > range.pmax() + range.charging()) {
            tell(
                    NoticeKind.ABOVE_PMAX,
                    "it shows " + Text.mw(flexible) + " flexible MW, above its Pmax of " + Text.mw(range.pmax()) + " MW"
                            + (range.charging() > 0
                                    ? " and its charging range of " + Text.mw(range.charging()) + " MW together."
                                    : "."));
        }
    }

    private void offersCut(OperatingRange range) {
        // Most months need no look at their hours.
        if (records.resource() == null
                || builder.given()
                        .days()
                        .allMatch(day -> range.slowPmin() == 0
                                && day.most(Quantity.SELF_SCHEDULE) + day.most(Quantity.ECONOMIC) <= range.pmax())) {
            return;
        }
        long offered = Ranges.most(
                builder.given(),
                (day, slot) -> day.get(Quantity.SELF_SCHEDULE, slot) + day.get(Quantity.ECONOMIC, slot));
        if (offered > range.pmax()) {
            tell(
                    NoticeKind.BIDS_CUT,
                    "it offers up to " + Text.mw(offered) + " MW, which counts up to its Pmax of "
                            + Text.mw(range.pmax()) + " MW.");
        }
        if (most(Product.FLEXIBLE) > 0
                && Ranges.most(
                                builder.given(),
                                (day, slot) -> Math.min(
                                        day.get(Quantity.ECONOMIC, slot),
                                        range.slowPmin() - day.get(Quantity.SELF_SCHEDULE, slot)))
                        > 0) {
            tell(
                    NoticeKind.BIDS_CUT,
                    "it is a slow unit, so the first " + Text.mw(range.slowPmin())
                            + " MW of its offer are not flexible, though it self-schedules less.");
        }
    }

    private long most(Product product) {
        return days.stream().mapToLong(day -> day.mostShown(product)).max().orElse(0);
    }

    private void standIns() {
        Resource resource = records.described();
        OperatingRange range = builder.range();
        if (records.pmax(rules.month()).isEmpty() && !builder.outages().isEmpty()) {
            standIn(
                    "it has no Pmax, so the most that it shows or offers, " + Text.mw(range.pmax())
                            + " MW, stands in for it.",
                    "Give pmax_mw in a resources table.");
        }
        if (resource == null || most(Product.FLEXIBLE) == 0) {
            return;
        }
        if (resource.pmin() > 0 && resource.startUpMinutes() == null) {
            standIn(
                    "it has a Pmin but no start-up time, so it is taken as a fast starter, whose Pmin can be flexible.",
                    "Give start_up_minutes in the resources table.");
        }
        if (resource.pmin() >= 0
                && resource.isStorage()
                && (days.stream().anyMatch(day -> !day.basis().notLoaded().isEmpty())
                        || !builder.outages().isEmpty())) {
            standIn(
                    "it is storage with no Pmin below zero, so its charging range is taken as "
                            + Text.mw(range.charging()) + " MW.",
                    "Give pmin_mw in the resources table.");
        }
    }

    private void reports(ReportDays reportDays) {
        if (reportDays.last() != null && records.outages().isRated()) {
            reportDays.inPart(rules.month()).ifPresent(notices::add);
        }
    }

    private void bids() {
        if (!builder.loading().hasNoBids()) {
            missingBids();
        }
        Resource resource = records.described();
        if (resource != null
                && resource.startsFast()
                && resource.pmin() > 0
                && most(Product.FLEXIBLE) > resource.pmax() - resource.pmin()
                && leavesOutPmin(resource)) {
            notices.add(NoticeKind.MINIMUM_LOAD_NOT_BID
                    .about(
                            subject.ofProduct(Product.FLEXIBLE.id()),
                            "it starts within 90 minutes, so its Pmin of " + Text.mw(resource.pmin())
                                    + " MW could be bid as economic, but only Pmax − Pmin is.")
                    .advising("Add Pmin to economic_mw or self_schedule_mw, or give curve_low_mw and curve_high_mw."));
        }
        if ((resource == null || !resource.isStorage())
                && builder.rows()
                        .days()
                        .anyMatch(day -> day.has(Quantity.REGULATION_UP) || day.has(Quantity.REGULATION_DOWN))) {
            standIn(
                    "it has regulation bids, which count only for storage.",
                    "If it is storage, give its technology in the resources table.");
        }
    }

    /** Whether any hour's own economic MW, not those read from a curve, are the range above Pmin, with nothing beneath them. */
    private boolean leavesOutPmin(Resource resource) {
        long above = resource.pmax() - resource.pmin();
        return above > 0
                && builder.rows()
                        .days()
                        .anyMatch(day -> day.given()
                                .slots()
                                .anyMatch(slot -> day.get(Quantity.ECONOMIC, slot) == above
                                        && day.get(Quantity.SELF_SCHEDULE, slot) == 0
                                        && day.get(Quantity.CURVE_LOW, slot) == Quantity.NONE));
    }

    private void missingBids() {
        List<String> wholeDays = new ArrayList<>();
        List<String> hours = new ArrayList<>();
        for (ResourceDay day : days) {
            List<Market> without = new ArrayList<>();
            for (Market market : Market.BOTH) {
                MarketDay bids = builder.rows().get(day.date(), market);
                HourSet owed = bids != null && bids.given().count() == day.day().hours()
                        ? HourSet.NONE
                        : hoursOwed(day, market);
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
            notices.add(
                    NoticeKind.DAYS_WITHOUT_BIDS
                            .about(
                                    subject,
                                    "it has no bids on " + Text.count(wholeDays.size(), "loaded day") + " ("
                                            + Text.some(wholeDays, 3) + "), and so offers nothing then.")
                            .advising(
                                    "If it had no obligation in a market, give its start_up_minutes or assessed_in, or a market waiver."));
        }
        if (!hours.isEmpty()) {
            tell(
                    NoticeKind.HOURS_WITHOUT_BIDS,
                    "it has no bid in " + Text.count(hours.size(), "assessment hour") + " (" + Text.some(hours, 3)
                            + "), and so offers nothing then.");
        }
    }

    /** The loaded hours in which a bid would make a difference. */
    private HourSet hoursOwed(ResourceDay day, Market market) {
        HourSet loaded = day.day().allHours().without(day.basis().notLoaded().getOrDefault(market, HourSet.NONE));
        return DayHours.assess(day, rules, false).wantingBids(market, Product.COMBINED, loaded);
    }

    private void tell(NoticeKind kind, String fact) {
        notices.add(kind.about(subject, fact));
    }

    /** For what is the same in every month. */
    private void tellOfResource(NoticeKind kind, String fact) {
        notices.add(kind.about(Subject.resource(records.resourceId()), fact));
    }

    private void standIn(String fact, String advice) {
        notices.add(NoticeKind.STAND_IN
                .about(Subject.resource(records.resourceId()), fact)
                .advising(advice));
    }

    private void weather() {
        if (builder.followsWeather()
                && days.stream()
                        .anyMatch(day -> day.shows(Capacity.GENERIC)
                                && !day.basis().notLoaded().isEmpty())) {
            notices.add(
                    NoticeKind.METHOD.of(
                            "Where their bids are not loaded, wind and solar are taken to offer no more than Pmax × the hour's output of their technology ÷ its highest in the load data. This is an assumption, and not CAISO's."));
        }
    }
}
