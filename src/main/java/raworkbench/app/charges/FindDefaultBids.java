package raworkbench.app.charges;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.Pacific;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** {@code energy default-bid}: each resource's default energy bid on a day. */
public final class FindDefaultBids extends Operation {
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
                .giving(DefaultBidsView.RESOURCE)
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
        return DefaultBidsView.of(
                bids, bids.stream().flatMap(bid -> energy.notices(bid).stream()).toList());
    }

    private static LocalDate dayAfter(List<IntervalEnergy> history) {
        return history.isEmpty()
                ? RULE_CHANGE
                : Pacific.dateOf(history.get(history.size() - 1).start()).plusDays(1);
    }
}
