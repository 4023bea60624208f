package raworkbench.raaim;

import raworkbench.core.fleet.HourChange;

/** A change that lies over a month's hours once they are built. */
@FunctionalInterface
public interface MonthChange extends HourChange {

    ResourceMonth applyTo(ResourceMonth month);
}
