package raworkbench.raaim.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.pool.NetCharge;

/**
 * What to buy, and what it does. It is exactly its edits, so the Month page and saved substitutions give the same cent.
 *
 * @param before the resource's month, and then that of its substitute if that is the user's own
 * @param price in $/kW-day
 */
public record SubstitutePlan(
        List<Assessment> before, List<Assessment> after, List<Handover.Cover> covers, double price) {
    public ResourceMonth month() {
        return before.get(0).input();
    }

    /** In millionths. */
    public long mw(Product product, LocalDate date) {
        return covers.stream()
                .filter(cover ->
                        cover.capacity().product() == product && cover.extent().covers(date))
                .mapToLong(Handover.Cover::mw)
                .sum();
    }

    /** A MW that relieves both products is paid for once. */
    public long paidFor(LocalDate date) {
        return Math.max(mw(Product.GENERIC, date), mw(Product.FLEXIBLE, date));
    }

    public List<LocalDate> days() {
        return month().days().stream()
                .map(ResourceDay::date)
                .filter(date -> paidFor(date) > 0)
                .toList();
    }

    public double mwDays() {
        long[][] byProduct = new long[Product.SHOWN.size()][month().days().size()];
        for (Handover.Cover cover : covers) {
            for (int day = cover.first().getDayOfMonth(); day <= cover.last().getDayOfMonth(); day++) {
                byProduct[Product.SHOWN.indexOf(cover.capacity().product())][day - 1] += cover.mw();
            }
        }
        return Mw.value(IntStream.range(0, byProduct[0].length)
                .mapToLong(day -> Math.max(byProduct[0][day], byProduct[1][day]))
                .sum());
    }

    public Money charge() {
        return before.get(0).charge();
    }

    /** With any charge that the user's own substitute takes on. */
    public Money chargeAfter() {
        return after.get(0).charge().plus(takenOn());
    }

    private Money takenOn() {
        return before.size() == 1
                ? Money.ZERO
                : after.get(1).charge().minus(before.get(1).charge());
    }

    public Money cost() {
        return costOf(mwDays(), price);
    }

    static Money costOf(double mwDays, double price) {
        return Money.of(mwDays * Mw.KW_PER_MW * price);
    }

    private Money morePaid() {
        return paid(after).minus(paid(before));
    }

    private static Money paid(List<Assessment> months) {
        return Money.sum(months, month -> Money.sum(month.lines(), line -> Money.of(NetCharge.payment(line))));
    }

    public Money netSaving() {
        return charge().minus(chargeAfter()).plus(morePaid()).minus(cost());
    }

    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(List.of(charges("Charge", before.get(0))));
        if (covers.isEmpty()) {
            return steps;
        }
        steps.add(Step.sum(
                        "MW-days to buy",
                        "each day's larger product, added",
                        days().stream()
                                .map(date -> Step.of(
                                        Text.shortDay(date),
                                        "the larger of generic and flexible",
                                        "max(" + Text.mw(mw(Product.GENERIC, date)) + ", "
                                                + Text.mw(mw(Product.FLEXIBLE, date)) + ")",
                                        Mw.value(paidFor(date)),
                                        Unit.MW))
                                .toList(),
                        mwDays(),
                        Unit.MW_DAYS)
                .noting("Each day's substitute is taken to be approved before its day-ahead market closes."));
        steps.add(costStep("Cost", mwDays(), price));
        steps.add(charges("Charge with the substitute", after.get(0)));
        if (before.size() > 1) {
            steps.add(Step.difference(
                    "Charge that " + before.get(1).input().resourceId() + " takes on",
                    "its charge with the plan − its charge without",
                    after.get(1).charge(),
                    before.get(1).charge()));
        }
        if (!morePaid().isZero()) {
            steps.add(Step.difference(
                    "More payments",
                    "payments with the plan − payments without, at the known rate",
                    paid(after),
                    paid(before)));
        }
        steps.add(Step.of(
                "Net saving",
                "charge − charge after" + (morePaid().isZero() ? "" : " + more payments") + " − cost",
                charge() + " − " + chargeAfter() + (morePaid().isZero() ? "" : " + " + morePaid()) + " − " + cost(),
                netSaving()));
        return steps;
    }

    static Step costStep(String title, double mwDays, double price) {
        return Step.of(
                title,
                "MW-days × 1,000 × the price in $/kW-day",
                Text.number(mwDays) + " × 1,000 × " + Text.number(price, 6),
                costOf(mwDays, price));
    }

    static Step charges(String title, Assessment month) {
        return Step.sum(
                title,
                "the charges of its products",
                month.lines().stream()
                        .map(line -> Step.given(line.product().title(), "at " + line.standing(), line.charge()))
                        .toList(),
                month.charge());
    }
}
