package raworkbench.flex.sfcp;

import java.time.YearMonth;

/** The fleet's availability in a past month. */
public record PastAvailability(YearMonth month, SfcpProduct product, double percent) {}
