package raworkbench.raaim.pool;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Remedy;

/** An LSE's part of what a pool had left after December. It is paid to the LSE, so it is negative. */
public record Distribution(LoadShare share, Pool pool, double totalWeight, Money amount) {
    public static final String NO_INTEREST = "CAISO has paid interest on the distribution, which is not worked out.";

    /** Generic funds go by load and flexible funds by obligation. Tariff 40.9.6.2(d). */
    public static List<Distribution> of(List<Pool> pools, List<LoadShare> shares) {
        List<Distribution> all = new ArrayList<>();
        for (Pool pool : pools) {
            Money left = pool.distributed();
            if (left != null && pool.endsYear()) {
                int year = pool.month().getYear();
                List<LoadShare> lses = shares.stream()
                        .filter(share -> share.year() == year)
                        .sorted(comparing(LoadShare::lseId))
                        .toList();
                double[] weights = lses.stream()
                        .mapToDouble(share -> share.weight(pool.product()))
                        .toArray();
                double total = Arrays.stream(weights).sum();
                if (total > 0) {
                    List<Money> parts = left.negated().split(weights);
                    IntStream.range(0, weights.length)
                            .forEach(i -> all.add(new Distribution(lses.get(i), pool, total, parts.get(i))));
                } else if (!left.isZero()) {
                    throw new BadInputException(
                            "The " + pool.product().id() + " pool has " + left + " left after " + year
                                    + ", but no LSE has " + basis(pool) + " for that year.",
                            new Remedy.GiveTable("load shares"));
                }
            }
        }
        all.sort(Comparator.<Distribution, String>comparing(each -> each.share.lseId())
                .thenComparing(each -> each.pool.month()));
        return all;
    }

    static String basis(Pool pool) {
        return pool.product() == Product.FLEXIBLE ? "a flexible obligation" : "a load";
    }

    public double fraction() {
        return share.weight(pool.product()) / totalWeight;
    }
}
