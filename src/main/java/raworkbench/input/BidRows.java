package raworkbench.input;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.raaim.Bid;
import raworkbench.table.Problems;

/** The bids table together with the public bids. Curves can be read only once the resources are known. */
final class BidRows {

    private BidRows() {}

    static HourGrid of(Dataset data, Function<String, @Nullable Resource> resources, Problems problems) {
        // Once they are read, two rows for one hour need only agree as the hourly table's do.
        HourGrid bids = new HourGrid(HourGrid.SourceTable.HOURLY);
        for (HourGrid.Month month : data.grid(HourGrid.SourceTable.BIDS).months()) {
            Resource resource = resources.apply(month.resourceId());
            bids.add(
                    new HourGrid.Month(
                            month.resourceId(),
                            month.month(),
                            month.markets(),
                            () -> month.blocks().get().stream()
                                    .map(block -> read(block, resource))
                                    .toList()),
                    problems);
        }
        for (HourGrid.Month month : data.grid(HourGrid.SourceTable.PUBLIC_BIDS).months()) {
            Resource resource = resources.apply(month.resourceId());
            for (DayBlock block : month.blocks().get()) {
                MarketDay hours =
                        resource != null && resource.isStorage() ? block.hours() : withoutRegulation(block.hours());
                if (!hours.given().isEmpty()) {
                    bids.add(
                            month.resourceId(),
                            List.of(new DayBlock(block.market(), Bid.read(hours, resource), block.places())),
                            problems);
                }
            }
        }
        return bids;
    }

    private static DayBlock read(DayBlock block, @Nullable Resource resource) {
        MarketDay hours = block.hours();
        return hours.has(Quantity.CURVE_LOW)
                ? new DayBlock(block.market(), Bid.read(hours, resource), block.places())
                : block;
    }

    /** For any but storage, an hour with only regulation rows has no energy bid. */
    private static MarketDay withoutRegulation(MarketDay published) {
        if (Quantity.REGULATION.stream().noneMatch(published::has)) {
            return published;
        }
        MarketDay.Builder energy = MarketDay.builder(published.day());
        published
                .given()
                .slots()
                .filter(slot -> published.get(Quantity.SELF_SCHEDULE, slot) != 0
                        || published.get(Quantity.CURVE_LOW, slot) != Quantity.NONE
                        || Quantity.REGULATION.stream().allMatch(quantity -> published.get(quantity, slot) == 0))
                .forEach(slot -> energy.setHour(
                        slot, quantity -> Quantity.REGULATION.contains(quantity) ? 0 : published.get(quantity, slot)));
        return energy.build();
    }
}
