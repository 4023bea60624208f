package raworkbench.raaim.method;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.mw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Basis;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MarketChoice;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.Performance;

/** The steps from an hour's obligation to the day's choice of market. */
final class HourSteps {
    private final DayHours day;
    private final Market market;
    private final int slot;
    private final MarketDay input;
    private final Hour hour;

    private HourSteps(DayHours day, Market market, int slot) {
        this.day = day;
        this.market = market;
        this.slot = slot;
        this.input = requireNonNull(day.input().in(market));
        this.hour = day.hour(market, slot).orElseThrow();
    }

    static List<Step> throughMarketChoice(DayHours day, DayLine line, HourSet detail) {
        Product product = line.product();
        List<Step> steps = new ArrayList<>();
        detail.slots().filter(day.hours(product)::has).forEach(slot -> {
            HourSteps hour = new HourSteps(day, line.choice().market(), slot);
            steps.add(hour.obligation(product));
            steps.add(hour.available(product));
        });
        List<Step> performances = Market.BOTH.stream()
                .filter(market -> line.choice().in(market).obligation() > 0)
                .map(market -> performance(day, line, market))
                .toList();
        steps.addAll(BasisSteps.ofDay(day.input(), product));
        steps.addAll(performances);
        steps.add(choice(day, line)
                .restingOn(performances.stream()
                        .map(step -> step.restingOn(List.of()))
                        .toList()));
        return steps;
    }

    private static Step performance(DayHours day, DayLine line, Market market) {
        Product product = line.product();
        Performance performance = line.choice().in(market);
        List<Step> hours = day.hours(product, market)
                .slots()
                .mapToObj(slot -> {
                    Hour hour = day.hour(market, slot).orElseThrow();
                    return Step.of(
                                    "HE" + day.day().hourEnding(slot) + " available",
                                    "obligation − shortfall",
                                    mw(hour.obligation(product)) + " − " + mw(hour.shortfall(product)),
                                    Mw.value(hour.available(product)),
                                    Unit.MW)
                            .reading(day.date(), HourSet.of(slot));
                })
                .toList();
        return Step.of(
                        market.title() + " performance, " + Text.day(day.date()),
                        product.id() + " available ÷ obligation, in MWh summed over the day's "
                                + Text.count(hours.size(), "assessment hour"),
                        mw(performance.available()) + " ÷ " + mw(performance.obligation()),
                        performance.share() * 100,
                        Unit.PERCENT)
                .citing(product == Product.FLEXIBLE ? "Tariff 40.9.3.2(b)" : "Tariff 40.9.3.1(b)")
                .reading(day.date(), day.hours(product, market))
                .restingOn(hours);
    }

    private static Step choice(DayHours day, DayLine line) {
        MarketChoice choice = line.choice();
        String shares = Market.BOTH.stream()
                .filter(market -> choice.in(market).obligation() > 0)
                .map(market ->
                        market.label() + " " + Text.percent(choice.in(market).share(), 4))
                .collect(joining(", ", "min(", ")"));
        return Step.of(
                        "Market used: " + choice.market().label() + ", " + Text.day(day.date()),
                        "the market with the lower performance counts for the whole day",
                        shares,
                        choice.used().share() * 100,
                        Unit.PERCENT)
                .citing("Tariff 40.9.4(a)(1) and (b)")
                .noting(Text.capitalized(choice.reason().words()) + ".")
                .reading(day.date(), day.hours(line.product()));
    }

    private Step obligation(Product product) {
        return switch (product) {
            case TIER2, TIER3 -> throw new IllegalArgumentException("A tier explains its own hours");
            case GENERIC -> genericObligation();
            case FLEXIBLE -> flexibleObligation();
            case COMBINED -> sum("Obligation", genericObligation(), flexibleObligation(), hour.obligation(product));
        };
    }

    private Step available(Product product) {
        return switch (product) {
            case TIER2, TIER3 -> throw new IllegalArgumentException("A tier explains its own hours");
            case GENERIC -> genericAvailable();
            case FLEXIBLE -> flexibleAvailable();
            case COMBINED -> sum("Available", genericAvailable(), flexibleAvailable(), hour.available(product));
        };
    }

    private Step sum(String title, Step generic, Step flexible, long value) {
        return step(
                        title,
                        "generic + flexible",
                        Text.number(generic.value()) + " + " + Text.number(flexible.value()),
                        value)
                .citing("Tariff 40.9.3.3")
                .restingOn(List.of(generic.restingOn(List.of()), flexible.restingOn(List.of())));
    }

    private Step genericObligation() {
        if (!day.overlapOnce()) {
            return step(
                            "Generic obligation",
                            "generic shown − exempt; this method does not take the flexible obligation off",
                            "max(0, " + given(Quantity.GENERIC) + " − " + given(Quantity.GENERIC_EXEMPT) + ")",
                            hour.genericObligation())
                    .restingOn(behindObligation(List.of(Quantity.GENERIC), Quantity.GENERIC_EXEMPT, List.of()));
        }
        String numbers = "max(0, " + given(Quantity.GENERIC) + " − " + given(Quantity.GENERIC_EXEMPT) + " − "
                + mw(hour.flexibleObligation()) + ")";
        return step(
                        "Generic obligation",
                        "generic shown − exempt − flexible obligation, so that no MW counts twice",
                        day.genericHours().has(slot) ? numbers : "not a generic assessment hour",
                        hour.genericObligation())
                .citing("Tariff 40.9.3.1(b), 40.9.3.3(c)")
                .noting(exemptNote(Product.GENERIC, Quantity.GENERIC_EXEMPT))
                .restingOn(behindObligation(
                        List.of(Quantity.GENERIC),
                        Quantity.GENERIC_EXEMPT,
                        day.flexible(market).category() == null
                                ? List.of()
                                : List.of(flexibleObligation().restingOn(List.of()))));
    }

    private Step flexibleObligation() {
        Capacity category = day.flexible(market).category();
        List<String> shown = Capacity.FLEXIBLE.stream()
                .filter(capacity -> input.has(capacity.shown()))
                .map(capacity -> given(capacity.shown()))
                .toList();
        String numbers = "max(0, " + String.join(" + ", shown) + " − " + given(Quantity.FLEX_EXEMPT) + ")";
        return step(
                        "Flexible obligation",
                        "flexible shown − exempt" + (category == null ? "" : ", in the hours of " + category.label()),
                        day.flexible(market).hours().has(slot) ? numbers : "not a flexible assessment hour",
                        hour.flexibleObligation())
                .citing("Tariff 40.9.3.2")
                .noting(exemptNote(Product.FLEXIBLE, Quantity.FLEX_EXEMPT))
                .noting(
                        shown.size() > 1
                                ? "Open reading: several categories are shown, and all are assessed as the highest that has MW in its own hours."
                                : "")
                .restingOn(behindObligation(
                        Capacity.FLEXIBLE.stream()
                                .filter(capacity -> input.has(capacity.shown()))
                                .map(Capacity::shown)
                                .toList(),
                        Quantity.FLEX_EXEMPT,
                        List.of()));
    }

    private List<Step> behindObligation(List<Quantity> shown, Quantity exempt, List<Step> more) {
        List<Step> steps = new ArrayList<>();
        shown.forEach(quantity -> steps.add(input(quantity)));
        Product product = exempt == Quantity.GENERIC_EXEMPT ? Product.GENERIC : Product.FLEXIBLE;
        day.input().basis().substitutions().stream()
                .filter(move ->
                        move.capacity().product() == product && move.markets().contains(market))
                .filter(move -> move.start().isBefore(day.day().startOf(slot + 1))
                        && move.end().isAfter(day.day().startOf(slot)))
                .forEach(move -> steps.add(BasisSteps.substitution(move)));
        if (input.get(exempt, slot) > 0) {
            steps.add(exempt(product, exempt));
            steps.addAll(outages(Basis.Applied::exempt));
        }
        steps.addAll(more);
        return steps;
    }

    private String exemptNote(Product product, Quantity quantity) {
        if (input.get(quantity, slot) == 0 || input.get(Quantity.EXEMPT_CURTAILMENT, slot) == 0) {
            return "";
        }
        Step exempt = exempt(product, quantity);
        return exempt.note().isEmpty()
                ? ""
                : "Exempt, in an open reading: " + exempt.formula() + " = " + exempt.numbers() + ".";
    }

    /** Exempt MW that were given or typed have no formula. */
    private Step exempt(Product product, Quantity quantity) {
        OperatingRange range = day.input().basis().range();
        long curtailment = input.get(Quantity.EXEMPT_CURTAILMENT, slot);
        long shown = input.shown(product, slot);
        long exempt = input.get(quantity, slot);
        boolean generic = product == Product.GENERIC;
        if (range == null
                || exempt
                        != (generic
                                ? range.exemptGeneric(shown, curtailment)
                                : range.exemptFlexible(shown, curtailment))) {
            return input(quantity);
        }
        String formula = "shown − (Pmax − exempt curtailment";
        String left = mw(range.pmax()) + " − " + mw(curtailment);
        String numbers = "(" + left + ")";
        if (!generic && range.slowPmin() > 0) {
            formula += " − a slow unit's Pmin";
            numbers = "max(0, " + left + " − " + mw(range.slowPmin()) + ")";
        }
        if (!generic && range.charging() > 0) {
            formula += " + the charging range that is left";
            numbers += " − min(" + mw(range.charging()) + ", " + left + ")";
        }
        return Step.of(quantity.label(), formula + ")", mw(shown) + " − " + numbers, Mw.value(exempt), Unit.MW)
                .noting("Open reading: the MW shown above what exempt outages leave.");
    }

    private List<Step> behindAvailability(List<Step> more) {
        List<Step> steps = new ArrayList<>(List.of(offered()));
        steps.addAll(bidSources());
        steps.addAll(more);
        if (input.get(Quantity.LIMIT, slot) != Quantity.NONE) {
            steps.add(input(Quantity.LIMIT));
            steps.addAll(outages(applied -> true));
        }
        return steps;
    }

    /** The curve or the regulation that the hour's bid was read from, and any reason why it does not count as it was given. */
    private List<Step> bidSources() {
        Basis basis = day.input().basis();
        MarketDay row = basis.bids().get(market);
        OperatingRange range = basis.range();
        List<Step> steps = new ArrayList<>();
        long scheduled = row == null ? 0 : row.get(Quantity.SELF_SCHEDULE, slot);
        if (row != null) {
            Quantity.BID_SOURCES.stream()
                    .filter(quantity -> row.get(quantity, slot) != quantity.absent())
                    .forEach(quantity -> steps.add(Step.of(
                            quantity.label(),
                            "from the bid",
                            quantity.column(),
                            Mw.value(row.get(quantity, slot)),
                            Unit.MW)));
            long offered = scheduled + row.get(Quantity.ECONOMIC, slot);
            if (offered > input.get(Quantity.SELF_SCHEDULE, slot) + input.get(Quantity.ECONOMIC, slot)
                    && range != null
                    && offered > range.pmax()) {
                steps.add(Step.given("Offer as given", "it counts only up to Pmax", Mw.value(offered), Unit.MW)
                        .noting("Open reading."));
            }
        }
        if (range != null
                && range.slowPmin() > scheduled
                && input.get(Quantity.SELF_SCHEDULE, slot) == range.slowPmin()) {
            steps.add(Step.given(
                    "Slow unit's Pmin, taken as self-scheduled",
                    "minimum load is not flexible in a unit that takes over 90 minutes to start",
                    Mw.value(range.slowPmin()),
                    Unit.MW));
        }
        return steps;
    }

    private Step input(Quantity quantity) {
        return Step.of(
                quantity.label(),
                "from the hour's data",
                quantity.column(),
                Mw.value(input.get(quantity, slot)),
                Unit.MW);
    }

    private List<Step> outages(Predicate<Basis.Applied> wanted) {
        return day.input().basis().outages().stream()
                .filter(applied -> applied.appliesIn(market) && wanted.test(applied))
                .filter(applied -> applied.outage()
                        .overlaps(day.day().startOf(slot), day.day().startOf(slot + 1)))
                .map(BasisSteps::outage)
                .toList();
    }

    private Step genericAvailable() {
        if (!day.overlapOnce()) {
            return step(
                            "Generic available",
                            "smaller of the obligation and what is offered",
                            "min(" + mw(hour.genericObligation()) + ", " + mw(hour.offered()) + ")",
                            hour.genericAvailable())
                    .restingOn(behindAvailability(List.of()));
        }
        boolean charges = hour.charging() > 0;
        String taken = charges
                ? "max(0, " + mw(hour.flexibleAvailable()) + " − " + mw(hour.charging()) + ")"
                : mw(hour.flexibleAvailable());
        return step(
                        "Generic available",
                        "smaller of the obligation and (offered − MW counted as flexible"
                                + (charges ? " beyond the charging range)" : ")"),
                        "min(" + mw(hour.genericObligation()) + ", " + mw(hour.offered()) + " − " + taken + ")",
                        hour.genericAvailable())
                .citing("Tariff 40.9.3.1(b), 40.9.3.3(c)")
                .noting(charges ? "Open reading: flexible MW are met from the charging range first." : "")
                .restingOn(behindAvailability(
                        day.flexible(market).category() == null
                                ? List.of()
                                : List.of(flexibleAvailable().restingOn(List.of()))));
    }

    private Step flexibleAvailable() {
        boolean charges = hour.charging() > 0;
        return step(
                        "Flexible available",
                        "smaller of the obligation and (offered − self-schedule" + (charges ? " + charging" : "")
                                + "): only priced MW count",
                        "min(" + mw(hour.flexibleObligation()) + ", max(0, " + mw(hour.offered()) + " − "
                                + given(Quantity.SELF_SCHEDULE) + ")" + (charges ? " + " + mw(hour.charging()) : "")
                                + ")",
                        hour.flexibleAvailable())
                .citing("Tariff 40.9.3.2(b)")
                .restingOn(behindAvailability(List.of()));
    }

    private Step offered() {
        String bids = given(Quantity.SELF_SCHEDULE) + " + " + given(Quantity.ECONOMIC);
        return input.get(Quantity.LIMIT, slot) == Quantity.NONE
                ? step("Offered", "self-schedule + economic bid", bids, hour.offered())
                : step(
                        "Offered",
                        "self-schedule + economic bid, up to what outages leave",
                        "min(" + bids + ", " + given(Quantity.LIMIT) + ")",
                        hour.offered());
    }

    private String given(Quantity quantity) {
        return mw(input.get(quantity, slot));
    }

    private Step step(String title, String formula, String numbers, long value) {
        String when = " in HE" + day.day().hourEnding(slot) + ", " + market.label();
        return Step.of(title + when, formula, numbers, Mw.value(value), Unit.MW).reading(day.date(), HourSet.of(slot));
    }
}
