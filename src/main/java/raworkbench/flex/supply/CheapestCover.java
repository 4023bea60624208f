package raworkbench.flex.supply;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;

/**
 * The cheapest of one group's offers that cover some MW. Every flexible MW in a group has the same price, so the
 * cheapest set is the one with the fewest MW beneath its flexible ranges. It is found by branch and bound.
 */
final class CheapestCover {
    private static final int MOST_TRIES = 2_000_000;

    private final List<Designation> offers;
    private final List<Designation> taken = new ArrayList<>();
    private List<Designation> best;
    private double bestBaseMw = Double.POSITIVE_INFINITY;
    private int tries;

    CheapestCover(List<Designation> group, double wantedMw) {
        offers = group.stream()
                .sorted(comparingDouble((Designation offer) -> offer.baseMw() / offer.flexibleMw())
                        .thenComparingDouble(offer -> -offer.flexibleMw()))
                .toList();
        // If no set covers the MW, everything is bought.
        best = offers;
        search(0, wantedMw, 0);
    }

    List<Designation> offers() {
        return best;
    }

    boolean isProven() {
        return tries < MOST_TRIES;
    }

    private void search(int from, double wantedMw, double baseMw) {
        if (wantedMw <= Backstop.NOISE_MW) {
            best = List.copyOf(taken);
            bestBaseMw = baseMw;
            return;
        }
        for (int i = from; i < offers.size() && isProven(); i++, tries++) {
            Designation offer = offers.get(i);
            if (baseMw + leastBaseMw(i, wantedMw) >= bestBaseMw - Backstop.NOISE_MW) {
                return;
            }
            boolean twin = i > from
                    && offer.baseMw() == offers.get(i - 1).baseMw()
                    && offer.flexibleMw() == offers.get(i - 1).flexibleMw();
            if (!twin && baseMw + offer.baseMw() < bestBaseMw - Backstop.NOISE_MW) {
                taken.add(offer);
                search(i + 1, wantedMw - offer.flexibleMw(), baseMw + offer.baseMw());
                taken.remove(taken.size() - 1);
            }
            if (offer.baseMw() == 0) {
                // Leaving out an offer with nothing beneath it cannot lower the cost.
                return;
            }
        }
    }

    /** No set of the remaining offers does better than this, which buys the last one's base only in part. */
    private double leastBaseMw(int from, double wantedMw) {
        double baseMw = 0;
        double left = wantedMw;
        for (int i = from; i < offers.size() && left > Backstop.NOISE_MW; i++) {
            Designation offer = offers.get(i);
            baseMw += offer.baseMw() * Math.min(1, left / offer.flexibleMw());
            left -= offer.flexibleMw();
        }
        return left > Backstop.NOISE_MW ? Double.POSITIVE_INFINITY : baseMw;
    }
}
