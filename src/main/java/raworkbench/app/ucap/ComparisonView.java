package raworkbench.app.ucap;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.RaaimComparison;

/** The table and charts of {@link CompareWithRaaim}. */
final class ComparisonView {

    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");

    private ComparisonView() {}

    static Outcome of(List<RaaimComparison> rows, RestsOn charged, List<Notice> notices) {
        ResultTable.Builder<RaaimComparison> columns = ResultTable.<RaaimComparison>of("raaim and ucap")
                .resource(RaaimComparison::resourceId)
                .count("months", "Months", row -> row.months().size())
                .exportOnly()
                .usd("raaim_charge_usd", "RAAIM charges ($)", RaaimComparison::charges)
                .decimal("lost_mw", "Mean derate (MW)", RaaimComparison::meanLostMw)
                .exportOnly()
                .usd("ucap_cost_usd", "Taken by UCAP ($)", RaaimComparison::lostValue)
                .usd("difference_usd", "Difference ($)", RaaimComparison::difference)
                .text(
                        "year",
                        "RA year",
                        row -> row.years().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        UcapColumns.lookAhead(columns, rows, RaaimComparison::looksAhead);
        OutcomeTable<RaaimComparison> table = new OutcomeTable<>(RESOURCE, rows, columns)
                .about(RaaimComparison::subjects)
                .largestFirst(row -> row.difference().abs().value())
                .explained(RaaimComparison::resourceId, RaaimComparison::steps)
                .pictured(picked -> pictures(rows, picked))
                .linked(row -> List.of(ResourceView.seasonsLink(row.resourceId(), Collections.max(row.years()))));
        return new Outcome(
                List.of(
                        Outcome.Stat.total("RAAIM charges", rows, RaaimComparison::resourceId, RaaimComparison::charges)
                                .resting(charged),
                        Outcome.Stat.total(
                                "Taken by UCAP", rows, RaaimComparison::resourceId, RaaimComparison::lostValue),
                        Outcome.Stat.total(
                                "More under UCAP", rows, RaaimComparison::resourceId, RaaimComparison::difference)),
                List.of(table),
                notices);
    }

    private static List<Picture> pictures(List<RaaimComparison> rows, RaaimComparison picked) {
        double[] charges = Lines.values(rows, row -> row.charges().value() / 1e6);
        return List.of(
                Picture.ranking(
                        "Largest differences",
                        "$ million",
                        rows,
                        picked,
                        RaaimComparison::resourceId,
                        row -> row.difference().value(),
                        bars -> bars.beside(
                                        "RAAIM charges",
                                        Hue.ORANGE,
                                        row -> row.charges().value() / 1e6)
                                .beside(
                                        "Taken by UCAP",
                                        Hue.BLUE,
                                        row -> row.lostValue().value() / 1e6)),
                new Picture(
                        "The fleet",
                        () -> UcapPictures.diagonal(
                                        Lines.overNumbers("RAAIM charges, $ million")
                                                .panel("Taken by UCAP, $ million", true),
                                        "Equal",
                                        Arrays.stream(charges).max().orElse(0))
                                .dots(
                                        "Resources",
                                        Hue.BLUE,
                                        charges,
                                        Lines.values(
                                                rows, row -> row.lostValue().value() / 1e6),
                                        i -> rows.get(i).resourceId() + "\n"
                                                + rows.get(i).difference().signed() + " under UCAP")));
    }
}
