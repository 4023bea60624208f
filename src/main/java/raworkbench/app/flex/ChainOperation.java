package raworkbench.app.flex;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.LoadHistory;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Need;
import raworkbench.flex.need.Shares;
import raworkbench.flex.supply.Efc;
import raworkbench.flex.supply.Plan;
import raworkbench.flex.supply.Shown;
import raworkbench.input.own.FlexTables;

/** An operation that starts from the allocated need. */
abstract class ChainOperation extends Operation {
    static final Param<Plan.Ahead> AHEAD =
            Param.choice("ahead", "Showing", "The month-ahead showing, or the year-ahead one.", Plan.Ahead.class);

    private static final Set<Month> SUMMER = EnumSet.range(Month.MAY, Month.SEPTEMBER);

    /** One month's showings against its allocation. */
    record Checked(YearMonth month, List<Plan> plans, List<Shown> resources) {}

    ChainOperation(String name, String title, String description, String levels) {
        super(name, title, description, levels, Narrowing.MONTH);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return Needs.months(cache);
    }

    @Override
    public String shown(Param<?> param, String value) {
        return super.shown(param, value) + " ahead";
    }

    /** The months that have both a need and showings, or else all that have a need. */
    static List<YearMonth> shownMonths(StudyCache cache) {
        List<YearMonth> both = Needs.months(cache).stream()
                .filter(cache.assess().allMonths()::contains)
                .toList();
        return both.isEmpty() ? Needs.months(cache) : both;
    }

    /** By month. With no month selected, those for which LSEs are listed. */
    static List<List<Allocation>> allocate(Request request, Predicate<YearMonth> wanted, List<Notice> notices) {
        Needs needs = Needs.of(request, 1);
        Shares shares = new Shares(
                request.required(FlexTables.LSE_SHARES),
                request.records(FlexTables.CONTRACTS),
                new LoadHistory(
                        request.records(FlexTables.LSE_LOAD), request.cache().ramps()));
        boolean byHistory = !request.records(FlexTables.LSE_LOAD).isEmpty()
                && shares.given().stream().noneMatch(lse -> lse.percent().containsKey(LseShares.Of.LOAD));
        List<Need> all = needs.selected(request.selection());
        List<Need> possible = all.stream()
                .filter(need ->
                        wanted.test(need.month()) && !shares.lses(need.month()).isEmpty())
                .filter(need -> !byHistory
                        || request.cache()
                                .ramps()
                                .months()
                                .contains(need.month().minusYears(1)))
                .toList();
        List<Need> shown = possible.isEmpty() || !request.selection().months().isEmpty() ? all : possible;
        notices.addAll(needs.notices(shown, request));
        shown.stream()
                .filter(need -> Double.isNaN(need.ramp().wind() + need.ramp().solar()))
                .forEach(need -> notices.add(Notice.warning(
                        "ramps without their parts",
                        "Wind or solar is not loaded for the ramp of " + Text.month(need.month())
                                + ", so that part is shared like load.")));
        return shown.stream()
                .map(need -> Allocation.of(
                        need,
                        shares,
                        Arrays.stream(Month.values())
                                .filter(month -> SUMMER.contains(month)
                                        == SUMMER.contains(need.month().getMonth()))
                                .map(month -> YearMonth.of(need.month().getYear(), month))
                                .toList()))
                .toList();
    }

    static List<Checked> check(Request request, List<Notice> notices) {

        return allocate(request, shownMonths(request.cache())::contains, notices).stream()
                .map(allocations -> {
                    YearMonth month = allocations.get(0).need().month();
                    Map<String, Efc> efc = CountEfc.of(request.study(), Selection.ALL, month, notices).stream()
                            .collect(toMap(each -> each.resource().id(), each -> each));
                    List<Shown> resources = request.study().portfolio().resources().stream()
                            .map(records -> shown(records, month, efc.get(records.resourceId())))
                            .toList();
                    Set<String> lses =
                            allocations.stream().map(each -> each.lse().lseId()).collect(toSet());
                    for (Shown shown : resources) {
                        shown.flexibleByLse().keySet().stream()
                                .filter(lse -> !lses.contains(lse))
                                .forEach(lse -> notices.add(Notice.warning(
                                        "showings without an LSE",
                                        shown.resourceId()
                                                + (lse.isEmpty()
                                                        ? " has flexible MW with no lse_id in the showings table"
                                                        : " is shown by " + lse
                                                                + ", which is not in the lse shares table")
                                                + ", so they count for nobody.")));
                        if (shown.flexibleMw() > 0 && shown.efc() == null) {
                            notices.add(Notice.warning(
                                    "showings without an EFC",
                                    shown.resourceId() + " has no EFC, so its showing is not checked against one."));
                        }
                    }
                    return new Checked(
                            month,
                            allocations.stream()
                                    .map(each -> Plan.of(each, request.get(AHEAD), request.rules(month), resources))
                                    .toList(),
                            resources);
                })
                .toList();
    }

    private static Shown shown(ResourceRecords records, YearMonth month, @Nullable Efc efc) {
        Map<String, Double> flexible = new TreeMap<>();
        records.showings().stream()
                .filter(showing -> showing.capacity() != Capacity.GENERIC && showing.touches(month))
                .map(Showing::lseId)
                .distinct()
                .forEach(lse -> flexible.put(
                        lse,
                        Mw.value(records.shownThroughout(
                                month,
                                showing -> showing.capacity() != Capacity.GENERIC
                                        && showing.lseId().equals(lse)))));
        return new Shown(
                records.resourceId(),
                Mw.value(records.shownThroughout(month, showing -> showing.capacity() == Capacity.GENERIC)),
                flexible,
                efc);
    }
}
