package raworkbench.core.fleet;

/** A change that no record can hold, such as a typed cell. The calculation that builds the hours applies it. */
public interface HourChange {}
