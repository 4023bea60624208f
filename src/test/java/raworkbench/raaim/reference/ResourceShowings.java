package raworkbench.raaim.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import raworkbench.raaim.reference.Fleet.Showing;
import raworkbench.raaim.reference.Fleet.Substitution;
import raworkbench.raaim.reference.Rules.Product;

/** The capacity that one resource answers for: its showings, and the substitutions to and from it. */
final class ResourceShowings {
    private final Fleet fleet;
    private final Traits traits;
    private final List<Showing> showings;
    private final List<Substitution> taken;
    private final List<Substitution> given;

    ResourceShowings(Fleet fleet, Traits traits) {
        this.fleet = fleet;
        this.traits = traits;
        String id = traits.id();
        showings = fleet.showings().stream()
                .filter(row -> row.resourceId().equals(id))
                .toList();
        taken = fleet.substitutions().stream()
                .filter(row -> row.substituteId().equals(id))
                .toList();
        given = fleet.substitutions().stream()
                .filter(row -> row.resourceId().equals(id))
                .toList();
    }

    boolean showsInMonth() {
        return TradeHour.daysOf(fleet.month()).stream().anyMatch(date -> !on(date).isEmpty());
    }

    /** The day's showings that are not marked exempt. */
    List<Showing> assessedOn(LocalDate date) {
        return on(date).stream().filter(showing -> !showing.exempt()).toList();
    }

    /** The MW of each product to assess: without exempt capacity, and after substitution. */
    Map<Product, Double> net(TradeHour hour, String market) {
        Map<Product, Double> mw = new EnumMap<>(Product.class);
        List<Showing> own = assessedOn(hour.date());
        double flexibleReliefLeft = 0;
        for (Product product : Product.values()) {
            double held =
                    traits.isExempt(product, fleet.month()) ? 0 : sum(own, product) + taken(product, hour, market);
            double relief = average(given, product, hour, market);
            mw.put(product, Math.max(0, held - relief));
            if (product != Product.GENERIC) {
                flexibleReliefLeft += Math.max(0, relief - held);
            }
        }
        for (Product category : List.of(Product.FLEX3, Product.FLEX2, Product.FLEX1)) {
            double relief = Math.min(mw.get(category), flexibleReliefLeft);
            mw.put(category, mw.get(category) - relief);
            flexibleReliefLeft -= relief;
        }
        return mw;
    }

    /** The MW that it takes as a substitute, averaged over the hour. */
    double taken(Product product, TradeHour hour, String market) {
        return average(taken, product, hour, market);
    }

    /** The most of these products together in any hour, with exempt showings and before any relief. */
    double largest(List<Product> products) {
        double largest = 0;
        for (LocalDate date : TradeHour.daysOf(fleet.month())) {
            List<Showing> own = on(date);
            for (TradeHour hour : TradeHour.of(date)) {
                for (String market : Rules.MARKETS) {
                    double mw = 0;
                    for (Product product : products) {
                        mw += sum(own, product) + taken(product, hour, market);
                    }
                    largest = Math.max(largest, mw);
                }
            }
        }
        return largest;
    }

    private List<Showing> on(LocalDate date) {
        return showings.stream()
                .filter(row -> !date.isBefore(row.start()) && !date.isAfter(row.end()))
                .toList();
    }

    private static double sum(List<Showing> showings, Product product) {
        double mw = 0;
        for (Showing showing : showings) {
            if (Product.named(showing.product()) == product) {
                mw += showing.mw();
            }
        }
        return mw;
    }

    private double average(List<Substitution> rows, Product product, TradeHour hour, String market) {
        double mw = 0;
        for (Substitution row : rows) {
            boolean overlaps = row.start().isBefore(hour.end()) && hour.start().isBefore(row.end());
            if (overlaps && Product.named(row.product()) == product && applies(row, hour.date(), market)) {
                int minutes = 0;
                for (Instant minute : hour.minutes()) {
                    if (!minute.isBefore(row.start()) && minute.isBefore(row.end())) {
                        minutes++;
                    }
                }
                mw += row.mw() * (minutes / 60.0);
            }
        }
        return mw;
    }

    private boolean applies(Substitution row, LocalDate date, String market) {
        if (!row.market().isEmpty()) {
            return row.market().equals("both") || row.market().equals(market);
        }
        return market.equals(Rules.RT) || approvedAt(row).isBefore(TradeHour.dayAheadClose(date));
    }

    private Instant approvedAt(Substitution row) {
        if (row.approvedAt() != null) {
            return row.approvedAt();
        }
        if (row.start().equals(TradeHour.midnight(TradeHour.dateOf(row.start())))) {
            return Instant.MIN;
        }
        Instant outageKnown = new ResourceOutages(fleet, row.resourceId()).firstKnown(row.start(), row.end());
        return outageKnown.isBefore(row.start()) ? outageKnown : row.start();
    }
}
