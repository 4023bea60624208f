package raworkbench.backstop;

import java.time.LocalDate;
import raworkbench.core.Money;
import raworkbench.core.Step;

/** A pass-through bill adjustment, which is a line of its own. */
public record Adjustment(String baId, String ptbId, LocalDate date, Money amount, Side side) implements BackstopEntry {
    @Override
    public Step amountStep() {
        return Step.given("Adjustment " + ptbId, "a pass-through bill, as given", amount)
                .citing("CC 7887 guide, rule 6.0");
    }
}
