package raworkbench.flex.need;

import static raworkbench.core.Text.number;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;

/**
 * An LSE's requirement by CAISO's method, with the alternatives beside it. Section 5 of the 2013 proposal.
 *
 * @param shares lacks PG&E's method if the LSEs' own ramps are not known
 */
public record Allocation(LseShares lse, Need need, Map<Method, Share> shares) {
    private static final Set<Month> SUMMER = EnumSet.range(Month.MAY, Month.SEPTEMBER);

    public enum Method {
        CAISO,
        PGE,
        PEAK_SHARE,
        SEASONAL
    }

    public enum Part {
        LOAD,
        WIND,
        SOLAR,
        RESERVES
    }

    /** An LSE's share of each part. */
    public record Share(double peak, double load, double wind, double solar, double solarThermal) {
        static Share mean(List<Share> months) {
            ToDoubleFunction<ToDoubleFunction<Share>> mean =
                    part -> months.stream().mapToDouble(part).average().orElseThrow();
            return new Share(
                    mean.applyAsDouble(Share::peak),
                    mean.applyAsDouble(Share::load),
                    mean.applyAsDouble(Share::wind),
                    mean.applyAsDouble(Share::solar),
                    mean.applyAsDouble(Share::solarThermal));
        }
    }

    public static List<Allocation> of(Need need, Shares shares) {
        YearMonth month = need.month();
        List<LseShares> lses = shares.lses(month);
        List<Share> monthly = shares.of(need.ramp(), month);
        List<List<Share>> season = Arrays.stream(Month.values())
                .filter(other -> SUMMER.contains(other) == SUMMER.contains(month.getMonth()))
                .map(month::with)
                .filter(other -> shares.ids(other).equals(shares.ids(month)))
                .flatMap(other -> shares.ifKnown(need.ramp(), other).stream())
                .toList();
        Optional<double[]> ownRamps = shares.nonCoincident(month);
        return IntStream.range(0, lses.size())
                .mapToObj(i -> {
                    Share own = monthly.get(i);
                    Map<Method, Share> byMethod = new EnumMap<>(Map.of(Method.CAISO, own));
                    ownRamps.ifPresent(load -> byMethod.put(
                            Method.PGE, new Share(own.peak, load[i], own.wind, own.solar, own.solarThermal)));
                    byMethod.put(Method.PEAK_SHARE, new Share(own.peak, own.peak, own.peak, own.peak, own.peak));
                    byMethod.put(
                            Method.SEASONAL,
                            Share.mean(
                                    season.stream().map(other -> other.get(i)).toList()));
                    return new Allocation(lses.get(i), need, byMethod);
                })
                .toList();
    }

    /** Falling wind and solar add to the ramp, so their changes are subtracted. */
    public double mw(Method method, Part part) {
        Share share = share(method);
        LargestRamp ramp = need.ramp();
        return switch (part) {
            case LOAD -> share.load() * ramp.loadChange();
            case WIND -> 0 - share.wind() * ramp.windChange();
            case SOLAR -> 0 - share.solar() * ramp.solarChange() - share.solarThermal() * ramp.solarThermalChange();
            case RESERVES -> share.peak() * (need.reserveMw() + need.epsilonMw());
        };
    }

    public double mw(Method method) {
        return Arrays.stream(Part.values())
                .mapToDouble(part -> mw(method, part))
                .sum();
    }

    public double mw() {
        return mw(Method.CAISO);
    }

    private Share share(Method method) {
        return Objects.requireNonNull(shares.get(method));
    }

    public List<Step> steps() {
        LargestRamp ramp = need.ramp();
        Share share = share(Method.CAISO);
        String history = "The share is its average over the " + LoadHistory.RAMPS + " largest daily ramps of "
                + Text.month(need.month().minusYears(1)) + ".";
        String unexplained = "Open reading: " + number(ramp.unexplainedMw(), 0)
                + " MW of the ramp that load, wind and solar do not explain go with load.";
        String solar = "−" + times(share.solar(), ramp.solarChange())
                + (ramp.solarThermalChange() == 0
                        ? ""
                        : " − " + times(share.solarThermal(), ramp.solarThermalChange()));
        String reserves = times(share.peak(), need.reserveMw() + need.epsilonMw());
        List<Step> parts = List.of(
                step(Part.LOAD, "its share × the change in load", times(share.load(), ramp.loadChange()))
                        .noting(lse.percent().containsKey(LseShares.Of.LOAD) ? "" : history)
                        .noting(Math.abs(ramp.unexplainedMw()) < 1e-6 ? "" : unexplained),
                step(Part.WIND, "− its share × the change in wind", "−" + times(share.wind(), ramp.windChange())),
                step(
                        Part.SOLAR,
                        "− its share × the change in solar, PV and thermal "
                                + (ramp.solarThermal() == null ? "together" : "apart"),
                        solar),
                step(Part.RESERVES, "its share of peak load × (reserves + error term)", reserves));
        Step total = Step.sum("Requirement, " + lse.lseId(), "load + wind + solar + reserves", parts, mw(), Unit.MW)
                .citing(Proposal.section("5.1"));
        return Stream.of(need.steps(), parts, List.of(total))
                .flatMap(List::stream)
                .toList();
    }

    private static String times(double share, double mw) {
        return Text.percent(share, 4) + " × " + (mw < 0 ? "(" + number(mw) + ")" : number(mw));
    }

    private Step step(Part part, String formula, String numbers) {
        String title = Text.capitalized(Text.id(part)) + " part, " + lse.lseId();
        return Step.of(title, formula, numbers, mw(Method.CAISO, part), Unit.MW)
                .citing(Proposal.section(part == Part.RESERVES ? "5.1.1" : "5.1.2"));
    }
}
