package raworkbench.app.flex;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.flex.supply.EfcList;

/** {@code flex efc}: each resource's effective flexible capacity. */
public final class CountEfc extends Operation {
    public CountEfc() {
        super(Signature.of("flex efc", "EFC", "How far each resource can move in three hours.")
                .giving(EfcView.RESOURCES)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(
                        cache -> List.copyOf(cache.study().portfolio().listedMonths()))));
    }

    /** Takes the month asked for, or else the last of the monthly capacity table, if there is one. */
    private static @Nullable YearMonth month(Request request) {
        Set<YearMonth> asked = request.selection().months();
        if (asked.size() > 1) {
            throw new BadInputException(
                    "EFC is for one month at a time.", new Remedy.Pick(List.of(), Collections.max(asked)));
        }
        return (asked.isEmpty() ? request.study().portfolio().listedMonths() : asked)
                .stream().max(YearMonth::compareTo).orElse(null);
    }

    @Override
    public Outcome run(Request request) {
        request.selection()
                .requireResourcesAmong(request.study().portfolio().resources().stream()
                        .map(ResourceRecords::resourceId)
                        .toList());
        List<Notice> notices = new ArrayList<>();
        YearMonth month = month(request);
        if (month != null) {
            notices.add(NoticeKind.METHOD.of("These are the figures for " + Text.month(month)
                    + ". A resource that the monthly capacity table does not list for it keeps its standing NQC."));
        }
        EfcList list = EfcList.of(request.study().portfolio(), request.selection()::has, month);
        notices.addAll(list.notices());
        if (list.resources().isEmpty()) {
            throw BadInputException.missingTable(
                    "resources",
                    "This needs a resources table that gives NQC, start-up time and ramp rate (nqc_mw, start_up_minutes, ramp_mw_per_min)."
                            + notices.stream()
                                    .limit(3)
                                    .map(notice -> " " + notice.text())
                                    .collect(joining()));
        }

        return EfcView.of(list.resources(), notices);
    }
}
