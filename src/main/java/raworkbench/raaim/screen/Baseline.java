package raworkbench.raaim.screen;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;

/**
 * The plain month that the screen measures against: the resource's largest generic showing all month, with no flexible
 * MW and no substitution. A resource with no assessed generic MW keeps its largest flexible showing all month instead.
 * This is the program's own yardstick, and no rule of CAISO's.
 *
 * @param substitutions those that are undone
 * @param withdrawals the edits that take the flexible MW away
 * @param gaps the days on which the kept showing is brought up to its largest
 * @param largest the kept showing, in millionths of a MW
 */
record Baseline(
        String resourceId,
        Product kept,
        long largest,
        boolean hasCpm,
        List<Substitution> substitutions,
        List<Edit> withdrawals,
        List<ShowingGap> gaps) {
    static Baseline of(Assessor assessor, Assessment month) {
        ResourceRecords records = assessor.portfolio().get(month.input().resourceId());
        List<Substitution> substitutions =
                substitutions(assessor.portfolio(), records, month.input().month());
        Assessment alone = substitutions.isEmpty()
                ? month
                : assessor.after(undo(records.resourceId(), substitutions)).again(month);
        OwnShowing generic = new OwnShowing(records, alone, Product.GENERIC);
        OwnShowing flexible = new OwnShowing(records, alone, Product.FLEXIBLE);
        // A technology's exempt generic MW are in its showings, but not in its hours.
        boolean keepsGeneric = generic.largest() > 0 && alone.input().shows(Capacity.GENERIC);
        OwnShowing kept = keepsGeneric ? generic : flexible;
        return new Baseline(
                records.resourceId(),
                keepsGeneric ? Product.GENERIC : Product.FLEXIBLE,
                kept.largest(),
                kept.hasCpm(),
                substitutions,
                keepsGeneric ? flexible.withdrawals() : List.of(),
                kept.gaps());
    }

    /**
     * A substitution belongs to the resource that it relieves, so that a fleet counts it once. It belongs to the
     * substitute only if the other resource is not screened.
     */
    private static List<Substitution> substitutions(Portfolio portfolio, ResourceRecords records, YearMonth month) {
        Set<String> names = records.substitutionsIn(month).stream()
                .filter(moved -> moved.resourceId().equals(records.resourceId())
                        || !portfolio.get(moved.resourceId()).months().contains(month))
                .map(Substitution::name)
                .collect(toSet());
        // An edit finds a substitution by its name, which two that differ only in their ends share.
        return records.substitutions().stream()
                .filter(moved -> names.contains(moved.name()))
                .toList();
    }

    private static List<Edit> undo(String resourceId, List<Substitution> substitutions) {
        return substitutions.stream()
                .<Edit>map(moved -> RecordEdit.DropSubstitution.of(resourceId, moved))
                .toList();
    }

    List<Edit> undoings() {
        return undo(resourceId, substitutions);
    }

    /** Returns the resource, then those at the other end of its substitutions. Their charges count together. */
    List<String> parties() {
        return Stream.concat(
                        Stream.of(resourceId),
                        substitutions.stream().flatMap(moved -> Stream.of(moved.resourceId(), moved.substituteId())))
                .filter(id -> !id.equals(Substitution.UNNAMED))
                .distinct()
                .toList();
    }

    String describe() {
        return Text.mw(largest) + " MW " + kept.id() + " all month, with "
                + (kept == Product.GENERIC ? "no flexible MW and " : "") + "no substitution";
    }
}
