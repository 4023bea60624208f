package raworkbench.app.charges;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.Energy;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** {@code energy default-bid}: each resource's default energy bid on a day. */
public final class FindDefaultBids extends Operation {
    private static final Param<LocalDate> DATE = new Param<>(
            "date",
            "For the day",
            "Default: the day after each resource's last interval.",
            Param.Kind.DAY,
            "",
            "next",
            List.of(),
            text -> Dates.parse(text, () -> false)
                    .map(Stamp::date)
                    .orElseThrow(() -> new IllegalArgumentException("a date, such as 2016-10-05")));

    /** For a case with no intervals, where the day makes no difference. */
    private static final LocalDate RULE_CHANGE = LocalDate.of(2016, 10, 1);

    public FindDefaultBids() {
        super(
                "energy default-bid",
                "Default bids",
                "Variable cost, negotiated, or from past LMPs.",
                "resource",
                Narrowing.RESOURCE);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(DATE);
    }

    @Override
    public Outcome run(Request request) {
        List<String> ids = request.required(EnergyTables.DEFAULT_BIDS).stream()
                .map(BidFiling::resourceId)
                .sorted()
                .toList();
        request.selection().requireResourcesAmong(ids);
        Intervals intervals = Intervals.of(request.cache());
        List<DefaultBid> bids = request.progress()
                .map(
                        "Finding default bids",
                        ids.stream().filter(request.selection()::has).toList(),
                        id -> {
                            List<Energy> own = intervals.energy(id);
                            return intervals
                                    .defaultBid(
                                            id,
                                            request.find(DATE)
                                                    .orElseGet(() -> own.isEmpty()
                                                            ? RULE_CHANGE
                                                            : Pacific.dateOf(own.get(own.size() - 1)
                                                                            .interval()
                                                                            .start())
                                                                    .plusDays(1)))
                                    .orElseThrow();
                        });
        List<Notice> notices = new ArrayList<>();
        for (DefaultBid bid : bids) {
            if (bid.used() != bid.filing().option()) {
                notices.add(Notice.warning(
                        "variable cost stands in",
                        bid.filing().resourceId() + " is at its variable cost. "
                                + bid.step().note()));
            }
            if (bid.filing().option() == BidFiling.Option.LMP) {
                notices.addAll(request.rules(YearMonth.from(bid.date())).caveats(List.of(RuleKeys.DEB_INTERVALS)));
                intervals.priceNotice(bid.filing().resourceId()).ifPresent(notices::add);
            }
        }
        OutcomeTable<DefaultBid> level = new OutcomeTable<>(
                        "resource",
                        "Resources",
                        bids,
                        ResultTable.<DefaultBid>of("default energy bids")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        bid -> bid.filing().resourceId())
                                .decimal("default_bid", "Default bid ($/MWh)", DefaultBid::price)
                                .text(
                                        "chosen",
                                        "Chosen",
                                        bid -> named(bid.filing().option()))
                                .text("used", "Used", bid -> named(bid.used()))
                                .count(
                                        "intervals",
                                        "Intervals",
                                        bid -> bid.filing().option() == BidFiling.Option.LMP
                                                ? bid.dispatched().size()
                                                : null))
                .openingAt(bid -> bid.dispatched().size())
                .explained(bid -> bid.filing().resourceId(), bid -> List.of(bid.step()))
                .pictured(picked -> List.of(
                        picked.used() == BidFiling.Option.LMP
                                ? new Picture("The cheapest quarter", () -> curve(picked))
                                : Picture.ranking(
                                        "Default bids",
                                        "$/MWh",
                                        bids,
                                        picked,
                                        bid -> bid.filing().resourceId(),
                                        DefaultBid::price,
                                        (bars, shown) -> bars.stacked(
                                                "Default bid", Hue.BLUE, Bars.values(shown, DefaultBid::price)))));
        return new Outcome(List.of(), List.of(level), notices);
    }

    private static Named named(BidFiling.Option option) {
        return new Named(
                Text.id(option),
                option == BidFiling.Option.LMP ? "LMP" : Text.id(option).replace('-', ' '));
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
                .line(
                        "LMP",
                        Hue.BLUE,
                        IntStream.rangeClosed(1, size)
                                .mapToDouble(rank -> 100.0 * rank / size)
                                .toArray(),
                        Bars.values(bid.dispatched(), Energy::lmp))
                .dashed("Default bid", Hue.INK, new double[] {0, 100}, new double[] {bid.price(), bid.price()});
    }
}
