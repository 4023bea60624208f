package raworkbench.app.flex;

import java.util.List;
import java.util.function.Consumer;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.supply.Efc;
import raworkbench.table.out.ResultTable;

/** The table and chart of {@code flex efc}. */
final class EfcView {
    static final DetailLevel RESOURCES = new DetailLevel("resource", "Resources");

    private EfcView() {}

    static Outcome of(List<Efc> all, List<Notice> notices) {
        ResultTable.Builder<Efc> columns = ResultTable.<Efc>of("efc")
                .resource(Efc::resourceId)
                .decimal("efc_mw", "EFC (MW)", Efc::mw)
                .decimal("nqc_mw", "NQC (MW)", Efc::nqcMw)
                .text(
                        "technology",
                        "Technology",
                        efc -> Text.id(efc.resource().traits().technology()))
                .count("bid_days", "Days with bids", Efc::bidDays)
                .unlessBlankIn(all);
        Consumer<Bars<Efc>> series = bars -> bars.stacked("EFC", Hue.BLUE, Efc::mw)
                .stacked("The rest of NQC", Hue.GREY, efc -> efc.nqcMw() - efc.mw());
        OutcomeTable<Efc> table = new OutcomeTable<>(RESOURCES, all, columns)
                .largestFirst(Efc::mw)
                .explained(Efc::resourceId, Efc::steps)
                .pictured(picked -> List.of(
                        Picture.ranking("EFC against NQC", "MW", all, picked, Efc::resourceId, Efc::nqcMw, series)));
        List<Outcome.Stat> stats = List.of(
                Outcome.Stat.total("EFC", all, Efc::resourceId, Efc::mw, Unit.MW),
                Outcome.Stat.total("NQC", all, Efc::resourceId, Efc::nqcMw, Unit.MW));
        return new Outcome(stats, List.of(table), notices);
    }
}
