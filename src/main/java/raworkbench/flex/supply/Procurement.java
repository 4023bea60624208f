package raworkbench.flex.supply;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import raworkbench.core.Money;
import raworkbench.flex.supply.Designation.Tier;

/**
 * The designations that cure a flexible and a generic deficiency. Every flexible MW costs the adder and every generic
 * MW the CPM price, so the cheapest cure is the one that buys the fewest generic MW.
 *
 * @param proven whether no cheaper set was left untried
 */
public record Procurement(List<Designation> designations, boolean proven) {
    /** How far the showings fall short on one day. */
    record ShortDay(LocalDate date, double flexibleMw, double genericMw) {}

    /**
     * Cures the worst day from what is free then. If that leaves another day short, it buys only what is free on both,
     * which may cost more than it need.
     */
    static Procurement of(List<ShortDay> days, MonthShowings showings, List<Uncommitted> lists) {
        ShortDay worst = Collections.max(
                days, Comparator.comparingDouble(ShortDay::flexibleMw).thenComparingDouble(ShortDay::genericMw));
        double genericMw = days.stream().mapToDouble(ShortDay::genericMw).max().orElseThrow();
        Map<String, ResourceShowing> resources =
                showings.resources().stream().collect(toMap(ResourceShowing::resourceId, shown -> shown));
        BiFunction<String, List<LocalDate>, SpareCapacity> spare =
                (id, dates) -> SpareCapacity.of(requireNonNull(resources.get(id)), dates, lists, showings.rules());
        List<LocalDate> held = new ArrayList<>(List.of(worst.date));
        Supplier<Procurement> cheapest = () -> of(
                showings.resources().stream()
                        .map(shown -> spare.apply(shown.resourceId(), held))
                        .toList(),
                worst.flexibleMw,
                genericMw);
        Procurement first = cheapest.get();
        Procurement bought = first;
        while (true) {
            Procurement tried = bought;
            Optional<ShortDay> left = days.stream()
                    .filter(day ->
                            !held.contains(day.date) && !tried.cures(day, id -> spare.apply(id, List.of(day.date))))
                    .findFirst();
            if (left.isEmpty()) {
                return new Procurement(
                        bought.designations,
                        first.proven
                                && Math.abs(bought.cost().value() - first.cost().value()) < 1);
            }
            held.add(left.get().date);
            bought = cheapest.get();
        }
    }

    /** Whether enough of it is free on a day, or else all of it. */
    private boolean cures(ShortDay day, Function<String, SpareCapacity> spare) {
        Procurement free = new Procurement(
                designations.stream()
                        .map(each -> spare.apply(each.resourceId()).freePartOf(each))
                        .toList(),
                proven);
        return free.flexibleMw() >= Math.min(day.flexibleMw, flexibleMw()) - Backstop.NOISE_MW
                && free.genericMw() >= Math.min(day.genericMw, genericMw()) - Backstop.NOISE_MW;
    }

    /** The groups are bought from in order. With both deficiencies, that order gives way to a lower total cost. */
    private static Procurement of(List<SpareCapacity> spare, double flexibleMw, double genericMw) {
        List<Designation> offers =
                spare.stream().flatMap(SpareCapacity::flexibleOffers).toList();
        Procurement best =
                cover(offers, flexibleMw, List.of(Set.of(Tier.RA), Set.of(Tier.PARTIAL_RA), Set.of(Tier.NON_RA)));
        if (genericMw <= Backstop.NOISE_MW) {
            return best;
        }
        if (best.genericMw() > genericMw + Backstop.NOISE_MW) {
            Procurement pooled =
                    cover(offers, flexibleMw, List.of(Set.of(Tier.RA), Set.of(Tier.PARTIAL_RA, Tier.NON_RA)));
            best = new Procurement(
                    (pooled.genericMw() < best.genericMw() - Backstop.NOISE_MW ? pooled : best).designations,
                    pooled.proven);
        }
        return new Procurement(
                best.toppedUp(spare, genericMw), best.proven || best.genericMw() <= genericMw + Backstop.NOISE_MW);
    }

    private static Procurement cover(List<Designation> offers, double wantedMw, List<Set<Tier>> groups) {
        List<Designation> bought = new ArrayList<>();
        double left = wantedMw;
        boolean proven = true;
        for (Set<Tier> group : groups) {
            CheapestCover cover = new CheapestCover(
                    offers.stream()
                            .filter(offer -> group.contains(offer.tier()))
                            .toList(),
                    left);
            proven &= cover.isProven();
            for (Designation offer : cover.offers()) {
                bought.add(offer.with(Math.min(offer.flexibleMw(), left), offer.baseMw(), 0));
                left -= offer.flexibleMw();
            }
        }
        return new Procurement(List.copyOf(bought), proven);
    }

    /** The rest of the generic MW cost the same anywhere. They come first from what is already designated. */
    private List<Designation> toppedUp(List<SpareCapacity> spare, double wantedMw) {
        List<Designation> bought = new ArrayList<>(designations);
        Map<String, Designation> sold = designations.stream()
                .filter(each -> each.tier() != Tier.RA)
                .collect(toMap(Designation::resourceId, each -> each));
        double left = wantedMw - genericMw();
        for (SpareCapacity resource : spare.stream()
                .sorted(comparing((SpareCapacity each) ->
                                !sold.containsKey(each.own().resourceId()))
                        .thenComparing(each -> each.own().tier())
                        .thenComparingDouble(each -> -each.roomMw()))
                .toList()) {
            Designation before = sold.getOrDefault(
                    resource.own().resourceId(), resource.own().with(0, 0, 0));
            double extra = Math.min(left, resource.roomMw() - before.genericMw());
            if (extra > Backstop.NOISE_MW) {
                bought.remove(before);
                bought.add(before.with(before.flexibleMw(), before.baseMw(), extra));
                left -= extra;
            }
        }
        return bought.stream().sorted(comparing(Designation::tier)).toList();
    }

    public double flexibleMw() {
        return designations.stream().mapToDouble(Designation::flexibleMw).sum();
    }

    public double genericMw() {
        return designations.stream().mapToDouble(Designation::genericMw).sum();
    }

    Money cost() {
        return Money.sum(designations, Designation::cost);
    }
}
