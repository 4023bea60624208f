package raworkbench.raaim.hours;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.HourChange;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Basis;
import raworkbench.raaim.MonthChange;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** Turns one resource's records into its month by the hour. */
public final class MonthBuilder {
    private MonthBuilder() {}

    /** Builds the month that the rules are for. {@code records} may differ from the portfolio's own for that resource. */
    public static ResourceMonth build(Portfolio portfolio, ResourceRecords records, RaaimRules rules) {
        return build(portfolio, new DayBuilder(portfolio, records, rules.forRecords()), rules, date -> null);
    }

    /** The same as {@link #build}, but sooner, where only some days' records differ from those behind {@code before}. */
    public static ResourceMonth rebuild(
            Portfolio portfolio,
            ResourceRecords records,
            RaaimRules rules,
            ResourceMonth before,
            Predicate<LocalDate> changed) {
        DayBuilder builder = new DayBuilder(portfolio, records, rules.forRecords());
        // One day's bids can move a stand-in Pmax, and with it every other day.
        boolean daysHold = records.byHour().isEmpty() && builder.range().equals(before.range());
        return build(
                portfolio,
                builder,
                rules,
                date -> daysHold && !changed.test(date) && !wasThirdParty(before.day(date)) ? before.day(date) : null);
    }

    /** Builds single days with more substitutions, for a search that tries thousands. It is empty if the records cannot hold a substitution. */
    public static Optional<BiFunction<TradingDay, List<Substitution>, ResourceDay>> substituting(
            Portfolio portfolio, ResourceRecords records, RaaimRules rules) {
        DayBuilder builder = new DayBuilder(portfolio, records, rules.forRecords());
        ExemptProducts exempt = ExemptProducts.of(records, rules.forRecords());
        Map<TradingDay, ResourceDay> built = new HashMap<>();
        return builder.isHourly() || !records.byHour().isEmpty()
                ? Optional.empty()
                : Optional.of((day, more) -> assessed(
                        builder.substituted(built.computeIfAbsent(day, builder::on), more), builder, exempt, rules));
    }

    private static ResourceDay assessed(ResourceDay day, DayBuilder builder, ExemptProducts exempt, RaaimRules rules) {
        ResourceDay kept = (builder.lacksWeather(day) ? exempt.and(Product.GENERIC, WeatherOffers.NO_OUTPUT) : exempt)
                .takeOutOf(day);
        return builder.isHourly() ? kept : kept.with(builder.shown().cpm(kept, rules));
    }

    /** One bid makes someone else's substitute the user's own, on every day. */
    private static boolean wasThirdParty(ResourceDay day) {
        return day.basis().exemptCapacity().stream()
                .anyMatch(exempt -> exempt.ground().equals(ExemptProducts.THIRD_PARTY));
    }

    private static ResourceMonth build(
            Portfolio portfolio,
            DayBuilder builder,
            RaaimRules rules,
            Function<LocalDate, @Nullable ResourceDay> known) {
        ResourceRecords records = builder.records();
        List<ResourceDay> days = new ArrayList<>();
        for (TradingDay day : TradingDay.in(rules.month())) {
            ResourceDay built = known.apply(day.date());
            days.add(built == null ? builder.on(day) : built);
        }
        if (!records.byHour().isEmpty()) {
            days = changedByHour(builder, rules.month(), days);
        }
        ExemptProducts exempt = ExemptProducts.of(records, rules.forRecords());
        List<ResourceDay> assessed = new ArrayList<>();
        for (ResourceDay day : days) {
            assessed.add(assessed(day, builder, exempt, rules));
        }
        return new ResourceMonth(
                records.resourceId(),
                rules.month(),
                assessed,
                builder::range,
                builder.loading(),
                rulesUsed(builder, assessed),
                new Lazy<>(() -> RecordNotices.of(portfolio, builder, assessed, rules)));
    }

    /** A change by the hour cannot bring back a market that is not assessed. */
    private static List<ResourceDay> changedByHour(DayBuilder builder, YearMonth month, List<ResourceDay> days) {
        ResourceRecords records = builder.records();
        ResourceMonth changed = new ResourceMonth(
                records.resourceId(), month, days, builder::range, builder.loading(), Set.of(), List::of);
        for (HourChange change : records.byHour()) {
            changed = ((MonthChange) change).applyTo(changed);
        }
        return changed.days().stream()
                .map(day -> DayBuilder.inAssessedMarkets(
                        day.day(), day.basis(), market -> records.countedAgain(day.in(market))))
                .toList();
    }

    private static Set<RuleKey<?>> rulesUsed(DayBuilder builder, List<ResourceDay> days) {
        Set<RuleKey<?>> keys = new HashSet<>();
        for (Outage outage : builder.isHourly() ? List.<Outage>of() : builder.outages()) {
            if (outage.exempt() == null && outage.type().isScheduled()) {
                keys.add(RuleKeys.EXEMPT_PLANNED);
            }
            if (outage.exempt() == null && !outage.natureOfWork().isEmpty()) {
                keys.add(RuleKeys.EXEMPT_NATURES);
            }
        }
        Consumer<Basis.Ground> used = ground -> {
            if (ground.rule() != null) {
                keys.add(ground.rule());
            }
        };
        for (ResourceDay day : days) {
            day.basis().unassessedMarkets().forEach(market -> used.accept(market.ground()));
            day.basis().exemptCapacity().forEach(exempt -> used.accept(exempt.ground()));
        }
        return keys;
    }
}
