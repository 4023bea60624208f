package raworkbench.flex.need;

import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;

/** A month's need: its largest ramp, plus reserves, plus the error term. Section 4.1 of the 2013 proposal.
 *
 * @param premises what was done to net load before its ramp was measured
 */
public record Need(LargestRamp ramp, double reserveShare, double contingencyMw, double epsilonMw, List<Step> premises) {
    private static final String PART = "need";

    public static Need of(LargestRamp ramp, MonthRules rules, List<Step> premises) {
        return new Need(
                ramp,
                rules.get(RuleKeys.FLEX_RESERVE_PCT) / 100,
                rules.get(RuleKeys.FLEX_CONTINGENCY),
                rules.get(RuleKeys.FLEX_EPSILON),
                premises);
    }

    public YearMonth month() {
        return ramp.month();
    }

    /** A month's need and its shares, apart from the resources that are shown in that month. */
    static Subject subject(YearMonth month) {
        return Subject.month(month).ofProduct(PART).called(Text.month(month));
    }

    /** What it is made of, for the notices that mark it. A gap in net load does not bear on a ramp that is given. */
    public List<Subject> subjects(String whose) {
        Stream<String> parts = ramp.measured() == null ? Stream.of(PART) : Stream.of(PART, Ramps.GAPS, Ramps.LARGEST);
        return parts.map(Subject.resource(whose, month())::ofProduct).toList();
    }

    /** A ramp that is given with no peak load is the whole need. */
    public double reserveMw() {
        if (ramp.peakMw() == null) {
            return ramp.measured() == null ? 0 : contingencyMw;
        }
        return Math.max(contingencyMw, reserveShare * ramp.peakMw());
    }

    public double mw() {
        return ramp.mw() + reserveMw() + epsilonMw;
    }

    public List<Step> steps() {
        String of = ", " + Text.month(month());
        Ramp measured = ramp.measured();
        Double peak = ramp.peakMw();
        Step rise = measured == null
                ? Step.given("Largest three-hour ramp" + of, "from the flexible needs table", ramp.mw(), Unit.MW)
                : measured.step()
                        .titled("Largest three-hour ramp" + of)
                        .noting("It starts on " + Text.day(measured.date()) + ".")
                        .restingOn(Stream.concat(premises.stream(), measured.step().restsOn().stream())
                                .toList());
        String larger = peak == null
                ? ""
                : "max(" + number(contingencyMw) + ", " + Text.percent(reserveShare, 4) + " × " + number(peak) + ")";
        String formula = "larger of the most severe single contingency and a share of peak load";
        Step reserve = Step.of("Reserves" + of, formula, larger, reserveMw(), Unit.MW)
                .noting(
                        peak != null
                                ? ""
                                : measured == null
                                        ? "The row has no peak load, so it is taken as given."
                                        : "No peak load is known, so the contingency counts.");
        String sum = number(ramp.mw()) + " + " + number(reserveMw()) + " + " + number(epsilonMw);
        Step need = Step.of("Flexible need" + of, "ramp + reserves + error term", sum, mw(), Unit.MW);
        return List.of(rise, reserve.citing(Proposal.section("4.1")), need.citing(Proposal.section("4.1")));
    }
}
