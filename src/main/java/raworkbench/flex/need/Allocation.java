package raworkbench.flex.need;

import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;

/**
 * An LSE's requirement by CAISO's method, with the alternatives beside it.
 *
 * @param pgeLoadShare NaN if the LSEs' own ramps are not known
 */
public record Allocation(LseShares lse, Need need, Share share, double pgeLoadShare, Share seasonal) {
    /** An LSE's share of each part. */
    public record Share(double peak, double load, double wind, double solar, double solarThermal) {}

    /** {@code season} are the months whose shares are averaged for the seasonal alternative. */
    public static List<Allocation> of(Need need, Shares shares, List<YearMonth> season) {
        List<LseShares> lses = shares.lses(need.month());
        if (lses.isEmpty()) {
            throw new BadInputException("The lse shares table has no row for " + Text.month(need.month()) + ".");
        }
        List<Share> monthly = shares(need, shares, need.month());
        List<String> ids = lses.stream().map(LseShares::lseId).toList();
        List<List<Share>> seasons = season.stream()
                .filter(month -> shares.lses(month).stream()
                        .map(LseShares::lseId)
                        .toList()
                        .equals(ids))
                .flatMap(month -> ifKnown(need, shares, month))
                .toList();
        Optional<double[]> pge = shares.nonCoincident(need.month());
        return IntStream.range(0, lses.size())
                .mapToObj(i -> {
                    ToDoubleFunction<ToDoubleFunction<Share>> mean = part -> seasons.stream()
                            .mapToDouble(month -> part.applyAsDouble(month.get(i)))
                            .average()
                            .orElse(Double.NaN);
                    return new Allocation(
                            lses.get(i),
                            need,
                            monthly.get(i),
                            pge.map(all -> all[i]).orElse(Double.NaN),
                            new Share(
                                    mean.applyAsDouble(Share::peak),
                                    mean.applyAsDouble(Share::load),
                                    mean.applyAsDouble(Share::wind),
                                    mean.applyAsDouble(Share::solar),
                                    mean.applyAsDouble(Share::solarThermal)));
                })
                .toList();
    }

    /** Another month's shares being unknown is no reason to refuse this month's. */
    private static Stream<List<Share>> ifKnown(Need need, Shares shares, YearMonth month) {
        try {
            return Stream.of(shares(need, shares, month));
        } catch (BadInputException unknown) {
            return Stream.empty();
        }
    }

    private static List<Share> shares(Need need, Shares shares, YearMonth month) {
        Need.Parts ramp = need.ramp();
        int count = shares.lses(month).size();
        BiFunction<LseShares.Of, Double, double[]> of =
                (part, change) -> shares.of(part, month).orElseGet(() -> {
                    if (Need.Parts.known(change) != 0) {
                        throw new BadInputException("Nothing says how to share the change in " + Text.id(part) + " for "
                                + Text.month(month) + ". Give " + part.column()
                                + (part == LseShares.Of.LOAD
                                        ? ", or an lse load table for the year before."
                                        : ", or a contracts table."));
                    }
                    return new double[count];
                });
        double[] peak = of.apply(LseShares.Of.PEAK, 1.0);
        double[] load = of.apply(LseShares.Of.LOAD, 1.0);
        double[] wind = of.apply(LseShares.Of.WIND, ramp.wind());
        double[] solar = of.apply(LseShares.Of.SOLAR, ramp.solar());
        double[] thermal = of.apply(LseShares.Of.SOLAR_THERMAL, ramp.solarThermal());
        return IntStream.range(0, count)
                .mapToObj(i -> new Share(peak[i], load[i], wind[i], solar[i], thermal[i]))
                .toList();
    }

    /** The change in load, with whatever of the ramp wind and solar do not explain. */
    private double loadChange() {
        return Need.Parts.known(need.ramp().load()) + need.ramp().other();
    }

    public double loadMw(Share of) {
        return of.load() * loadChange();
    }

    public double windMw(Share of) {
        return 0 - of.wind() * Need.Parts.known(need.ramp().wind());
    }

    public double solarMw(Share of) {
        return 0
                - of.solar() * Need.Parts.known(need.ramp().solar())
                - of.solarThermal() * need.ramp().solarThermal();
    }

    public double reserveMw(Share of) {
        return of.peak() * (need.reserveMw() + need.epsilonMw());
    }

    public double mw(Share of) {
        return loadMw(of) + windMw(of) + solarMw(of) + reserveMw(of);
    }

    public double mw() {
        return mw(share);
    }

    public Share pge() {
        return new Share(share.peak(), pgeLoadShare, share.wind(), share.solar(), share.solarThermal());
    }

    public Share byPeak() {
        return new Share(share.peak(), share.peak(), share.peak(), share.peak(), share.peak());
    }

    public double pgeMw() {
        return mw(pge());
    }

    public double peakShareMw() {
        return mw(byPeak());
    }

    public List<Step> steps() {
        Need.Parts ramp = need.ramp();
        List<Step> parts = List.of(
                part("Load", "its share × the change in load", times(share.load(), loadChange()), loadMw(share))
                        .noting(
                                lse.percent().containsKey(LseShares.Of.LOAD)
                                        ? ""
                                        : "The share is its average over the " + LoadHistory.RAMPS
                                                + " largest daily ramps of "
                                                + Text.month(need.month().minusYears(1)) + ".")
                        .noting(
                                Math.abs(ramp.other()) < 1e-6
                                        ? ""
                                        : "Open reading: " + number(ramp.other(), 0)
                                                + " MW of the ramp that load, wind and solar do not explain go with load."),
                part(
                        "Wind",
                        "− its share × the change in wind",
                        "−" + times(share.wind(), Need.Parts.known(ramp.wind())),
                        windMw(share)),
                part(
                        "Solar",
                        "− its share × the change in solar, PV and thermal apart",
                        "−" + times(share.solar(), Need.Parts.known(ramp.solar()))
                                + (ramp.solarThermal() == 0
                                        ? ""
                                        : " − " + times(share.solarThermal(), ramp.solarThermal())),
                        solarMw(share)),
                part(
                                "Reserves",
                                "its share of peak load × (reserves + error term)",
                                times(share.peak(), need.reserveMw() + need.epsilonMw()),
                                reserveMw(share))
                        .citing(Proposal.section("5.1.1")));
        return Stream.of(
                        need.steps(),
                        parts,
                        List.of(Step.sum(
                                        "Requirement, " + lse.lseId(),
                                        "load + wind + solar + reserves",
                                        parts,
                                        mw(),
                                        Unit.MW)
                                .citing(Proposal.section("5.1"))))
                .flatMap(List::stream)
                .toList();
    }

    private static String times(double share, double mw) {
        return Text.percent(share, 4) + " × " + (mw < 0 ? "(" + number(mw) + ")" : number(mw));
    }

    private Step part(String title, String formula, String numbers, double mw) {
        return Step.of(title + " part, " + lse.lseId(), formula, numbers, mw, Unit.MW)
                .citing(Proposal.section("5.1.2"));
    }
}
