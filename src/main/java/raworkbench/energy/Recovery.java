package raworkbench.energy;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.ChargeCode;

/** A resource's bid cost recovery in one market, for a month or a day. Each day is netted and rounded by itself. Tariff 11.8. */
public record Recovery(String resourceId, ChargeCode code, List<Day> days) {
    /**
     * One interval's part.
     *
     * @param committed whether this market may have committed the resource, so that it may have costs that are not given
     * @param costs before the performance metric
     */
    public record Interval(
            Instant start, CommitmentCosts given, boolean committed, BidCosts costs, double performance) {
        BidCosts counted() {
            return costs.atPerformance(performance);
        }

        Step step(ToDoubleFunction<BidCosts> part) {
            double before = part.applyAsDouble(costs);
            double after = part.applyAsDouble(counted());
            String numbers = Money.of(before) + " × " + Text.number(performance, 6);
            return before == after
                    ? Step.given(Text.clock(start), "its interval", after, Unit.USD)
                    : Step.of(Text.clock(start), "its amount × the performance metric", numbers, after, Unit.USD);
        }
    }

    public record Day(LocalDate date, List<Interval> intervals) {
        BidCosts counted() {
            return intervals.stream().map(Interval::counted).reduce(BidCosts.NONE, BidCosts::plus);
        }

        boolean has(Predicate<Interval> test) {
            return intervals.stream().anyMatch(test);
        }
    }

    public LocalDate firstDate() {
        return days.get(0).date();
    }

    public YearMonth month() {
        return YearMonth.from(firstDate());
    }

    public boolean isDayAhead() {
        return code == ChargeCode.DAY_AHEAD_RECOVERY;
    }

    public String market() {
        return isDayAhead() ? "day-ahead" : "real-time";
    }

    public List<Recovery> byDay() {
        return days.stream()
                .map(day -> new Recovery(resourceId, code, List.of(day)))
                .toList();
    }

    /** One of the costs, or the revenue, as it counts. */
    public Money total(ToDoubleFunction<BidCosts> part) {
        return Money.sum(days, day -> Money.of(part.applyAsDouble(day.counted())));
    }

    public Money shortfall() {
        return Money.sum(days, day -> day.counted().shortfall());
    }

    /** A payment is negative, as on a statement. */
    public Money amount() {
        return shortfall().negated();
    }

    public Recovery withoutMetric() {
        return changed(each -> new Interval(each.start, each.given, each.committed, each.costs, 1));
    }

    public Recovery withCosts(UnaryOperator<BidCosts> change) {
        return changed(each ->
                new Interval(each.start, each.given, each.committed, change.apply(each.costs), each.performance));
    }

    private Recovery changed(UnaryOperator<Interval> change) {
        return new Recovery(
                resourceId,
                code,
                days.stream()
                        .map(day -> new Day(
                                day.date, day.intervals.stream().map(change).toList()))
                        .toList());
    }

    /** The figures that it stands for. */
    public Subject subject() {
        return subject(firstDate(), days.get(days.size() - 1).date);
    }

    private Subject subject(LocalDate first, LocalDate last) {
        String words = Subject.resource(resourceId, month()).words() + ", " + market();
        return new Subject(words, resourceId, code.toString(), first, last);
    }

    /** Marks the days of a month that lack a cost, and those that lack what {@code fact} names. Starts are rare, so one start-up cost shows that the month gives them. */
    public List<Notice> notices(Predicate<Day> lacksMore, String fact) {
        boolean hasStarts = days.stream().anyMatch(day -> day.has(each -> each.given.startUp() != null));
        Stream<Notice> costs = assumed(
                day -> day.has(Interval::committed) && !(hasStarts && day.has(each -> each.given.minLoad() != null)),
                "start-up or minimum-load costs are not given, and are taken as none. Give start_up_cost_usd and min_load_cost_usd, with 0 where there is none.");
        return Stream.concat(costs, assumed(lacksMore, fact)).toList();
    }

    /** Marks a month whose statement may hold days that are not loaded. */
    public List<Notice> daysNotLoaded() {
        return days.size() == month().lengthOfMonth()
                ? List.of()
                : List.of(NoticeKind.COSTS_ASSUMED.about(
                        subject(),
                        "its intervals cover " + days.size() + " of the month's " + month().lengthOfMonth()
                                + " days. The others are taken to have nothing to recover."));
    }

    /** Marks each run of these days. */
    private Stream<Notice> assumed(Predicate<Day> test, String fact) {
        return Groups.runsWhere(days, test)
                .map(run -> run.stream().map(Day::date).toList())
                .map(dates -> NoticeKind.COSTS_ASSUMED.about(
                        subject(dates.get(0), dates.get(dates.size() - 1)), "on " + DateRuns.of(dates) + ", " + fact));
    }

    public Step shortfallStep() {
        return Step.overDays("Shortfall", days.stream().map(this::shortfallStep).toList());
    }

    /** The shortfall, and then its payment. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(days.size() == 1 ? parts(days.get(0)) : List.of());
        steps.add(shortfallStep());
        steps.add(Step.given("Bid cost recovery", "the shortfall, as a payment under code " + code, amount()));
        return steps;
    }

    private Step shortfallStep(Day day) {
        BidCosts all = day.counted();
        return Step.of(
                        "Shortfall, " + Text.day(day.date),
                        "the day's start-up + minimum-load + energy bid costs − its revenue, if above 0",
                        "max(0, " + Money.of(all.startUp()) + " + " + Money.of(all.minLoad()) + " + "
                                + Money.of(all.energy()) + " − " + Money.of(all.revenue()) + ")",
                        all.shortfall())
                .citing("Tariff 11.8")
                .noting(
                        day.has(each -> each.performance < 1)
                                ? "Open reading: the performance metric is applied by the adjustment factor's sign cases, and not to start-up costs."
                                : "")
                .restingOn(parts(day));
    }

    private List<Step> parts(Day day) {
        String after = isDayAhead()
                ? "after the adjustment factor and the performance metric"
                : "of optimal energy, after the performance metric";
        return List.of(
                part(day, "Start-up cost", "as given", BidCosts::startUp),
                part(day, "Minimum-load cost", "as given, after the performance metric", BidCosts::minLoad)
                        .noting(
                                isDayAhead()
                                                && day.has(each -> each.costs.minLoad()
                                                        < requireNonNullElse(each.given.minLoad(), 0.0))
                                        ? "Open reading: it does not count while the meter shows that the resource was not on."
                                        : ""),
                part(day, "Energy bid cost", after, BidCosts::energy),
                part(day, "Revenue", isDayAhead() ? "with that of minimum load, " + after : after, BidCosts::revenue));
    }

    private static Step part(Day day, String title, String formula, ToDoubleFunction<BidCosts> part) {
        List<Step> intervals = day.intervals.stream()
                .filter(each -> part.applyAsDouble(each.costs) != 0)
                .map(each -> each.step(part))
                .toList();
        return Step.sum(
                title + ", " + Text.day(day.date), formula, intervals, part.applyAsDouble(day.counted()), Unit.USD);
    }
}
