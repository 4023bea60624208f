package raworkbench.flex.supply;

import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.HolidayCalendar;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.need.Allocation;

/**
 * An LSE's showing against its requirement.
 *
 * @param share of the requirement that must be shown by now
 */
public record LseShowing(Allocation allocation, double share, LocalDate due, List<ResourceShowing> resources) {
    private static final int DAYS_AHEAD = 45;

    public enum Ahead {
        MONTH,
        YEAR
    }

    static LseShowing of(Allocation allocation, Ahead ahead, MonthRules rules, List<ResourceShowing> all) {
        YearMonth month = allocation.need().month();
        LocalDate due = month.atDay(1).minusDays(DAYS_AHEAD);
        if (ahead == Ahead.YEAR) {
            due = Stream.iterate(LocalDate.of(month.getYear() - 1, Month.OCTOBER, 31), day -> day.minusDays(1))
                    .filter(day -> !HolidayCalendar.isWeekend(day))
                    .findFirst()
                    .orElseThrow();
        }
        return new LseShowing(
                allocation,
                ahead == Ahead.YEAR ? rules.get(RuleKeys.FLEX_YEAR_AHEAD) / 100 : 1,
                due,
                all.stream()
                        .filter(shown -> shown.flexibleByLse()
                                .containsKey(allocation.lse().lseId()))
                        .toList());
    }

    public String lseId() {
        return allocation.lse().lseId();
    }

    public YearMonth month() {
        return allocation.need().month();
    }

    public boolean isMss() {
        return allocation.lse().mss();
    }

    public boolean isShort() {
        return deficiencyMw() > 1e-6;
    }

    /** Gives its part of the system's requirement, which may be negative. A load-following MSS shows nothing. */
    double systemPartMw() {
        return isMss() ? 0 : allocation.mw() * share;
    }

    public double requiredMw() {
        return Math.max(0, systemPartMw());
    }

    public double shownMw() {
        return resources.stream()
                .mapToDouble(shown -> shown.flexibleByLse().getOrDefault(lseId(), 0.0))
                .sum();
    }

    public double countedMw() {
        return resources.stream()
                .mapToDouble(shown -> shown.countedFor(lseId()))
                .sum();
    }

    public double deficiencyMw() {
        return Math.max(0, requiredMw() - countedMw());
    }

    public List<Step> steps() {
        String formula =
                isMss() ? "a load-following MSS shows nothing" : "requirement × the share due by " + Text.date(due);
        String required = isMss() ? "" : "max(0, " + number(allocation.mw()) + ") × " + Text.percent(share, 2);
        List<Step> parts = resources.stream()
                .map(shown ->
                        Step.given(shown.resourceId(), shown.step().formula(), shown.countedFor(lseId()), Unit.MW))
                .toList();
        String deficiency = "max(0, " + number(requiredMw()) + " − " + number(countedMw()) + ")";
        Stream<Step> own = Stream.of(
                Step.of("To be shown, " + lseId(), formula, required, requiredMw(), Unit.MW),
                Step.sum("Counted, " + lseId(), "its part of each resource's counted MW", parts, countedMw(), Unit.MW),
                Step.of("Deficiency, " + lseId(), "to be shown − counted", deficiency, deficiencyMw(), Unit.MW));
        return Stream.concat(allocation.steps().stream(), own.map(step -> step.citing(Proposal.section("6"))))
                .toList();
    }
}
