package raworkbench.app.flex;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.operation.Level;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Resource;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.records.HourDays;
import raworkbench.raaim.records.ResourceRecords;
import raworkbench.table.out.ResultTable;

/** {@code flex efc}: each resource's effective flexible capacity. */
public final class CountEfc extends Operation {
    public CountEfc() {
        super("efc", "EFC", "How far each resource can move in three hours.", "resource", Narrowing.RESOURCE);
    }

    /** A resource that lacks a column which its technology needs is left out, with a notice. */
    static List<Efc> of(Study study, Selection selection, List<Notice> notices) {
        List<Efc> all = new ArrayList<>();
        for (ResourceRecords records : study.portfolio().resources()) {
            Resource resource = records.resource();
            if (resource != null && selection.has(resource.id())) {
                if (Efc.lacking(resource).isEmpty()) {
                    all.add(Efc.of(resource, bidDays(records)));
                } else {
                    notices.add(Notice.warning(
                            "resources without an EFC",
                            resource.id() + " has no EFC: as "
                                    + Text.id(resource.traits().technology()) + " it needs "
                                    + String.join(", ", Efc.lacking(resource)) + "."));
                }
            }
        }
        return all;
    }

    private static int bidDays(ResourceRecords records) {
        Map<LocalDate, Boolean> days = Stream.of(records.bids(), records.hourly())
                .flatMap(HourDays::days)
                .filter(day -> day.getKey().market() == Market.RT)
                .collect(toMap(
                        day -> day.getKey().date(),
                        day -> day.getValue().has(Quantity.ECONOMIC)
                                || day.getValue().has(Quantity.CHARGING),
                        Boolean::logicalOr));
        return days.size() < Efc.FEWEST_BID_DAYS ? -1 : Collections.frequency(days.values(), true);
    }

    @Override
    public Outcome run(Request request) {
        request.selection()
                .requireResourcesAmong(request.study().portfolio().resources().stream()
                        .map(ResourceRecords::resourceId)
                        .toList());
        List<Notice> notices = new ArrayList<>();
        List<Efc> all = of(request.study(), request.selection(), notices);
        if (all.isEmpty()) {
            throw new BadInputException(
                    "This needs a resources table with nqc_mw, start_up_minutes and ramp_mw_per_min."
                            + notices.stream()
                                    .limit(3)
                                    .map(notice -> " " + notice.text())
                                    .collect(joining()));
        }
        all.stream()
                .filter(Efc::failsBidTest)
                .forEach(efc -> notices.add(Notice.warning(
                        "the bid test",
                        efc.resource().id() + " has a real-time economic bid on " + Text.count(efc.bidDays(), "day")
                                + " of those loaded, fewer than ten, so its EFC is 0.")));
        Level<Efc> level = new Level<>(
                        "resource",
                        "Resources",
                        all,
                        ResultTable.<Efc>of("efc")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        efc -> efc.resource().id())
                                .decimal("efc_mw", "EFC (MW)", Efc::mw)
                                .decimal("nqc_mw", "NQC (MW)", Efc::nqcMw)
                                .text(
                                        "technology",
                                        "Technology",
                                        efc -> Text.id(efc.resource().traits().technology()))
                                .count("bid_days", "Days with bids", efc -> efc.bidDays() < 0 ? null : efc.bidDays()))
                .explained(efc -> efc.resource().id(), Efc::steps)
                .pictured(picked -> List.of(Picture.ranking(
                        "EFC against NQC",
                        "MW",
                        all,
                        picked,
                        efc -> efc.resource().id(),
                        Efc::nqcMw,
                        (bars, shown) -> bars.stacked("EFC", Hue.BLUE, Bars.values(shown, Efc::mw))
                                .stacked(
                                        "The rest of NQC",
                                        Hue.GREY,
                                        Bars.values(shown, efc -> efc.nqcMw() - efc.mw())))));
        Function<Efc, String> id = efc -> efc.resource().id();
        return new Outcome(
                List.of(
                        Outcome.Stat.total("EFC", all, id, Efc::mw, Unit.MW),
                        Outcome.Stat.total("NQC", all, id, Efc::nqcMw, Unit.MW)),
                List.of(level),
                notices);
    }
}
