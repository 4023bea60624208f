package raworkbench.backstop;

import java.time.LocalDate;
import raworkbench.core.Money;
import raworkbench.core.Step;

/** An amount on an associate's day: a computed line, or an adjustment. */
public sealed interface BackstopEntry permits BackstopLine, Adjustment {
    String baId();

    LocalDate date();

    Money amount();

    Step amountStep();
}
