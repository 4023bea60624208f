package raworkbench.raaim.screen;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.raaim.pool.NetCharge;

/** Finds the patterns in a resource's month. One in when and how much it shows is valued by undoing it alone. */
final class MonthPatterns {
    /** A day's deepest curtailment must rise by this share of Pmax for an outage to count as beginning. */
    private static final double NEW_OUTAGE = 0.1;

    private final Assessment month;
    private final List<ShownDay> days;
    private final OwnShowing flexible;
    private final Charges charges;
    private final Charges net;

    MonthPatterns(Assessor assessor, Assessment month) {
        this.month = month;
        String id = month.input().resourceId();
        days = ShownDay.of(month.input());
        flexible = new OwnShowing(assessor.portfolio().get(id), month, Product.FLEXIBLE);
        charges = Charges.of(assessor, month, List.of(id), MonthLine::charge);
        net = Charges.of(assessor, month, List.of(id), NetCharge::of);
    }

    /** {@code share} is the largest share of the generic showing that counts as a token. */
    Optional<Flag> token(double share) {
        long shown = days.stream().mapToLong(ShownDay::flexible).max().orElse(0);
        long generic = days.stream().mapToLong(ShownDay::generic).max().orElse(0);
        return shown > 0 && shown <= share * generic
                ? Optional.of(Flag.saved(
                        Flag.Pattern.TOKEN_FLEXIBLE,
                        Text.mw(shown) + " MW flexible beside " + Text.mw(generic) + " MW generic.",
                        null,
                        charges,
                        charges.after(flexible.withdrawals())))
                : Optional.empty();
    }

    Optional<Flag> flexibleAroundOutage(int withinDays) {
        // A showing that begins with the month is the ordinary monthly one.
        for (int day = 1; day < days.size(); day++) {
            long added = days.get(day).flexible() - days.get(day - 1).flexible();
            Optional<ShownDay> outage =
                    added > 0 ? outageBeginning(day - withinDays, day + withinDays) : Optional.empty();
            if (outage.isPresent()) {
                LocalDate date = days.get(day).date();
                String detail = Text.mw(added) + " MW flexible from " + Text.dayAndMonth(date) + "; "
                        + Text.mw(outage.get().out()) + " MW out from "
                        + Text.dayAndMonth(outage.get().date()) + ".";
                return Optional.of(Flag.saved(
                        Flag.Pattern.FLEXIBLE_AROUND_OUTAGE,
                        detail,
                        date,
                        charges,
                        charges.after(withdrawalsOfRise(date))));
            }
        }
        return Optional.empty();
    }

    /** Days count from 0, and may lie outside the month. */
    private Optional<ShownDay> outageBeginning(int first, int last) {
        return IntStream.rangeClosed(Math.max(0, first), Math.min(days.size() - 1, last))
                .filter(day ->
                        days.get(day).out() - (day == 0 ? 0 : days.get(day - 1).out())
                                >= Math.max(1, NEW_OUTAGE * month.input().pmax()))
                .mapToObj(days::get)
                .findFirst();
    }

    /** Takes what each category gained on a day away again, until the month's end. */
    private List<Edit> withdrawalsOfRise(LocalDate date) {
        ResourceMonth input = month.input();
        List<Edit> edits = new ArrayList<>();
        for (Capacity category : Capacity.FLEXIBLE) {
            Quantity shown = category.shown();
            long rise =
                    input.day(date).most(shown) - input.day(date.minusDays(1)).most(shown);
            if (rise > 0) {
                Extent rest =
                        Extent.ofDays(input.resourceId(), date, input.month().atEndOfMonth());
                edits.add(new ShowingEdit.Add(rest, category, -rise));
            }
        }
        return edits;
    }

    /** A showing of either product that is absent or cut on just an outage's days, and saves by it. */
    Optional<Flag> absentOnOutage(Baseline baseline) {
        List<ShowingGap> gaps = Stream.concat(
                        baseline.gaps().stream(),
                        baseline.kept() == Product.GENERIC ? flexible.gaps().stream() : Stream.empty())
                .filter(this::isOnOutage)
                .toList();
        return saving(
                Flag.Pattern.ABSENT_ON_OUTAGE,
                gaps,
                GapsShown.of(net, gaps).offered(),
                "An outage covers each of those days that is assessed.");
    }

    /** A showing that stops and comes back, with no outage on record to explain why its MW were not bid in between. */
    Optional<Flag> absentWithoutBids(Baseline baseline) {
        List<ShowingGap> gaps = baseline.gaps().stream()
                .filter(gap -> !gap.isAtAnEnd() && !isOnOutage(gap))
                .toList();
        GapsShown filled = GapsShown.of(net, gaps);
        return filled.unbid().isZero()
                ? Optional.empty()
                : saving(
                        Flag.Pattern.ABSENT_WITHOUT_BIDS,
                        gaps,
                        filled.asBid(),
                        "Those MW were not bid, and did not have to be. This is a saving only if they could not have run; it may be only missing data.");
    }

    /** A derate that lasts all month explains no gap, so an outage is measured from the month's least. */
    private boolean isOnOutage(ShowingGap gap) {
        long standing = days.stream().mapToLong(ShownDay::out).min().orElse(0);
        double enough = Math.min((double) gap.mw(), NEW_OUTAGE * month.input().pmax());
        return gap.assessedDays(month).stream()
                .allMatch(date -> days.get(date.getDayOfMonth() - 1).out() - standing >= enough);
    }

    private Optional<Flag> saving(Flag.Pattern kind, List<ShowingGap> gaps, Charges filled, String remark) {
        if (filled.total().minus(net.total()).compareTo(Saving.LEAST) < 0) {
            return Optional.empty();
        }
        String cuts = gaps.stream()
                .map(gap -> Text.mw(gap.mw()) + " MW less " + gap.capacity().label() + " on " + DateRuns.of(gap.days()))
                .collect(joining("; "));
        return Optional.of(Flag.saved(
                kind, cuts + ". " + remark, gaps.get(0).assessedDays(month).get(0), net, filled));
    }

    /** This and the next are charges that come of assessing the two products apart, and not of a period or a tier. */
    Optional<Flag> chargedAndPaid() {
        return month.firstTier().stream()
                .filter(line -> line.eligibleMw() > 0
                        && month.firstTier().stream()
                                .anyMatch(other -> other.product() != line.product()
                                        && !other.charge().isZero()))
                .findFirst()
                .map(paid -> Flag.charged(
                        Flag.Pattern.CHARGED_AND_PAID,
                        paid.product().title() + " is eligible for a payment on " + Unit.MW.format(paid.eligibleMw(), 3)
                                + ", and the other product is charged.",
                        inFirstTier()));
    }

    Optional<Flag> chargedAboveThreshold() {
        List<MonthLine> lines = month.firstTier();
        double together = lines.stream().mapToDouble(MonthLine::met).sum()
                / lines.stream().mapToDouble(MonthLine::owed).sum();
        return lines.stream()
                                .anyMatch(line -> !line.charge().isZero()
                                        && line.availability() < month.rules().lower())
                        && together >= month.rules().lower()
                ? Optional.of(Flag.charged(
                        Flag.Pattern.CHARGED_ABOVE_THRESHOLD,
                        "Both products together are " + Text.percent(together, 2) + " available.",
                        inFirstTier()))
                : Optional.empty();
    }

    private Charges inFirstTier() {
        return Charges.of(
                charges.from(),
                month,
                charges.resourceIds(),
                line -> line.product().isTier() ? Money.ZERO : line.charge());
    }
}
