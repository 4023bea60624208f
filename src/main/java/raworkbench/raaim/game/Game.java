package raworkbench.raaim.game;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;

/** The search on one resource-month. It tries each kind of move under the month's own rules, and knows no answer in advance. */
public final class Game {
    /** What every result of the search must carry. It restates the market monitor's warning of September 2017. */
    public static final String CAUTION =
            "A showing made in order to cut charges can be referred to FERC for investigation, even where the tariff allows it.";

    private static final int SHOWING_SIZES = 8;
    private static final int BIDDING_SIZES = 2;
    private static final long LEAST_SAVING_CENTS = 100;

    /** Which outages the participant can schedule. */
    public enum Movable {
        PLANNED,
        ALL,
        NONE
    }

    /**
     * What the participant has to work with.
     *
     * @param partners the IDs of its other resources
     * @param mostMw the largest move, in millionths
     */
    public record Setting(Assessor assessor, List<String> partners, Room room, long mostMw, Movable movable) {}

    private Game() {}

    /** The moves that save a dollar or more, the best first. */
    public static List<Move> search(Assessment base, Setting setting, Progress progress) {
        ResourceMonth month = base.input();
        List<Supplier<List<Move>>> searches = new ArrayList<>();
        long room = setting.room().flexible(setting.assessor().portfolio().get(month.resourceId()), month);
        for (Capacity category : Capacity.FLEXIBLE) {
            searches.add(() -> showings(base, setting, category, room, 1));
            searches.add(() -> showings(
                    base, setting, category, month.most(hours -> slot -> hours.get(category.shown(), slot)), -1));
        }
        for (List<Market> markets : List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT))) {
            long unpriced = month.most(hours -> slot -> hours.get(Quantity.SELF_SCHEDULE, slot))
                    - month.range().slowPmin();
            long priced = month.most(hours -> slot -> hours.get(Quantity.ECONOMIC, slot));
            searches.add(() -> bidding(base, setting, Edit.Kind.BID_ECONOMICALLY, markets, unpriced));
            searches.add(() -> bidding(base, setting, Edit.Kind.SELF_SCHEDULE, markets, priced));
        }
        searches.add(() -> OutageMoves.of(base, setting));
        for (String id : setting.partners()) {
            Supplier<Assessment> partner = new Lazy<>(() -> setting.assessor().assess(id, month.month()));
            searches.add(() -> PortfolioMoves.between(base, partner.get(), setting));
            searches.add(() -> SubstitutionMoves.by(partner.get(), base, setting));
        }
        // Categories can come to the same thing, on days when a higher one is already shown.
        Set<List<Object>> seen = new HashSet<>();
        return progress.map("Searching " + month.resourceId(), searches, Supplier::get).stream()
                .flatMap(List::stream)
                .filter(move -> move.saving().cents() >= LEAST_SAVING_CENTS)
                .filter(move ->
                        move.kind() != Move.Kind.SHOWING || seen.add(List.of(move.saving(), move.addedMwDays())))
                .sorted(comparing(Move::saving).reversed())
                .toList();
    }

    private static List<Move> showings(Assessment base, Setting setting, Capacity category, long most, int sign) {
        return spans(
                base,
                setting,
                Move.Kind.SHOWING,
                most,
                SHOWING_SIZES,
                mw -> Edit.ofMonth(base.input(), Edit.Kind.ADD_SHOWING, category.shown(), Market.BOTH, sign * mw));
    }

    private static List<Move> bidding(
            Assessment base, Setting setting, Edit.Kind kind, List<Market> markets, long most) {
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
            Assessment base, Setting setting, Move.Kind kind, long most, int coarse, LongFunction<Edit> wholeMonth) {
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
