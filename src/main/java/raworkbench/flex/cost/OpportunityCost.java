package raworkbench.flex.cost;

import static java.util.Comparator.comparingDouble;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/**
 * What the last start, hour or MWh of a limit earns.
 *
 * @param caps one, or for a daily limit those of all the days
 * @param tighter the best with those one lower; for energy, the same schedule
 * @param longerDollars the opportunity cost of the same limit over a longer span, which is used up too
 * @param yearsAhead how far the prices lie after the months of the caps
 * @param registeredShare the cap on a registered cost, as a multiple of the daily cap
 */
public record OpportunityCost(
        UseLimits unit,
        PriceSeries prices,
        List<Cap> caps,
        Schedule best,
        Schedule tighter,
        double longerDollars,
        int yearsAhead,
        double registeredShare) {
    /** Prices each of the unit's limits, and its monthly ones in the wanted months. A forecast keeps the loaded prices' calendar. */
    public static List<OpportunityCost> of(
            UseLimits unit,
            PriceSeries loaded,
            @Nullable Forecast forecast,
            Predicate<YearMonth> wanted,
            MonthRules rules,
            Progress progress) {
        if (unit.has(Span.ANNUAL) && unit.has(Span.PERIOD)) {
            throw new BadInputException(
                    unit.resourceId()
                            + " has an annual limit, so its period is the year. Give its max_starts, max_run_hours and max_mwh as monthly or annual limits.");
        }
        PriceSeries prices = forecast == null ? loaded : forecast.from(loaded);
        List<Cap> all = Cap.of(unit, loaded);
        Progress named = (doing, share) -> progress.report("Scheduling " + unit.resourceId(), share);
        NestedScheduler nested = all.stream().allMatch(cap -> cap.from() == 0 && cap.to() == prices.hours())
                        && all.stream().map(Cap::limit).distinct().count() == all.size()
                ? null
                : new NestedScheduler(unit, prices, all, named);
        Function<List<Cap>, Schedule> lowering = some -> {
            List<Cap> caps = all.stream()
                    .map(cap -> some.contains(cap) ? cap.allowing(cap.most() - 1) : cap)
                    .toList();
            return nested == null ? Scheduler.best(unit, prices, caps, named) : nested.best(caps, !some.isEmpty());
        };
        Schedule base = lowering.apply(List.of());
        List<List<Cap>> rows = all.stream()
                .filter(cap -> cap.span() == Span.DAILY
                        ? cap.from() == 0
                        : cap.span() != Span.MONTHLY || wanted.test(cap.month()))
                .map(cap -> cap.span() == Span.DAILY
                        ? all.stream().filter(cap::isKindOf).toList()
                        : List.of(cap))
                .toList();
        List<Schedule> solved = progress.map(
                "Scheduling " + unit.resourceId(),
                rows,
                row -> row.get(0).limit() == Limit.MWH || full(row, base) == 0 ? base : lowering.apply(row));

        // A schedule within tighter limits is within these too, and an inexact search may have missed it.
        Schedule best = Stream.concat(Stream.of(base), solved.stream())
                .max(comparingDouble(Schedule::profit))
                .orElseThrow()
                .bounded(base.bound(), base.shadowPrices());
        List<OpportunityCost> costs = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Cap> row = rows.get(i);
            double longer = costs.stream()
                    .filter(cost -> cost.cap().surrounds(row.get(0)))
                    .mapToDouble(OpportunityCost::dollars)
                    .sum();
            costs.add(new OpportunityCost(
                    unit,
                    prices,
                    row,
                    best,
                    row.get(0).limit() == Limit.MWH || full(row, best) == 0 ? best : solved.get(i),
                    longer,
                    forecast == null ? 0 : 1,
                    rules.get(RuleKeys.FLEX_REGISTERED) / 100));
        }
        return costs;
    }

    /** Counts the caps that a schedule uses up. */
    private static long full(List<Cap> caps, Schedule schedule) {
        return caps.stream()
                .filter(cap -> cap.used(schedule) > cap.most() - 1e-6)
                .count();
    }

    public Cap cap() {
        return caps.get(0);
    }

    public Limit limit() {
        return cap().limit();
    }

    private boolean isDaily() {
        return cap().span() == Span.DAILY;
    }

    /** Names the month or the year of such a limit, and is empty for the others. */
    public String period() {
        YearMonth month = cap().month().plusYears(yearsAhead);
        return switch (cap().span()) {
            case MONTHLY -> month.toString();
            case ANNUAL -> Integer.toString(month.getYear());
            case DAILY, PERIOD -> "";
        };
    }

    public String periodName() {
        return cap().span() == Span.MONTHLY ? Text.shortMonth(cap().month().plusYears(yearsAhead)) : period();
    }

    /** For a daily limit, this is the most on any day. */
    public double used() {
        return caps.stream().mapToDouble(cap -> cap.used(best)).max().orElseThrow();
    }

    /** For a daily limit, this is the mean over the days on which it is used up. */
    public double dollars() {
        double all = limit() == Limit.MWH
                ? caps.stream()
                        .mapToDouble(cap -> best.shadowPrices().getOrDefault(cap, 0.0))
                        .sum()
                : best.profit() - tighter.profit();
        return all / days();
    }

    private long days() {
        return Math.max(1, full(caps, best));
    }

    public boolean isProven() {
        return best.isProven() && tighter.isProven();
    }

    /** The market itself keeps to a daily limit, so that adds nothing to a bid. */
    public Optional<Double> dailyCap() {
        return isDaily() ? Optional.empty() : Optional.of(unit.proxyCost(limit()) + dollars() + longerDollars);
    }

    /** Energy has no registered cost. */
    public Optional<Double> registeredCap() {
        return dailyCap().filter(cap -> limit() != Limit.MWH).map(cap -> cap * registeredShare);
    }

    /** Its own figures, apart from the unit's other limits. */
    public Subject subject() {
        return Subject.resource(unit.resourceId())
                .ofProduct((cap().span().id(limit()) + " " + period()).strip())
                .called(unit.resourceId());
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        Subject all = Subject.resource(unit.resourceId());
        if (!best.isProven()) {
            notices.add(NoticeKind.NOT_PROVEN_BEST.about(
                    all,
                    "the best schedule found earns " + Money.of(best.profit()) + ", and none can earn more than "
                            + Money.of(best.bound()) + "."));
        } else if (!isProven()) {
            notices.add(NoticeKind.NOT_PROVEN_BEST.about(
                    subject(),
                    "the opportunity cost of its " + Text.lowered(cap().span().title(limit()))
                            + (period().isEmpty() ? "" : " in " + periodName()) + " " + range()));
        }
        if (!isDaily() && !cap().whole()) {
            notices.add(NoticeKind.LIMIT_IN_PART.about(
                    cap().span() == Span.ANNUAL ? all : subject(),
                    "its prices end before " + periodName() + " does, so nothing of its " + Text.id(cap().span())
                            + " limit is saved for the rest."));
        }
        return notices;
    }

    private String range() {
        return "lies between " + Money.of(Math.max(0, best.profit() - tighter.bound()) / days()) + " and "
                + Money.of((best.bound() - tighter.profit()) / days()) + ".";
    }

    public List<Step> steps() {
        Unit money = limit() == Limit.MWH ? Unit.USD_PER_MWH : Unit.USD;
        String mean = isDaily()
                ? "Open reading: this is the mean over the " + Text.count(full(caps, best), "day")
                        + " on which the limit is used up. The market keeps to a daily limit itself, so no bid includes it."
                : "";
        List<Step> steps = new ArrayList<>(List.of(profit("Best profit", best)));
        if (limit() == Limit.MWH) {
            String formula = "the shadow price: the charge on each MWh at which the unit would just keep to its limit";
            steps.add(Step.given("Opportunity cost", formula, dollars(), money).noting(mean));
        } else {
            String lost = Money.of(best.profit()) + " − " + Money.of(tighter.profit());
            String formula = "best profit − best profit with the limit one lower" + (isDaily() ? ", for each day" : "");
            String numbers = isDaily() ? "(" + lost + ") ÷ " + days() : lost;
            steps.add(profit("Best profit with one less" + (isDaily() ? " each day" : ""), tighter));
            steps.add(Step.of("Opportunity cost", formula, numbers, dollars(), money)
                    .noting(mean)
                    .noting(isProven() ? "" : "Not proven: it " + range()));
        }
        dailyCap().ifPresent(cap -> {
            boolean nested = longerDollars > 0;
            String title = limit() == Limit.MWH ? "Default energy bid" : "Cap on daily bids";
            String formula = "proxy cost + opportunity cost" + (nested ? " + that of the longer limit" : "");
            String numbers = number(unit.proxyCost(limit())) + " + " + number(dollars(), 2)
                    + (nested ? " + " + number(longerDollars, 2) : "");
            String reading = "Open reading: what the month uses counts against both limits, so their costs add.";
            steps.add(Step.of(title, formula, numbers, cap, money).noting(nested ? reading : ""));
            String share = Text.percent(registeredShare, 2) + " × " + number(cap, 2);
            registeredCap()
                    .ifPresent(most -> steps.add(
                            Step.of("Cap on the registered cost", "a share of the daily cap", share, most, money)));
        });
        return steps.stream()
                .map(step -> step.citing(Proposal.section("7.1.2")))
                .toList();
    }

    private Step profit(String title, Schedule schedule) {
        double revenue = IntStream.range(0, schedule.mw().length)
                        .mapToDouble(i -> schedule.mw()[i] * prices.lmp()[i])
                        .sum()
                / prices.perHour();
        double hours = schedule.used(Limit.RUN_HOURS);
        return Step.of(
                        title,
                        "revenue − starts × their cost − hours × minimum-load cost − MWh above Pmin × their cost",
                        number(revenue, 2) + " − " + number(schedule.used(Limit.STARTS)) + " × "
                                + number(unit.startCost()) + " − " + number(hours) + " × " + number(unit.minLoadCost())
                                + " − " + number(schedule.mwh() - hours * unit.pmin()) + " × "
                                + number(unit.energyCost()),
                        schedule.profit(),
                        Unit.USD)
                .noting(
                        schedule.isProven()
                                ? "Proven optimal."
                                : "No schedule can earn more than " + Money.of(schedule.bound()) + ".");
    }
}
