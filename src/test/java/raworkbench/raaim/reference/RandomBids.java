package raworkbench.raaim.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import raworkbench.raaim.reference.Fleet.Bid;
import raworkbench.raaim.reference.Fleet.CurveBid;
import raworkbench.raaim.reference.Fleet.Slot;
import raworkbench.raaim.reference.RandomUnit.Kind;

/** Makes up a month of bids, with gaps. A unit keeps one bid for most of a day, so that the markets often tie. */
final class RandomBids {
    final List<Bid> bids = new ArrayList<>();
    final List<CurveBid> curveBids = new ArrayList<>();

    /** A self-schedule, the ends of a curve, and any regulation. */
    private record Shape(double selfSchedule, double low, double high, Double up, Double down) {}

    private final Dice dice;
    private final YearMonth month;
    private final List<String> loaded;

    RandomBids(Dice dice, YearMonth month, List<String> loaded) {
        this.dice = dice;
        this.month = month;
        this.loaded = loaded;
    }

    /** With {@code oneRowForBoth}, a day that has both markets is written once, with the market blank. */
    void add(RandomUnit unit, boolean oneRowForBoth) {
        List<String> markets = new ArrayList<>(loaded);
        markets.removeIf(market -> dice.percent(6));
        int curvePercent = dice.oneOf(List.of(0, 0, 50, 100));
        int oddPercent = dice.oneOf(List.of(3, 20, 50));
        // Storage that never bids to charge has to get its charging range some other way.
        double charging = dice.percent(20) ? 0 : unit.chargingRange();
        for (LocalDate date : TradeHour.daysOf(month)) {
            boolean asCurve = dice.percent(curvePercent);
            Shape daily = dice.percent(oddPercent) ? odd(unit, charging) : full(unit, charging);
            for (String market : marketsOfDay(unit, markets, oneRowForBoth)) {
                Shape usual = dice.percent(oddPercent / 2) ? odd(unit, charging) : daily;
                boolean ragged = dice.percent(oddPercent);
                for (TradeHour hour : TradeHour.of(date)) {
                    boolean missing = ragged && dice.percent(15);
                    if (!missing) {
                        Shape shape = ragged && dice.percent(30) ? odd(unit, charging) : usual;
                        write(new Slot(unit.id(), date, hour.hourEnding(), market), shape, asCurve);
                    }
                }
            }
        }
    }

    private List<String> marketsOfDay(RandomUnit unit, List<String> markets, boolean oneRowForBoth) {
        if (dice.percent(3)) {
            return List.of();
        }
        boolean oftenIdle = unit.kind() == Kind.LONG_START || unit.kind() == Kind.INTERTIE;
        List<String> today = new ArrayList<>(markets);
        today.removeIf(market -> dice.percent(oftenIdle && market.equals(Rules.RT) ? 45 : 3));
        return oneRowForBoth && today.size() == 2 ? List.of("") : today;
    }

    private static Shape full(RandomUnit unit, double charging) {
        return new Shape(0, charging > 0 ? -charging : unit.minimumLoad(), unit.pmax(), null, null);
    }

    private Shape odd(RandomUnit unit, double charging) {
        double high = dice.percent(40) ? unit.pmax() : dice.part(unit.pmax(), 20, 105);
        double low = charging > 0 ? -dice.part(charging, 20, 100) : Math.min(unit.minimumLoad(), high);
        // Any unit may bid regulation, although it counts only for storage.
        Double up = dice.percent(35) ? dice.part(unit.pmax(), 10, 100) : null;
        Double down = dice.percent(35) && charging == unit.chargingRange() ? dice.part(unit.pmax(), 10, 100) : null;
        return switch (dice.between(1, 8)) {
            case 1 -> new Shape(high, high, high, up, down);
            case 2, 3 -> new Shape(dice.part(high, 10, 110), low, high, up, down);
            case 4 -> new Shape(0, 0, 0, up, down);
            case 5 -> new Shape(0, low, low < 0 ? -dice.part(-low, 10, 90) : high, up, down);
            default -> new Shape(0, low, high, up, down);
        };
    }

    private void write(Slot slot, Shape shape, boolean asCurve) {
        if (asCurve) {
            curveBids.add(
                    new CurveBid(slot, shape.selfSchedule(), shape.low(), shape.high(), shape.up(), shape.down()));
        } else {
            double economic = Dice.twoDecimals(Math.max(0, shape.high() - shape.selfSchedule()));
            double charging = Math.max(0, -shape.low());
            bids.add(new Bid(slot, shape.selfSchedule(), economic, charging, shape.up(), shape.down()));
        }
    }
}
