package raworkbench.app.flex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.flex.need.AllocatedTotal;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Allocation.Method;
import raworkbench.flex.need.Allocation.Part;
import raworkbench.flex.need.Need;
import raworkbench.table.out.ResultTable;

/** {@code flex allocate}: the need by LSE and by local regulatory authority. */
public final class Allocate extends Operation {
    private static final DetailLevel LSES = new DetailLevel("lse", "LSEs");
    private static final DetailLevel LRAS = new DetailLevel("lra", "Authorities");

    public Allocate() {
        super(Signature.of("flex allocate", "Allocation", "Each LSE's part of the need.")
                .giving(LSES, LRAS, ReallocationView.CORRECTIONS)
                .with(SharedOption.MONTH)
                .picked(WindowHints.byMonth(FindNeed::needMonths)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        Allocated allocated = Allocated.of(request, FindNeed.needMonths(request.cache()), notices);
        OutcomeTable<?> corrections = OutcomeTable.unlessRefused(
                ReallocationView.CORRECTIONS, () -> ReallocationView.table(request, allocated, notices));
        List<Allocation> all = allocated.months().stream().flatMap(List::stream).toList();
        ResultTable.Builder<AllocatedTotal> lse = ResultTable.<AllocatedTotal>of("allocation")
                .lse(AllocatedTotal::id)
                .text("lra_id", "Authority", row -> row.lses().get(0).lse().lraId())
                .exportOnly();
        ResultTable.Builder<AllocatedTotal> lra =
                ResultTable.<AllocatedTotal>of("allocation").text("lra_id", "Authority", AllocatedTotal::id);
        List<Need> needs = all.stream().map(Allocation::need).distinct().toList();
        return new Outcome(
                needs.size() > 1
                        ? List.of()
                        : needs.get(0).steps().stream().map(Stat::of).toList(),
                List.of(
                        table(
                                LSES,
                                AllocatedTotal.byLse(all),
                                lse,
                                row -> row.lses().get(0).steps()),
                        table(LRAS, AllocatedTotal.byAuthority(all), lra, row -> List.of(row.sumStep())),
                        corrections),
                notices);
    }

    private static OutcomeTable<AllocatedTotal> table(
            DetailLevel level,
            List<AllocatedTotal> rows,
            ResultTable.Builder<AllocatedTotal> columns,
            Function<AllocatedTotal, List<Step>> steps) {
        columns.month(AllocatedTotal::month)
                .exportOnly()
                .decimal("requirement_mw", "CAISO's way (MW)", row -> row.mw(Method.CAISO))
                .decimal("load_mw", "Load (MW)", row -> row.mw(Method.CAISO, Part.LOAD))
                .exportOnly()
                .decimal("wind_mw", "Wind (MW)", row -> row.mw(Method.CAISO, Part.WIND))
                .exportOnly()
                .decimal("solar_mw", "Solar (MW)", row -> row.mw(Method.CAISO, Part.SOLAR))
                .exportOnly()
                .decimal("reserve_mw", "Reserves (MW)", row -> row.mw(Method.CAISO, Part.RESERVES))
                .exportOnly()
                .decimal("pge_mw", "PG&E's (MW)", row -> row.has(Method.PGE) ? row.mw(Method.PGE) : null)
                .decimal("peak_share_mw", "Peak share (MW)", row -> row.mw(Method.PEAK_SHARE))
                .decimal("seasonal_mw", "Seasonal (MW)", row -> row.mw(Method.SEASONAL));
        return new OutcomeTable<>(level, rows, columns)
                .about(row -> row.lses().get(0).need().subjects(row.id()))
                .explained(row -> row.id() + ", " + Text.month(row.month()), steps)
                .drawn("Its parts, by method", Allocate::methods)
                .among(AllocatedTotal::month)
                .ranking(
                        "All, by part",
                        "MW",
                        AllocatedTotal::id,
                        row -> row.mw(Method.CAISO),
                        bars -> stack(bars, (row, part) -> row.mw(Method.CAISO, part)));
    }

    private static Drawing methods(AllocatedTotal row) {
        return stack(
                Bars.ranking(
                        row.id() + ", MW",
                        Stream.of(Method.values()).filter(row::has).toList(),
                        method -> switch (method) {
                            case CAISO -> "CAISO's way";
                            case PGE -> "PG&E's";
                            case PEAK_SHARE -> "Peak share";
                            case SEASONAL -> "Seasonal";
                        }),
                row::mw);
    }

    private static <T> Drawing stack(Bars<T> bars, ToDoubleBiFunction<T, Part> mw) {
        return bars.stacked("Load", Hue.BLUE, item -> mw.applyAsDouble(item, Part.LOAD))
                .stacked("Wind", Hue.GREEN, item -> mw.applyAsDouble(item, Part.WIND))
                .stacked("Solar", Hue.GOLD, item -> mw.applyAsDouble(item, Part.SOLAR))
                .stacked("Reserves", Hue.GREY, item -> mw.applyAsDouble(item, Part.RESERVES));
    }
}
