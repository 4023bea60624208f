package raworkbench.raaim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Product;

/** How much of a day's obligation is CPM capacity. Flexible MW overlap a resource's other generic MW before its CPM MW, which is an open reading of tariff 40.9.6.1(a)(2). */
public final class CpmShares {
    private CpmShares() {}

    /** Each CPM showing's share of a product's obligation, in the market that counts. */
    public static List<ResourceDay.Cpm> of(DayHours day, Product product) {
        if (day.input().cpm().isEmpty()) {
            return List.of();
        }
        Market market = day.choose(product).market();
        long whole = day.in(market).of(product).obligation();
        List<ResourceDay.Cpm> shares = new ArrayList<>();
        for (ResourceDay.Cpm held : day.input().cpm()) {
            double owed = held.market() == market && product.includes(held.product()) ? owed(day, held) : 0;
            if (owed > 0) {
                shares.add(new ResourceDay.Cpm(product, market, held.mw(), held.mw() * (whole / owed), held.price()));
            }
        }
        return shares;
    }

    /** The generic CPM capacity that is assessed as flexible, and so at the RAAIM price, in millionths of a MWh. */
    public static double overlapped(DayHours day) {
        Market market = day.choose(Product.GENERIC).market();
        return generic(day, market)
                .mapToDouble(held -> day.in(market).uncappedGeneric() * share(held) - owed(day, held))
                .sum();
    }

    /** The part of the day's obligation that is this showing's, in millionths of a MWh. */
    private static double owed(DayHours day, ResourceDay.Cpm held) {
        Market market = held.market();
        if (held.product() == Product.FLEXIBLE) {
            return day.in(market).flexible().obligation() * share(held);
        }
        double ofAll = generic(day, market).mapToDouble(CpmShares::share).sum();
        return day.genericHours()
                        .slots()
                        .boxed()
                        .flatMap(slot -> day.hour(market, slot).stream())
                        .mapToDouble(
                                hour -> Math.min(hour.uncappedGeneric() * ofAll, (double) hour.genericObligation()))
                        .sum()
                * share(held)
                / ofAll;
    }

    private static Stream<ResourceDay.Cpm> generic(DayHours day, Market market) {
        return day.input().cpm().stream().filter(held -> held.product() == Product.GENERIC && held.market() == market);
    }

    private static double share(ResourceDay.Cpm held) {
        return held.mw() / held.ofShown();
    }
}
