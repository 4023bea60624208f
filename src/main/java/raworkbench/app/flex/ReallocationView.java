package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.flex.supply.Reallocation;
import raworkbench.table.out.ResultTable;

/** The table and chart of the charge for inaccurate contract data. */
final class ReallocationView {
    static final DetailLevel CORRECTIONS = new DetailLevel("correction", "Inaccurate data");

    private ReallocationView() {}

    static OutcomeTable<Reallocation> table(Request request, Allocated allocated, List<Notice> notices) {
        if (allocated.shares().contracts().stream().allMatch(contract -> contract.correctedMw() == null)) {
            throw BadInputException.missingTable(
                    "contracts",
                    "No contract is corrected. To charge an LSE for inaccurate data, give the true MW as corrected_mw in the contracts table.");
        }
        List<MonthShowings> months = allocated.against(request, LseShowing.Ahead.MONTH);
        List<Reallocation> lines = months.stream()
                .flatMap(month -> Reallocation.of(month, allocated.shares()).stream())
                .toList();
        notices.add(Proposal.notice("The charge for inaccurate data is"));
        lines.forEach(line -> line.notice().ifPresent(notices::add));
        // What is received rests on the showings, as the allocation itself does not.
        Marks marks =
                new Marks(Stream.concat(notices.stream(), months.stream().flatMap(month -> month.notices().stream()))
                        .toList());
        Map<YearMonth, RestsOn> restsOn = new HashMap<>();
        for (MonthShowings month : months) {
            List<Subject> parts = month.lses().stream()
                    .flatMap(lse -> month.subjects(lse).stream())
                    .toList();
            restsOn.put(month.rules().month(), RestsOn.weakest(parts, marks::on));
        }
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
                .restsOn(line -> restsOn.getOrDefault(line.before().month(), RestsOn.RECORDS));
        return new OutcomeTable<>(
                        CORRECTIONS,
                        lines.stream().sorted(Comparator.comparing(id)).toList(),
                        columns)
                .largestFirst(line -> line.charge().value())
                .explained(
                        line -> id.apply(line) + ", " + Text.month(line.before().month()), Reallocation::steps)
                .pictured(picked -> List.of(payments(lines, picked, id)));
    }

    private static Picture payments(List<Reallocation> lines, Reallocation picked, Function<Reallocation, String> id) {
        YearMonth month = picked.before().month();
        List<Reallocation> own = lines.stream()
                .filter(line -> line.before().month().equals(month))
                .toList();
        ToDoubleFunction<Reallocation> size =
                line -> line.charge().plus(line.received()).value();
        Consumer<Bars<Reallocation>> series =
                bars -> bars.stacked("Charge", Hue.ORANGE, line -> line.charge().value())
                        .stacked("Receives", Hue.BLUE, line -> -line.received().value());
        return Picture.ranking("Who pays, and who receives", "$", own, picked, id, size, series);
    }
}
