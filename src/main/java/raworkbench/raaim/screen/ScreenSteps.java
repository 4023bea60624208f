package raworkbench.raaim.screen;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.edit.Edit;

/** Explains the screen's figures. */
public final class ScreenSteps {
    private static final String AS_SHOWN = "Charge as shown";

    private ScreenSteps() {}

    /** From the month as shown to its baseline, one part at a time. */
    public static List<Step> of(Saving saving) {
        List<Step> steps = new ArrayList<>(List.of(saving.actual().step(AS_SHOWN)));
        List<Step> parts = new ArrayList<>();
        for (Saving.Part part : Saving.Part.values()) {
            Charges before = saving.before(part);
            Charges after = saving.after(part);
            List<Edit> made =
                    after.edits().subList(before.edits().size(), after.edits().size());
            if (!made.isEmpty()) {
                boolean last = after.edits().equals(saving.baseline().edits());
                steps.add(after.step((last ? "Baseline: " : "Charge with ") + undone(part))
                        .noting(changes(made)));
                parts.add(difference(
                        "Saved by " + Text.lowered(part.title()),
                        "the charge once that is undone − the charge before",
                        after,
                        before));
            }
        }
        Step total = difference(
                        "Saving", "the baseline's charge − the charge as shown", saving.baseline(), saving.actual())
                .noting("The baseline is " + saving.baselineShowing() + ".")
                .restingOn(parts.size() > 1 ? parts : List.of());
        for (Caution caution : saving.cautions()) {
            total = total.noting(caution.text());
        }
        steps.add(total);
        return steps;
    }

    /** A resource's months added up, with the patterns that recur in them. */
    public static List<Step> of(ScreenedResource resource) {
        Function<Saving, String> name = saving -> Text.month(saving.month());
        ToDoubleFunction<Saving> amount = saving -> saving.amount().value();
        String recurring = resource.recurring().stream()
                .map(kind -> kind.title() + ": " + resource.monthsWith(kind).size() + " of "
                        + resource.months().size() + " months.")
                .collect(joining(" "));
        return List.of(
                Step.total(
                        "Net of months that cost more",
                        resource.months().stream().map(ScreenedMonth::saving).toList(),
                        name,
                        amount,
                        Unit.USD),
                Step.total("Saved against the baseline", resource.savings(), name, amount, Unit.USD)
                        .noting(recurring));
    }

    /** One of a resource's patterns. The last step says if it recurs. */
    public static List<Step> of(Flag flag, ScreenedResource resource) {
        List<Step> steps = new ArrayList<>(flag.steps().get());
        List<String> seen =
                resource.monthsWith(flag.kind()).stream().map(Text::shortMonth).toList();
        if (seen.size() > 1) {
            Step last = steps.remove(steps.size() - 1);
            steps.add(last.noting("This recurs in " + seen.size() + " of the "
                    + resource.months().size() + " months screened: " + Text.some(seen, 6) + "."));
        }
        return steps;
    }

    private static String undone(Saving.Part part) {
        return switch (part) {
            case SUBSTITUTION -> "no substitution";
            case FLEXIBLE -> "no flexible MW";
            case GAPS -> "MW shown all month";
        };
    }

    /** A pattern that is worth what undoing it would add. */
    static List<Step> saved(Charges actual, Charges without, String detail) {
        return List.of(
                actual.step(AS_SHOWN),
                without.step("Charge without the pattern").noting(changes(without.edits())),
                difference("Saved by the pattern", "the charge without it − the charge as shown", without, actual)
                        .noting(detail));
    }

    /** A pattern that puts the whole charge in question. */
    static List<Step> charged(Charges actual, String detail) {
        return List.of(actual.step(AS_SHOWN).noting(detail));
    }

    private static Step difference(String title, String formula, Charges from, Charges less) {
        return Step.difference(title, formula, from.total(), less.total());
    }

    private static String changes(List<Edit> edits) {
        return edits.stream().map(edit -> edit.describe() + ".").collect(joining(" "));
    }
}
