package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.core.Notice;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.Backstop;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.UcapTables;
import raworkbench.ucap.value.Requirement;

/** {@code flex backstop}: what is bought to cure a cumulative deficiency, and who pays. */
public final class ProcureBackstop extends ChainOperation {
    public ProcureBackstop() {
        super(Signature.of("flex backstop", "Backstop", "What CAISO buys, and who pays.")
                .giving(ProcurementView.RESOURCES, ProcurementView.LSES, ProcurementView.MONTHS)
                .with(SharedOption.MONTH)
                .taking(AHEAD)
                .picked(WindowHints.byMonth(ChainOperation::months)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the backstop, with its prices,")));
        List<Backstop> months = showings(request, notices).stream()
                .map(month -> Backstop.of(
                        month,
                        genericRequirements(request, month.rules().month()),
                        request.records(FlexTables.UNCOMMITTED)))
                .toList();
        months.forEach(month -> notices.addAll(month.notices()));
        return ProcurementView.of(months, notices);
    }

    private static Map<String, Double> genericRequirements(Request request, YearMonth month) {
        return request.records(UcapTables.REQUIREMENTS).stream()
                .filter(row -> row.month().equals(month))
                .collect(Collectors.toMap(Requirement::lseId, Requirement::nqcMw));
    }
}
