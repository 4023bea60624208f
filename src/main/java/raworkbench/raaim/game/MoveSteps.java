package raworkbench.raaim.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.pool.NetCharge;

/** Explains a move by what it does to each line. It knows nothing of any method. */
public final class MoveSteps {
    private MoveSteps() {}

    public static List<Step> of(Move move) {
        return move.parts().isEmpty() ? single(move) : combined(move);
    }

    private static List<Step> combined(Move move) {
        List<Step> added = new ArrayList<>();
        for (Move part : move.parts()) {
            List<Step> own = single(part);
            added.add(saving("Move " + (added.size() + 1) + (added.isEmpty() ? " saves" : " adds"), part)
                    .restingOn(own.subList(0, 2)));
        }
        List<Step> steps = new ArrayList<>(List.of(side("Without the moves", move.before(), move.baseline())));
        steps.addAll(added);
        steps.add(side("With the moves", move.after(), move.withMove()));
        steps.add(Step.sum("Saving", "what each move adds to those before it", added, move.saving())
                .noting(why(move))
                .restingOn(List.of()));
        return steps;
    }

    private static Step saving(String title, Move move) {
        return Step.difference(title, move.description(), move.baseline(), move.withMove())
                .noting(why(move))
                .noting(move.note());
    }

    private static List<Step> single(Move move) {
        return List.of(
                side("Without the move", move.before(), move.baseline()),
                side("With the move", move.after(), move.withMove()),
                saving("Saving", move));
    }

    private static Step side(String title, List<Assessment> months, Money net) {
        List<Step> lines = months.stream()
                .flatMap(month -> month.lines().stream()
                        .map(line -> Step.of(
                                name(month, line.product(), months) + ": " + line.standing(),
                                "charge, less any payment at a published rate",
                                "",
                                NetCharge.of(line))))
                .toList();
        return Step.sum(title, "charges, less any payments at a published rate", lines, net);
    }

    /** What changed on the lines whose amount changed, the largest first. */
    public static String why(Move move) {
        SortedMap<Double, String> changes = new TreeMap<>();
        for (int i = 0; i < move.before().size(); i++) {
            for (Product product : Product.values()) {
                Optional<MonthLine> was = move.before().get(i).line(product);
                Optional<MonthLine> is = move.after().get(i).line(product);
                Money change = is.map(NetCharge::of)
                        .orElse(Money.ZERO)
                        .minus(was.map(NetCharge::of).orElse(Money.ZERO));
                if (!change.isZero()) {
                    changes.merge(
                            -change.abs().value(),
                            name(move.before().get(i), product, move.before()) + " goes from " + standing(was) + " to "
                                    + standing(is) + " (" + change.signed() + ").",
                            (a, b) -> a + " " + b);
                }
            }
        }
        return String.join(" ", changes.values());
    }

    private static String standing(Optional<MonthLine> line) {
        return line.map(MonthLine::standing).orElse("no obligation");
    }

    private static String name(Assessment month, Product product, List<Assessment> all) {
        ResourceMonth input = month.input();
        boolean oneResource =
                all.stream().allMatch(other -> other.input().resourceId().equals(input.resourceId()));
        boolean oneMonth = all.stream().allMatch(other -> other.input().month().equals(input.month()));
        return all.size() == 1
                ? product.title()
                : (oneResource ? "" : input.resourceId() + " ")
                        + (oneMonth ? "" : Text.shortMonth(input.month()) + " ")
                        + product.id();
    }
}
