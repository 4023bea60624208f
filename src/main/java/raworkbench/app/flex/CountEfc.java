package raworkbench.app.flex;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.flex.supply.Efc;
import raworkbench.table.out.ResultTable;

/** {@code flex efc}: each resource's effective flexible capacity. */
public final class CountEfc extends Operation {
    public CountEfc() {
        super(
                "flex efc",
                "EFC",
                "How far each resource can move in three hours.",
                "resource",
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return List.copyOf(cache.study().portfolio().listedMonths());
    }

    /** The most that a resource could be shown for as flexible in a month, in millionths, if that is known. */
    public static Optional<Long> counted(ResourceRecords records, YearMonth month) {
        return records.listed(month)
                .map(MonthlyCapacity::efc)
                .or(() -> records.resourceIn(month).flatMap(Efc::most));
    }

    /** A resource that lacks a column which its technology needs is left out, with a notice. With no month, the standing figures count. */
    static List<Efc> of(Study study, Selection selection, @Nullable YearMonth month, List<Notice> notices) {
        List<Efc> all = new ArrayList<>();
        for (ResourceRecords records : study.portfolio().resources()) {
            Resource resource = month == null
                    ? records.resource()
                    : records.resourceIn(month).orElse(null);
            if (resource != null && selection.has(resource.id())) {
                Optional<MonthlyCapacity> given =
                        Optional.ofNullable(month).flatMap(records::listed).filter(listed -> listed.efc() != null);
                if (given.isPresent()) {
                    all.add(Efc.given(resource, given.get()));
                } else if (Efc.lacking(resource).isEmpty()) {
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

    /** The one asked for, or else the last of the monthly capacity table, if there is one. */
    private static @Nullable YearMonth month(Request request) {
        Set<YearMonth> asked = request.selection().months();
        if (asked.size() > 1) {
            throw new BadInputException("EFC is for one month at a time. Give --month once.");
        }
        return (asked.isEmpty() ? request.study().portfolio().listedMonths() : asked)
                .stream().max(YearMonth::compareTo).orElse(null);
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
        YearMonth month = month(request);
        if (month != null) {
            notices.add(
                    Notice.note(
                            "monthly capacity",
                            "These are the figures for " + Text.month(month)
                                    + ". A resource that the monthly capacity table does not list for it keeps its standing NQC."));
        }
        List<Efc> all = of(request.study(), request.selection(), month, notices);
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
        OutcomeTable<Efc> level = new OutcomeTable<>(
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
