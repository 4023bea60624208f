package raworkbench.app.flex;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.flex.supply.Efc;
import raworkbench.flex.supply.EfcList;
import raworkbench.table.out.ResultTable;

/** {@code flex efc}: each resource's effective flexible capacity. */
public final class CountEfc extends Operation {
    private static final DetailLevel RESOURCES = new DetailLevel("resource", "Resources");

    public CountEfc() {
        super(Signature.of("flex efc", "EFC", "How far each resource can move in three hours.")
                .giving(RESOURCES)
                .grouping(RESOURCES)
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

        return outcome(list.resources(), notices);
    }

    private static Outcome outcome(List<Efc> all, List<Notice> notices) {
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
                .ranking("EFC against NQC", "MW", Efc::resourceId, Efc::nqcMw, series);
        List<Stat> stats = List.of(
                Stat.total("EFC", all, Efc::resourceId, Efc::mw, Unit.MW),
                Stat.total("NQC", all, Efc::resourceId, Efc::nqcMw, Unit.MW));
        return new Outcome(stats, List.of(table), notices);
    }
}
