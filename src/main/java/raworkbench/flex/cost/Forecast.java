package raworkbench.flex.cost;

import static java.util.stream.Collectors.toMap;
import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.price.DatedPrice;
import raworkbench.core.price.PriceSeries;
import raworkbench.flex.Proposal;

/** Next year's prices from last year's, by the implied heat rate. Gas is in $/MMBtu and allowances in $/t. */
public record Forecast(
        NavigableMap<LocalDate, Double> gas,
        NavigableMap<LocalDate, Double> allowances,
        double forwardGas,
        double forwardAllowance,
        double emissionRate) {
    private static final int RECENT_DAYS = 30;

    /** A gas price or an auction's price is used for at most this many days. */
    private static final int GAS_DAYS = 7;

    private static final int ALLOWANCE_DAYS = 200;

    /** Without a forward price, gas is at its last thirty days' average and allowances at the last auction's price. */
    public static Forecast of(
            List<DatedPrice> gas,
            List<DatedPrice> allowances,
            Optional<Double> forwardGas,
            Optional<Double> forwardAllowance,
            double emissionRate) {
        NavigableMap<LocalDate, Double> daily =
                new TreeMap<>(gas.stream().collect(toMap(DatedPrice::date, DatedPrice::price)));
        NavigableMap<LocalDate, Double> auctions =
                new TreeMap<>(allowances.stream().collect(toMap(DatedPrice::date, DatedPrice::price)));
        double recent = daily.tailMap(daily.lastKey().minusDays(RECENT_DAYS), false).values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        return new Forecast(
                daily,
                auctions,
                forwardGas.orElse(recent),
                forwardAllowance.orElse(auctions.lastEntry().getValue()),
                emissionRate);
    }

    /** The forecast lies 52 weeks after the past prices, so that weekdays stay weekdays. */
    public PriceSeries from(PriceSeries past) {
        double[] lmp = IntStream.range(0, past.lmp().length)
                .mapToDouble(i -> past.lmp()[i] / pastFuelCost(Pacific.dateOf(past.time(i))) * forwardFuelCost())
                .toArray();
        return new PriceSeries(
                past.node(), past.start().atZone(Pacific.ZONE).plusWeeks(52).toInstant(), past.perHour(), lmp);
    }

    private double forwardFuelCost() {
        return forwardGas + forwardAllowance * emissionRate;
    }

    /** The proposal's subscript says this year's gas price, but its text says last year's. */
    private double pastFuelCost(LocalDate date) {
        double cost = on(gas, date, GAS_DAYS, "gas") + on(allowances, date, ALLOWANCE_DAYS, "allowance") * emissionRate;
        if (cost <= 0) {
            throw new BadInputException(
                    "Gas and allowances cost nothing on " + date + ", so that day implies no heat rate.");
        }
        return cost;
    }

    private static double on(NavigableMap<LocalDate, Double> prices, LocalDate date, int mostDays, String what) {
        Map.Entry<LocalDate, Double> last = prices.floorEntry(date);
        if (last == null || last.getKey().plusDays(mostDays).isBefore(date)) {
            throw new BadInputException("There is no " + what + " price for " + date + ".");
        }
        return last.getValue();
    }

    public Notice notice() {
        return NoticeKind.METHOD.of("Prices are forecast with gas at $" + number(forwardGas)
                + "/MMBtu and allowances at $" + number(forwardAllowance) + "/t.");
    }

    /** Explains the first interval's forecast. The others are made in the same way. */
    public Step step(PriceSeries past) {
        LocalDate date = Pacific.dateOf(past.start());
        String rate = " × " + number(emissionRate, 7) + ")";
        String pastGas = number(on(gas, date, GAS_DAYS, "gas"));
        String then = "(" + pastGas + " + " + number(on(allowances, date, ALLOWANCE_DAYS, "allowance")) + rate;
        String ahead = "(" + number(forwardGas) + " + " + number(forwardAllowance) + rate;
        String numbers = number(past.lmp()[0]) + " ÷ " + then + " × " + ahead;
        String formula = "last year's LMP ÷ last year's (gas + allowance × emission rate) × the same at forward prices";
        double price = past.lmp()[0] / pastFuelCost(date) * forwardFuelCost();
        return Step.of("Forecast of the first price", formula, numbers, price, Unit.USD_PER_MWH)
                .citing(Proposal.section("7.1.2.1"));
    }
}
