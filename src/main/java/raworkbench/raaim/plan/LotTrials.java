package raworkbench.raaim.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import raworkbench.core.Groups;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.game.RoomToShow;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;

/** The days on which a resource could buy a substitute, and what any lot makes of one of them. */
final class LotTrials {
    /** More turning points than this are thinned out. The search finds those between by itself. */
    private static final int MOST_TURNS = 6;

    /** The resource's month, and then that of its substitute if that is the user's own. */
    private final List<Assessment> months;

    private final Assessor assessor;
    private final String takerId;
    private final List<LocalDate> days;
    private final List<Lot> limits = new ArrayList<>();
    private final List<Optional<BiFunction<TradingDay, List<Substitution>, ResourceDay>>> builders = new ArrayList<>();

    LotTrials(Assessor assessor, List<Assessment> months, List<LocalDate> days, RoomToShow room) {
        this.assessor = assessor;
        this.months = months;
        this.days = days;
        Portfolio portfolio = assessor.portfolio();
        ResourceMonth last = months.get(months.size() - 1).input();
        takerId = months.size() > 1 ? last.resourceId() : Substitution.UNNAMED;
        List<long[]> unshown = months.size() == 1
                ? List.of()
                : Product.SHOWN.stream()
                        .map(product -> room.byDay(product, portfolio.get(takerId), last))
                        .toList();
        for (LocalDate date : days) {
            ToIntFunction<Product> most = product -> (int) (Math.max(
                            0,
                            Math.min(
                                    months.get(0).input().day(date).mostShown(product),
                                    unshown.isEmpty()
                                            ? Long.MAX_VALUE
                                            : unshown.get(Product.SHOWN.indexOf(product))[date.getDayOfMonth() - 1]))
                    / Lot.STEP);
            limits.add(new Lot(most.applyAsInt(Product.GENERIC), most.applyAsInt(Product.FLEXIBLE)));
        }
        months.stream()
                .filter(month -> !days.isEmpty())
                .forEach(month -> builders.add(MonthBuilder.substituting(
                        portfolio, portfolio.get(month.input().resourceId()), month.rules())));
    }

    int days() {
        return days.size();
    }

    List<Assessment> months() {
        return months;
    }

    /** No more than is shown, and no more than the substitute has left to show. */
    Lot most(int day) {
        return limits.get(day);
    }

    /** These months, with one day as a lot makes it. */
    List<Assessment> with(List<Assessment> others, int day, Lot lot) {
        List<Assessment> changed = new ArrayList<>();
        for (int party = 0; party < months.size(); party++) {
            changed.add(Methods.supposing(others.get(party), hours(party, day, lot)));
        }
        return changed;
    }

    /** The months, with each day as its lot makes it. */
    List<Assessment> with(List<Lot> plan) {
        return plan.stream().allMatch(Lot.NONE::is)
                ? months
                : IntStream.range(0, months.size())
                        .mapToObj(party -> Methods.supposing(
                                months.get(party),
                                IntStream.range(0, days())
                                        .mapToObj(day -> hours(party, day, plan.get(day)))
                                        .toArray(DayHours[]::new)))
                        .toList();
    }

    /** {@code party} is 0 for the resource, and 1 for its substitute. */
    DayHours hours(int party, int day, Lot lot) {
        Assessment month = months.get(party);
        DayHours before = month.day(days.get(day));
        if (lot.is(Lot.NONE)) {
            return before;
        }
        List<Handover.Cover> covers = covers(day, lot);
        if (builders.contains(Optional.empty())) {
            return assessor.after(List.copyOf(covers)).again(month).day(before.date());
        }
        ResourceDay built = builders.get(party)
                .orElseThrow()
                .apply(
                        before.day(),
                        covers.size() == 1
                                ? List.of(covers.get(0).substitution())
                                : List.of(
                                        covers.get(0).substitution(),
                                        covers.get(1).substitution()));
        return DayHours.assess(built, month.rules(), before.overlapOnce());
    }

    /** A substitution names one capacity, so flexible MW go as the highest category that is shown. */
    private List<Handover.Cover> covers(int day, Lot lot) {
        ResourceMonth month = months.get(0).input();
        LocalDate date = days.get(day);
        List<Handover.Cover> covers = new ArrayList<>();
        for (Product product : Product.SHOWN) {
            if (lot.mw(product) > 0) {
                Capacity capacity = product == Product.GENERIC
                        ? Capacity.GENERIC
                        : requireNonNull(month.day(date).highestCategory());
                covers.add(new Handover.Cover(
                        Extent.ofDays(month.resourceId(), date, date), capacity, lot.mw(product), takerId));
            }
        }
        return covers;
    }

    /** A lot for each day as edits, one for each run of days that are alike. */
    List<Handover.Cover> covers(List<Lot> plan) {
        List<Handover.Cover> daily = IntStream.range(0, days())
                .boxed()
                .flatMap(day -> covers(day, plan.get(day)).stream())
                .sorted(comparing(Handover.Cover::capacity))
                .toList();
        return Groups.runs(
                        daily,
                        (one, next) -> one.capacity() == next.capacity()
                                && one.mw() == next.mw()
                                && one.first().plusDays(1).equals(next.first()))
                .stream()
                .map(run -> new Handover.Cover(
                        run.get(0)
                                .extent()
                                .between(
                                        run.get(0).first(),
                                        run.get(run.size() - 1).first()),
                        run.get(0).capacity(),
                        run.get(0).mw(),
                        takerId))
                .sorted(comparing(Handover.Cover::first))
                .toList();
    }

    /** The lots at which a day's saving is likely to turn, from which a search starts. */
    List<Lot> corners(int day) {
        Lot most = most(day);
        DayHours plain = hours(0, day, Lot.NONE);
        SortedSet<Integer> flexible = turns(plain, Product.FLEXIBLE, most.flexible());
        flexible.addAll(turns(plain, Product.GENERIC, most.flexible()));
        int both = Math.min(most.generic(), most.flexible());
        flexible.add(most.flexible() - both);
        flexible.addAll(parts(both));
        List<Lot> corners = new ArrayList<>();
        for (int mw : flexible) {
            SortedSet<Integer> generic = turns(hours(0, day, new Lot(0, mw)), Product.GENERIC, most.generic());
            generic.add(Math.min(mw, most.generic()));
            plain.tiers()
                    .forEach(tier -> generic.addAll(turns(plain, tier.tier().product(), most.generic())));
            // An own substitute's charge turns at points of its own.
            generic.addAll(months.size() > 1 ? parts(most.generic()) : List.of());
            generic.forEach(other -> corners.add(new Lot(other, mw)));
        }
        return corners;
    }

    /** Even parts of a whole. The weighting factor bends a day's saving between its turning points. */
    private static List<Integer> parts(int whole) {
        return IntStream.rangeClosed(1, MOST_TURNS)
                .mapToObj(part -> (int) ((long) whole * part / MOST_TURNS))
                .toList();
    }

    /** A substitute first takes the MW that are exempt, then those that are short, and then those that are available. */
    private static SortedSet<Integer> turns(DayHours day, Product product, int most) {
        SortedSet<Integer> found = new TreeSet<>();
        for (Market market : most == 0 ? List.<Market>of() : Market.BOTH) {
            MarketDay hours = day.input().in(market);
            for (int slot = 0; hours != null && slot < day.day().hours(); slot++) {
                if (day.hours(product, market).has(slot)) {
                    Hour hour = day.hour(market, hours, slot);
                    long exempt = hours.get(
                            product == Product.FLEXIBLE ? Quantity.FLEX_EXEMPT : Quantity.GENERIC_EXEMPT, slot);
                    for (long mw : new long[] {
                        exempt,
                        exempt
                                + day.tier(product)
                                        .map(tier -> Mw.of(tier.tier().shortMw(hour)
                                                / Math.max(0.01, 1 - tier.tier().buffer())))
                                        .orElse(hour.shortfall(product)),
                        exempt + hour.obligation(product)
                    }) {
                        found.add((int) Math.min(most, (mw + Lot.STEP - 1) / Lot.STEP));
                    }
                }
            }
        }
        List<Integer> all = List.copyOf(found);
        SortedSet<Integer> kept = new TreeSet<>(List.of(0, most));
        IntStream.range(0, all.isEmpty() ? 0 : MOST_TURNS)
                .forEach(turn -> kept.add(all.get(turn * (all.size() - 1) / (MOST_TURNS - 1))));
        return kept;
    }
}
