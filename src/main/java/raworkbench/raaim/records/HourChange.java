package raworkbench.raaim.records;

import raworkbench.raaim.ResourceMonth;

/** A change that no record can hold, such as a typed cell. It lies over the hours once they are built. */
@FunctionalInterface
public interface HourChange {
    ResourceMonth applyTo(ResourceMonth month);
}
