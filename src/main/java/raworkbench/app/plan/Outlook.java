package raworkbench.app.plan;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
import raworkbench.app.raaim.Explain;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.HourSet;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.Plans;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim outlook}: a month in progress. Each plan is a list of what-if edits, so the Month page can show it. */
public final class Outlook extends Operation {
    private static final Param<Function<YearMonth, LocalDate>> THROUGH = Param.day(
                    "through",
                    "Known through day",
                    "The last day that has happened. Default: the last with bids. If given, forced outages count only if they were known by then.")
            .whenBlank("last bids");
    private static final Param<Function<YearMonth, LocalDate>> FROM = Param.day(
                    "from",
                    "Plan from day",
                    "The first day of the outage or substitution. Default: the first that is left.")
            .whenBlank("next");
    private static final Param<Function<YearMonth, LocalDate>> TO = Param.day(
                    "to", "To day", "Its last day. Default: the month's last.")
            .whenBlank("last");
    private static final Param<Double> OUTAGE = Param.number(
                    "outage-mw", "Outage, MW", "The size of an outage to plan.", "", Mw.LARGEST)
            .whenBlank("none");
    private static final Param<Double> SUBSTITUTE = Param.number(
                    "substitute-mw",
                    "Substitute, MW",
                    "The MW of each product that a substitute would take.",
                    "",
                    Mw.LARGEST)
            .whenBlank("none");

    private enum Course {
        REST_PERFECT("The rest is perfect"),
        OUTAGE("Outage, not exempt"),
        EXEMPT_OUTAGE("Outage, exempt"),
        SUBSTITUTION("Substitution alone"),
        SUBSTITUTED_OUTAGE("Outage with substitute");

        private final String title;

        Course(String title) {
            this.title = title;
        }
    }

    private record Plan(Course kind, WhatIf month, Assessment perfect, Product product) {
        Optional<MonthLine> line() {
            return month.current().line(product);
        }

        Money charge() {
            return month.current().charge(product);
        }

        Money change() {
            return charge().minus(perfect.charge(product));
        }
    }

    private static final DetailLevel PLAN = new DetailLevel("plan", "Plans");

    public Outlook() {
        super(Signature.ofRaaim(
                        "raaim outlook",
                        "Month in progress",
                        "The charge if the rest is perfect, and what a plan would change.")
                .giving(PLAN)
                .grouping(PLAN)
                .taking(THROUGH, FROM, TO, OUTAGE, SUBSTITUTE)
                .picked(WindowHints.RESOURCE_MONTH.openingAt(DaysLeft::inProgress)));
    }

    @Override
    public Outcome run(Request request) {
        List<Plan> plans = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        for (Assess.Key key : request.assess().selected(request.selection())) {
            plans.addAll(plans(request, key, notices));
        }
        List<Outcome.Stat> stats = Arrays.stream(Course.values())
                .filter(kind -> plans.stream().anyMatch(plan -> plan.kind() == kind))
                .map(kind -> Outcome.Stat.total(
                        kind.title,
                        plans.stream().filter(plan -> plan.kind() == kind).toList(),
                        plan -> plan.perfect().input().resourceId() + ", "
                                + plan.product().id(),
                        Plan::charge))
                .toList();
        return new Outcome(stats, List.of(level(plans)), notices);
    }

    private static List<Plan> plans(Request request, Assess.Key key, List<Notice> notices) {
        YearMonth month = key.month();
        LocalDate end = month.atEndOfMonth();
        Optional<LocalDate> given = request.find(THROUGH).map(day -> day.apply(month));
        LocalDate through = given.orElseGet(() -> DaysLeft.of(request, key).through());
        Assessor assessor = request.assess().assessor();
        Assessment soFar = request.assess().one(key);
        boolean hourly = request.study().portfolio().get(key.resourceId()).hasHourlyRows(month);
        // Days whose bids are not loaded are already taken as perfect, but an hourly table has no showing after its
        // last row.
        boolean looksAhead = given.isPresent() || hourly;
        List<Edit> rest = looksAhead
                ? Plans.restPerfect(
                        key.resourceId(),
                        month,
                        through,
                        given.isPresent(),
                        request.study().edits())
                : List.of();
        WhatIf perfect = WhatIf.of(assessor, soFar, rest);
        notices.addAll(perfect.notices());
        notices.add(rest.isEmpty() ? known(month, through) : lookingAhead(key, through, given.isPresent(), hourly));
        Map<Course, List<Edit>> edits = new EnumMap<>(Map.of(Course.REST_PERFECT, List.of()));
        Optional<Double> outage = request.find(OUTAGE);
        Optional<Double> substitute = request.find(SUBSTITUTE);
        if (outage.isPresent() || substitute.isPresent()) {
            LocalDate first = request.find(FROM).map(day -> day.apply(month)).orElse(through.plusDays(1));
            LocalDate last = request.find(TO).map(day -> day.apply(month)).orElse(end);
            if (last.isBefore(first)) {
                throw new BadInputException(
                        "The plan has no days: it would run from " + first + " to " + last + ".",
                        new Remedy.SetParam(FROM.name()),
                        new Remedy.SetParam(TO.name()));
            }
            Extent days = Extent.ofDays(key.resourceId(), first, last);
            outage.ifPresent(mw -> edits.put(Course.OUTAGE, List.of(new OutageEdit.Add(days, Mw.of(mw), false))));
            outage.ifPresent(mw -> edits.put(Course.EXEMPT_OUTAGE, List.of(new OutageEdit.Add(days, Mw.of(mw), true))));
            outage.flatMap(mw -> Plans.denial(month))
                    .ifPresent(denial -> notices.add(
                            NoticeKind.OUTAGE_MAY_BE_DENIED.of("The exempt plan is a planned outage. " + denial)));
            substitute.ifPresent(mw -> edits.put(
                    outage.isPresent() ? Course.SUBSTITUTED_OUTAGE : Course.SUBSTITUTION,
                    Stream.concat(
                                    edits.getOrDefault(Course.OUTAGE, List.of()).stream(),
                                    Stream.of(new ShowingEdit.Substitute(days, Mw.of(mw))))
                            .toList()));
        }
        return edits.entrySet().stream()
                .flatMap(plan -> {
                    WhatIf planned = WhatIf.of(
                            assessor,
                            soFar,
                            Stream.concat(rest.stream(), plan.getValue().stream())
                                    .toList());
                    return planned.products().stream()
                            .map(product -> new Plan(plan.getKey(), planned, perfect.current(), product));
                })
                .toList();
    }

    private static Notice known(YearMonth month, LocalDate through) {
        return NoticeKind.OUTLOOK.about(
                Subject.month(month),
                through.isBefore(month.atEndOfMonth())
                        ? "recorded outages count to their recorded end, forced ones too."
                        : "all of the month is known. An earlier last day looks ahead from there.");
    }

    private static Notice lookingAhead(Assess.Key key, LocalDate through, boolean asKnownThen, boolean hourly) {
        return NoticeKind.LAST_DAYS_ASSUMED.about(
                Subject.resource(key.resourceId(), key.month()),
                "after " + through + " it is taken to offer all that its outages leave. "
                        + (asKnownThen
                                ? "Forced outages count only if they were known by that day."
                                : "Recorded outages count to their recorded end, forced ones too.")
                        + (hourly ? " A day with no rows repeats the last showing." : ""));
    }

    private static OutcomeTable<Plan> level(List<Plan> plans) {
        ResultTable.Builder<Plan> columns = ResultTable.<Plan>of("outlook")
                .resource(plan -> plan.perfect().input().resourceId())
                .exportOnly()
                .month(plan -> plan.perfect().input().month())
                .exportOnly()
                .text("plan", "Plan", plan -> new Named(plan.kind().name().toLowerCase(Locale.ROOT), plan.kind().title))
                .text("product", "Product", plan -> plan.product().id())
                .decimal(
                        "availability_pct",
                        "Availability (%)",
                        plan -> plan.line()
                                .map(line -> line.availability() * 100)
                                .orElse(null))
                .decimal(
                        "headroom",
                        "Room to lose",
                        plan -> plan.line().map(MonthLine::headroom).orElse(null))
                .usd("charge_usd", "Charge ($)", Plan::charge)
                .usd("change_usd", "Change ($)", Plan::change);
        return new OutcomeTable<>(PLAN, plans, columns)
                .explained(
                        plan -> plan.perfect().input().resourceId() + ", "
                                + plan.product().id() + ": " + plan.kind().title,
                        plan -> Explain.steps(plan.month().current(), plan.product(), null, HourSet.NONE))
                .pictured(plan -> List.of(new Picture("The month by day", () -> byDay(plan))))
                .linked(plan -> List.of(Link.ToMonth.whatIf(
                        plan.perfect().input().resourceId(),
                        plan.perfect().input().month(),
                        plan.product(),
                        plan.month().edits())));
    }

    private static Drawing byDay(Plan plan) {
        Assessment month = plan.month().current();
        List<DayHours> days = month.days();
        Function<DayHours, Optional<DayLine>> line = day -> month.dayLine(plan.product(), day.date());
        List<LocalDate> assumed = month.footing(plan.product()).assumedDays();
        Predicate<DayHours> planned = day -> assumed.contains(day.date())
                || plan.month().edits().stream().anyMatch(edit -> edit.extent().covers(day.date()));
        return Bars.ofDays(month.input().month(), plan.product().title() + " MW", days, DayHours::date)
                .stacked(
                        "Available so far",
                        Hue.BLUE,
                        day -> planned.test(day)
                                ? 0
                                : line.apply(day).map(DayLine::availableMw).orElse(0.0))
                .stacked(
                        "Available as planned",
                        Hue.PALE,
                        day -> planned.test(day)
                                ? line.apply(day).map(DayLine::availableMw).orElse(0.0)
                                : 0)
                .stacked(
                        "Unavailable",
                        Hue.ORANGE,
                        day -> line.apply(day).map(DayLine::unavailableMw).orElse(0.0));
    }
}
