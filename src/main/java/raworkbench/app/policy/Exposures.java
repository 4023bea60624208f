package raworkbench.app.policy;

import java.util.List;
import raworkbench.app.raaim.Assess;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.FleetSearch;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.ResourceInMonth;
import raworkbench.raaim.game.Room;

/** Finds a rule's exposure to gaming for a study's resource-months. */
public final class Exposures {
    /** A move of this many millionths of a MW is small. Showing everything as flexible saves under any method, but a token should not. */
    public static final long SMALL_MW = Mw.ONE;

    static final Room ROOM = new Room(Efc::mostToShow);

    private Exposures() {}

    /** {@code mostMw} is in millionths, or {@link Long#MAX_VALUE} for no limit. It does not limit an outage's move. */
    public static Exposure of(
            Assess assess, List<Assess.Key> keys, long mostMw, Game.Movable movable, Progress progress) {
        List<ResourceInMonth> months = keys.stream()
                .map(key -> new ResourceInMonth(key.resourceId(), key.month()))
                .toList();
        return FleetSearch.run(assess.assessor(), months, ROOM, mostMw, movable, progress);
    }

    /** The exposure to moves of one MW for each resource-month, with every outage left where it is. */
    public static Exposure toSmallMoves(Assess assess, List<Assess.Key> keys, Progress progress) {
        return of(assess, keys, SMALL_MW, Game.Movable.NONE, progress);
    }
}
