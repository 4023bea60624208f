package raworkbench.raaim.screen;

import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;

/** Finds charges that come of assessing the two products apart. */
final class ChargePatterns {
    private ChargePatterns() {}

    static List<Flag> of(Assessor assessor, Assessment month) {
        if (month.charge().isZero()) {
            return List.of();
        }
        Charges charges = Charges.of(assessor, month, List.of(month.input().resourceId()), MonthLine::charge);
        List<Flag> flags = new ArrayList<>();
        month.lines().stream()
                .filter(line -> line.eligibleMw() > 0)
                .findFirst()
                .ifPresent(paid -> flags.add(Flag.charged(
                        Flag.Pattern.CHARGED_AND_PAID,
                        paid.product().title() + " is eligible for a payment on " + Unit.MW.format(paid.eligibleMw(), 3)
                                + ", and the other product is charged.",
                        charges)));
        double together = month.lines().stream().mapToDouble(MonthLine::met).sum()
                / month.lines().stream().mapToDouble(MonthLine::owed).sum();
        if (together >= month.rules().lower()) {
            flags.add(Flag.charged(
                    Flag.Pattern.CHARGED_ABOVE_THRESHOLD,
                    "Both products together are " + Text.percent(together, 2) + " available.",
                    charges));
        }
        return flags;
    }
}
