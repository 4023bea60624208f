package raworkbench.raaim.edit;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.RecordRules;

/** Makes edits to a portfolio. It sees to those that concern two resources or several months. */
record Editor(Function<YearMonth, RecordRules> rules) {

    /** Whether the portfolio still has the resources, and the record, that the edit names. */
    static boolean fits(Portfolio portfolio, Edit edit) {
        return edit.resources().stream().allMatch(id -> portfolio.find(id).isPresent())
                && switch (edit.kind()) {
                    case MOVE_OUTAGE ->
                        portfolio.get(edit.resourceId()).outages().all().stream()
                                .anyMatch(outage -> outage.name().equals(edit.other()));
                    case AMENDMENT -> Amendment.of(edit).fits(portfolio.get(edit.resourceId()));
                    default -> true;
                };
    }

    /** For an edit that {@link #fits}. */
    Portfolio apply(Portfolio portfolio, Edit edit) {
        if (edit.kind() == Edit.Kind.MOVE_OUTAGE) {
            return moveOutage(portfolio, edit);
        }
        if (edit.kind() == Edit.Kind.AMENDMENT) {
            return Amendment.of(edit).applyTo(portfolio);
        }
        Portfolio changed = portfolio;
        for (YearMonth month : edit.months()) {
            Edit part = edit.in(month);
            changed = edit.other().isEmpty() ? applyToOne(changed, part) : handOver(changed, part);
        }
        return changed;
    }

    private Portfolio applyToOne(Portfolio portfolio, Edit edit) {
        return portfolio.with(of(portfolio, edit).applyTo(portfolio.get(edit.resourceId())));
    }

    private Portfolio moveOutage(Portfolio portfolio, Edit edit) {
        ResourceRecords before = portfolio.get(edit.resourceId());
        ResourceRecords after = before.withOutages(OutageEdits.move(before.outages(), edit));
        for (YearMonth month : edit.months()) {
            if (before.hasBids(month) || before.hasShowing(month)) {
                after = of(portfolio, edit.in(month)).restoreBids(before, after);
            }
        }
        return portfolio.with(after);
    }

    /** A showing that is moved, which keeps its CPM price, or a substitution by a named resource. */
    private Portfolio handOver(Portfolio portfolio, Edit edit) {
        ResourceRecords giver = portfolio.get(edit.resourceId());
        ResourceRecords taker = portfolio.get(edit.other());
        Edit withdrawal = edit.asShowing(edit.resourceId(), -edit.mw());
        Edit addition = edit.asShowing(edit.other(), edit.mw());
        RecordEdit adding = of(portfolio, addition);
        if (of(portfolio, withdrawal).isByHour(giver) || adding.isByHour(taker)) {
            return applyToOne(applyToOne(portfolio, withdrawal), addition);
        }
        if (edit.kind() == Edit.Kind.MOVE_SHOWING) {
            ShowingEdits.Withdrawal moved = ShowingEdits.withdraw(giver.showings(), edit, edit.mw());
            List<Showing> taken = moved.taken().stream()
                    .map(showing -> showing.movedTo(edit.other()))
                    .toList();
            return portfolio.with(giver.withShowings(moved.kept())).with(adding.show(taker, taken));
        }
        List<Substitution> moved = of(portfolio, edit).substitutions(giver);
        return portfolio
                .with(giver.withMoreSubstitutions(moved))
                .with(adding.coverFlexible(taker.withMoreSubstitutions(moved)));
    }

    private RecordEdit of(Portfolio portfolio, Edit edit) {
        return new RecordEdit(portfolio, rules.apply(YearMonth.from(edit.first())), edit);
    }
}
