package raworkbench.flex.need;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;

/** Works out the LSEs' shares of each part of a month's need, from what is given or else from contracts and history. */
public record Shares(List<LseShares> given, List<Contract> contracts, LoadHistory history) {
    /** Shares typed to a decimal or two miss 100 by a little. They are then scaled to add up. */
    private static final double SLACK_POINTS = 0.11;

    /** The month's LSEs, by ID. */
    public List<LseShares> lses(YearMonth month) {
        Map<String, LseShares> lses = new TreeMap<>();
        given.stream().filter(row -> row.month() == null).forEach(row -> lses.put(row.lseId(), row));
        given.stream().filter(row -> month.equals(row.month())).forEach(row -> lses.put(row.lseId(), row));
        return List.copyOf(lses.values());
    }

    /** Shares that add up to 1, in the order of {@link #lses}. Empty if nothing says what they are. */
    Optional<double[]> of(LseShares.Of part, YearMonth month) {
        List<LseShares> lses = lses(month);
        if (lses.stream().anyMatch(lse -> lse.percent().containsKey(part))) {
            return Optional.of(typed(part, lses, Text.month(month)));
        }
        List<String> ids = lses.stream().map(LseShares::lseId).toList();
        if (part == LseShares.Of.LOAD) {
            return history.isEmpty() ? Optional.empty() : Optional.of(history.rampShares(ids, month.minusYears(1)));
        }
        contracts.stream()
                .filter(contract -> !ids.contains(contract.lseId()))
                .findFirst()
                .ifPresent(contract -> {
                    throw new BadInputException(contract.lseId()
                            + " has contracts, but no row in the lse shares table for " + Text.month(month) + ".");
                });
        return normalised(ids.stream()
                .mapToDouble(id -> contracts.stream()
                        .filter(contract -> contract.lseId().equals(id)
                                && contract.technology().name().equals(part.name())
                                && !contract.firmed())
                        .mapToDouble(Contract::mw)
                        .sum())
                .toArray());
    }

    /** PG&E's alternative: each LSE's own largest load ramp, whenever it falls, over the sum of them. */
    Optional<double[]> nonCoincident(YearMonth month) {
        return normalised(lses(month).stream()
                .mapToDouble(lse -> Double.isNaN(lse.maxLoadRampMw())
                        ? history.largestRamp(lse.lseId(), month.minusYears(1))
                        : lse.maxLoadRampMw())
                .toArray());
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
