package raworkbench.app.correction;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.correction.Correction;
import raworkbench.core.fleet.Resource;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.raaim.Bid;
import raworkbench.raaim.hours.Ranges;
import raworkbench.table.Column;
import raworkbench.table.cell.Place;

/** A resource's way of bidding in every hour of a month, in place of a file of bids. The hours follow its standing data. */
public record MadeUpBids(String resourceId, YearMonth month, boolean selfScheduled) {
    public static final String ECONOMIC = "economic";
    public static final String SELF_SCHEDULED = "self-scheduled";

    static RecordTable<MadeUpBids> declare() {
        Declaration<MadeUpBids> table = new Declaration<>("made-up bids");
        Column resource = table.text(Correction.RESOURCE_COLUMN, MadeUpBids::resourceId);
        Column month = table.text("month", MadeUpBids::month);
        Column bidding = table.text("bidding", each -> each.selfScheduled ? SELF_SCHEDULED : ECONOMIC)
                .offering(ECONOMIC, SELF_SCHEDULED);
        return table.table(MadeUpBids::resourceId, each -> List.of(each.resourceId, each.month), row -> {
            String way = Text.key(row.text(bidding));
            row.require(
                    way.equals(ECONOMIC) || way.equals(Text.key(SELF_SCHEDULED)),
                    bidding,
                    ECONOMIC + " or " + SELF_SCHEDULED);
            return new MadeUpBids(row.identifier(resource), row.month(month), !way.equals(ECONOMIC));
        });
    }

    List<DayBlock> days(Resource resource, Collection<Market> markets, Place place) {
        Bid bid = selfScheduled ? new Bid(resource.pmax(), 0, 0) : Bid.ofAll(Ranges.of(resource));
        return TradingDay.in(month).stream()
                .flatMap(day -> markets.stream().map(market -> new DayBlock(market, bid.allDay(day), slot -> place)))
                .toList();
    }
}
