package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static raworkbench.energy.BidFiling.Option.LMP;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** {@code energy default-bid}: each resource's default energy bid on a day. */
public final class FindDefaultBids extends Operation {
    private static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");

    private static final Param<LocalDate> DATE = new Param<>(
                    "date",
                    "For the day",
                    "The day that the bid is for. Default: the day after each resource's last interval.",
                    Param.Form.DAY,
                    "",
                    List.of(),
                    text -> Dates.parse(text, () -> false)
                            .map(Stamp::date)
                            .orElseThrow(() -> new IllegalArgumentException("a date, such as 2016-10-05")))
            .whenBlank("next");

    /** This stands in for a resource with no intervals, whose default bid is the same on any day. */
    private static final LocalDate RULE_CHANGE = LocalDate.of(2016, 10, 1);

    public FindDefaultBids() {
        super(Signature.of("energy default-bid", "Default bids", "Variable cost, negotiated, or from past LMPs.")
                .giving(RESOURCE)
                .with(SharedOption.RESOURCE)
                .taking(DATE));
    }

    @Override
    public Outcome run(Request request) {
        List<BidFiling> filings = request.required(EnergyTables.DEFAULT_BIDS);
        request.selection()
                .requireResourcesAmong(
                        filings.stream().map(BidFiling::resourceId).toList());
        RealTimeEnergy energy = SettleEnergy.load(request.cache());
        List<BidFiling> picked = filings.stream()
                .filter(filing -> request.selection().has(filing.resourceId()))
                .sorted(comparing(BidFiling::resourceId))
                .toList();
        List<DefaultBid> bids = request.progress().map("Finding default bids", picked, filing -> {
            LocalDate date = request.find(DATE).orElseGet(() -> dayAfter(energy.energy(filing.resourceId())));
            return energy.defaultBid(filing, date);
        });
        return outcome(
                bids, bids.stream().flatMap(bid -> energy.notices(bid).stream()).toList());
    }

    private static LocalDate dayAfter(List<IntervalEnergy> history) {
        return history.isEmpty()
                ? RULE_CHANGE
                : Pacific.dateOf(history.get(history.size() - 1).start()).plusDays(1);
    }

    private static Outcome outcome(List<DefaultBid> bids, List<Notice> notices) {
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
        Consumer<Bars<DefaultBid>> series = bars -> bars.stacked("Default bid", Hue.BLUE, DefaultBid::price);
        OutcomeTable<DefaultBid> table = new OutcomeTable<>(RESOURCE, bids, columns)
                .openingAt(bid -> bid.dispatched().size())
                .explained(id, bid -> List.of(bid.step()))
                .pictured(picked -> List.of(
                        picked.used() == LMP
                                ? new Picture("The cheapest quarter", () -> curve(picked))
                                : Picture.ranking(
                                        "Default bids", "$/MWh", bids, picked, id, DefaultBid::price, series)));
        return new Outcome(List.of(), List.of(table), notices);
    }

    private static Named named(BidFiling.Option option) {
        return new Named(
                Text.id(option), option == LMP ? "LMP" : Text.id(option).replace('-', ' '));
    }

    private static Drawing curve(DefaultBid bid) {
        int size = bid.dispatched().size();

        return Lines.overPercent("% of dispatched intervals, cheapest first")
                .panel("LMP, $/MWh", false)
                .shade(
                        "The cheapest quarter",
                        Hue.GOLD,
                        0,
                        100.0 * bid.cheapestQuarter().size() / size)
                .ranked("LMP", Hue.BLUE, Lines.values(bid.dispatched(), IntervalEnergy::lmp))
                .level("Default bid", Hue.INK, 100, bid.price());
    }
}
