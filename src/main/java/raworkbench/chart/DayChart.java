package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYIntervalSeries;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.flex.Ramp;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.MarketChoice;

/**
 * A day by the hour: day-ahead beside real time, with the day's net load beneath each.
 *
 * @param before the day without what-if edits
 * @param read the hours that the current step reads
 */
public record DayChart(
        DayHours day,
        DayHours before,
        Product product,
        HourSet read,
        LoadSeries load,
        @Nullable Ramp ramp,
        MarkedHours marked) {
    /** The space between the two markets, in hours. */
    private static final double GAP = 1.5;

    private static final String USED = " (used)";

    public record Spot(Market market, int slot) {}

    /** Charts a day with no hours marked. */
    public DayChart(
            DayHours day, DayHours before, Product product, HourSet read, LoadSeries load, @Nullable Ramp ramp) {
        this(day, before, product, read, load, ramp, MarkedHours.NONE);
    }

    /** A market in which the resource is not assessed today leaves its room to the other. A tier looks at one only. */
    private List<Market> markets() {
        List<Market> assessed = Market.BOTH.stream()
                .filter(market -> day.input().in(market) != null
                        && day.tier(product)
                                .filter(tier -> tier.market() != market)
                                .isEmpty())
                .toList();
        return assessed.isEmpty() ? Market.BOTH : assessed;
    }

    private double startOf(Market market) {
        return markets().indexOf(market) * (day.day().hours() + GAP);
    }

    public Optional<Spot> spotAt(double x) {
        return markets().stream()
                .map(market -> new Spot(market, (int) Math.floor(x - startOf(market))))
                .filter(spot -> spot.slot() >= 0 && spot.slot() < day.day().hours())
                .findFirst();
    }

    public Figure draw(Palette palette) {
        HourSet inStep = palette.showsSelection() ? read : HourSet.NONE;
        TradingDay trading = day.day();
        LoadSeries today = load.between(trading.start(), trading.end().plusSeconds(1));
        Panel bids = new Panel("MW", true, palette);
        Panel netLoad = new Panel("Net load, MW", false, palette);
        HourBars bars = new HourBars(product);
        List<LabelAxis.Label> labels = new ArrayList<>();
        for (Market market : markets()) {
            double x = startOf(market);
            bars.add(x, day, before, market);
            IntStream.range(0, trading.hours())
                    .forEach(slot -> labels.add(new LabelAxis.Label(
                            x + slot + 0.5, Integer.toString(trading.hourEnding(slot)), trading.hourEnding(slot))));
            netLoad.line(
                    LoadLines.of("Net load", today, today.netLoad(), trading.start(), x),
                    palette.muted(),
                    Palette.LINE);
            if (ramp != null) {
                LoadLines.ramp(netLoad, ramp, trading.start(), x, x + trading.hours(), palette);
            }
        }
        bars.drawOn(bids, palette);
        if (palette.showsSelection()) {
            bids.bars(markedBand(bars), palette.marked(), true);
        }
        for (Market market : markets()) {
            double x = startOf(market);
            if (day.input().in(market) != null) {
                day.hours(product, market)
                        .without(inStep)
                        .slots()
                        .forEach(slot -> bids.shade(
                                x + slot, x + slot + 1, Palette.faded(palette.muted(), 0.14), "Assessment hours"));
                inStep.slots()
                        .forEach(slot -> bids.shade(
                                x + slot, x + slot + 1, Palette.faded(palette.focus(), 0.24), "Hours in this step"));
            }
            // A method that adds the products still chooses a market for each.
            List<Product> chosen = product == Product.COMBINED && !day.overlapOnce()
                    ? List.of(Product.GENERIC, Product.FLEXIBLE)
                    : List.of(product);
            String standing = chosen.stream()
                    .filter(each -> day.choose(each).in(market).obligation() > 0)
                    .map(each -> standing(each, market))
                    .collect(joining(", "));
            bids.caption(
                    x,
                    x + trading.hours(),
                    market.title()
                            + (day.input().basis().notLoaded().containsKey(market) ? ", assumed: " : ": ")
                            + (standing.isEmpty()
                                    ? "no " + (product == Product.COMBINED ? "" : product.inWords() + " ")
                                            + "obligation"
                                    : standing),
                    chosen.size() == 1 && standing.endsWith(USED));
        }
        bids.headroom(0.2);

        LabelAxis axis = new LabelAxis("Hour ending", 0, markets().size() * (trading.hours() + GAP) - GAP, labels);
        boolean hasLoad =
                load.between(trading.start().plusSeconds(1), trading.end()).hasNetLoad();
        return new Figure(
                Panel.stack(axis, palette, hasLoad ? List.of(bids, netLoad) : List.of(bids), 5, 2),
                (x, y) -> spotAt(x).map(spot -> readout(spot, today, x)).orElse(""),
                List.of(day.date(), markets()));
    }

    /** A band under the bars, since they would hide any shading behind them. */
    private XYIntervalSeries markedBand(HourBars bars) {
        XYIntervalSeries band = new XYIntervalSeries(marked.name());
        double height = Math.max(0.01, bars.highest() - bars.lowest());
        for (Market market : markets()) {
            day.day()
                    .allHours()
                    .slots()
                    .filter(slot -> marked.has(day.date(), market, slot))
                    .forEach(slot -> Panel.bar(
                            band,
                            startOf(market) + slot + 0.5,
                            1,
                            bars.lowest() - 0.042 * height,
                            bars.lowest() - 0.012 * height));
        }
        return band;
    }

    private String standing(Product of, Market market) {
        MarketChoice choice = day.choose(of);
        return of.inWords()
                + (of.isTier() ? " at " : " ")
                + Text.percent(choice.in(market).share(), 2)
                + (choice.market() == market ? USED : "");
    }

    private String readout(Spot spot, LoadSeries today, double x) {
        Instant time =
                day.day().start().plusSeconds(Math.round((x - startOf(spot.market())) * TradingDay.SECONDS_PER_HOUR));
        String netLoad = LoadLines.readout(today, time).lines().limit(2).collect(joining(": "));
        return (HourBars.readout(day, spot.market(), spot.slot()) + "\n" + netLoad).strip();
    }
}
