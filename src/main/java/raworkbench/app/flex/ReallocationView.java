package raworkbench.app.flex;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Hue;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.flex.supply.Reallocation;
import raworkbench.table.out.ResultTable;

/** The table and chart of the charge for inaccurate contract data. */
final class ReallocationView {
    static final DetailLevel CORRECTIONS = new DetailLevel("correction", "Inaccurate data");

    private ReallocationView() {}

    static OutcomeTable<Reallocation> table(List<Reallocation> lines, Function<Reallocation, RestsOn> mark) {
        Function<Reallocation, String> id = line -> line.before().lseId();
        ResultTable.Builder<Reallocation> columns = ResultTable.<Reallocation>of("corrections")
                .lse(id::apply)
                .month(line -> line.before().month())
                .exportOnly()
                .text("inaccurate", "Inaccurate", Reallocation::inaccurate)
                .exportOnly()
                .decimal("required_mw", "Submitted (MW)", line -> line.before().requiredMw())
                .decimal("corrected_required_mw", "Corrected (MW)", Reallocation::correctedMw)
                .decimal("excess_mw", "Excess (MW)", Reallocation::excessMw)
                .usd("charge_usd", "Charge ($)", Reallocation::charge)
                .usd("received_usd", "Receives ($)", Reallocation::received)
                .restsOn(mark);
        return new OutcomeTable<>(
                        CORRECTIONS,
                        lines.stream().sorted(Comparator.comparing(id)).toList(),
                        columns)
                .largestFirst(line -> line.charge().value())
                .explained(
                        line -> id.apply(line) + ", " + Text.month(line.before().month()), Reallocation::steps)
                .pictured(picked -> List.of(Picture.ranking(
                        "Who pays, and who receives",
                        "$",
                        lines.stream()
                                .filter(line -> line.before()
                                        .month()
                                        .equals(picked.before().month()))
                                .toList(),
                        picked,
                        id,
                        line -> line.charge().plus(line.received()).value(),
                        bars -> bars.stacked(
                                        "Charge",
                                        Hue.ORANGE,
                                        line -> line.charge().value())
                                .stacked(
                                        "Receives",
                                        Hue.BLUE,
                                        line -> -line.received().value()))));
    }
}
