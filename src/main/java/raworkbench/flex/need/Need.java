package raworkbench.flex.need;

import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.Ramp;

/**
 * A month's need: its largest ramp, plus reserves, plus the error term.
 *
 * @param peakMw NaN if it is not known, and then no reserves are added
 * @param measured null if the ramp was given rather than found in net load
 */
public record Need(
        YearMonth month,
        Parts ramp,
        double peakMw,
        double reserveShare,
        double contingencyMw,
        double epsilonMw,
        @Nullable Ramp measured) {
    /** A ramp, and the changes behind it. A change that is not known is NaN. */
    public record Parts(double mw, double load, double wind, double solar, double solarThermal) {
        /** What the known changes leave unexplained. */
        public double other() {
            return mw - (known(load) - known(wind) - known(solar) - known(solarThermal));
        }

        public static double known(double change) {
            return Double.isNaN(change) ? 0 : change;
        }
    }

    public static Need given(YearMonth month, Parts ramp, double peakMw) {
        return new Need(month, ramp, peakMw, 0, 0, 0, null);
    }

    public static Need measured(Ramp ramp, double peakMw) {
        return new Need(
                ramp.month(),
                new Parts(
                        ramp.mw(),
                        ramp.change(Ramp.Point::load),
                        ramp.change(Ramp.Point::wind),
                        ramp.change(Ramp.Point::solar),
                        0),
                peakMw,
                0,
                0,
                0,
                ramp);
    }

    public Need under(MonthRules rules) {
        return new Need(
                month,
                ramp,
                peakMw,
                rules.get(RuleKeys.FLEX_RESERVE_PCT) / 100,
                rules.get(RuleKeys.FLEX_CONTINGENCY),
                rules.get(RuleKeys.FLEX_EPSILON),
                measured);
    }

    public double reserveMw() {
        return Double.isNaN(peakMw) ? 0 : Math.max(contingencyMw, reserveShare * peakMw);
    }

    public double mw() {
        return ramp.mw() + reserveMw() + epsilonMw;
    }

    public List<Step> steps() {
        String of = ", " + Text.month(month);
        Step rise = measured == null
                ? Step.given("Largest three-hour ramp" + of, "from the flexible needs table", ramp.mw(), Unit.MW)
                : measured.step()
                        .titled("Largest three-hour ramp" + of)
                        .noting("It starts on " + Text.day(measured.date()) + ".");
        Step reserve = Step.of(
                        "Reserves" + of,
                        "larger of the most severe single contingency and a share of peak load",
                        Double.isNaN(peakMw)
                                ? ""
                                : "max(" + number(contingencyMw) + ", " + Text.percent(reserveShare, 4) + " × "
                                        + number(peakMw) + ")",
                        reserveMw(),
                        Unit.MW)
                .citing(Proposal.section("4.1"))
                .noting(Double.isNaN(peakMw) ? "No peak load is known, so none are added." : "");
        return List.of(
                rise,
                reserve,
                Step.of(
                                "Flexible need" + of,
                                "ramp + reserves + error term",
                                number(ramp.mw()) + " + " + number(reserveMw()) + " + " + number(epsilonMw),
                                mw(),
                                Unit.MW)
                        .citing(Proposal.section("4.1")));
    }
}
