package raworkbench.flex.supply;

import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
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
public record LseShowing(
        Allocation allocation, double share, Deadlines dates, List<ResourceShowing> resources, WorstDay worst) {

    public enum Ahead {
        MONTH,
        YEAR
    }

    static LseShowing of(Allocation allocation, Ahead ahead, MonthRules rules, List<ResourceShowing> all) {
        YearMonth month = allocation.need().month();
        String id = allocation.lse().lseId();
        List<ResourceShowing> own =
                all.stream().filter(shown -> shown.lses().contains(id)).toList();
        return new LseShowing(
                allocation,
                ahead == Ahead.YEAR ? rules.get(RuleKeys.FLEX_YEAR_AHEAD) / 100 : 1,
                Deadlines.of(month, ahead),
                own,
                WorstDay.of(month, date -> counted(own, id, date)));
    }

    private static double counted(List<ResourceShowing> resources, String lseId, LocalDate date) {
        return resources.stream()
                .mapToDouble(shown -> shown.on(date).countedFor(lseId))
                .sum();
    }

    /** Finds the day on which some LSEs together have the least. */
    static WorstDay together(List<LseShowing> lses) {
        return WorstDay.of(lses.get(0).month(), date -> countedOn(lses, date));
    }

    static double countedOn(List<LseShowing> lses, LocalDate date) {
        return lses.stream()
                .mapToDouble(lse -> counted(lse.resources, lse.lseId(), date))
                .sum();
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
                .mapToDouble(shown -> shown.on(worst.date()).flexibleOf(lseId()))
                .sum();
    }

    public double countedMw() {
        return worst.mw();
    }

    public double deficiencyMw() {
        return Math.max(0, requiredMw() - countedMw());
    }

    public List<Step> steps() {
        String formula = isMss()
                ? "a load-following MSS shows nothing"
                : "requirement × the share due by " + Text.date(dates.due());
        String required = isMss() ? "" : "max(0, " + number(allocation.mw()) + ") × " + Text.percent(share, 2);
        List<Step> parts = resources.stream()
                .map(shown -> Step.given(
                                shown.resourceId(),
                                "its part of what the resource counts for",
                                shown.on(worst.date()).countedFor(lseId()),
                                Unit.MW)
                        .restingOn(List.of(shown.on(worst.date()).step("Counted, " + shown.resourceId()))))
                .toList();

        Stream<Step> own = Stream.of(
                Step.of("To be shown, " + lseId(), formula, required, requiredMw(), Unit.MW),
                Step.sum("Counted, " + lseId(), "its part of each resource's counted MW", parts, countedMw(), Unit.MW)
                        .noting(worst.note()),
                Step.excess(
                                "Deficiency, " + lseId(),
                                "to be shown − counted",
                                requiredMw(),
                                countedMw(),
                                deficiencyMw())
                        .noting(isShort() ? dates.note() : ""));
        return Stream.concat(allocation.steps().stream(), own.map(step -> step.citing(Proposal.section("6"))))
                .toList();
    }
}
