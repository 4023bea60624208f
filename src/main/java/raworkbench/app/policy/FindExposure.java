package raworkbench.app.policy;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.core.Mw;
import raworkbench.core.Text;

/** {@code raaim exposure}: what a fleet could save by gaming the rules that are set. */
public final class FindExposure extends Operation {
    private static final Param<Double> SMALL_MW = Param.number(
            "small-mw",
            "Small move, MW",
            "The limit for the exposure to small moves, which moves no outage.",
            Text.mw(Exposures.SMALL_MW),
            Mw.LARGEST);

    public FindExposure() {
        super(Signature.ofRaaim(
                        "raaim exposure", "Exposure", "What the fleet could save by gaming these rules, at least.")
                .giving(ExposureView.LEVELS)
                .waitingToStart()
                .grouping(ExposureView.RESOURCE)
                .taking(SearchMoves.MAX_MW, SMALL_MW, SearchMoves.MOVABLE)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS)));
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        List<Assess.Key> keys = assess.selected(request.selection());
        Exposures found = Exposures.find(
                assess,
                keys,
                SearchMoves.mostMw(request),
                Mw.of(request.get(SMALL_MW)),
                request.get(SearchMoves.MOVABLE),
                request.progress());
        ExposureView view = new ExposureView(found);
        return new Outcome(
                view.stats(),
                view.tables(),
                Stream.of(found.notices(), assess.notices(keys), view.notices())
                        .flatMap(List::stream)
                        .toList());
    }
}
