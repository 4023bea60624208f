package raworkbench.app.ucap;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Drawing;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.factor.Factor;

/** The table and charts of {@link MeasureAvailability}. */
final class FactorsView {

    static final DetailLevel SEASON = new DetailLevel("season", "By season");

    private FactorsView() {}

    static Outcome of(List<Factor> shown, Rulebook rulebook, List<Notice> notices) {
        OutcomeTable<Factor> table = new OutcomeTable<>(SEASON, shown, UcapColumns.factors(true))
                .about(factor -> List.of(factor.subject()))
                .whenEmpty("Wind and solar have no factors.")
                .largestFirst(factor -> factor.measured() == null
                        ? 0
                        : (1 - factor.value()) * Mw.value(factor.measured().capacity()) * factor.hours())
                .explained(factor -> factor.resourceId() + ", " + factor.season(), Factor::steps)
                .pictured(picked -> Stream.of(
                                UcapPictures.outages(picked).stream(),
                                Stream.of(new Picture("The fleet that season", () -> spread(shown, picked))),
                                Stream.ofNullable(picked.measured())
                                        .filter(measured -> measured.design().inTightHours())
                                        .map(measured -> UcapPictures.tightHours(measured.tight(), rulebook)))
                        .flatMap(some -> some)
                        .toList())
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
