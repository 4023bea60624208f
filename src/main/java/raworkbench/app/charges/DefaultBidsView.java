package raworkbench.app.charges;

import static raworkbench.energy.BidFiling.Option.LMP;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.IntervalEnergy;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** Shows each resource's default energy bid, and the prices behind one that takes the LMP option. */
final class DefaultBidsView {
    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");

    private DefaultBidsView() {}

    static Outcome of(List<DefaultBid> bids, List<Notice> notices) {
        Function<DefaultBid, String> id = bid -> bid.filing().resourceId();
        ResultTable.Builder<DefaultBid> columns = ResultTable.<DefaultBid>of("default energy bids")
                .resource(id::apply)
                .decimal("default_bid", "Default bid ($/MWh)", DefaultBid::price)
                .text("chosen", "Chosen", bid -> named(bid.filing().option()))
                .text("used", "Used", bid -> named(bid.used()))
                .count(
                        "intervals",
                        "Intervals",
                        bid -> bid.filing().option() == LMP ? bid.dispatched().size() : null);
        OutcomeTable<DefaultBid> table = new OutcomeTable<>(RESOURCE, bids, columns)
                .openingAt(bid -> bid.dispatched().size())
                .explained(id, bid -> List.of(bid.step()))
                .pictured(picked -> List.of(
                        picked.used() == LMP
                                ? new Picture("The cheapest quarter", () -> curve(picked))
                                : Picture.ranking(
                                        "Default bids",
                                        "$/MWh",
                                        bids,
                                        picked,
                                        id,
                                        DefaultBid::price,
                                        bars -> bars.stacked("Default bid", Hue.BLUE, DefaultBid::price))));
        return new Outcome(List.of(), List.of(table), notices);
    }

    private static Named named(BidFiling.Option option) {
        return new Named(
                Text.id(option), option == LMP ? "LMP" : Text.id(option).replace('-', ' '));
    }

    private static Drawing curve(DefaultBid bid) {
        int size = bid.dispatched().size();
        double[] percents = IntStream.rangeClosed(1, size)
                .mapToDouble(rank -> 100.0 * rank / size)
                .toArray();
        return Lines.overPercent("% of dispatched intervals, cheapest first")
                .panel("LMP, $/MWh", false)
                .shade(
                        "The cheapest quarter",
                        Hue.GOLD,
                        0,
                        100.0 * bid.cheapestQuarter().size() / size)
                .line("LMP", Hue.BLUE, percents, Lines.values(bid.dispatched(), IntervalEnergy::lmp))
                .dashed("Default bid", Hue.INK, new double[] {0, 100}, new double[] {bid.price(), bid.price()});
    }
}
