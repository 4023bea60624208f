package raworkbench.raaim.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.core.Lazy;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.game.RoomToShow;
import raworkbench.raaim.pool.NetCharge;

/** Plans one resource-month's substitutes, at any price. What it learns at one price serves for the next. Thread-safe. */
public final class Planner {
    /** Dollars for a hundredth of a MW-day, at 1 $/kW-day. */
    private static final double PER_LOT = Mw.value(Lot.STEP) * Mw.KW_PER_MW;

    private static final int MOST_TRIES = 4;
    private static final int MOST_PRICES = 8;

    /** A plan as a line: what it saves before its cost, in dollars that are not rounded, and the MW-days that it takes. */
    public record Offer(double saving, double mwDays) {
        static final Offer NONE = new Offer(0, 0);

        public double netAt(double price) {
            return saving - price * Mw.KW_PER_MW * mwDays;
        }

        double breakEven() {
            return mwDays == 0 ? 0 : saving / mwDays / Mw.KW_PER_MW;
        }
    }

    private record Found(List<Lot> lots, List<Assessment> after, Offer offer) {}

    private final Assessor assessor;
    private final LotTrials trials;
    private final List<Lot> nothing;
    private final Supplier<LotEffects> effects;
    private final Supplier<Offer> dearest = new Lazy<>(this::findDearest);
    private final Supplier<List<Offer>> offers = new Lazy<>(this::findOffers);
    private final boolean canSave;

    /** The net charge with nothing bought, not rounded. */
    private final double charged;

    /**
     * Plans from a day to the month's end.
     *
     * @param takerId one of the user's own resources, or {@link Substitution#UNNAMED}
     */
    public Planner(Assessor assessor, Assessment month, LocalDate from, String takerId, RoomToShow room) {
        this.assessor = assessor;
        List<Assessment> months = takerId.equals(Substitution.UNNAMED)
                ? List.of(month)
                : List.of(month, assessor.assess(takerId, month.input().month()));
        canSave = months.stream()
                .flatMap(each -> each.lines().stream())
                .anyMatch(line -> line.exactCharge() > 0
                        || (!line.product().isTier()
                                && line.rules().publishedRate(line.product()).orElse(0.0) > 0));
        charged = NetCharge.of(LotEffects.terms(months));
        trials = new LotTrials(
                assessor,
                months,
                canSave
                        ? month.days().stream()
                                .map(DayHours::date)
                                .filter(date -> !date.isBefore(from))
                                .toList()
                        : List.of(),
                room);
        nothing = Collections.nCopies(trials.days(), Lot.NONE);
        effects = new Lazy<>(() -> new LotEffects(trials, nothing));
    }

    /** The plan with the greatest saving net of its cost, and of those the fewest MW-days. The price is in $/kW-day. Its months are built again from the records, as they will be when it is saved. */
    public synchronized SubstitutePlan at(double price) {
        List<Handover.Cover> covers = quicklyAt(price).covers();
        Assessor changed = assessor.after(List.copyOf(covers));
        return covers.isEmpty()
                ? idle()
                : new SubstitutePlan(
                        trials.months(),
                        trials.months().stream().map(changed::again).toList(),
                        covers,
                        price);
    }

    /** The same, with its months put together from the days that were tried. */
    synchronized SubstitutePlan quicklyAt(double price) {
        Found found = best(price);
        SubstitutePlan plan = new SubstitutePlan(trials.months(), found.after(), trials.covers(found.lots()), price);
        return !plan.covers().isEmpty() && plan.netSaving().cents() > 0 ? plan : idle();
    }

    /** The plan that buys nothing. */
    public SubstitutePlan idle() {
        return new SubstitutePlan(trials.months(), trials.months(), List.of(), 0);
    }

    /** The best plan's saving and size alone, which is quicker. */
    private Offer offerAt(double price) {
        return best(price).offer();
    }

    /** The highest price at which anything is worth buying, in $/kW-day. It is empty if nothing is at any price. */
    public synchronized Optional<Step> breakEven() {
        Offer offer = dearest.get();
        return offer.saving() <= Blend.NOISE
                ? Optional.empty()
                : Optional.of(Step.of(
                        "Break-even price",
                        "the most that any plan saves for each kW-day that it buys",
                        Unit.USD.format(offer.saving() / offer.mwDays()) + " a MW-day ÷ 1,000",
                        offer.breakEven(),
                        Unit.USD_PER_KW_DAY));
    }

    /** The best plans of several prices, from 0 to break-even. At any price, the best of them nets nearly what the best of all does. */
    public synchronized List<Offer> offers() {
        return offers.get();
    }

    private Found best(double price) {
        Found best = new Found(nothing, trials.months(), Offer.NONE);
        LotEffects known = canSave ? effects.get() : null;
        for (int tries = 0; known != null && tries < MOST_TRIES; tries++) {
            Found found = tried(LotSearch.best(known, price * PER_LOT));
            if (found.offer().netAt(price) > best.offer().netAt(price)) {
                best = found;
            } else if (tries > 0) {
                break;
            }
            // The days' effects add up unless the month mixes flexible categories or prices.
            double expected = charged - NetCharge.of(known.terms(found.lots().toArray(Lot[]::new)));
            known = Math.abs(expected - found.offer().saving()) < 0.01 ? null : new LotEffects(trials, found.lots());
        }
        return best;
    }

    private Found tried(List<Lot> lots) {
        List<Assessment> after = trials.with(lots);
        return new Found(
                lots,
                after,
                new Offer(
                        charged - NetCharge.of(LotEffects.terms(after)),
                        lots.stream().mapToLong(Lot::paidFor).sum() * Mw.value(Lot.STEP)));
    }

    /** Any plan that still nets something at another's break-even price has a higher one. */
    private Offer findDearest() {
        Offer highest = Offer.NONE;
        if (!canSave) {
            return highest;
        }
        double[] start = effects.get().start();
        for (int day = 0; day < trials.days(); day++) {
            Lot most = trials.most(day);
            for (Lot lot : Stream.concat(
                            effects.get().corners(day).stream().map(LotEffects.Option::lot),
                            Stream.of(new Lot(1, 0), new Lot(0, 1), new Lot(1, 1)))
                    .toList()) {
                LotEffects.Option option = effects.get().of(day, lot.within(Lot.NONE, most));
                double[] terms = start.clone();
                LotEffects.add(terms, option.change(), 1);
                Offer alone = new Offer(
                        NetCharge.of(start) - NetCharge.of(terms), option.lot().paidFor() * Mw.value(Lot.STEP));
                highest = alone.breakEven() > highest.breakEven() ? alone : highest;
            }
        }
        for (int tries = 0; tries < MOST_PRICES; tries++) {
            Offer next = offerAt(highest.breakEven());
            if (next.breakEven() <= highest.breakEven()) {
                break;
            }
            highest = next;
        }
        return highest;
    }

    /** Where two plans net the same, a third may net more. */
    private List<Offer> findOffers() {
        List<Offer> found = new ArrayList<>(List.of(offerAt(0), dearest.get()));
        for (int at = 0, tries = 0; at + 1 < found.size() && tries < MOST_PRICES; tries++) {
            Offer larger = found.get(at);
            Offer smaller = found.get(at + 1);
            double price =
                    new Offer(larger.saving() - smaller.saving(), larger.mwDays() - smaller.mwDays()).breakEven();
            Offer between = price > 0 ? offerAt(price) : larger;
            if (between.netAt(price) > larger.netAt(price) + found.get(0).saving() / 200) {
                found.add(at + 1, between);
            } else {
                at++;
            }
        }
        return List.copyOf(found);
    }
}
