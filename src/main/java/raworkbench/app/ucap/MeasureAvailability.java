package raworkbench.app.ucap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Drawing;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.ucap.value.Factor;

/** {@code ucap availability}: each resource's seasonal availability factors. */
public final class MeasureAvailability extends Operation {
    public MeasureAvailability() {
        super(
                "ucap availability",
                "Factors",
                "Availability in each season's tight hours.",
                "season",
                Narrowing.RESOURCE);
    }

    @Override
    public Outcome run(Request request) {
        Factors factors = Factors.of(request);
        request.selection().requireResourcesAmong(factors.resources());
        List<Factor> shown = factors.all().stream()
                .filter(factor -> request.selection().has(factor.resourceId()))
                .toList();
        List<Notice> notices = new ArrayList<>(factors.notices());
        List<String> unrated = shown.stream()
                .filter(factor -> !factor.isKnown())
                .map(Factor::resourceId)
                .distinct()
                .toList();
        if (!unrated.isEmpty()) {
            notices.add(Notice.warning(
                    "resources with no NQC",
                    "With an NQC of 0 or none in a season, and so no factor: " + Text.count(unrated.size(), "resource")
                            + " (" + Text.some(unrated, 3) + ")."));
        }
        OutcomeTable<Factor> level = new OutcomeTable<>("season", "By season", shown, Columns.factors())
                .hiding("nqc_mw", "hours")
                .whenEmpty("Wind and solar have no factors.")
                .openingAt(
                        factor -> factor.measured() == null ? 0 : (1 - factor.saaf()) * factor.nqcMw() * factor.hours())
                .explained(factor -> factor.resourceId() + ", " + factor.season(), TraceResource::steps)
                .pictured(picked -> Stream.of(
                                UcapPictures.outages(picked).stream(),
                                Stream.of(new Picture("The fleet that season", () -> spread(shown, picked))),
                                Stream.ofNullable(picked.measured())
                                        .map(measured -> UcapPictures.tightHours(measured.tight(), request)))
                        .flatMap(some -> some)
                        .toList())
                .linked(TraceResource::links);
        return new Outcome(List.of(), List.of(level), notices);
    }

    private static Drawing spread(List<Factor> all, Factor picked) {
        double[] factors = all.stream()
                .filter(factor -> factor.isKnown() && factor.season().equals(picked.season()))
                .mapToDouble(Factor::saaf)
                .toArray();
        return Histogram.of(
                "Availability factor, " + picked.season(),
                "Resources",
                factors,
                picked.isKnown() ? picked.saaf() : 0,
                "Below " + picked.resourceId(),
                Hue.ORANGE,
                "At or above it",
                Hue.BLUE);
    }
}
