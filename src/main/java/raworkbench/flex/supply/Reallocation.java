package raworkbench.flex.supply;

import static raworkbench.core.Text.number;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Shares;

/**
 * An LSE's month when the need is allocated again with corrected contract data. Section 4 of the 2013 proposal.
 *
 * @param procuredMw what it procured for its first requirement
 * @param price in $/kW-year
 */
public record Reallocation(
        LseShowing before,
        double correctedMw,
        boolean inaccurate,
        double procuredMw,
        double price,
        Pool pool,
        Money received) {
    /** The month's charges, and all the MW that were procured in excess. */
    public record Pool(Money charges, double excessMw) {}

    /** With no flexible showing in the month, every LSE is taken to have procured its requirement. */
    public static List<Reallocation> of(MonthShowings showings, Shares shares) {
        MonthRules rules = showings.rules();
        List<LseShowing> lses = showings.lses();
        if (lses.stream()
                .flatMap(lse -> lse.allocation().lse().percent().keySet().stream())
                .anyMatch(part -> shares.contracts().stream()
                        .anyMatch(contract -> !contract.corrected().equals(contract) && contract.isSharedAs(part)))) {
            throw new BadInputException(
                    "In " + Text.month(rules.month())
                            + " the lse shares table gives shares of wind or solar, which win over the contracts, so correcting those would change nothing. Leave the shares blank.");
        }
        List<Allocation> corrected = Allocation.of(lses.get(0).allocation().need(), shares.corrected());
        boolean shown = lses.stream().anyMatch(lse -> !lse.resources().isEmpty());
        double price = rules.get(RuleKeys.SFCP_ADDER)
                + (rules.get(RuleKeys.FLEX_INACCURACY_PRICE).equals("adder") ? 0 : rules.get(RuleKeys.CPM_PRICE));
        List<Reallocation> lines = IntStream.range(0, lses.size())
                .mapToObj(i -> {
                    LseShowing lse = lses.get(i);
                    return new Reallocation(
                            lse,
                            lse.isMss() ? 0 : Math.max(0, corrected.get(i).mw()),
                            shares.isInaccurate(lse.lseId()),
                            shown ? Math.min(lse.countedMw(), lse.requiredMw()) : lse.requiredMw(),
                            price,
                            new Pool(Money.ZERO, 0),
                            Money.ZERO);
                })
                .toList();
        double[] excess = lines.stream().mapToDouble(Reallocation::excessMw).toArray();
        Pool pool = new Pool(
                Money.sum(lines, Reallocation::charge), Arrays.stream(excess).sum());
        List<Money> received =
                pool.excessMw == 0 ? Collections.nCopies(excess.length, Money.ZERO) : pool.charges.split(excess);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).receiving(pool, received.get(i)))
                .toList();
    }

    private Reallocation receiving(Pool from, Money amount) {
        return new Reallocation(before, correctedMw, inaccurate, procuredMw, price, from, amount);
    }

    /** Only the LSE whose data was inaccurate is charged, and only if it should have had more. */
    public double avoidedMw() {
        return inaccurate ? Math.max(0, correctedMw - before.requiredMw()) : 0;
    }

    /** An LSE whose own data raised its requirement gets nothing back. */
    public double excessMw() {
        return inaccurate || procuredMw - correctedMw <= Backstop.NOISE_MW ? 0 : procuredMw - correctedMw;
    }

    public Money charge() {
        return Money.of(avoidedMw() * price * 1000 / 12);
    }

    public Optional<Notice> notice() {
        return charge().isZero() || pool.excessMw > 0
                ? Optional.empty()
                : Optional.of(NoticeKind.METHOD.about(
                        Subject.month(before.month()),
                        "no LSE procured too much because of the inaccurate data, so nobody receives the "
                                + pool.charges + " that is charged."));
    }

    public List<Step> steps() {
        String of = ", " + before.lseId();
        Step first = Step.given("Requirement as submitted" + of, "what it had to show", before.requiredMw(), Unit.MW)
                .restingOn(before.allocation().steps());
        Step second = Step.given(
                        "Requirement as corrected" + of,
                        "the same, with the contracts' corrected MW",
                        correctedMw,
                        Unit.MW)
                .noting("Open reading: the need stays, and only its shares change.");
        return Stream.concat(Stream.of(first, second), inaccurate ? chargeSteps(of) : refundSteps(of))
                .map(step -> step.citing(Proposal.section("4")))
                .toList();
    }

    private Stream<Step> chargeSteps(String of) {
        String formula = "as corrected − as submitted";
        String numbers = number(avoidedMw(), 8) + " × " + number(price) + " × 1,000 ÷ 12";
        return Stream.of(
                Step.excess("Requirement avoided" + of, formula, correctedMw, before.requiredMw(), avoidedMw()),
                Step.of("Charge" + of, "MW avoided × backstop price × 1,000 ÷ 12 months", numbers, charge())
                        .noting(
                                "Open reading: the proposal does not say whether the price is the adder alone, or the CPM price too. The rules choose."));
    }

    private Stream<Step> refundSteps(String of) {
        String formula = "what it procured, up to its first requirement − its corrected one";
        String numbers = pool.excessMw == 0
                ? ""
                : pool.charges + " × " + number(excessMw(), 8) + " ÷ " + number(pool.excessMw, 8);
        return Stream.of(
                Step.excess("Procured in excess" + of, formula, procuredMw, correctedMw, excessMw()),
                Step.of("Received" + of, "the month's charges × its excess ÷ all LSEs' excess", numbers, received)
                        .noting("Open reading: the proceeds are shared by these MW."));
    }
}
