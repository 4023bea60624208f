package raworkbench.flex.supply;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Shares;

/**
 * An LSE's part in a month's backstop.
 *
 * @param requiredMw its flexible requirement as its own authority allocates it
 * @param weight its part of the authority's flexible shortfall, in MW
 * @param paid what it is paid for the capacity that it has under contract
 */
public record Payer(
        LseShowing lse,
        double lraShortMw,
        double requiredMw,
        double weight,
        double genericShortMw,
        Money flexibleCost,
        Money genericCost,
        Money paid) {
    /**
     * Each authority that is short by CAISO's allocation bears a share of the flexible cost. It falls on those of its LSEs
     * that are short by the authority's own split. The generic cost goes by each LSE's own generic deficiency.
     */
    static List<Payer> of(GenericShowings generic, Procurement bought, Money genericCost) {
        List<LseShowing> all = generic.showings().lses();
        List<Payer> payers = new ArrayList<>();
        all.stream()
                .filter(lse -> !lse.isMss())
                .collect(groupingBy(lse -> lse.allocation().lse().lraId()))
                .forEach((authority, lses) -> under(authority, lses).forEach(payers::add));
        all.stream()
                .filter(LseShowing::isMss)
                .filter(lse -> generic.required().containsKey(lse.lseId())
                        || !paidTo(lse, bought).isZero())
                .forEach(lse -> payers.add(unbilled(lse, 0, 0, 0)));
        payers.sort(comparing(payer -> payer.lse.lseId()));
        double[] genericShort = payers.stream()
                .mapToDouble(payer -> generic.shortMw(payer.lse.lseId()))
                .toArray();
        List<Money> forFlexible = bought.cost()
                .minus(genericCost)
                .split(payers.stream().mapToDouble(Payer::weight).toArray());
        List<Money> forGeneric = genericCost.split(genericShort);
        return IntStream.range(0, payers.size())
                .mapToObj(i -> payers.get(i).billed(genericShort[i], forFlexible.get(i), forGeneric.get(i), bought))
                .toList();
    }

    private Payer billed(double genericMw, Money flexible, Money generic, Procurement bought) {
        return new Payer(lse, lraShortMw, requiredMw, weight, genericMw, flexible, generic, paidTo(lse, bought));
    }

    private static Money paidTo(LseShowing lse, Procurement bought) {
        return Money.sum(bought.designations(), each -> each.lseId().equals(lse.lseId()) ? each.cost() : Money.ZERO);
    }

    private static Payer unbilled(LseShowing lse, double lraShortMw, double requiredMw, double weight) {
        return new Payer(lse, lraShortMw, requiredMw, weight, 0, Money.ZERO, Money.ZERO, Money.ZERO);
    }

    private static Stream<Payer> under(String authority, List<LseShowing> lses) {
        double required = lses.stream().mapToDouble(LseShowing::systemPartMw).sum();
        double lraShort = Math.max(0, required - LseShowing.together(lses).mw());
        List<LseShares> shares =
                lses.stream().map(lse -> lse.allocation().lse()).toList();
        double[] own = shares.stream().anyMatch(lse -> lse.percent().containsKey(LseShares.Of.LRA))
                ? Arrays.stream(Shares.typed(LseShares.Of.LRA, shares, authority))
                        .map(share -> share * required)
                        .toArray()
                : lses.stream().mapToDouble(LseShowing::requiredMw).toArray();
        double[] shortMw = new double[own.length];
        Arrays.setAll(shortMw, i -> Math.max(0, own[i] - lses.get(i).countedMw()));
        double total = Arrays.stream(shortMw).sum();
        return IntStream.range(0, own.length)
                .mapToObj(i -> unbilled(lses.get(i), lraShort, own[i], total == 0 ? 0 : lraShort * shortMw[i] / total));
    }

    public double shortMw() {
        return Math.max(0, requiredMw - lse.countedMw());
    }

    public Money cost() {
        return flexibleCost.plus(genericCost);
    }

    public Money net() {
        return cost().minus(paid);
    }

    /** {@code all} has every payer of the month. */
    List<Step> steps(List<Payer> all) {
        String of = ", " + lse.lseId();
        boolean joint = all.stream().anyMatch(payer -> !payer.genericCost.isZero());
        String own = "requirement as its authority allocates it − counted";
        String shared = "the authority's " + number(lraShortMw) + " MW, shared among its LSEs that are short";
        String flexible = (joint ? "the rest of the cost" : "cost") + " × its part ÷ all authorities' shortfalls";
        List<Step> steps = new ArrayList<>(List.of(
                Step.excess("Short by its authority's allocation" + of, own, requiredMw, lse.countedMw(), shortMw()),
                Step.given("Its part of the authority's shortfall" + of, shared, weight, Unit.MW),
                share(
                                (joint ? "Its flexible cost" : "Its cost") + of,
                                flexible,
                                all,
                                Payer::flexibleCost,
                                Payer::weight)
                        .citing(Proposal.section("10"))));
        if (joint) {
            steps.add(share(
                    "Its generic cost" + of,
                    "the generic deficiency's cost × its own generic deficiency ÷ all LSEs'",
                    all,
                    Payer::genericCost,
                    Payer::genericShortMw));
        }
        if (joint || !paid.isZero()) {
            steps.add(Step.of(
                            "Its net cost" + of,
                            "what it pays − what it is paid for capacity that it has under contract",
                            (joint ? flexibleCost + " + " + genericCost : cost()) + " − " + paid,
                            net())
                    .citing(Proposal.section("10")));
        }
        return steps;
    }

    private Step share(
            String title, String formula, List<Payer> all, Function<Payer, Money> cost, ToDoubleFunction<Payer> mw) {
        double total = all.stream().mapToDouble(mw).sum();
        return Step.of(
                title,
                formula,
                total == 0
                        ? ""
                        : Money.sum(all, cost) + " × " + number(mw.applyAsDouble(this), 8) + " ÷ " + number(total, 8),
                cost.apply(this));
    }
}
