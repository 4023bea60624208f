package raworkbench.flex.sfcp;

import static raworkbench.core.Text.number;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/** One resource's month under one mechanism. {@code price} is in $/kW-year, and {@code hours} are the compliance hours. */
public record MonthPerformance(
        SfcpProduct product,
        int hours,
        double capacityMw,
        double owedMwh,
        double metMwh,
        double floor,
        AvailabilityTarget target,
        double price) {
    /** How the bucket method shares a derate between the generic and the flexible bucket. Section 8.1.4. */
    public enum Derate {
        PRO_RATA,
        GENERIC,
        FLEXIBLE,
        CHOICE
    }

    /** Forced outages count against the SCP, and bids do not matter. The bucket method leaves flexible MW out. */
    static MonthPerformance generic(
            List<Offer> hours, @Nullable Derate bucket, MonthRules rules, AvailabilityTarget target) {
        double shown = hours.stream()
                .mapToDouble(hour ->
                        bucket == null ? hour.genericShown() : Math.max(0, hour.genericShown() - hour.flexibleShown()))
                .sum();
        double lost = hours.stream()
                .mapToDouble(hour -> hour.derate() - (bucket == null ? 0 : onFlexible(hour, bucket)))
                .sum();
        return new MonthPerformance(
                SfcpProduct.GENERIC,
                hours.size(),
                shown / Math.max(1, hours.size()),
                shown,
                Math.max(0, shown - lost),
                rules.get(RuleKeys.SFCP_FLOOR) / 100,
                target,
                rules.get(RuleKeys.CPM_PRICE));
    }

    /** Only economic bids count, weighted by market. Hours of planned outage drop out of both sides. Sections 8.3 and 8.5.2. */
    static MonthPerformance flexible(
            List<OfferedMonth.OfferedHour> hours,
            @Nullable Derate bucket,
            MonthRules rules,
            AvailabilityTarget target) {
        ToDoubleFunction<ToDoubleFunction<Offer>> weighted = mw -> OfferedMonth.OfferedHour.weighted(hours, mw, rules);
        return new MonthPerformance(
                SfcpProduct.FLEXIBLE,
                hours.size(),
                weighted.applyAsDouble(Offer::flexibleShown) / Math.max(1, hours.size()),
                weighted.applyAsDouble(Offer::flexible),
                weighted.applyAsDouble(offer -> available(offer, bucket)),
                rules.get(RuleKeys.SFCP_FLOOR) / 100,
                target,
                rules.get(bucket == null ? RuleKeys.SFCP_ADDER : RuleKeys.CPM_PRICE));
    }

    private static double available(Offer offer, @Nullable Derate bucket) {
        double bundled = Math.min(offer.flexible(), offer.generic());
        if (bucket == null || bundled == 0) {
            return offer.available();
        }
        double derate = onFlexible(offer, bucket);
        // Priced MW lost to the generic bucket's part of the derate are not held against the flexible one.
        double priced = Math.min(offer.priced(), offer.pricedLeft() + offer.derate() - derate);
        return Math.min(offer.flexible() * (1 - derate / bundled), priced);
    }

    private static double onFlexible(Offer offer, Derate bucket) {
        double bundled = Math.min(offer.flexible(), offer.generic());
        return switch (bucket) {
            case GENERIC -> Math.max(0, offer.derate() - (offer.generic() - bundled));
            case FLEXIBLE -> Math.min(offer.derate(), bundled);
            case PRO_RATA, CHOICE -> offer.generic() == 0 ? 0 : offer.derate() * bundled / offer.generic();
        };
    }

    /** Returns null if nothing was owed. */
    public @Nullable Double availabilityPct() {
        return owedMwh == 0 ? null : availability() * 100;
    }

    private double availability() {
        return metMwh / owedMwh;
    }

    /** Below the floor, the resource counts as unavailable all month. */
    private double counted() {
        return owedMwh == 0 ? target.share() : availability() < floor ? 0 : availability();
    }

    public double shortfallMw() {
        return capacityMw * Math.max(0, target.share() - target.band() - counted());
    }

    public double eligibleMw() {
        return capacityMw * Math.max(0, counted() - target.share() - target.band());
    }

    /** The charge rate is in dollars for a MW and a month. */
    double rate() {
        return price * 1000 / 12;
    }

    public Money charge() {
        return Money.of(shortfallMw() * rate());
    }

    List<Step> steps() {
        if (owedMwh == 0) {
            return List.of();
        }
        String name = product.mechanism();
        String measure = product == SfcpProduct.GENERIC
                ? "MWh not on forced outage ÷ MWh shown, over " + hours + " hours"
                : "MWh bid economically ÷ MWh owed, weighted by market, over " + hours + " hours";
        String ratio = number(metMwh) + " ÷ " + number(owedMwh);
        Step available = Step.of(name + " availability", measure, ratio, availability() * 100, Unit.PERCENT)
                .citing(Proposal.section(product == SfcpProduct.GENERIC ? "8.1.2" : "8.3"))
                .noting(availability() < floor ? "Below " + Text.percent(floor, 2) + ", so it counts as 0." : "");
        String below = Text.percent(target.share() - target.band(), 8) + " − " + Text.percent(counted(), 8);
        String numbers = number(capacityMw, 8) + " × max(0, " + below + ") × " + number(price) + " × 1,000 ÷ 12";
        String formula = "MW × availability below the dead band × price × 1,000 ÷ 12";
        Step charged = Step.of(name + " charge", formula, numbers, charge())
                .citing(Proposal.section("8.2"))
                .noting("An hour of one MW is worth " + Money.of(rate() / hours) + ".");
        return List.of(target.step(), available, charged);
    }
}
