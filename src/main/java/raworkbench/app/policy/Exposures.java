package raworkbench.app.policy;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.FleetSearch;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.ResourceInMonth;
import raworkbench.raaim.game.RoomToShow;

/**
 * A rule's exposure to gaming, from two searches that each start from the records as they are.
 *
 * @param any what every move that was found saves
 * @param small what moves of up to {@code smallMw} millionths save, with every outage left where it is
 */
record Exposures(Exposure any, Exposure small, long smallMw) {
    /** Showing everything as flexible saves under any method, but a token should not. */
    static final long SMALL_MW = Mw.ONE;

    static final RoomToShow ROOM = new RoomToShow(Efc::mostToShow);

    /** The share of the work that is taken to go on small moves. */
    private static final double SMALL_SHARE = 0.1;

    /** {@code mostMw} is in millionths, or {@link Long#MAX_VALUE} for no limit. It does not limit an outage's move. */
    static Exposures find(
            Assess assess, List<Assess.Key> keys, long mostMw, long smallMw, Game.Movable movable, Progress progress) {
        List<ResourceInMonth> months = keys.stream()
                .map(key -> new ResourceInMonth(key.resourceId(), key.month()))
                .toList();
        long limit = Math.min(mostMw, smallMw);
        Exposure small = FleetSearch.run(
                assess.assessor(), months, ROOM, limit, Game.Movable.NONE, progress.part(0, SMALL_SHARE));
        return new Exposures(
                FleetSearch.run(
                        assess.assessor(), months, ROOM, mostMw, movable, progress.part(SMALL_SHARE, 1 - SMALL_SHARE)),
                small,
                limit);
    }

    List<Notice> notices() {
        return Stream.concat(any.notices().stream(), small.notices().stream()).toList();
    }

    String smallMoves() {
        return "Small moves, up to " + Text.mw(smallMw) + " MW";
    }

    /** Adds a series for each search, in the same colours on every chart. */
    <T> Bars<T> drawn(Bars<T> bars, ToDoubleFunction<T> ofAny, ToDoubleFunction<T> ofSmall) {
        return bars.beside("Exposure to any move", Hue.BLUE, ofAny).beside(smallMoves(), Hue.GOLD, ofSmall);
    }
}
