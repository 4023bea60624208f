package raworkbench.raaim.close;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.statement.ChargeCode;

/**
 * A way to say whose the dollars are.
 *
 * @param noun what a group is called
 * @param group the group of a showing, or of a resource that has none; empty if it is not known
 */
public record Sharing(String noun, BiFunction<Holders, Holders.Held, String> group) {
    public static final Sharing BY_LSE = new Sharing("LSE", (holders, held) -> held.lseId());
    public static final Sharing BY_CONTRACT = new Sharing("contract", (holders, held) -> held.contractId());

    /** Stands in where a product has no showing, as with an hourly table or a substitute. */
    private static final Holders.Held UNSHOWN = new Holders.Held(Product.COMBINED, "", "", 1);

    /**
     * A group's part of one amount.
     *
     * @param product null for a billed total
     * @param weight in MW-days, or in dollars if it goes by the computed shares
     */
    public record Piece(
            BookLine line,
            @Nullable Product product,
            Money whole,
            double weight,
            double allWeights,
            boolean byComputed,
            Money amount) {}

    /** One group's dollars in a month, under one charge code. */
    public record Share(
            YearMonth month,
            ChargeCode code,
            String group,
            List<BookLine> lines,
            List<Piece> computedPieces,
            List<Piece> billedPieces) {
        public @Nullable Money computed() {
            return BookFigure.sum(computedPieces, Piece::amount);
        }

        public @Nullable Money billed() {
            return BookFigure.sum(billedPieces, Piece::amount);
        }

        public RestsOn restsOn() {
            return BookMonth.restsOn(lines);
        }

        public String name() {
            return group + ", " + Text.month(month) + ", "
                    + Text.lowered(code.side().title());
        }
    }

    public static Sharing byLabel(String label) {
        return new Sharing(
                ResourceLabel.noun(label), (holders, held) -> holders.labels().getOrDefault(label, ""));
    }

    /** The group of the dollars that belong to no other, so that the shares still add up. */
    public String remainder() {
        return ResourceLabel.none(noun);
    }

    /** By month, charge code and group, with the remainder last. */
    public List<Share> shares(List<BookLine> lines) {
        return BookMonth.of(lines).stream()
                .flatMap(month -> shares(month).stream())
                .toList();
    }

    private List<Share> shares(BookMonth month) {
        Map<String, Share> shares = new TreeMap<>(comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()));
        for (BookLine line :
                month.lines().stream().filter(each -> !each.isGone()).toList()) {
            Map<String, List<Piece>> computed = computed(line);
            Map<String, List<Piece>> billed = billed(line, computed);
            Set<String> groups = new HashSet<>(computed.keySet());
            groups.addAll(billed.keySet());
            line.parts().stream()
                    .filter(part -> part.computed() == null)
                    .forEach(part -> groups.addAll(mwDays(line, part.product()).keySet()));
            for (String id : groups) {
                Share share = shares.computeIfAbsent(
                        id,
                        unused -> new Share(
                                month.month(),
                                month.code(),
                                id.isEmpty() ? remainder() : id,
                                new ArrayList<>(),
                                new ArrayList<>(),
                                new ArrayList<>()));
                share.lines().add(line);
                share.computedPieces().addAll(computed.getOrDefault(id, List.of()));
                share.billedPieces().addAll(billed.getOrDefault(id, List.of()));
            }
        }
        return List.copyOf(shares.values());
    }

    private Map<String, List<Piece>> computed(BookLine line) {
        Map<String, List<Piece>> pieces = new TreeMap<>();
        if (line.computed() != null) {
            line.parts()
                    .forEach(part -> split(
                            line,
                            part.product(),
                            Money.orZero(part.computed()),
                            mwDays(line, part.product()),
                            false,
                            pieces));
        }
        return pieces;
    }

    /** Product by product if the statement's own lines make up its amount. */
    private Map<String, List<Piece>> billed(BookLine line, Map<String, List<Piece>> computed) {
        Map<String, List<Piece>> pieces = new TreeMap<>();
        Money billed = line.billed();
        if (billed == null) {
            return pieces;
        }
        if (billed.equals(BookFigure.sum(line.parts(), BookLine.Part::billed))) {
            line.parts().stream()
                    .filter(BookLine.Part::covered)
                    .forEach(part -> split(
                            line,
                            part.product(),
                            Money.orZero(part.billed()),
                            mwDays(line, part.product()),
                            false,
                            pieces));
        } else if (Money.orZero(line.computed()).isZero()) {
            split(line, null, billed, mwDays(line, Product.COMBINED), false, pieces);
        } else {
            Map<String, Double> weights = new TreeMap<>();
            computed.forEach((id, own) ->
                    weights.put(id, Money.sum(own, Piece::amount).abs().value()));
            split(line, null, billed, weights, true, pieces);
        }
        return pieces;
    }

    private Map<String, Double> mwDays(BookLine line, Product product) {
        List<Holders.Held> shown = line.holders().showings().stream()
                .filter(held -> product.includes(held.product()))
                .toList();
        Map<String, Double> weights = new TreeMap<>();
        Groups.by(shown.isEmpty() ? List.of(UNSHOWN) : shown, held -> group.apply(line.holders(), held))
                .forEach((id, own) -> weights.put(
                        id,
                        Mw.value(own.stream().mapToLong(Holders.Held::mwDays).sum())));
        return weights;
    }

    private static void split(
            BookLine line,
            @Nullable Product product,
            Money whole,
            Map<String, Double> weights,
            boolean byComputed,
            Map<String, List<Piece>> into) {
        List<String> ids = List.copyOf(weights.keySet());
        double[] sizes =
                weights.values().stream().mapToDouble(Double::doubleValue).toArray();
        double all = Arrays.stream(sizes).sum();
        List<Money> amounts = whole.split(sizes);
        for (int at = 0; at < ids.size(); at++) {
            into.computeIfAbsent(ids.get(at), unused -> new ArrayList<>())
                    .add(new Piece(line, product, whole, sizes[at], all, byComputed, amounts.get(at)));
        }
    }
}
