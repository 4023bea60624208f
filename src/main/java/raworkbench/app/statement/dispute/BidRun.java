package raworkbench.app.statement.dispute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import raworkbench.core.DateRuns;
import raworkbench.core.Groups;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Basis;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;
import raworkbench.table.out.ResultTable;

/** Assessment hours that are alike in what was bid, owed and available, on one or more days. */
record BidRun(List<LocalDate> days, String markets, String hours, Offer offer) {
    /** MW are millionths. {@code economic} is a curve's range, charging and all, where the bid was given as one. */
    record Offer(
            boolean hasBid,
            long selfSchedule,
            String economic,
            long charging,
            long regulation,
            long limit,
            long exempt,
            long obligation,
            long available) {}

    private record Span(String markets, String hours, Offer offer) {}

    /** Days that are alike share their rows, and so do the two markets. */
    static List<BidRun> of(Assessment month, Collection<LocalDate> dates, List<Product> products) {
        List<BidRun> runs = new ArrayList<>();
        Groups.by(List.copyOf(dates), date -> spans(month.day(date), products))
                .forEach((spans, days) ->
                        spans.forEach(span -> runs.add(new BidRun(days, span.markets(), span.hours(), span.offer()))));
        return runs;
    }

    private static List<Span> spans(DayHours day, List<Product> products) {
        List<Span> spans = new ArrayList<>();
        Groups.by(Market.BOTH, market -> runs(day, market, products))
                .forEach((runs, markets) -> runs.forEach(run -> spans.add(new Span(
                        markets.size() > 1
                                ? "Both"
                                : Text.capitalized(markets.get(0).label()),
                        run.getKey(),
                        run.getValue()))));
        return spans;
    }

    private static List<Map.Entry<String, Offer>> runs(DayHours day, Market market, List<Product> products) {
        MarketDay data = day.input().in(market);
        if (data == null) {
            return List.of();
        }
        List<Integer> slots = products.stream()
                .map(product -> day.hours(product, market))
                .reduce(HourSet.NONE, HourSet::with)
                .slots()
                .filter(data::has)
                .boxed()
                .toList();
        IntFunction<Offer> offer = slot -> offer(day, market, data, slot, products);
        return Groups.runs(
                        slots,
                        (slot, next) -> next == slot + 1 && offer.apply(slot).equals(offer.apply(next)))
                .stream()
                .map(run -> Map.entry(
                        day.day().clockHourEnding(run.get(0))
                                + (run.size() == 1 ? "" : "–" + day.day().clockHourEnding(run.get(run.size() - 1))),
                        offer.apply(run.get(0))))
                .toList();
    }

    /** The bid is the row as it was given, which is what CAISO can look up. */
    private static Offer offer(DayHours day, Market market, MarketDay data, int slot, List<Product> products) {
        Basis basis = day.input().basis();
        boolean ofHourlyTable = basis.range() == null;
        MarketDay row = ofHourlyTable ? data : basis.bids().get(market);
        boolean hasBid = row != null && row.has(slot);
        ToLongFunction<Quantity> bid =
                quantity -> row != null && hasBid ? row.given(quantity, slot) : quantity.absent();
        long low = bid.applyAsLong(Quantity.CURVE_LOW);
        long high = bid.applyAsLong(Quantity.CURVE_HIGH);
        Hour hour = day.hour(market, data, slot);
        List<Product> assessed = products.stream()
                .filter(product -> day.hours(product, market).has(slot))
                .toList();
        return new Offer(
                hasBid,
                bid.applyAsLong(Quantity.SELF_SCHEDULE),
                high == Quantity.NONE
                        ? Text.mw(bid.applyAsLong(Quantity.ECONOMIC))
                        : (low == Quantity.NONE ? "up" : Text.mw(low)) + " to " + Text.mw(high),
                high == Quantity.NONE || low >= 0 ? bid.applyAsLong(Quantity.CHARGING) : 0,
                bid.applyAsLong(Quantity.REGULATION_UP) + bid.applyAsLong(Quantity.REGULATION_DOWN),
                ofHourlyTable ? data.given(Quantity.LIMIT, slot) : Quantity.NONE,
                assessed.stream()
                        .mapToLong(product -> data.given(
                                product == Product.FLEXIBLE ? Quantity.FLEX_EXEMPT : Quantity.GENERIC_EXEMPT, slot))
                        .max()
                        .orElse(0),
                assessed.stream().mapToLong(hour::obligation).sum(),
                assessed.stream().mapToLong(hour::available).sum());
    }

    /** A column that would be all zeros is left out. */
    static ResultTable table(List<BidRun> runs) {
        ResultTable.Builder<BidRun> table = ResultTable.<BidRun>of("bids")
                .text("days", "Trade dates", run -> DateRuns.of(run.days()))
                .text("markets", "Market", BidRun::markets)
                .text("hours", "Hours ending", BidRun::hours);
        addUnlessZero(table, runs, "Self-schedule", Offer::selfSchedule);
        table.decimal(
                "economic",
                "Economic bid",
                run -> run.offer().hasBid() ? run.offer().economic() : "No bid");
        addUnlessZero(table, runs, "Charging bid", Offer::charging);
        addUnlessZero(table, runs, "Regulation", Offer::regulation);
        if (runs.stream().anyMatch(run -> run.offer().limit() != Quantity.NONE)) {
            table.decimal(
                    "limit", "Outage limit", run -> Quantity.decimal(run.offer().limit()));
        }
        addUnlessZero(table, runs, "Exempt", Offer::exempt);
        return table.decimal(
                        "obligation",
                        "Obligation",
                        run -> Mw.decimal(run.offer().obligation()))
                .decimal("available", "Available", run -> Mw.decimal(run.offer().available()))
                .from(runs::stream);
    }

    private static void addUnlessZero(
            ResultTable.Builder<BidRun> table, List<BidRun> runs, String label, ToLongFunction<Offer> mw) {
        if (runs.stream().anyMatch(run -> mw.applyAsLong(run.offer()) != 0)) {
            table.decimal(Text.key(label), label, run -> Mw.decimal(mw.applyAsLong(run.offer())));
        }
    }
}
