package raworkbench.app.plan;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Groups;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.plan.OutageSlot;
import raworkbench.table.out.ResultTable;

/** {@code raaim schedule}: what an outage would cost from each start. */
public final class ScheduleOutage extends Operation {
    private static final int MOST_DAYS = 731;
    private static final int MOST_STARTS = 20_000;

    private static final DetailLevel START = new DetailLevel("start", "Starts");
    private static final Param<Integer> DAYS = Param.whole(
                    "days", "Days out", "How many whole days the outage takes.", "5", 1, 366)
            .whenBlank("5")
            .asTyped();
    private static final Param<Double> MW = Param.number(
                    "mw", "MW out", "The size of the outage. Default: Pmax.", "", Mw.LARGEST)
            .whenBlank("Pmax")
            .asTyped();
    private static final Param<List<LocalDate>> BETWEEN = Param.dates(
                    "between",
                    "Between",
                    "The days within which it must fall, as 2026-12-01..2027-01-31. Default: those that are left of the months.")
            .whenBlank("the days left");

    public ScheduleOutage() {
        super(Signature.ofRaaim(
                        "raaim schedule",
                        "Schedule an outage",
                        "What an outage would add to the charges from each start, and what a substitute for it would cost.")
                .giving(START)
                .taking(DAYS, MW, BETWEEN, PlanSubstitute.PRICE)
                .picked(WindowHints.RESOURCE_MONTH
                        .reaching(WindowHints.Reach.MONTHS_AT_FIRST)
                        .openingAt(DaysLeft::inProgress)));
    }

    @Override
    protected Outcome run(Request request) {
        Map<String, List<Assess.Key>> keys =
                Groups.by(request.assess().selected(request.selection()), Assess.Key::resourceId);
        List<OutageSlot> slots = new ArrayList<>();
        for (List<Assess.Key> own : keys.values()) {
            slots.addAll(slots(request, own, MOST_STARTS / keys.size()));
        }
        Optional<Double> price = request.find(PlanSubstitute.PRICE);
        slots.sort(comparing(OutageSlot::reachesUnshownMonth)
                .thenComparing(OutageSlot::change)
                .thenComparing(slot -> slot.substitute(price.orElse(0.0)))
                .thenComparing(slot -> slot.outage().first()));
        List<Notice> notices = new ArrayList<>();
        if (slots.stream().anyMatch(OutageSlot::reachesUnshownMonth)) {
            notices.add(
                    NoticeKind.OUTLOOK.of(
                            "Some starts reach a month in which the resource shows nothing yet. Those days cost nothing here, so such starts come last."));
        }
        slots.stream()
                .flatMap(slot -> slot.before().stream())
                .distinct()
                .forEach(month -> notices.addAll(DaysLeft.caveats(month)));
        return new Outcome(stats(request, slots, price), List.of(starts(request.assess(), slots, price)), notices);
    }

    private static List<OutageSlot> slots(Request request, List<Assess.Key> own, int mostStarts) {
        String id = own.get(0).resourceId();
        List<Edit> rest = new ArrayList<>();
        List<LocalDate> open = new ArrayList<>();
        for (Assess.Key key : own) {
            DaysLeft left = DaysLeft.of(request, key);
            rest.addAll(left.rest());
            Optional.of(left.firstOpen(request.assess().one(key)))
                    .filter(day -> YearMonth.from(day).equals(key.month()))
                    .ifPresent(open::add);
        }
        // With every day loaded, it says what would have been best.
        List<LocalDate> span = request.find(BETWEEN)
                .orElseGet(() -> List.of(
                        open.isEmpty() ? own.get(0).month().atDay(1) : open.get(0),
                        own.get(own.size() - 1).month().atEndOfMonth()));
        long length = ChronoUnit.DAYS.between(span.get(0), span.get(1)) + 1;
        int days = request.get(DAYS);
        if (length < days) {
            throw DAYS.refusal(
                    Text.count(days, "day") + " do not fit between " + span.get(0) + " and " + span.get(1) + ".");
        }
        if (length > Math.min(MOST_DAYS, mostStarts)) {
            throw BETWEEN.refusal("at most " + MOST_DAYS + " days are searched, and " + Text.number(MOST_STARTS)
                    + " for all resources together. Narrow the dates, or pick one resource.");
        }
        Assessor assessor = request.assess().assessor().after(rest);
        long pmax = own.stream()
                .mapToLong(key -> request.assess().one(key).input().pmax())
                .max()
                .orElseThrow();
        return OutageSlot.between(
                assessor,
                id,
                span.get(0),
                span.get(1),
                days,
                request.find(MW).map(Mw::of).orElse(pmax),
                request.progress());
    }

    private static RestsOn restsOn(Assess assess, OutageSlot slot) {
        return RestsOn.weakest(
                        slot.before(),
                        month -> assess.footing(month, Product.COMBINED).restsOn())
                .and(slot.reachesUnshownMonth() ? RestsOn.PARTIAL : RestsOn.RECORDS);
    }

    private static List<Outcome.Stat> stats(Request request, List<OutageSlot> slots, Optional<Double> price) {
        OutageSlot cheapest = slots.get(0);
        List<Step> steps = cheapest.steps(price);
        RestsOn ground = restsOn(request.assess(), cheapest);
        List<Outcome.Stat> stats = new ArrayList<>(List.of(
                new Outcome.Stat("Cheapest start", Text.date(cheapest.outage().first())).resting(RestsOn.RECORDS),
                Outcome.Stat.of("Charges that it adds", cheapest.steps(Optional.empty()))
                        .resting(ground),
                Outcome.Stat.of(
                                "From the dearest start",
                                Collections.max(slots, comparing(OutageSlot::change))
                                        .steps(Optional.empty()))
                        .resting(ground)));
        price.ifPresent(given ->
                stats.add(2, Outcome.Stat.of("Or a substitute for it", steps).resting(ground)));
        return stats;
    }

    private static OutcomeTable<OutageSlot> starts(Assess assess, List<OutageSlot> slots, Optional<Double> price) {
        ResultTable.Builder<OutageSlot> columns = ResultTable.<OutageSlot>of("starts")
                .resource(slot -> slot.outage().resourceId())
                .exportOnly()
                .text("start_date", "Start", slot -> slot.outage().first())
                .usd("change_usd", "Added charges ($)", OutageSlot::change)
                .usd(
                        "substitute_usd",
                        "A substitute ($)",
                        slot -> price.map(slot::substitute).orElse(null))
                .exportOnlyIf(price.isEmpty())
                .restsOn(slot -> restsOn(assess, slot));
        return new OutcomeTable<>(START, slots, columns)
                .explained(
                        slot -> slot.outage().resourceId() + ", from "
                                + Text.date(slot.outage().first()),
                        slot -> slot.steps(price))
                .pictured(picked -> {
                    List<OutageSlot> inOrder = slots.stream()
                            .filter(slot -> slot.outage()
                                    .resourceId()
                                    .equals(picked.outage().resourceId()))
                            .sorted(comparing(slot -> slot.outage().first()))
                            .toList();
                    return List.of(new Picture(
                            "Cost by start",
                            () -> {
                                Bars<OutageSlot> bars = new Bars<>(
                                                "First day of the outage",
                                                "$",
                                                inOrder,
                                                slot -> Text.dayAndMonth(
                                                        slot.outage().first()))
                                        .picking(picked)
                                        .beside(
                                                "Added charges",
                                                Hue.ORANGE,
                                                slot -> slot.change().value());
                                return price.map(rate -> bars.marked(
                                                "A substitute",
                                                Hue.BLUE,
                                                slot -> slot.substitute(rate).value()))
                                        .orElse(bars);
                            },
                            inOrder));
                })
                .linked(slot ->
                        slot.after().stream()
                                .flatMap(month -> month.lines().stream())
                                .max(comparing(MonthLine::charge))
                                .stream()
                                .<Link>map(line -> Link.ToMonth.whatIf(
                                        slot.outage().resourceId(),
                                        line.rules().month(),
                                        line.product(),
                                        List.of(slot.outage())))
                                .toList());
    }
}
