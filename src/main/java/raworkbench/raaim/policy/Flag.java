package raworkbench.raaim.policy;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;

/**
 * A pattern in a resource-month that a monitor may want to review. It is no finding of intent.
 *
 * @param atStake the dollars that the pattern bears on
 */
public record Flag(
        String resourceId,
        YearMonth month,
        Kind kind,
        String detail,
        @Nullable LocalDate day,
        Product product,
        Step atStake) {
    /** A day's deepest curtailment must rise by this share of Pmax for an outage to count as beginning. */
    private static final double NEW_OUTAGE = 0.1;

    public enum Kind {
        TOKEN_FLEXIBLE("Token flexible showing"),
        FLEXIBLE_AROUND_OUTAGE("Flexible shown around an outage"),
        CHARGED_AND_PAID("Both charged and paid"),
        CHARGED_ABOVE_THRESHOLD("Charged above the threshold");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** {@code token} is the largest share of the generic showing that counts as a token. */
    public static List<Flag> screen(Assessor assessor, Assessment month, double token, int withinDays) {
        return Stream.of(
                        token(assessor, month, token),
                        aroundOutage(assessor, month, withinDays),
                        chargedAndPaid(month),
                        chargedAboveThreshold(month))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Flag> token(Assessor assessor, Assessment month, double token) {
        long flexible = month.input().most(hours -> hours::flexibleShown);
        long generic = month.input().most(hours -> slot -> hours.get(Quantity.GENERIC, slot));
        return flexible > 0 && flexible <= token * generic
                ? Optional.of(flag(
                        month,
                        Kind.TOKEN_FLEXIBLE,
                        Text.mw(flexible) + " MW flexible beside " + Text.mw(generic) + " MW generic.",
                        null,
                        saved(assessor, month, month.input().month().atDay(1), flexible)))
                : Optional.empty();
    }

    private static Optional<Flag> aroundOutage(Assessor assessor, Assessment month, int withinDays) {
        ResourceMonth input = month.input();
        long[] flexible = input.days().stream()
                .mapToLong(day -> day.most(hours -> hours::flexibleShown))
                .toArray();
        long[] out = input.days().stream()
                .mapToLong(day ->
                        day.most(hours -> slot -> Math.max(0, input.pmax() - hours.get(Quantity.LIMIT, slot))))
                .toArray();
        // A showing that begins with the month is the ordinary monthly one.
        for (int day = 1; day < flexible.length; day++) {
            for (int start = Math.max(0, day - withinDays);
                    flexible[day] > flexible[day - 1] && start <= Math.min(out.length - 1, day + withinDays);
                    start++) {
                if (out[start] - (start == 0 ? 0 : out[start - 1]) >= Math.max(1, NEW_OUTAGE * input.pmax())) {
                    LocalDate date = input.month().atDay(day + 1);
                    long added = flexible[day] - flexible[day - 1];
                    return Optional.of(flag(
                            month,
                            Kind.FLEXIBLE_AROUND_OUTAGE,
                            Text.mw(added) + " MW flexible from " + Text.dayAndMonth(date) + "; " + Text.mw(out[start])
                                    + " MW out from "
                                    + Text.dayAndMonth(input.month().atDay(start + 1)) + ".",
                            date,
                            saved(assessor, month, date, added)));
                }
            }
        }
        return Optional.empty();
    }

    /** What the flexible MW shown from this day save, against not showing them. */
    private static Step saved(Assessor assessor, Assessment month, LocalDate from, long mw) {
        Assessment without = assessor.after(Capacity.FLEXIBLE.stream()
                        .map(category -> Edit.ofMonth(
                                        month.input(), Edit.Kind.ADD_SHOWING, category.shown(), Market.BOTH, -mw)
                                .between(from, month.input().month().atEndOfMonth()))
                        .toList())
                .again(month);
        return Step.of(
                "Saved by the showing",
                "the charge without it − the charge with it",
                without.charge() + " − " + month.charge(),
                without.charge().minus(month.charge()));
    }

    private static Optional<Flag> chargedAndPaid(Assessment month) {
        return month.lines().stream()
                .filter(line -> line.eligibleMw() > 0 && !month.charge().isZero())
                .findFirst()
                .map(paid -> flag(
                        month,
                        Kind.CHARGED_AND_PAID,
                        paid.product().title() + " is eligible for a payment on " + Unit.MW.format(paid.eligibleMw(), 3)
                                + ", and the other product is charged.",
                        null,
                        charge(month)));
    }

    private static Optional<Flag> chargedAboveThreshold(Assessment month) {
        double total = month.lines().stream().mapToDouble(MonthLine::met).sum()
                / month.lines().stream().mapToDouble(MonthLine::owed).sum();
        return !month.charge().isZero() && total >= month.rules().lower()
                ? Optional.of(flag(
                        month,
                        Kind.CHARGED_ABOVE_THRESHOLD,
                        "Both products together are " + Text.percent(total, 2) + " available.",
                        null,
                        charge(month)))
                : Optional.empty();
    }

    private static Step charge(Assessment month) {
        return Step.given("Charge", "from the resource's month", month.charge().value(), Unit.USD);
    }

    private static Flag flag(Assessment month, Kind kind, String detail, @Nullable LocalDate day, Step atStake) {
        Product product = month.lines().stream()
                .max(comparing(MonthLine::charge))
                .map(MonthLine::product)
                .orElse(Product.GENERIC);
        return new Flag(
                month.input().resourceId(), month.input().month(), kind, detail, day, product, atStake.noting(detail));
    }
}
