package raworkbench.raaim.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.Market;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.HourEdit;
import raworkbench.raaim.edit.ShowingEdit;

/** Lists the searches that are open on a resource-month after the moves made so far. It runs none of them. */
final class Searches {
    private static final int SHOWING_SIZES = 8;
    private static final int BIDDING_SIZES = 2;

    /** How showings and bids are searched. */
    enum Effort {
        /** Every span of days is tried, in each market. */
        THOROUGH,
        /** The search climbs to a good span, since it runs again after every move. */
        QUICK
    }

    private final Assessment base;
    private final ResourceMonth month;
    private final ResourceRecords records;
    private final Game.Setting setting;
    private final MovesMade made;
    private final Effort effort;
    private final List<MoveSearch> all = new ArrayList<>();

    private Searches(Assessment base, Game.Setting setting, MovesMade made, Effort effort) {
        this.base = base;
        this.setting = setting;
        this.made = made;
        this.effort = effort;
        month = base.input();
        records = setting.assessor().portfolio().get(month.resourceId());
    }

    /** {@code heartbeat} runs often within a long search, and may throw to cancel it. */
    static List<MoveSearch> of(
            Assessment base, Game.Setting setting, MovesMade made, Effort effort, Runnable heartbeat) {
        Searches searches = new Searches(base, setting, made, effort);
        searches.addShowings();
        searches.addBidding();
        searches.addOutages(heartbeat);
        setting.partners().forEach(searches::addPartner);
        return searches.all;
    }

    private void addShowings() {
        long[] room = effort == Effort.QUICK
                ? setting.room().flexibleByDay(records, month)
                : everyDay(setting.room().flexible(records, month));
        for (Capacity category : Capacity.FLEXIBLE) {
            LongFunction<HourEdit> show = mw -> new ShowingEdit.Add(Extent.ofMonth(month), category, mw);
            long shown = month.most(category.shown());
            addSpans(Move.Lever.SHOWING, "show " + category, room, show);
            addSpans(Move.Lever.SHOWING, "withdraw " + category, everyDay(shown), mw -> show.apply(-mw));
        }
    }

    private void addBidding() {
        // Generic capacity is available with or without a price, so such a move needs flexible MW to save anything.
        if (month.days().stream().allMatch(day -> day.highestCategory() == null)) {
            return;
        }
        long unpriced = month.most(Quantity.SELF_SCHEDULE) - month.range().slowPmin();
        long priced = month.most(Quantity.ECONOMIC);
        for (List<Market> markets : effort == Effort.QUICK
                ? List.of(Market.BOTH)
                : List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT))) {
            Extent hours = Extent.ofMonth(month).in(markets);
            addSpans(Move.Lever.BIDDING, "price " + markets, everyDay(unpriced), mw -> new BidEdit.Price(hours, mw));
            addSpans(
                    Move.Lever.BIDDING,
                    "self-schedule " + markets,
                    everyDay(priced),
                    mw -> new BidEdit.SelfSchedule(hours, mw));
        }
    }

    private void addSpans(Move.Lever kind, String name, long[] room, LongFunction<HourEdit> wholeMonth) {
        long left = mwLeft(month.resourceId());
        long[] allowed = Arrays.stream(room).map(mw -> Math.min(mw, left)).toArray();
        long most = Arrays.stream(allowed).max().orElse(0);
        if (most <= 0) {
            return;
        }
        all.add(new MoveSearch(kind, name, () -> {
            SpanSearch search = new SpanSearch(this::assess, base, wholeMonth);
            boolean isShowing = kind == Move.Lever.SHOWING;
            List<SpanSearch.Trial> found = effort == Effort.QUICK
                    ? search.good(allowed)
                    : search.best(new Sizes(most), isShowing ? SHOWING_SIZES : BIDDING_SIZES);
            // Only a showing adds MW, so only it has a best for each MW as well.
            return found.stream()
                    .limit(isShowing ? found.size() : 1)
                    .map(search::edit)
                    .map(edit -> Move.of(kind, edit.describe(), List.of(edit), setting.assessor(), List.of(base)))
                    .toList();
        }));
    }

    private Assessment assess(HourEdit edit) {
        return effort == Effort.QUICK
                ? Assessor.roughly(base, edit)
                : setting.assessor().after(List.of(edit)).again(base);
    }

    private void addOutages(Runnable heartbeat) {
        Supplier<OutageMoves> moves = new Lazy<>(() -> new OutageMoves(base, setting.assessor()));
        for (MovableOutage outage : MovableOutage.in(month, records, setting.movable())) {
            if (!made.hasMoved(month.resourceId(), outage)) {
                all.add(new MoveSearch(
                        Move.Lever.OUTAGE, outage.name(), () -> moves.get().bestPlaces(outage, heartbeat)));
            }
        }
    }

    private void addPartner(String id) {
        Game.Setting both = setting.limitedTo(Math.min(mwLeft(month.resourceId()), mwLeft(id)));
        if (both.mostMw() > 0 && !made.supposes(new ResourceInMonth(id, month.month()))) {
            Supplier<Assessment> partner = new Lazy<>(() -> setting.assessor().assess(id, month.month()));
            all.add(new MoveSearch(
                    Move.Lever.PORTFOLIO, "trade with " + id, () -> PortfolioMoves.between(base, partner.get(), both)));
            all.add(new MoveSearch(
                    Move.Lever.SUBSTITUTION,
                    "substitute " + id,
                    () -> SubstitutionMoves.by(partner.get(), base, both)));
        }
    }

    private long mwLeft(String resourceId) {
        return setting.mostMw() - made.mwUsed(resourceId, month.month());
    }

    private long[] everyDay(long mw) {
        return month.days().stream().mapToLong(day -> mw).toArray();
    }
}
