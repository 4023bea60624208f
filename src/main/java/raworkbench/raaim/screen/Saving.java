package raworkbench.raaim.screen;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.pool.NetCharge;

/**
 * What a resource-month's showings and substitutions save against its {@link Baseline}. It is below zero if they cost more.
 *
 * @param baselineShowing the baseline in words
 * @param stages the charges once each part is undone, on top of those before it
 * @param unbid how much more the baseline would be if the MW that it adds were not taken as offered
 */
public record Saving(
        Product kept,
        String baselineShowing,
        Charges actual,
        Map<Part, Charges> stages,
        Money unbid,
        List<Caution> cautions) {
    /** A saving under a dollar is not listed, as in the search for moves. */
    static final Money LEAST = new Money(100);

    /** The ways in which a month can differ from its baseline, in the order in which they are undone. */
    public enum Part {
        SUBSTITUTION("Substitution"),
        FLEXIBLE("Flexible MW"),
        GAPS("Days shown less");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    static Saving of(Assessor assessor, Assessment month, Baseline baseline) {
        Charges actual = Charges.of(assessor, month, baseline.parties(), NetCharge::of);
        Charges unsubstituted = actual.after(baseline.undoings());
        Charges inflexible = unsubstituted.after(baseline.withdrawals());
        GapsShown filled = GapsShown.of(inflexible, baseline.gaps());
        return new Saving(
                baseline.kept(),
                baseline.describe(),
                actual,
                Map.of(Part.SUBSTITUTION, unsubstituted, Part.FLEXIBLE, inflexible, Part.GAPS, filled.offered()),
                filled.unbid(),
                Caution.of(baseline, filled.offered(), filled.unbid()));
    }

    public String resourceId() {
        return actual.resourceIds().get(0);
    }

    public YearMonth month() {
        return actual.month();
    }

    public Charges baseline() {
        return after(Part.GAPS);
    }

    public Money amount() {
        return baseline().total().minus(actual.total());
    }

    /** The parts add up to the whole. */
    public Money amount(Part part) {
        return after(part).total().minus(before(part).total());
    }

    public boolean saves() {
        return amount().compareTo(LEAST) >= 0;
    }

    /** The parts that have dollars, the largest saving first. */
    public List<Part> parts() {
        return Arrays.stream(Part.values())
                .filter(part -> !amount(part).isZero())
                .sorted(Comparator.<Part, Money>comparing(this::amount).reversed())
                .toList();
    }

    /** What the saving rests on: the month as shown and its substitutes' months, and what the baseline assumes besides. */
    public List<Notice> caveats() {
        return Stream.concat(
                        actual.assessments().stream().flatMap(month -> Caveats.of(month).stream()),
                        baseline().assessments().stream().flatMap(month -> Caveats.marks(month).stream()))
                .distinct()
                .toList();
    }

    Charges before(Part part) {
        return part.ordinal() == 0 ? actual : after(Part.values()[part.ordinal() - 1]);
    }

    Charges after(Part part) {
        return requireNonNull(stages.get(part));
    }
}
