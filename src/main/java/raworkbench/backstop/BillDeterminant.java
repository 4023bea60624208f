package raworkbench.backstop;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** An input or output of charge code 7887, under the guide's name. A price or an adjustment has no source. */
public record BillDeterminant(
        String name,
        String baId,
        LocalDate date,
        double value,
        String ptbId,
        @Nullable Source source) {
    private static final String CAPACITY = "RAMaintenanceOutageReplacementBackstopCapacity";
    private static final String ADJUSTMENT = "PTBBARAMaintenanceOutageBackstopCapacityChargeAdjustmentAmt";
    private static final String DESIGNATED = "BADailyResourceDesignatedPeriodShortLSE" + CAPACITY + "Quantity";

    public record Source(GuideLevel level, BackstopDay designation) {}

    public static List<BillDeterminant> of(BackstopSettlement settlement) {
        List<BillDeterminant> all = new ArrayList<>();
        settlement
                .prices()
                .forEach((date, price) -> all.add(new BillDeterminant("CPMDailyPrice", "", date, price, "", null)));
        for (Adjustment each : settlement.adjustments(Side.CHARGE)) {
            all.add(new BillDeterminant(
                    ADJUSTMENT, each.baId(), each.date(), each.amount().value(), each.ptbId(), null));
        }
        for (GuideLevel level : GuideLevel.values()) {
            String name = switch (level) {
                case ASSOCIATE -> "BADaily" + CAPACITY + "Allocation";
                case PERIOD -> "BADailyTotalDesignatedPeriod" + CAPACITY + "Charge";
                case COUNTERPARTY -> "BADailyDesignatedPeriod" + CAPACITY + "Charge";
                case RESOURCE -> "BADailyResourceDesignatedPeriod" + CAPACITY + "Charge";
            };
            for (BackstopLine line : settlement.lines(Side.CHARGE, level)) {
                Source source = new Source(level, line.first());
                double dollars = line.amount().value();
                all.add(new BillDeterminant(name + "Quantity", line.baId(), line.date(), line.mw(), "", source));
                all.add(new BillDeterminant(name + "Amount", line.baId(), line.date(), dollars, "", source));
                if (level == GuideLevel.RESOURCE) {
                    // The guide files this input under the supplier, and its outputs under the short LSE.
                    String supplier = line.first().supplierBaId();
                    all.add(new BillDeterminant(DESIGNATED, supplier, line.date(), line.mw(), "", source));
                }
            }
        }
        all.sort(comparing(BillDeterminant::date).thenComparing(BillDeterminant::name));
        return all;
    }

    /** Returns an attribute that the guide has from this level down, or null for a determinant above that level. */
    public <T> @Nullable T attribute(GuideLevel from, Function<BackstopDay, T> attribute) {
        return source == null || source.level.compareTo(from) < 0 ? null : attribute.apply(source.designation);
    }

    public @Nullable String otherBaId() {
        return attribute(
                GuideLevel.COUNTERPARTY, name.equals(DESIGNATED) ? BackstopDay::shortBaId : BackstopDay::supplierBaId);
    }

    public Step step() {
        return Step.given("Value", "the guide's " + name, value, Unit.FACTOR).citing("CC 7887 guide, 3.7");
    }
}
