package raworkbench.raaim.method;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** The steps that say why a resource, a market or some MW were not assessed, and by which rule or record. */
public final class BasisSteps {
    private static final String FILING = "2018 filing, proposal section 5.1.4";

    private BasisSteps() {}

    /** What was left out of a product's whole month: a step for each reason. */
    public static List<Step> ofMonth(ResourceMonth month, Product product) {
        List<Step> steps = new ArrayList<>();
        Map<Basis.Ground, List<Basis.ExemptCapacity>> exempt = new LinkedHashMap<>();
        Map<Basis.UnassessedMarket, List<Integer>> markets = new LinkedHashMap<>();
        for (ResourceDay day : month.days()) {
            exempt(day, product)
                    .forEach(each -> exempt.computeIfAbsent(each.ground(), unused -> new ArrayList<>())
                            .add(each));
            day.basis()
                    .unassessedMarkets()
                    .forEach(left -> markets.computeIfAbsent(left, unused -> new ArrayList<>())
                            .add(day.date().getDayOfMonth()));
        }
        String when = Text.month(month.month());
        exempt.values()
                .forEach(all -> all.stream()
                        .collect(toMap(
                                Basis.ExemptCapacity::product,
                                each -> each,
                                BinaryOperator.maxBy(comparingLong(Basis.ExemptCapacity::mw)),
                                TreeMap::new))
                        .values()
                        .forEach(largest -> steps.add(exemptCapacity(largest, when))));
        markets.forEach((left, days) -> steps.add(unassessed(left, when)
                .noting(
                        days.size() == month.days().size()
                                ? "On every day."
                                : "On days " + Text.some(days, 31) + ".")));
        for (Market market : Market.BOTH) {
            List<LocalDate> dates = month.days().stream()
                    .filter(day -> isNotLoaded(day, market))
                    .map(ResourceDay::date)
                    .toList();
            if (!dates.isEmpty()) {
                steps.add(notLoaded("Days without " + market.label() + " bids loaded, " + when, dates.size())
                        .noting("On " + DateRuns.of(dates) + "."));
            }
        }
        relief(month, product, when).ifPresent(steps::add);
        return steps;
    }

    /** The outages and substitutions that lowered the month's obligation, if any did. */
    private static Optional<Step> relief(ResourceMonth month, Product product, String when) {
        Map<String, Step> records = new LinkedHashMap<>();
        Set<LocalDate> dates = new HashSet<>();
        for (ResourceDay day : month.days()) {
            relieving(day, product).forEach(step -> {
                records.putIfAbsent(step.title() + step.numbers(), step);
                dates.add(day.date());
            });
        }
        return records.isEmpty()
                ? Optional.empty()
                : Optional.of(Step.given(
                                "Days with MW relieved, " + when,
                                "exempt outages and substitutes lower the obligation in their hours",
                                dates.size(),
                                Unit.FACTOR)
                        .citing("Tariff 40.9.4(a)(4)")
                        .restingOn(List.copyOf(records.values())));
    }

    /** A day's exempt capacity, each market that does not count, and what came too late for day-ahead. */
    static List<Step> ofDay(ResourceDay day, Product product) {
        String when = Text.day(day.date());
        return Stream.of(
                        day.basis().exemptCapacity().stream().map(each -> exemptCapacity(each, when)),
                        day.basis().unassessedMarkets().stream().map(left -> unassessed(left, when)),
                        Market.BOTH.stream()
                                .filter(market -> isNotLoaded(day, market))
                                .map(market -> notLoaded(
                                        "Hours without " + market.label() + " bids loaded, " + when,
                                        requireNonNull(day.basis().notLoaded().get(market))
                                                .count())),
                        day.dayAhead() == null ? Stream.<Step>empty() : lateOutages(day).stream(),
                        inOneMarket(day, product))
                .flatMap(steps -> steps)
                .map(step -> step.reading(day.date(), HourSet.NONE))
                .toList();
    }

    /** For a day on which the product has no obligation, the records and rules that took it away, if any did. */
    public static List<Step> ofIdleDay(ResourceDay day, Product product) {
        List<Step> steps = new ArrayList<>(ofDay(day, product));
        List<Step> records = relieving(day, product).toList();
        if (!records.isEmpty()) {
            steps.add(Step.given(
                            "No obligation, " + Text.day(day.date()),
                            "nothing is left to assess, or it is no assessment day; these records apply",
                            0,
                            Unit.MW)
                    .citing("Tariff 40.9.4(a)(4)")
                    .reading(day.date(), HourSet.NONE)
                    .restingOn(records));
        }
        return steps;
    }

    private static Stream<Step> relieving(ResourceDay day, Product product) {
        boolean exempted = day.most(hours ->
                        slot -> (product.includes(Product.GENERIC) ? hours.get(Quantity.GENERIC_EXEMPT, slot) : 0)
                                + (product.includes(Product.FLEXIBLE) ? hours.get(Quantity.FLEX_EXEMPT, slot) : 0))
                > 0;
        return Stream.concat(
                day.basis().outages().stream()
                        .filter(applied -> exempted && applied.exempt())
                        .map(BasisSteps::outage),
                day.basis().substitutions().stream()
                        .filter(move -> !move.taken()
                                && product.includes(move.capacity().product()))
                        .map(BasisSteps::substitution));
    }

    private static Stream<Basis.ExemptCapacity> exempt(ResourceDay day, Product product) {
        return day.basis().exemptCapacity().stream().filter(each -> product.includes(each.product()));
    }

    private static Step exemptCapacity(Basis.ExemptCapacity exempt, String when) {
        return Step.given(
                        exempt.product().title() + " MW not assessed, " + when,
                        "left out because " + exempt.ground().why(),
                        Mw.value(exempt.mw()),
                        Unit.MW)
                .citing(exempt.ground().source());
    }

    private static boolean isNotLoaded(ResourceDay day, Market market) {
        return day.in(market) != null && day.basis().notLoaded().containsKey(market);
    }

    private static Step notLoaded(String title, int count) {
        return Step.given(
                title, "the bids are not loaded, so all that outages leave is taken as offered", count, Unit.FACTOR);
    }

    private static Step unassessed(Basis.UnassessedMarket left, String when) {
        return Step.given(
                        left.market().title() + " not assessed, " + when,
                        "no obligation in this market, because " + left.ground().why(),
                        0,
                        Unit.MW)
                .citing(left.ground().source());
    }

    /** The value is the most that they take from an hour. */
    private static Optional<Step> lateOutages(ResourceDay day) {
        List<Basis.Applied> late = day.basis().outages().stream()
                .filter(applied -> !applied.dayAhead())
                .toList();
        if (late.isEmpty()) {
            return Optional.empty();
        }
        List<Outage> outages = late.stream().map(Basis.Applied::outage).toList();
        Outage first = outages.get(0);
        long most = Arrays.stream(new HourlyAverage(day.day())
                        .adding(outages)
                        .cappedAt(requireNonNull(day.basis().range()).pmax()))
                .max()
                .orElse(0);
        return Optional.of(Step.given(
                        "Outage in real time only, " + Text.day(day.date()),
                        "not known when day-ahead closed, at 10:00 the day before",
                        Mw.value(most),
                        Unit.MW)
                .citing(FILING)
                .noting(
                        first.reportedAt() == null
                                ? "Open reading: with no reported_at, it was known from its start."
                                : "It was known at " + Pacific.text(first.knownAt()) + ".")
                .restingOn(late.stream().map(BasisSteps::outage).toList()));
    }

    private static Stream<Step> inOneMarket(ResourceDay day, Product product) {
        return day.basis().substitutions().stream()
                .filter(move -> move.markets().size() == 1
                        && product.includes(move.capacity().product()))
                .map(move -> Step.given(
                                "Substitution in " + move.markets().get(0).label() + " only, " + Text.day(day.date()),
                                move.whyOneMarket(),
                                Mw.value(move.mw()),
                                Unit.MW)
                        .citing(FILING)
                        .restingOn(List.of(substitution(move))));
    }

    static Step outage(Basis.Applied applied) {
        Outage outage = applied.outage();
        String nature = outage.natureOfWork().isEmpty()
                ? ""
                : ", " + outage.natureOfWork().toLowerCase(Locale.ROOT).replace('_', ' ');
        return Step.of(
                ((applied.exempt() ? "Exempt outage " : "Outage ") + outage.outageId()).strip()
                        + (applied.exempt() ? " (" + applied.ruling().words() + ")" : ""),
                Text.id(outage.type()) + nature + ", weighted by its minutes in the hour",
                Pacific.text(outage.start()) + " to "
                        + (outage.end() == null ? "further notice" : Pacific.text(outage.end())),
                Mw.value(outage.curtailment()),
                Unit.MW);
    }

    static Step substitution(Basis.Substituted move) {
        return Step.of(
                (move.taken() ? "Taken for " : "Given to ") + move.other(),
                "a substitution of " + move.capacity().label() + ", weighted by its minutes in the hour",
                Pacific.text(move.start()) + " to " + Pacific.text(move.end()),
                Mw.value(move.mw()),
                Unit.MW);
    }
}
