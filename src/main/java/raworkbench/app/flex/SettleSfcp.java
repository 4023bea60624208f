package raworkbench.app.flex;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.sfcp.OfferedHour;
import raworkbench.flex.sfcp.SfcpLine;
import raworkbench.flex.sfcp.SfcpProduct;
import raworkbench.flex.sfcp.Standing;
import raworkbench.flex.sfcp.Target;
import raworkbench.input.own.FlexTables;
import raworkbench.raaim.Hour;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.ResultTable;

/** {@code flex sfcp}: the months that RAAIM assesses, under the 2013 proposal's three methods instead. */
public final class SettleSfcp extends Operation {
    private static final Param<Standing.Derate> DERATE = Param.choice(
            "derate",
            "Bucket method puts a derate on",
            "Both buckets in proportion, the generic or the flexible one first, or whichever costs the coordinator least.",
            Standing.Derate.class);

    public SettleSfcp() {
        super(
                "flex sfcp",
                "SFCP",
                "The 2013 incentive, by its three methods.",
                "resource",
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(DERATE);
    }

    @Override
    public String shown(Param<?> param, String value) {
        return value.equals("pro-rata")
                ? "Both, pro rata"
                : value.equals("choice") ? "The coordinator's choice" : super.shown(param, value) + " first";
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().allMonths();
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        if (assess.months().isEmpty() || assess.keys(request.selection()).isEmpty()) {
            assess.selected(request.selection());
        }
        List<Notice> notices =
                new ArrayList<>(List.of(Proposal.notice("This is the SFCP, with its technology windows,")));
        List<SfcpLine> lines = assess.keys(request.selection()).stream()
                .map(Assess.Key::month)
                .distinct()
                .flatMap(month -> settle(request, month, notices).stream())
                .filter(line -> request.selection().has(line.resourceId()))
                .sorted(comparing(SfcpLine::resourceId).thenComparing(SfcpLine::month))
                .toList();
        OutcomeTable<SfcpLine> level = new OutcomeTable<>(
                        "resource",
                        "Resources",
                        lines,
                        ResultTable.<SfcpLine>of("sfcp")
                                .text("resource_id", "Resource", SfcpLine::resourceId)
                                .text("month", "Month", SfcpLine::month)
                                .text("method", "Method", line -> Text.id(line.method()))
                                .decimal(
                                        "scp_availability_pct",
                                        "SCP (%)",
                                        line -> line.scp().availability() * 100)
                                .decimal(
                                        "sfcp_availability_pct",
                                        "SFCP (%)",
                                        line -> line.sfcp().availability() * 100)
                                .usd("scp_charge_usd", "SCP charge ($)", line -> line.charged(line.scp()))
                                .usd("sfcp_charge_usd", "SFCP charge ($)", line -> line.charged(line.sfcp()))
                                .usd("credit_usd", "Credits ($)", SfcpLine::credit)
                                .usd("net_usd", "Net ($)", SfcpLine::net))
                .hiding("month", "scp_charge_usd", "sfcp_charge_usd", "credit_usd")
                .openingAt(line -> line.net().value())
                .explained(
                        line -> line.resourceId() + ", " + Text.month(line.month()) + ", " + Text.id(line.method()),
                        SfcpLine::steps)
                .pictured(picked -> {
                    List<SfcpLine> own = lines.stream()
                            .filter(line -> line.resourceId().equals(picked.resourceId())
                                    && line.month().equals(picked.month()))
                            .toList();
                    return List.of(new Picture(
                            "The three methods",
                            () -> Bars.ranking(
                                            picked.resourceId() + ", $",
                                            own.stream()
                                                    .map(line -> Text.id(line.method()))
                                                    .toList())
                                    .stacked(
                                            "SCP charge",
                                            Hue.ORANGE,
                                            Bars.values(
                                                    own,
                                                    line -> line.charged(line.scp())
                                                            .value()))
                                    .stacked(
                                            "SFCP charge",
                                            Hue.GOLD,
                                            Bars.values(
                                                    own,
                                                    line -> line.charged(line.sfcp())
                                                            .value()))
                                    .stacked(
                                            "Credits",
                                            Hue.BLUE,
                                            Bars.values(
                                                    own, line -> line.credit().value()))
                                    .picking(own.indexOf(picked)),
                            own));
                });
        return new Outcome(
                Arrays.stream(SfcpLine.Method.values())
                        .map(method -> Outcome.Stat.total(
                                "Charges, " + Text.id(method),
                                lines.stream()
                                        .filter(line -> line.method() == method)
                                        .toList(),
                                SfcpLine::resourceId,
                                SfcpLine::charge))
                        .toList(),
                List.of(level),
                notices);
    }

    private static List<SfcpLine> settle(Request request, YearMonth month, List<Notice> notices) {
        MonthRules rules = request.rules(month);
        // The hours are built as for RAAIM, but with the proposal's exceptions. It is older than any RAAIM method.
        RaaimRules building = new RaaimRules(rules.with(RuleKeys.METHOD, "daily")
                .with(RuleKeys.EXEMPT_PLANNED, "true")
                .with(RuleKeys.EXEMPT_TECHNOLOGIES, "none")
                .with(RuleKeys.EXEMPT_BELOW, "0")
                .with(RuleKeys.VARIABLE_MARKETS, "both")
                .with(
                        RuleKeys.EXEMPT_NATURES,
                        rules.entry(RuleKeys.SFCP_EXEMPT_NATURES).value()));
        Portfolio portfolio = request.assess().assessor().portfolio();
        SortedMap<String, List<OfferedHour>> fleet = new TreeMap<>();
        Set<RuleKey<?>> keys = new HashSet<>(Set.of(RuleKeys.SCP_HOURS));
        for (Assess.Key key : request.assess().keys(new Selection(Set.of(), Set.of(month)))) {
            request.progress().report("Settling the SFCP for " + Text.month(month), Progress.UNKNOWN);
            ResourceRecords records = portfolio.get(key.resourceId());
            ResourceMonth built = MonthBuilder.build(
                    portfolio,
                    records.withShowings(
                            records.showings().stream().map(Showing::notExempt).toList()),
                    building);
            fleet.put(key.resourceId(), hours(built, records.traits(), rules, building));
            notices.addAll(built.notices());
            if (built.estimate()) {
                notices.add(Caveats.ESTIMATE);
            }
            if (built.restsOn().contains(RuleKeys.LONG_START)) {
                keys.add(RuleKeys.LONG_START);
            }
            if (built.restsOn().contains(RuleKeys.EXEMPT_NATURES)) {
                keys.add(RuleKeys.SFCP_EXEMPT_NATURES);
            }
        }
        List<Target> targets = Arrays.stream(SfcpProduct.values())
                .map(product -> Target.of(product, rules, request.records(FlexTables.AVAILABILITY_HISTORY)))
                .toList();
        Arrays.stream(SfcpProduct.values())
                .filter(product -> targets.get(product.ordinal()).isFromRule())
                .forEach(product -> keys.add(Target.key(product)));
        notices.addAll(rules.caveats(keys));
        return SfcpLine.settle(fleet, request.get(DERATE), rules, targets.get(0), targets.get(1));
    }

    private static List<OfferedHour> hours(ResourceMonth month, Traits traits, MonthRules rules, RaaimRules calendar) {
        boolean response = traits.technology() == Technology.DEMAND_RESPONSE;
        boolean solar = traits.technology().isVariable() && traits.technology() != Technology.WIND;
        HourWindow window = rules.get(
                response
                        ? traits.window() == Traits.Window.MORNING
                                ? RuleKeys.SFCP_MORNING_HOURS
                                : RuleKeys.SFCP_AFTERNOON_HOURS
                        : solar ? RuleKeys.SFCP_SOLAR_HOURS : RuleKeys.SFCP_HOURS);
        boolean hasRealTime = month.days().stream().anyMatch(day -> day.realTime() != null);
        return month.days().stream()
                .flatMap(day -> {
                    boolean workday =
                            !calendar.hours(Capacity.GENERIC, day.day().date()).isEmpty();
                    HourSet scp = workday || rules.get(RuleKeys.SCP_DAYS).equals("all")
                            ? rules.get(RuleKeys.SCP_HOURS).on(day.day())
                            : HourSet.NONE;
                    HourSet sfcp = workday || !response ? window.on(day.day()) : HourSet.NONE;
                    return scp.with(sfcp).slots().mapToObj(slot -> {
                        // A resource that is assessed in one market is measured on that one alone.
                        OfferedHour.Offer ahead = offer(day.dayAhead() == null ? day.realTime() : day.dayAhead(), slot);
                        return new OfferedHour(
                                scp.has(slot),
                                sfcp.has(slot),
                                ahead,
                                day.realTime() != null
                                        ? offer(day.realTime(), slot)
                                        : hasRealTime ? ahead.fulfilled() : ahead);
                    });
                })
                .toList();
    }

    private static OfferedHour.Offer offer(@Nullable MarketDay day, int slot) {
        if (day == null) {
            return new OfferedHour.Offer(0, 0, 0, 0, 0, 0, 0);
        }
        Hour hour = Hour.assess(day, slot, day.day().allHours(), day.day().allHours(), false);
        return new OfferedHour.Offer(
                Mw.value(day.get(Quantity.GENERIC, slot)),
                Mw.value(day.flexibleShown(slot)),
                Mw.value(hour.uncappedGeneric()),
                Mw.value(hour.flexibleObligation()),
                Mw.value(day.get(Quantity.ECONOMIC, slot) + day.get(Quantity.CHARGING, slot)),
                Mw.value(hour.economic() + hour.charging()),
                Mw.value(day.get(Quantity.LIMIT, slot)));
    }
}
