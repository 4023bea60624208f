package raworkbench.energy.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.energy.BidCosts;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyPricing.Omission;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.Recovery;
import raworkbench.energy.meaf.MeteredPeriod;

/** Computes a month's energy lines of a statement, each with the changes that are tried if the statement differs. */
public final class EnergyTrials {
    private EnergyTrials() {}

    public static ComputedLine residual(EnergyPeriod month) {
        return new ComputedLine(
                new LineKey(month.resourceId(), month.month(), "", ChargeCode.RESIDUAL_ENERGY),
                month.residualAmount(),
                () -> List.of(month.residualStep()),
                () -> trials(month, EnergyPeriod::residualAmount));
    }

    public static ComputedLine realTimeRecovery(EnergyPeriod month) {
        return line(
                month.recovery(),
                () -> trials(month, changed -> changed.recovery().amount()));
    }

    public static ComputedLine dayAheadRecovery(MeteredPeriod month) {
        return line(month.recovery(), () -> {
            Map<Reason, Money> tried = new LinkedHashMap<>();
            for (EnergyRule rule : List.of(EnergyRule.BEFORE, EnergyRule.AFTER)) {
                tried.put(reason(rule), month.under(rule).recovery().amount());
            }
            tried.put(
                    new Reason(Cause.METHOD, "The metered energy adjustment factor not applied."),
                    month.unadjustedShortfall().negated());
            return tried;
        });
    }

    /** Adds the changes that either market's line may have to those of its own. */
    private static ComputedLine line(Recovery month, Supplier<Map<Reason, Money>> own) {
        LineKey key = new LineKey(month.resourceId(), month.month(), "", month.code());
        return new ComputedLine(key, month.amount(), month::steps, () -> {
            Map<Reason, Money> tried = new LinkedHashMap<>(own.get());
            BiConsumer<String, Recovery> trial =
                    (how, other) -> tried.put(new Reason(Cause.METHOD, how), other.amount());
            trial.accept("The real-time performance metric not applied.", month.withoutMetric());
            trial.accept(
                    "Start-up costs left out.",
                    month.withCosts(all -> new BidCosts(0, all.minLoad(), all.energy(), all.revenue())));
            trial.accept(
                    "Minimum-load costs left out.",
                    month.withCosts(all -> new BidCosts(all.startUp(), 0, all.energy(), all.revenue())));
            return tried;
        });
    }

    /** Tells the user that the charge code holds more than is computed here. */
    public static Notice partOnly() {
        return NoticeKind.METHOD.of("Lines of " + ChargeCode.RESIDUAL_ENERGY
                + " are checked for residual imbalance energy alone. The code holds more.");
    }

    private static Map<Reason, Money> trials(EnergyPeriod month, Function<EnergyPeriod, Money> amount) {
        Map<Reason, Money> tried = new LinkedHashMap<>();
        for (EnergyRule rule : EnergyRule.values()) {
            tried.put(reason(rule), amount.apply(month.under(rule)));
        }
        BiConsumer<Omission, Reason> omit = (part, reason) -> tried.put(reason, amount.apply(month.without(part)));
        omit.accept(
                Omission.DEVIATION_METRIC, new Reason(Cause.METHOD, "The persistent deviation metric not applied."));
        omit.accept(Omission.MITIGATION, new Reason(Cause.PRICE, "Bids as submitted, not as mitigated."));
        omit.accept(Omission.MSS_PRICE, new Reason(Cause.PRICE, "The LMP in place of the MSS price."));

        return tried;
    }

    private static Reason reason(EnergyRule rule) {
        return new Reason(
                rule == EnergyRule.ALL_LMP ? Cause.PRICE : Cause.METHOD, "Settled under " + rule.words() + ".");
    }
}
