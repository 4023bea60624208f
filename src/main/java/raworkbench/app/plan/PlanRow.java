package raworkbench.app.plan;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.Corrections;
import raworkbench.core.BadInputException;
import raworkbench.core.DateRuns;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.plan.Planner;
import raworkbench.raaim.plan.SubstitutePlan;
import raworkbench.table.Spellings;

/**
 * One resource-month of {@code raaim substitute}.
 *
 * @param from the first day that can be bought, which is past the month's end if there is none
 * @param earlier the edits that the plan's own come after
 * @param priced whether a price was given. Without one nothing is bought
 */
public record PlanRow(
        Planner planner,
        SubstitutePlan plan,
        LocalDate from,
        List<Edit> earlier,
        boolean priced,
        Optional<Step> breakEven,
        RestsOn restsOn,
        boolean canBeSaved) {
    public String resourceId() {
        return plan.month().resourceId();
    }

    public YearMonth month() {
        return plan.month().month();
    }

    /** The user's own resource that it uses, or empty. */
    public String ownSubstitute() {
        return plan.before().size() > 1 ? plan.before().get(1).input().resourceId() : "";
    }

    public static String subject(String resourceId, YearMonth month) {
        return resourceId + ", " + Text.month(month);
    }

    String subject() {
        return subject(resourceId(), month());
    }

    /** The answer in a sentence. */
    public String advice() {
        if (!plan.covers().isEmpty()) {
            return "Buy " + Unit.MW_DAYS.format(plan.mwDays(), 2) + " on " + DateRuns.of(plan.days()) + " for "
                    + plan.cost() + ", and be " + plan.netSaving() + " better off.";
        }
        if (from.isAfter(month().atEndOfMonth())) {
            return "All of " + Text.month(month())
                    + " is loaded, so no day is left to buy. An earlier first day shows what would have been best.";
        }
        return breakEven
                .map(step -> "A substitute pays only below " + step.unit().format(step.value(), 4) + "."
                        + (priced ? "" : " Give a price to see what to buy."))
                .orElse(
                        plan.charge().isZero()
                                ? "It is not heading for a charge, so there is nothing to buy."
                                : "No substitute from " + Text.dayAndMonth(from) + " on would lower its charge.");
    }

    List<Step> steps() {
        return Stream.concat(breakEven.stream(), plan.steps().stream()).toList();
    }

    /** How many of its average days could be lost whole before a charge starts, in the product that has least room. */
    double daysToLose() {
        Assessment month = plan.before().get(0);
        return month.lines().stream()
                .mapToDouble(line -> line.headroom()
                        / line.owed()
                        * month.dayLines(line.product()).size())
                .min()
                .orElse(0);
    }

    /** Its rows of the substitutions table. {@code supplier} names a substitute that is not the user's own. */
    List<Substitution> substitutions(String supplier) {
        return plan.covers().stream()
                .map(cover -> new Handover.Cover(
                                cover.extent(),
                                cover.capacity(),
                                cover.mw(),
                                ownSubstitute().isEmpty() ? supplier : ownSubstitute())
                        .substitution())
                .toList();
    }

    /** Adds those rows to a case. Throws {@link BadInputException} if they would not give the plan's figures. */
    public UnaryOperator<Corrections> saved(String supplier, Portfolio portfolio) {
        if (ownSubstitute().isEmpty()) {
            refuseOwn(supplier, portfolio, month());
        }
        return corrections -> corrections.each(
                substitutions(supplier),
                (all, row) -> all.add(Correctable.SUBSTITUTIONS, Correctable.SUBSTITUTIONS.cells(row)));
    }

    static void refuseOwn(String supplier, Portfolio portfolio, YearMonth month) {
        portfolio.resources().stream()
                .filter(records -> Spellings.folded(records.resourceId()).equals(Spellings.folded(supplier.strip()))
                        && !Portfolio.isThirdParty(records, month))
                .findFirst()
                .ifPresent(own -> {
                    throw new BadInputException(
                            own.resourceId()
                                    + " is one of your own resources, and would take on the obligation. Plan with it as the substitute, so that its charge is counted.");
                });
    }
}
