package raworkbench.ucap.portfolio;

import java.util.List;
import java.util.SplittableRandom;
import raworkbench.ucap.LoadHour;

/** One simulated season: its days of load and its outages, which every sensitivity shares. */
final class Draw {
    private static final double NOISE_MW = 1e-6;

    private final Zone zone;
    private final double[] load;
    private final double[] netLoad;
    private final double[] generation;
    private final double[] storageMw;
    private final double[] storageMwh;

    Draw(Zone zone, long seed) {
        this.zone = zone;
        int hours = zone.hours();
        load = new double[hours];
        netLoad = new double[hours];
        generation = new double[hours + 1];
        storageMw = new double[hours + 1];
        storageMwh = new double[hours + 1];
        SplittableRandom random = new SplittableRandom(seed);
        int[] starts = drawDays(random);
        zone.plants().forEach(plant -> drawOutages(plant, starts, random));
        // Until here these hold each hour's change.
        for (int hour = 1; hour < hours; hour++) {
            generation[hour] += generation[hour - 1];
            storageMw[hour] += storageMw[hour - 1];
            storageMwh[hour] += storageMwh[hour - 1];
        }
    }

    /** Whole days keep load, wind and solar together. Returns the hour at which each month starts, and the end. */
    private int[] drawDays(SplittableRandom random) {
        int[] starts = new int[zone.months().size() + 1];
        int hour = 0;
        for (int month = 0; month < zone.months().size(); month++) {
            List<List<LoadHour>> days = zone.history().get(month);
            for (int day = 0; day < zone.months().get(month).lengthOfMonth(); day++) {
                for (LoadHour past : days.get(random.nextInt(days.size()))) {
                    netLoad[hour] = past.netLoadMw();
                    load[hour++] = past.loadMw() == null ? Math.max(1, past.netLoadMw()) : past.loadMw();
                }
            }
            starts[month + 1] = hour;
        }
        return starts;
    }

    /** Spells up and down are exponential, and the first is drawn at the outage rate, so every hour has that rate. */
    private void drawOutages(Plant plant, int[] starts, SplittableRandom random) {
        double meanUp = plant.outageHours() * (1 - plant.outageRate()) / plant.outageRate();
        boolean up = random.nextDouble() >= plant.outageRate();
        for (double time = 0; time < load.length; up = !up) {
            double until = Math.min(
                    load.length,
                    time
                            - (up ? meanUp : plant.outageHours())
                                    * StrictMath.log(random.nextDouble(Double.MIN_NORMAL, 1)));
            for (int month = 0; up && month < starts.length - 1; month++) {
                add(plant, month, Math.max(starts[month], (int) Math.ceil(time)), Math.min(starts[month + 1], (int)
                        Math.ceil(until)));
            }
            time = until;
        }
    }

    private void add(Plant plant, int month, int from, int to) {
        double mw = plant.mw().get(month);
        if (from < to && mw > 0) {
            double[] power = plant.energyMwh() > 0 ? storageMw : generation;
            power[from] += mw;
            power[to] -= mw;
            storageMwh[from] += plant.energyMwh();
            storageMwh[to] -= plant.energyMwh();
        }
    }

    /** Storage starts full, gives energy only where generation falls short, and counts as reserve for what it could give. */
    SimulatedSeason run(double firmMw, double moreLoad) {
        double stored = storageMwh[0];
        double lowest = Double.POSITIVE_INFINITY;
        int lowestHour = 0;
        double lowestMw = 0;
        int lossHours = 0;
        double unserved = 0;
        for (int hour = 0; hour < load.length; hour++) {
            double surplus = generation[hour] + firmMw - netLoad[hour] - load[hour] * moreLoad;
            stored = Math.min(stored, storageMwh[hour]);
            double margin = surplus + Math.min(storageMw[hour], stored);
            stored = Math.max(
                    0,
                    stored
                            + Math.max(-storageMw[hour], Math.min(storageMw[hour], surplus))
                                    * (surplus > 0 ? zone.efficiency() : 1));
            if (margin < -NOISE_MW) {
                lossHours++;
                unserved -= margin;
            }
            double share = (margin + NOISE_MW) / Math.max(1, load[hour] * (1 + moreLoad));
            if (share < lowest) {
                lowest = share;
                lowestHour = hour;
                lowestMw = margin;
            }
        }
        return new SimulatedSeason(lowest, lowestMw, lowestHour, lossHours, unserved);
    }

    /** The least whole MW more that keep the margin at this share of load all season. */
    double firmMwFor(double threshold) {
        double needed = 0;
        double enough = 0;
        for (int hour = 0; hour < load.length; hour++) {
            double missing = threshold * load[hour] + netLoad[hour] - generation[hour] - zone.importsMw() - NOISE_MW;
            // Storage gives between nothing and its full power.
            needed = Math.max(needed, Math.ceil(missing - storageMw[hour]));
            enough = Math.max(enough, Math.ceil(missing));
        }
        for (double tried = needed; needed < enough; tried = Math.floor((needed + enough) / 2)) {
            if (run(zone.importsMw() + tried, 0).lowestShare() >= threshold) {
                enough = tried;
            } else {
                needed = tried + 1;
            }
        }
        return enough;
    }
}
