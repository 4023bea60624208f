package raworkbench.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;

/** Hours' obligations as stepped lines over their stacked bids, with the shortfall hanging from the obligation. */
final class HourBars {
    /** An hour is one unit wide, and its bar this share of that. */
    private static final double WIDTH = 0.86;

    private final XYIntervalSeries selfSchedule = new XYIntervalSeries("Self-schedule");
    private final XYIntervalSeries economic = new XYIntervalSeries("Economic bid");
    private final XYIntervalSeries assumed = new XYIntervalSeries("Assumed offer");
    private final XYIntervalSeries charging = new XYIntervalSeries("Charging bid");
    private final XYIntervalSeries chargingCounted = new XYIntervalSeries("Met by charging");
    private final XYIntervalSeries curtailed = new XYIntervalSeries("Lost to outage");
    private final XYIntervalSeries shortfall = new XYIntervalSeries("Shortfall");
    private final XYSeries obligation;
    private final XYSeries flexible = Panel.points("Flexible obligation");
    private final XYSeries imported = Panel.points("Offer as imported");
    private boolean offerEdited;
    private boolean hasGeneric;
    private double lowest;
    private double highest;

    /** Generic and flexible MW are drawn together, and a tier by itself. */
    private final Product drawn;

    HourBars(Product product) {
        drawn = product.isTier() ? product : Product.COMBINED;
        obligation = Panel.points((product.isTier() ? product.title() : "Total") + " obligation");
    }

    /** Adds a day that starts at {@code x}. {@code before} is the same day without what-if edits. */
    void add(double x, DayHours day, DayHours before, Market market) {
        MarketDay input = day.input().in(market);
        if (input == null) {
            return;
        }
        List<XYSeries> lines = List.of(obligation, flexible, imported);
        for (int slot = 0; slot < day.day().hours(); slot++) {
            Hour hour = day.hour(market, slot).orElseThrow();
            double centre = x + slot + 0.5;
            double offered = Mw.value(hour.offered());
            double fixed = Mw.value(hour.offered() - hour.economic());
            if (isAssumed(day, market, slot)) {
                Panel.bar(assumed, centre, WIDTH, -Mw.value(hour.charging()), offered);
            } else {
                Panel.bar(selfSchedule, centre, WIDTH, 0, fixed);
                Panel.bar(economic, centre, WIDTH, fixed, offered);
                Panel.bar(charging, centre, WIDTH, -Mw.value(hour.charging()), 0);
            }
            Panel.bar(
                    curtailed,
                    centre,
                    WIDTH,
                    offered,
                    Mw.value(input.get(Quantity.SELF_SCHEDULE, slot) + input.get(Quantity.ECONOMIC, slot)));
            Panel.bar(chargingCounted, centre, WIDTH, offered, offered + Mw.value(metByCharging(hour)));
            // Narrower, since a self-schedule that does not count as flexible lies behind it.
            Panel.bar(
                    shortfall, centre, WIDTH * 0.62, Mw.value(hour.available(drawn)), Mw.value(hour.obligation(drawn)));

            step(obligation, x + slot, Mw.value(hour.obligation(drawn)));
            step(flexible, x + slot, Mw.value(hour.flexibleObligation()));
            long was = before.hour(market, slot).map(Hour::offered).orElse(0L);
            lowest = Math.min(lowest, -Mw.value(hour.charging()));
            highest = Math.max(highest, Mw.value(Math.max(hour.offered(), hour.obligation(drawn))));
            hasGeneric |= hour.genericObligation() > 0 && !drawn.isTier();
            offerEdited |= was != hour.offered();
            step(imported, x + slot, was == hour.offered() ? 0 : Math.max(Mw.value(was), Double.MIN_VALUE));
        }
        lines.forEach(line -> step(line, x + day.day().hours(), 0));
    }

    private static boolean isAssumed(DayHours day, Market market, int slot) {
        return day.input()
                .basis()
                .notLoaded()
                .getOrDefault(market, HourSet.NONE)
                .has(slot);
    }

    /** The part of the charging range that is stacked on the offer too, so that a met obligation is seen to be reached. */
    private long metByCharging(Hour hour) {
        long beyondOffer = hour.available(drawn) - hour.offered();
        return Math.min(beyondOffer, Math.min(hour.charging(), hour.flexibleAvailable()));
    }

    /** Draws a level for one hour. A level of 0 is no line, but is joined to its neighbours by their risers. */
    private void step(XYSeries line, double x, double level) {
        double last =
                line.isEmpty() ? Double.NaN : line.getY(line.getItemCount() - 1).doubleValue();
        boolean risers = !line.equals(imported);
        if (level > 0) {
            if (Double.isNaN(last) && risers) {
                line.add(x, 0, false);
            }
            line.add(x, level, false);
            line.add(x + 1, level, false);
        } else if (!Double.isNaN(last)) {
            if (risers) {
                line.add(x, 0, false);
            }
            line.add(x, Double.NaN, false);
        }
    }

    /** The foot of the lowest bar, in MW. */
    double lowest() {
        return lowest;
    }

    /** The largest offer or obligation, in MW. */
    double highest() {
        return highest;
    }

    void drawOn(Panel panel, Palette palette) {
        panel.bars(curtailed, palette.curtailed());
        panel.bars(assumed, palette.assumed());
        panel.bars(selfSchedule, palette.selfSchedule());
        panel.bars(economic, palette.economic());
        panel.bars(charging, Palette.faded(palette.charging(), 0.35));
        panel.bars(chargingCounted, palette.charging());
        panel.bars(shortfall, palette.shortfall());
        panel.line(obligation, palette.text(), Palette.LINE);
        if (hasGeneric) {
            panel.line(flexible, palette.text(), Palette.DASHED);
        }
        if (offerEdited) {
            panel.line(imported, palette.focus(), Palette.DOTTED);
        }
    }

    /** The exempt MW of one of the product's assessment hours. For both products it is the larger, since they overlap. */
    static long exempt(DayHours day, Market market, int slot, Product product) {
        MarketDay input = day.input().in(market);
        if (product == Product.COMBINED) {
            return Math.max(exempt(day, market, slot, Product.GENERIC), exempt(day, market, slot, Product.FLEXIBLE));
        }
        return input == null
                        || !day.hours(product, market).has(slot)
                        || day.tier(product)
                                .filter(tier -> !tier.tier().exempts())
                                .isPresent()
                ? 0
                : Math.min(
                        input.shown(product.shownAs(), slot),
                        input.get(
                                product.shownAs() == Product.GENERIC ? Quantity.GENERIC_EXEMPT : Quantity.FLEX_EXEMPT,
                                slot));
    }

    /** An hour in words. */
    static String readout(DayHours day, Market market, int slot) {
        String when = Text.shortDay(day.date()) + ", HE" + day.day().hourEnding(slot) + ", " + market.label();
        return day.hour(market, slot)
                .map(hour -> {
                    StringBuilder text = new StringBuilder(when)
                            .append(
                                    isAssumed(day, market, slot)
                                            ? "\nNo bids are loaded. Taken to offer "
                                            : "\nOffered ")
                            .append(Text.mw(hour.offered()))
                            .append(" MW, of which ")
                            .append(Text.mw(hour.economic()))
                            .append(" economic");
                    if (hour.charging() > 0) {
                        text.append("\nCharging ")
                                .append(Text.mw(hour.charging()))
                                .append(" MW");
                    }
                    for (Product product : Stream.concat(Product.SHOWN.stream(), Stream.ofNullable(hour.tier()))
                            .toList()) {
                        if (hour.obligation(product) > 0) {
                            text.append('\n')
                                    .append(product.title())
                                    .append(": ")
                                    .append(Text.mw(hour.available(product)))
                                    .append(" of ")
                                    .append(Text.mw(hour.obligation(product)))
                                    .append(" MW available")
                                    .append(
                                            hour.shortfall(product) > 0
                                                    ? ", " + Text.mw(hour.shortfall(product)) + " MW short"
                                                    : "");
                        }
                        long exempt = exempt(day, market, slot, product);
                        if (exempt > 0) {
                            text.append('\n')
                                    .append(product.title())
                                    .append(": ")
                                    .append(Text.mw(exempt))
                                    .append(" MW exempt");
                        }
                    }
                    Optional.ofNullable(hour.tier())
                            .flatMap(day::tier)
                            .ifPresent(tier -> text.append('\n')
                                    .append(tier.tier().product().title())
                                    .append(": ")
                                    .append(Money.of(tier.dollarsIn(day.date(), slot, hour)))
                                    .append(" at $")
                                    .append(Text.number(tier.tier().price(day.date(), slot), 2))
                                    .append("/MWh"));
                    return text.toString();
                })
                .orElse(when + "\nNot assessed in this market");
    }
}
