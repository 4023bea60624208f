package raworkbench.flex.need;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Technology;
import raworkbench.core.Text;

/** Works out the LSEs' shares of each part of a month's need, from what is given or else from contracts and history. */
public record Shares(List<LseShares> given, List<Contract> contracts, LoadHistory history) {
    /** Shares typed to a decimal or two miss 100 by a little. They are then scaled to add up. */
    private static final double SLACK_POINTS = 0.11;

    /** Lists the month's LSEs by ID. A row for the month wins over one without a month. */
    public List<LseShares> lses(YearMonth month) {
        Map<String, LseShares> lses = new TreeMap<>();
        given.stream().filter(row -> row.month() == null).forEach(row -> lses.put(row.lseId(), row));
        given.stream().filter(row -> month.equals(row.month())).forEach(row -> lses.put(row.lseId(), row));
        return List.copyOf(lses.values());
    }

    public Shares corrected() {
        return new Shares(given, contracts.stream().map(Contract::corrected).toList(), history);
    }

    /** Whether an LSE's contracts of some technology turned out to be other than it submitted. */
    public boolean isInaccurate(String lseId) {
        return contracts.stream()
                .filter(contract -> contract.lseId().equals(lseId) && !contract.firmed())
                .collect(Collectors.groupingBy(
                        Contract::technology,
                        Collectors.summingLong(
                                contract -> Mw.of(contract.corrected().mw()) - Mw.of(contract.mw()))))
                .values()
                .stream()
                .anyMatch(error -> error != 0);
    }

    List<String> ids(YearMonth month) {
        return lses(month).stream().map(LseShares::lseId).toList();
    }

    /** Whether the month has LSEs, and the year-old ramps that its load shares may need. */
    public boolean covers(YearMonth month) {
        boolean typed = given.stream().anyMatch(lse -> lse.percent().containsKey(LseShares.Of.LOAD));
        return !lses(month).isEmpty() && (typed || history.isEmpty() || history.hasRamps(month.minusYears(1)));
    }

    /** Gives each LSE's shares of this ramp, as they stand in a month, in the order of {@link #lses}. */
    List<Allocation.Share> of(LargestRamp ramp, YearMonth month) {
        if (lses(month).isEmpty()) {
            throw new BadInputException("The lse shares table has no row for " + Text.month(month) + ".");
        }
        double[] peak = required(LseShares.Of.PEAK, ramp, month);
        double[] load = required(LseShares.Of.LOAD, ramp, month);
        double[] none = new double[peak.length];
        BiFunction<LseShares.Of, Double, double[]> ofChange =
                (part, mw) -> mw == 0 ? find(part, ramp, month).orElse(none) : required(part, ramp, month);
        double[] wind = ofChange.apply(LseShares.Of.WIND, ramp.windChange());
        double[] solar = ofChange.apply(LseShares.Of.SOLAR, ramp.solarChange());
        double[] thermal = ofChange.apply(LseShares.Of.SOLAR_THERMAL, ramp.solarThermalChange());
        return IntStream.range(0, peak.length)
                .mapToObj(i -> new Allocation.Share(peak[i], load[i], wind[i], solar[i], thermal[i]))
                .toList();
    }

    public List<Notice> notices(LargestRamp ramp) {
        List<String> doubts = new ArrayList<>();
        if (ramp.wind() == null || ramp.solar() == null) {
            doubts.add("wind or solar is not loaded for its ramp, so that part is shared like load.");
        }
        if (ramp.solarThermal() == null
                && ramp.solarChange() != 0
                && lses(ramp.month()).stream().anyMatch(lse -> lse.percent().containsKey(LseShares.Of.SOLAR_THERMAL))) {
            doubts.add(
                    "its ramp has one figure for all solar, so solar_thermal_share_pct is not used. Make solar_share_pct cover both kinds, or give solar_thermal_change_mw.");
        }

        if (Objects.equals(ramp.solarThermal(), 0.0)
                && ramp.solarChange() != 0
                && contracts.stream()
                        .anyMatch(
                                contract -> contract.technology() == Technology.SOLAR_THERMAL && !contract.firmed())) {
            doubts.add(
                    "solar_thermal_change_mw is 0, so solar thermal contracts bear none of the change in solar. If one figure covers both kinds, leave it blank.");
        }
        return doubts.stream()
                .map(doubt -> NoticeKind.SHARES_ASSUMED.about(Need.subject(ramp.month()), doubt))
                .toList();
    }

    /** A seasonal average leaves out a month whose shares are not known. */
    Optional<List<Allocation.Share>> ifKnown(LargestRamp ramp, YearMonth month) {
        try {
            return Optional.of(of(ramp, month));
        } catch (BadInputException unknown) {
            return Optional.empty();
        }
    }

    private double[] required(LseShares.Of part, LargestRamp ramp, YearMonth month) {
        boolean ofLoad = part == LseShares.Of.LOAD;
        return find(part, ramp, month)
                .orElseThrow(() -> BadInputException.missingTable(
                        ofLoad ? "lse load" : "contracts",
                        "Nothing says how to share the change in " + Text.id(part) + " for " + Text.month(month)
                                + ". Give " + part.column() + ", or "
                                + (ofLoad ? "an lse load table for the year before." : "a contracts table.")));
    }

    /** Typed shares win. Otherwise load goes by last year's ramps, and wind and solar by unfirmed contracts. */
    private Optional<double[]> find(LseShares.Of part, LargestRamp ramp, YearMonth month) {
        List<LseShares> lses = lses(month);
        if (lses.stream().anyMatch(lse -> lse.percent().containsKey(part))) {
            return Optional.of(typed(part, lses, Text.month(month)));
        }
        List<String> ids = ids(month);
        if (part == LseShares.Of.LOAD) {
            return history.isEmpty() ? Optional.empty() : Optional.of(history.rampShares(ids, month.minusYears(1)));
        }
        for (Contract contract : contracts) {
            if (!ids.contains(contract.lseId())) {
                throw new BadInputException(contract.lseId() + " has contracts, but no row in the lse shares table for "
                        + Text.month(month) + ".");
            }
        }
        return normalised(ids.stream()
                .mapToDouble(id -> contracts.stream()
                        .filter(contract ->
                                contract.lseId().equals(id) && partOf(contract, ramp) == part && !contract.firmed())
                        .mapToDouble(Contract::mw)
                        .sum())
                .toArray());
    }

    /** Where the ramp has one figure for all solar, PV and solar thermal contracts share it by their MW. */
    private static LseShares.Of partOf(Contract contract, LargestRamp ramp) {
        return switch (contract.technology()) {
            case WIND -> LseShares.Of.WIND;
            case SOLAR_THERMAL -> ramp.solarThermal() == null ? LseShares.Of.SOLAR : LseShares.Of.SOLAR_THERMAL;
            default -> LseShares.Of.SOLAR;
        };
    }

    /** PG&E's alternative takes each LSE's own largest load ramp, whenever it falls, over the sum of them. */
    Optional<double[]> nonCoincident(YearMonth month) {
        List<Optional<Double>> ramps = lses(month).stream()
                .map(lse -> Optional.ofNullable(lse.maxLoadRampMw())
                        .or(() -> history.largestRamp(lse.lseId(), month.minusYears(1))))
                .toList();
        return ramps.contains(Optional.<Double>empty())
                ? Optional.empty()
                : normalised(ramps.stream().mapToDouble(Optional::orElseThrow).toArray());
    }

    public static double[] typed(LseShares.Of part, List<LseShares> lses, String where) {
        double[] percent = lses.stream()
                .mapToDouble(lse -> lse.percent().getOrDefault(part, 0.0))
                .toArray();
        double total = Arrays.stream(percent).sum();
        if (Math.abs(total - 100) > SLACK_POINTS) {
            throw new BadInputException("The LSEs' " + part.column() + " add up to " + Text.number(total) + " for "
                    + where + ", expected 100" + (Math.abs(total - 1) < 0.01 ? ". Give them as percentages." : "."));
        }
        return normalised(percent).orElseThrow();
    }

    private static Optional<double[]> normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return total > 0
                ? Optional.of(
                        Arrays.stream(weights).map(weight -> weight / total).toArray())
                : Optional.empty();
    }
}
