package raworkbench.flex.cost;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.price.PriceSeries;

/** The most profitable schedule within daily, monthly and annual limits together. */
final class NestedScheduler {
    /** The hours times the unit's states, and the hours alone. */
    private static final double MOST_CELLS = 3e6;

    private static final int MOST_HOURS = 2 * 366 * 24;

    /** The hours times the paths that are followed. */
    private static final double MOST_STEPS = 2e7;

    private static final int FIRST_WIDTH = 32;

    private final UseLimits unit;
    private final PriceSeries prices;
    private final Progress progress;

    /** The prices that suit the unit's own caps, from which each search starts. */
    private final double[] tuned;

    /** Throws {@link BadInputException} if the period is too long for these limits. */
    NestedScheduler(UseLimits unit, PriceSeries prices, List<Cap> caps, Progress progress) {
        this.unit = unit;
        this.prices = prices;
        this.progress = progress;
        double most =
                Math.min(MOST_HOURS, Math.floor(MOST_CELLS / UnitStates.count(unit, counted(caps), prices.hours())));
        if (prices.hours() > most) {
            throw new BadInputException(unit.resourceId() + " has " + Text.number((double) prices.hours())
                    + " hours of prices, but with its minimum times and daily limits at most " + Text.number(most)
                    + " can be scheduled together. Take a shorter period, or leave out a daily limit.");
        }
        PricedCaps priced = new PricedCaps(unit, prices, counted(caps), new double[0], progress);
        priced.tune();
        tuned = priced.keptAt();
    }

    /** A limit on energy also limits the hours at Pmin. Those are counted exactly, as energy cannot be. */
    private List<Cap> counted(List<Cap> caps) {
        Map<List<Object>, Cap> all = new LinkedHashMap<>();
        BinaryOperator<Cap> tighter = BinaryOperator.minBy(Comparator.comparingDouble(Cap::most));
        for (Cap cap : caps) {
            all.merge(List.of(cap.limit(), cap.span(), cap.from()), cap, tighter);
            if (cap.limit() == Limit.MWH && unit.pmin() > 0) {
                double hours = Math.floor(cap.most() / unit.pmin() + 1e-9);
                Cap atPmin =
                        new Cap(Limit.RUN_HOURS, cap.span(), cap.from(), cap.to(), hours, cap.month(), cap.whole());
                all.merge(List.of(Limit.RUN_HOURS, cap.span(), cap.from()), atPmin, tighter);
            }
        }
        return List.copyOf(all.values());
    }

    /** {@code caps} are the unit's own, or the same with some lowered, which are then priced anew. */
    Schedule best(List<Cap> caps, boolean lowered) {
        PricedCaps priced = new PricedCaps(unit, prices, counted(caps), tuned, progress);
        if (lowered) {
            priced.tune();
        }
        Map<Cap, Double> shadowPrices = IntStream.range(0, priced.caps().size())
                .filter(i -> priced.caps().get(i).limit() == Limit.MWH)
                .boxed()
                .collect(Collectors.toMap(priced.caps()::get, priced::priceOf));
        // Where energy binds, no search closes the gap, so a wide one is not worth its time.
        double mostSteps = shadowPrices.values().stream().anyMatch(price -> price > 0) ? MOST_STEPS / 8 : MOST_STEPS;
        Dispatcher dispatcher = new Dispatcher(unit, prices, caps);
        Schedule best = dispatcher.idle();
        CountSearch.Found found = new CountSearch.Found(null, Double.POSITIVE_INFINITY, 0);
        for (int width = FIRST_WIDTH;
                found.loss() - found.leastLoss() > 1e-4 && (double) width * prices.hours() <= mostSteps;
                width *= 8) {
            found = CountSearch.best(priced, width, found.loss() - 1e-6, progress);
            best = found.on() == null ? best : dispatcher.better(best, found.on());
        }
        double bound = priced.bound() - found.leastLoss();
        return dispatcher.polished(best, bound, progress).bounded(bound, shadowPrices);
    }
}
