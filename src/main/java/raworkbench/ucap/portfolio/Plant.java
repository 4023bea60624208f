package raworkbench.ucap.portfolio;

import java.util.List;

/**
 * A shown resource that is either whole or out.
 *
 * @param mw for each month simulated
 * @param energyMwh what it stores, or 0 if it is not storage
 * @param outageRate the share of the time that it is out
 * @param outageHours how long an outage lasts on average
 */
public record Plant(List<Double> mw, double energyMwh, double outageRate, double outageHours) {}
