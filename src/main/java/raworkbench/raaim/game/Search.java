package raworkbench.raaim.game;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Edit;

/**
 * One line of attack on a resource-month, such as more of one category, or one outage on other days.
 *
 * @param name tells it from the others, and is the same after a move
 */
record Search(Move.Kind kind, String name, Supplier<List<Move>> moves) {
    private static final int SHOWING_SIZES = 8;
    private static final int BIDDING_SIZES = 2;

    /** Every search that the moves made so far leave open. None has run yet. {@code heartbeat} may throw to cancel one. */
    static List<Search> all(Assessment base, Game.Setting whole, MovesMade made, Runnable heartbeat) {
        ResourceMonth month = base.input();
        ResourceRecords records = whole.assessor().portfolio().get(month.resourceId());
        Game.Setting setting = whole.limitedTo(whole.mostMw() - made.mwUsed(month.resourceId(), month.month()));
        List<Search> searches = new ArrayList<>();
        long room = setting.room().flexible(records, month);
        for (Capacity category : Capacity.FLEXIBLE) {
            searches.add(new Search(
                    Move.Kind.SHOWING, "show " + category, () -> showings(base, setting, category, room, 1)));
            searches.add(new Search(
                    Move.Kind.SHOWING,
                    "withdraw " + category,
                    () -> showings(
                            base,
                            setting,
                            category,
                            month.most(hours -> slot -> hours.get(category.shown(), slot)),
                            -1)));
        }
        // Generic capacity is available whether or not it has a price, so without flexible MW no such move can save.
        if (month.days().stream().anyMatch(day -> day.category() != null)) {
            long unpriced = month.most(hours -> slot -> hours.get(Quantity.SELF_SCHEDULE, slot))
                    - month.range().slowPmin();
            long priced = month.most(hours -> slot -> hours.get(Quantity.ECONOMIC, slot));
            for (List<Market> markets : List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT))) {
                searches.add(new Search(
                        Move.Kind.BIDDING,
                        "price " + markets,
                        () -> bidding(base, setting, Edit.Kind.BID_ECONOMICALLY, markets, unpriced)));
                searches.add(new Search(
                        Move.Kind.BIDDING,
                        "self-schedule " + markets,
                        () -> bidding(base, setting, Edit.Kind.SELF_SCHEDULE, markets, priced)));
            }
        }
        Supplier<OutageMoves> outageMoves = new Lazy<>(() -> new OutageMoves(base, setting.assessor()));
        for (MovableOutage outage : MovableOutage.in(month, records, setting.movable())) {
            if (!made.hasMoved(month.resourceId(), outage)) {
                searches.add(new Search(
                        Move.Kind.OUTAGE, outage.name(), () -> outageMoves.get().bestPlaces(outage, heartbeat)));
            }
        }
        for (String id : setting.partners()) {
            Game.Setting both =
                    whole.limitedTo(Math.min(setting.mostMw(), whole.mostMw() - made.mwUsed(id, month.month())));
            if (both.mostMw() > 0 && !made.supposes(new ResourceInMonth(id, month.month()))) {
                Supplier<Assessment> partner =
                        new Lazy<>(() -> setting.assessor().assess(id, month.month()));
                searches.add(new Search(
                        Move.Kind.PORTFOLIO,
                        "trade with " + id,
                        () -> PortfolioMoves.between(base, partner.get(), both)));
                searches.add(new Search(
                        Move.Kind.SUBSTITUTION,
                        "substitute " + id,
                        () -> SubstitutionMoves.by(partner.get(), base, both)));
            }
        }
        return searches;
    }

    private static List<Move> showings(Assessment base, Game.Setting setting, Capacity category, long most, int sign) {
        return spans(
                base,
                setting,
                Move.Kind.SHOWING,
                most,
                SHOWING_SIZES,
                mw -> Edit.ofMonth(base.input(), Edit.Kind.ADD_SHOWING, category.shown(), Market.BOTH, sign * mw));
    }

    private static List<Move> bidding(
            Assessment base, Game.Setting setting, Edit.Kind kind, List<Market> markets, long most) {
        return spans(
                        base,
                        setting,
                        Move.Kind.BIDDING,
                        most,
                        BIDDING_SIZES,
                        mw -> Edit.ofMonth(base.input(), kind, null, markets, mw))
                .stream()
                .limit(1)
                .toList();
    }

    private static List<Move> spans(
            Assessment base,
            Game.Setting setting,
            Move.Kind kind,
            long most,
            int coarse,
            LongFunction<Edit> wholeMonth) {
        long allowed = Math.min(most, setting.mostMw());
        if (allowed <= 0) {
            return List.of();
        }
        SpanSearch search = new SpanSearch(setting.assessor(), base, wholeMonth);
        return search.best(new Sizes(allowed), coarse).stream()
                .map(search::edit)
                .map(edit -> Move.of(kind, edit.describe(), List.of(edit), setting.assessor(), List.of(base)))
                .toList();
    }
}
