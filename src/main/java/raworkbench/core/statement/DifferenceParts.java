package raworkbench.core.statement;

import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Step;

/** A difference, split by the figures that the statement gives. The parts add up to it, and {@code steps} has one for each. */
public record DifferenceParts(Money obligation, Money availability, Money price, List<Step> steps) {}
