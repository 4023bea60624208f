package raworkbench.raaim.cost;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Lazy;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.method.Methods;

/** Shares a month's charges out among the outages, self-schedules and missing offers that caused them. */
public final class Costs {

    private Costs() {}

    /** Whether the month is under the daily method, the only one whose charge is shared out. */
    public static boolean applyTo(RaaimRules rules) {
        return Methods.of(rules).equals(Methods.DAILY);
    }

    /** Says that a month under another method has no costs. */
    public static String whyNone(RaaimRules rules) {
        return Text.month(rules.month()) + " is assessed by the " + rules.method()
                + " method. Only the daily method's charges are broken down.";
    }

    /**
     * Lists every line's items, the largest first. A shortfall that brings no charge is listed with shares of zero. The list is empty unless {@link #applyTo}.
     *
     * @param assessor the one that gave {@code month}
     */
    public static List<Cost> of(Assessor assessor, Assessment month) {
        if (!applyTo(month.rules())) {
            return List.of();
        }
        Lazy<Mending> mending = new Lazy<>(() -> new Mending(assessor, month));
        return month.lines().stream()
                .flatMap(line -> of(month, line, mending))
                .sorted(Cost.LARGEST_FIRST)
                .toList();
    }

    private static Stream<Cost> of(Assessment month, MonthLine line, Lazy<Mending> mending) {
        List<Losses.Loss> losses = Losses.of(month, line.product());
        if (losses.isEmpty()) {
            return Stream.empty();
        }
        List<Money> shares = line.charge()
                .split(losses.stream()
                        .mapToDouble(loss ->
                                Cost.isByDollars(line) ? LostDay.dollars(loss.days()) : LostDay.mwDays(loss.days()))
                        .toArray());
        return IntStream.range(0, losses.size()).mapToObj(i -> {
            Losses.Loss loss = losses.get(i);

            return new Cost(
                    month.input().resourceId(),
                    line,
                    loss.kind(),
                    loss.outage(),
                    loss.days(),
                    shares.get(i),
                    new Lazy<>(() ->
                            line.charge().isZero() ? Money.ZERO : mending.get().chargeWithout(loss, line)));
        });
    }
}
