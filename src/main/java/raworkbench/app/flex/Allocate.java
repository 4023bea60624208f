package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.core.BadInputException;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.flex.supply.Reallocation;

/** {@code flex allocate}: the need by LSE and by local regulatory authority. */
public final class Allocate extends ChainOperation {
    public Allocate() {
        super(Signature.of("flex allocate", "Allocation", "Each LSE's part of the need.")
                .giving(AllocationView.LSES, AllocationView.LRAS, ReallocationView.CORRECTIONS)
                .with(SharedOption.MONTH)
                .picked(WindowHints.byMonth(FindNeed::needMonths)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        Allocated allocated = allocate(request, notices);
        OutcomeTable<?> corrections =
                OutcomeTable.unlessRefused(ReallocationView.CORRECTIONS, () -> reallocate(request, allocated, notices));
        return AllocationView.of(
                allocated.months().stream().flatMap(List::stream).toList(), corrections, notices);
    }

    private static OutcomeTable<?> reallocate(Request request, Allocated allocated, List<Notice> notices) {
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
        Map<YearMonth, RestsOn> restsOn = months.stream()
                .collect(Collectors.toMap(
                        month -> month.rules().month(),
                        month -> RestsOn.weakest(
                                month.lses().stream()
                                        .flatMap(lse -> month.subjects(lse).stream())
                                        .toList(),
                                marks::on)));
        return ReallocationView.table(
                lines, line -> restsOn.getOrDefault(line.before().month(), RestsOn.RECORDS));
    }
}
