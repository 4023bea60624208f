package raworkbench.app.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.fleet.Portfolio;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Plans;

/**
 * A resource's month whose data stops before its end, as it ends if the rest is perfect.
 *
 * @param through the last day that the data has reached
 */
record MonthInProgress(Assess.Key key, LocalDate through, Assessment perfect, RestsOn restsOn) {

    static List<MonthInProgress> among(Request request, Selection selection, List<MonthSummary> months) {
        return request
                .progress()
                .map(
                        "Looking for months in progress",
                        months,
                        month -> lastKnown(request.study().portfolio(), month)
                                .map(through -> of(request, selection, month, through)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<LocalDate> lastKnown(Portfolio imported, MonthSummary summary) {
        YearMonth month = summary.key().month();
        if (summary.isForecast()) {
            return Optional.of(imported.loadedBids(month).knownThrough());
        }
        return imported.find(summary.key().resourceId())
                .filter(records -> records.hasHourlyRows(month))
                .map(records -> Plans.knownThrough(records.hourly().in(month), month))
                .filter(through -> YearMonth.from(through).equals(month) && through.isBefore(month.atEndOfMonth()));
    }

    /** A forecast is its own outlook. An hourly table's last days must first be filled in. */
    private static MonthInProgress of(Request request, Selection selection, MonthSummary summary, LocalDate through) {
        Assess.Key key = summary.key();
        Assess assess = request.cache().assess(selection);
        WhatIf perfect = WhatIf.of(
                assess.assessor(),
                assess.one(key),
                summary.isForecast()
                        ? List.of()
                        : Plans.restPerfect(
                                key.resourceId(),
                                key.month(),
                                through,
                                false,
                                request.study().edits()));
        return new MonthInProgress(
                key,
                through,
                perfect.current(),
                summary.restsOn() == RestsOn.PARTIAL && !summary.isForecast() ? RestsOn.FORECAST : summary.restsOn());
    }

    /** The products that have lost more than half of what they may lose without a charge, and the tiers that charge. */
    List<MonthLine> nearThreshold() {
        return perfect.lines().stream()
                .filter(line ->
                        line.product().isTier() ? !line.charge().isZero() : line.headroom() < line.owed() - line.met())
                .toList();
    }

    List<Step> steps(MonthLine line) {
        return List.copyOf(perfect.explainMonth(line).values());
    }
}
