package raworkbench.raaim.game;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.records.Edit;

/** The search on one resource-month. It tries each kind of move under the month's own rules, and knows no answer in advance. */
public final class Game {
    /** What every result of the search must carry. It restates the market monitor's warning of September 2017. */
    public static final String CAUTION =
            "A showing made in order to cut charges can be referred to FERC for investigation, even where the tariff allows it.";

    private static final int SHOWING_SIZES = 8;
    private static final int BIDDING_SIZES = 2;

    /** Which outages the participant can schedule. */
    public enum Movable {
        PLANNED,
        ALL,
        NONE
    }

    /**
     * What surrounds the month.
     *
     * @param neighbours the same resource's months before and after, where it has them
     * @param rules for a month beside it, if that can be assessed at all
     * @param partners the same month of the portfolio's other resources
     * @param nqc the most generic capacity that a month's resource can show, in millionths
     */
    public record Setting(
            List<Assessment> neighbours,
            Function<YearMonth, Optional<RaaimRules>> rules,
            List<Assessment> partners,
            ToLongFunction<ResourceMonth> nqc) {}

    private Game() {}

    /** The moves that save anything, the best first. No move is larger than {@code mostMw}, in millionths. */
    public static List<Move> search(Assessment base, Setting setting, long mostMw, Movable movable, Progress progress) {
        List<Supplier<List<Move>>> searches = new ArrayList<>();
        for (Capacity category : Capacity.FLEXIBLE) {
            searches.add(() -> showings(base, category, Math.min(mostMw, flexibleRoom(base.input())), 1));
            searches.add(() -> showings(
                    base,
                    category,
                    Math.min(mostMw, base.input().most(hours -> slot -> hours.get(category.shown(), slot))),
                    -1));
        }
        for (List<Market> markets : List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT))) {
            searches.add(() -> bidding(base, Edit.Kind.BID_ECONOMICALLY, Quantity.SELF_SCHEDULE, markets, mostMw));
            searches.add(() -> bidding(base, Edit.Kind.SELF_SCHEDULE, Quantity.ECONOMIC, markets, mostMw));
        }
        searches.add(() -> OutageMoves.of(base, setting, movable));
        setting.partners()
                .forEach(partner -> searches.add(() -> PortfolioMoves.between(base, partner, setting.nqc(), mostMw)));
        // Categories can come to the same thing, on days when a higher one is already shown.
        Set<List<Object>> seen = new HashSet<>();
        return progress.map("Searching " + base.input().resourceId(), searches, Supplier::get).stream()
                .flatMap(List::stream)
                .filter(move -> move.saving().cents() > 0)
                .filter(move ->
                        move.kind() != Move.Kind.SHOWING || seen.add(List.of(move.saving(), move.addedMwDays())))
                .sorted(comparing(Move::saving).reversed())
                .toList();
    }

    /** Storage is flexible over its charging range too. */
    static long flexibleRoom(ResourceMonth month) {
        return month.pmax() + Math.max(0, -month.pmin()) - month.most(hours -> hours::flexibleShown);
    }

    private static List<Move> showings(Assessment base, Capacity category, long most, int sign) {
        return spans(
                base,
                Move.Kind.SHOWING,
                most,
                SHOWING_SIZES,
                mw -> Edit.ofMonth(base.input(), Edit.Kind.ADD_SHOWING, category.shown(), Market.BOTH, sign * mw));
    }

    private static List<Move> bidding(
            Assessment base, Edit.Kind kind, Quantity from, List<Market> markets, long mostMw) {
        long most = Math.min(mostMw, base.input().most(hours -> slot -> hours.get(from, slot)));
        return spans(
                        base,
                        Move.Kind.BIDDING,
                        most,
                        BIDDING_SIZES,
                        mw -> Edit.ofMonth(base.input(), kind, null, markets, mw))
                .stream()
                .limit(1)
                .toList();
    }

    private static List<Move> spans(
            Assessment base, Move.Kind kind, long most, int coarse, LongFunction<Edit> wholeMonth) {
        if (most <= 0) {
            return List.of();
        }
        SpanSearch search = new SpanSearch(base, wholeMonth);
        return search.best(new Sizes(most), coarse).stream()
                .map(search::edit)
                .map(edit -> Move.of(
                        kind,
                        edit.describe(),
                        List.of(edit),
                        List.of(base),
                        kind == Move.Kind.SHOWING ? Mw.value(edit.mw()) : 0))
                .toList();
    }
}
