package raworkbench.app.ucap;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.chart.Drawing;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;

/** {@code ucap availability}: each resource's seasonal availability factors. */
public final class MeasureAvailability extends Operation {
    private static final DetailLevel SEASON = new DetailLevel("season", "By season");

    public MeasureAvailability() {
        super(Signature.of("ucap availability", "Factors", "Each resource's availability in each season.")
                .giving(SEASON)
                .filtering()
                .with(SharedOption.RESOURCE));
    }

    @Override
    public Outcome run(Request request) {
        FleetFactors factors = UcapLoader.factors(request).orRefuse();
        List<Factor> shown = UcapLoader.selected(request, factors).stream()
                .flatMap(id -> factors.of(id).stream())
                .toList();
        List<Notice> notices = new ArrayList<>(factors.notices(shown));
        // A season that is left out has no row to be marked.
        factors.notices().stream()
                .filter(notice -> notice.kind() == NoticeKind.SEASON_IN_PART)
                .forEach(notices::add);
        Rulebook rulebook = request.study().rulebook();
        OutcomeTable<Factor> table = new OutcomeTable<>(SEASON, shown, UcapColumns.factors(true))
                .about(factor -> List.of(factor.subject()))
                .whenEmpty("Wind and solar have no factors.")
                .largestFirst(factor -> factor.measured() == null
                        ? 0
                        : (1 - factor.value()) * Mw.value(factor.measured().capacity()) * factor.hours())
                .explained(factor -> factor.resourceId() + ", " + factor.season(), Factor::steps)
                .pictured(UcapPictures::outages)
                .drawn("The fleet that season", picked -> spread(shown, picked))
                .pictured(picked -> picked.measured() != null
                                && picked.measured().design().inTightHours()
                        ? List.of(UcapPictures.tightHours(picked.measured().tight(), rulebook))
                        : List.of())
                .linked(ResourceView::links);
        return new Outcome(List.of(), List.of(table), notices);
    }

    private static Drawing spread(List<Factor> all, Factor picked) {
        double[] factors = all.stream()
                .filter(factor -> factor.isKnown() && factor.season().equals(picked.season()))
                .mapToDouble(Factor::value)
                .toArray();
        return Histogram.of(
                "Availability factor, " + picked.season(),
                "Resources",
                factors,
                picked.isKnown() ? picked.value() : 0,
                "Below " + picked.resourceId(),
                Hue.ORANGE,
                "At or above it",
                Hue.BLUE);
    }
}
