package raworkbench.raaim.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.Determinant;

/**
 * A day or an hour in which CAISO's determinants differ from our figures.
 *
 * @param market the one whose figures are compared; null if we have no obligation that day, and CAISO names none
 * @param before the month's charge with CAISO's figures in the rows before this one
 * @param after the same with this row's too; null if its product is not one that the method assesses
 * @param records our outages, showings and substitutions that were in force then
 */
public record DayDifference(
        Determinant theirs,
        @Nullable Market market,
        double obligationMw,
        double availableMw,
        Money before,
        @Nullable Money after,
        List<String> records) {
    public @Nullable Money effect() {
        return after == null ? null : after.minus(before);
    }

    public String name() {
        return theirs.resourceId() + ", " + theirs.when() + ", "
                + theirs.product().id() + (market == null ? "" : ", " + market.label());
    }

    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(List.of(
                gap("Obligation", theirs.obligationMw(), obligationMw),
                gap("Available", theirs.availableMw(), availableMw)));
        if (after != null) {
            steps.add(Step.difference(
                            "Effect on the charge, " + name(),
                            "the charge with CAISO's figures through this row − the charge with those before it",
                            after,
                            before)
                    .noting("The rows are taken in order, so their effects add up."));
        }
        return steps;
    }

    private Step gap(String what, double caiso, double ours) {
        return Step.of(
                what + " differs by, " + name(),
                "CAISO's − computed",
                Text.number(caiso, 6) + " − " + Text.number(ours, 6),
                caiso - ours,
                Unit.MW);
    }
}
