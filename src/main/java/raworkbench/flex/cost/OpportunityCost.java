package raworkbench.flex.cost;

import static java.util.Comparator.comparingDouble;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * @param tighter the best with that limit one lower; for energy, the same schedule
 * @param registeredShare the cap on a registered cost, as a multiple of the daily cap
 */
public record OpportunityCost(
        UseLimits unit, PriceSeries prices, Limit limit, Schedule best, Schedule tighter, double registeredShare) {
    /** Prices each of the unit's limits. */
    public static List<OpportunityCost> of(UseLimits unit, PriceSeries prices, MonthRules rules, Progress progress) {
        List<Limit> limits = unit.limits().keySet().stream().sorted().toList();
        List<UseLimits> cases = Stream.concat(
                        Stream.of(unit),
                        limits.stream().filter(limit -> limit != Limit.MWH).map(unit::oneLower))
                .toList();
        List<Schedule> solved = progress.map(
                "Scheduling " + unit.resourceId(),
                cases,
                each -> Scheduler.best(
                        each, prices, (doing, share) -> progress.report(doing + " " + unit.resourceId(), share)));
        // A schedule within tighter limits is within these too, and an inexact search may have missed it.
        Schedule base = solved.get(0);
        Schedule found = Collections.max(solved, comparingDouble(Schedule::profit));
        Schedule best = new Schedule(
                found.on(),
                found.mw(),
                found.mwh(),
                found.profit(),
                Math.max(found.profit(), base.bound()),
                base.shadowPrice());
        double registered = rules.get(RuleKeys.FLEX_REGISTERED) / 100;
        return limits.stream()
                .map(limit -> {
                    Schedule tighter = limit == Limit.MWH ? best : solved.get(cases.indexOf(unit.oneLower(limit)));
                    return new OpportunityCost(unit, prices, limit, best, tighter, registered);
                })
                .toList();
    }

    public double dollars() {
        return limit == Limit.MWH ? best.shadowPrice() : best.profit() - tighter.profit();
    }

    public boolean isProven() {
        return best.isProven() && tighter.isProven();
    }

    public double dailyCap() {
        return unit.proxyCost(limit) + dollars();
    }

    /** Energy has no registered cost. */
    public Optional<Double> registeredCap() {
        return limit == Limit.MWH ? Optional.empty() : Optional.of(dailyCap() * registeredShare);
    }

    public Optional<Notice> notice() {
        String range = "the best schedule found earns " + Money.of(best.profit()) + ", and none can earn more than "
                + Money.of(best.bound()) + ".";
        return isProven()
                ? Optional.empty()
                : Optional.of(NoticeKind.NOT_PROVEN_BEST.about(Subject.resource(unit.resourceId()), range));
    }

    public List<Step> steps() {
        Unit money = limit == Limit.MWH ? Unit.USD_PER_MWH : Unit.USD;
        List<Step> steps = new ArrayList<>(List.of(profit("Best profit", best)));
        if (limit == Limit.MWH) {
            steps.add(Step.given(
                    "Opportunity cost",
                    "the shadow price: the charge on each MWh at which the unit would just keep to its limit",
                    dollars(),
                    money));
        } else {
            steps.add(profit("Best profit with one less", tighter));
            steps.add(Step.of(
                            "Opportunity cost",
                            "best profit − best profit with the limit one lower",
                            Money.of(best.profit()) + " − " + Money.of(tighter.profit()),
                            dollars(),
                            money)
                    .noting(
                            isProven()
                                    ? ""
                                    : "Not proven: it lies between "
                                            + Money.of(Math.max(0, best.profit() - tighter.bound())) + " and "
                                            + Money.of(best.bound() - tighter.profit()) + "."));
        }
        steps.add(Step.of(
                limit == Limit.MWH ? "Default energy bid" : "Cap on daily bids",
                "proxy cost + opportunity cost",
                number(unit.proxyCost(limit)) + " + " + number(dollars(), 2),
                dailyCap(),
                money));
        String share = Text.percent(registeredShare, 2) + " × " + number(dailyCap(), 2);
        registeredCap()
                .ifPresent(cap -> steps.add(
                        Step.of("Cap on the registered cost", "a share of the daily cap", share, cap, money)));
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
