package raworkbench.flex.need;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;

/**
 * More load, wind or solar than is loaded. What is added has the same shape over time as what is there.
 *
 * @param solarBy multiplies solar, before MW are added
 */
public record BuildOut(double loadBy, double windBy, double solarBy, double windMw, double solarMw) {
    public static final BuildOut NONE = new BuildOut(1, 1, 1, 0, 0);

    /** Added MW, and the MW behind the loaded output, which are either given or taken from its highest. */
    record Added(String part, double mw, double installedMw, boolean given, RuleKey<?> key) {
        double share() {
            return mw / installedMw;
        }

        Step step() {
            return Step.of(
                            "Output added, " + part,
                            "MW added ÷ MW installed",
                            Text.number(mw) + " ÷ " + Text.number(installedMw),
                            share() * 100,
                            Unit.PERCENT)
                    .noting(given ? "" : "The highest output that is loaded stands for the MW installed.");
        }

        Notice assumption() {
            String fact = "The " + Text.number(mw) + " MW of " + part + " are added to " + Text.number(installedMw, 0)
                    + " MW, the highest output that is loaded. More is installed than that, so they add less than this shows.";
            return NoticeKind.BUILD_OUT_ASSUMED.of(fact).offering(key.toChange("To give the MW installed"));
        }
    }

    static BuildOut of(MonthRules rules) {
        return new BuildOut(
                rules.get(RuleKeys.FLEX_LOAD_SCALE),
                rules.get(RuleKeys.FLEX_WIND_SCALE),
                rules.get(RuleKeys.FLEX_SOLAR_SCALE),
                rules.get(RuleKeys.FLEX_ADD_WIND),
                rules.get(RuleKeys.FLEX_ADD_SOLAR));
    }

    /** Refuses a build-out for a month whose ramp is given, since it would do nothing. */
    static void refuseFor(MonthRules rules) {
        Stream.concat(
                        Stream.of(RuleKeys.FLEX_LOAD_SCALE, RuleKeys.FLEX_WIND_SCALE, RuleKeys.FLEX_SOLAR_SCALE)
                                .filter(key -> rules.get(key) != 1),
                        Stream.of(RuleKeys.FLEX_ADD_WIND, RuleKeys.FLEX_ADD_SOLAR)
                                .filter(key -> rules.get(key) != 0))
                .forEach(
                        key -> rules.refuseIfSet("in " + Text.month(rules.month()) + " the flexible needs table", key));
    }

    BuildOut and(BuildOut more) {
        return new BuildOut(
                loadBy * more.loadBy,
                windBy * more.windBy,
                solarBy * more.solarBy,
                windMw + more.windMw,
                solarMw + more.solarMw);
    }

    List<Added> added(LoadSeries loaded, MonthRules rules) {
        return Stream.concat(
                        added("wind", windMw, loaded.wind(), RuleKeys.FLEX_WIND_MW, rules).stream(),
                        added("solar", solarMw, loaded.solar(), RuleKeys.FLEX_SOLAR_MW, rules).stream())
                .toList();
    }

    private static Optional<Added> added(
            String part, double mw, double[] output, RuleKey<Optional<Double>> key, MonthRules rules) {
        if (mw == 0) {
            return Optional.empty();
        }
        double highest = Arrays.stream(output).filter(Double::isFinite).max().orElse(0);
        if (highest <= 0) {
            throw BadInputException.missingTable(
                    "load",
                    "No " + part
                            + " output is loaded, so there is no shape for the MW that are added. Add the Renewables files, or a load table with load, wind and solar.");
        }
        Optional<Double> installed = rules.get(key).filter(given -> given > 0);
        return Optional.of(new Added(part, mw, installed.orElse(highest), installed.isPresent(), key));
    }

    LoadSeries applyTo(LoadSeries loaded, List<Added> added) {
        ToDoubleFunction<RuleKey<?>> more = key -> added.stream()
                .filter(each -> each.key.equals(key))
                .mapToDouble(Added::share)
                .sum();
        LoadSeries series = loaded.scaled(
                loadBy,
                windBy + more.applyAsDouble(RuleKeys.FLEX_WIND_MW),
                solarBy + more.applyAsDouble(RuleKeys.FLEX_SOLAR_MW));
        if (!series.hasNetLoad() && loaded.hasNetLoad()) {
            throw BadInputException.missingTable(
                    "load",
                    "Load, wind or solar cannot be scaled, since only net load is loaded. Add the Renewables files, or a load table with all three.");
        }
        return series;
    }
}
