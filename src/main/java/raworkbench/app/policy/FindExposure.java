package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.RaaimOperation;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.Game;

/** {@code raaim exposure}: what a fleet could save by gaming the rules that are set. */
public final class FindExposure extends RaaimOperation {
    private static final Param<Double> SMALL_MW = Param.number(
            "small-mw",
            "Small move, MW",
            "The limit for the exposure to small moves, which moves no outage.",
            Text.mw(Exposures.SMALL_MW),
            0,
            Mw.LARGEST);

    /** The share of the work that is taken to go on small moves. */
    private static final double SMALL_SHARE = 0.1;

    public FindExposure() {
        super(
                "raaim exposure",
                "Exposure",
                "What the fleet could save by gaming these rules, at least.",
                ExposureView.LEVELS);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(SearchMoves.MAX_MW, SMALL_MW, SearchMoves.MOVABLE);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().allMonths();
    }

    @Override
    public boolean widens(Narrowing narrowing) {
        return narrowing == Narrowing.MONTH;
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        List<Assess.Key> keys = assess.selected(request.selection());
        long most = SearchMoves.mostMw(request);
        long smallMw = Math.min(most, Mw.of(request.get(SMALL_MW)));
        Game.Movable movable = request.get(SearchMoves.MOVABLE);
        Exposure small = Exposures.of(
                assess, keys, smallMw, Game.Movable.NONE, request.progress().part(0, SMALL_SHARE));
        Exposure all =
                Exposures.of(assess, keys, most, movable, request.progress().part(SMALL_SHARE, 1 - SMALL_SHARE));
        List<Notice> notices = new ArrayList<>(all.notices());
        keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .sorted()
                .forEach(month -> notices.addAll(assess.notices(month)));
        notices.addAll(small.notices());
        ExposureView view = new ExposureView(all, small, smallMw);
        return new Outcome(view.stats(), view.tables(), notices);
    }
}
