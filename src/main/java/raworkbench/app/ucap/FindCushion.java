package raworkbench.app.ucap;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.load.ForecastLoad;
import raworkbench.core.rules.Rulebook;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.cushion.Cushion;
import raworkbench.ucap.cushion.CushionHour;
import raworkbench.ucap.cushion.DailySupply;
import raworkbench.ucap.cushion.SupplyCushions;

/** {@code ucap cushion}: the hourly supply cushion, and each season's tightest hours. */
public final class FindCushion extends Operation {
    private static final DetailLevel SEASON = new DetailLevel("season", "Seasons");
    private static final DetailLevel PERCENTILE = new DetailLevel("percentile", "Percentiles");
    private static final DetailLevel HOUR_OF_DAY = new DetailLevel("hour-of-day", "Hours of the day");
    private static final DetailLevel HOUR = new DetailLevel("hour", "Hours");
    private static final List<Integer> PERCENTILES = List.of(1, 5, 10, 20, 25, 50, 75, 90, 95, 99);

    /** A percentile, or an hour of the day, in a season. */
    private record SeasonPoint(Cushion cushion, int at) {}

    private record SeasonHour(Cushion cushion, CushionHour hour) {}

    public FindCushion() {
        super(Signature.of("ucap cushion", "Cushion", "The RA left over in each hour, and the tightest hours.")
                .giving(SEASON, PERCENTILE, HOUR_OF_DAY, HOUR));
    }

    @Override
    public Outcome run(Request request) {
        SupplyCushions cushions = UcapLoader.cushions(request);
        if (cushions.seasons().isEmpty()) {
            throw new BadInputException(cushions.whyNone());
        }
        cushions.refuseOverriddenRules();
        Rulebook rulebook = request.study().rulebook();
        List<Notice> said = request.study().notices();
        List<Cushion> seasons = cushions.seasons();
        CushionHour lowest = seasons.stream()
                .map(Cushion::lowest)
                .min(comparingDouble(CushionHour::mw))
                .orElseThrow();
        Function<Cushion, String> name = cushion -> cushion.season().toString();
        Function<Cushion, Picture> tightHours = cushion -> UcapPictures.tightHours(cushion.tightHours(), rulebook);
        List<Notice> notices = new ArrayList<>(List.of(whose(cushions)));
        notices.addAll(cushions.notices());
        seasons.forEach(
                cushion -> notices.addAll(ForecastLoad.marking(cushion.season().subject(), said)));
        return new Outcome(
                List.of(
                        Stat.of("Lowest cushion", lowest.steps()).noting(Pacific.text(lowest.start())),
                        Stat.total("Tight hours", seasons, name, Cushion::tightCount, Unit.HOURS),
                        Stat.total("Hours short of RA", seasons, name, Cushion::hoursShort, Unit.HOURS)),
                List.of(
                        seasons(seasons).pictured(cushion -> List.of(curve(cushion), tightHours.apply(cushion))),
                        percentiles(seasons).pictured(row -> List.of(curve(row.cushion))),
                        hoursOfDay(seasons).pictured(row -> List.of(tightHours.apply(row.cushion))),
                        hours(seasons).pictured(row -> List.of(curve(row.cushion), tightHours.apply(row.cushion)))),
                notices);
    }

    private static Notice whose(SupplyCushions cushions) {
        UcapDesign design = UcapDesign.of(cushions.rules());
        return design.inTightHours()
                ? design.notice()
                : NoticeKind.NOT_IN_FORCE.of(
                        "The supply cushion is from CAISO's proposal of 2020. Under these rules UCAP does not use it, since ucap.hours is generic.");
    }

    private static OutcomeTable<Cushion> seasons(List<Cushion> seasons) {
        ResultTable.Builder<Cushion> columns = UcapColumns.season(ResultTable.of("cushion"), Cushion::season)
                .count("hours", "Hours", cushion -> cushion.hours().size())
                .count("tight_hours", "Tight hours", Cushion::tightCount)
                .decimal("cut_mw", "Cut (MW)", cushion -> cushion.cut().mw())
                .decimal("lowest_mw", "Lowest (MW)", cushion -> cushion.lowest().mw())
                .exportOnly()
                .decimal("days_pct", "Days covered (%)", cushion -> cushion.shareOfDays() * 100)
                .text("partial", "In part", Cushion::isPart);
        return new OutcomeTable<>(SEASON, seasons, columns)
                .about(cushion -> List.of(cushion.season().subject()))
                .openingAt(cushion -> cushion.isPart() ? 0 : 1)
                .explained(cushion -> cushion.season().toString(), Cushion::steps);
    }

    private static OutcomeTable<SeasonPoint> percentiles(List<Cushion> seasons) {
        Function<SeasonPoint, CushionHour> hour = row -> row.cushion.percentile(row.at);
        ResultTable.Builder<SeasonPoint> columns = pointColumns()
                .count("percentile", "Percentile", SeasonPoint::at)
                .decimal("cushion_mw", "Cushion (MW)", hour.andThen(CushionHour::mw));
        return new OutcomeTable<>(PERCENTILE, points(seasons, PERCENTILES), columns)
                .about(row -> List.of(row.cushion.season().subject()))
                .explained(row -> row.cushion.season() + ", percentile " + row.at, hour.andThen(CushionHour::steps));
    }

    private static OutcomeTable<SeasonPoint> hoursOfDay(List<Cushion> seasons) {
        Function<SeasonPoint, Step> share = row -> row.cushion.shareEnding(row.at);
        ResultTable.Builder<SeasonPoint> columns = pointColumns()
                .count("hour_ending", "Hour ending", SeasonPoint::at)
                .count("tight_hours", "Tight hours", row -> row.cushion.tightHoursEnding(row.at))
                .decimal("share_pct", "Share (%)", share.andThen(Step::value));
        List<Integer> hours = IntStream.rangeClosed(1, 24).boxed().toList();
        return new OutcomeTable<>(HOUR_OF_DAY, points(seasons, hours), columns)
                .about(row -> List.of(row.cushion.season().subject()))
                .openingAt(row -> row.cushion.tightHoursEnding(row.at))
                .explained(
                        row -> row.cushion.season() + ", HE" + row.at,
                        row -> List.of(row.cushion.countStep(), share.apply(row)));
    }

    private static OutcomeTable<SeasonHour> hours(List<Cushion> seasons) {
        List<SeasonHour> rows = seasons.stream()
                .flatMap(cushion -> cushion.hours().stream().map(hour -> new SeasonHour(cushion, hour)))
                .sorted(comparing(row -> row.hour.start()))
                .toList();
        Function<SeasonHour, DailySupply> supply = row -> row.hour.supply();
        ResultTable.Builder<SeasonHour> columns = ResultTable.<SeasonHour>of("cushion")
                .text("start", "Hour from", row -> row.hour.start())
                .decimal("cushion_mw", "Cushion (MW)", row -> row.hour.mw())
                .text("tight", "Tight", row -> row.cushion.isTight(row.hour))
                .decimal("shown_ra_mw", "Shown (MW)", supply.andThen(DailySupply::shownMw))
                .exportOnly()
                .decimal("planned_outage_mw", "Planned (MW)", supply.andThen(DailySupply::plannedMw))
                .exportOnly()
                .decimal("forced_outage_mw", "Forced (MW)", supply.andThen(DailySupply::forcedMw))
                .decimal("net_load_mw", "Net load (MW)", row -> row.hour.load().netLoadMw())
                .decimal("reserves_mw", "Reserves (MW)", row -> row.hour.reservesMw())
                .exportOnly();
        return new OutcomeTable<>(HOUR, rows, columns)
                .about(row -> List.of(row.cushion.season().subject()))
                .openingAt(row -> -row.hour.mw())
                .explained(row -> Pacific.text(row.hour.start()), row -> row.hour.steps());
    }

    private static List<SeasonPoint> points(List<Cushion> seasons, List<Integer> places) {
        return seasons.stream()
                .flatMap(cushion -> places.stream().map(at -> new SeasonPoint(cushion, at)))
                .toList();
    }

    private static ResultTable.Builder<SeasonPoint> pointColumns() {
        return UcapColumns.season(ResultTable.of("cushion"), row -> row.cushion.season());
    }

    private static Picture curve(Cushion cushion) {
        double tightPct = 100.0 * cushion.tightCount() / cushion.hours().size();
        String title = "% of the hours of " + cushion.season() + ", tightest first";
        return new Picture(
                "Duration curve",
                () -> Lines.overPercent(title)
                        .panel("Supply cushion, MW", true)
                        .shade("Tight hours", Hue.ORANGE, 0, tightPct)
                        .ranked("Cushion", Hue.BLUE, Lines.values(cushion.hours(), CushionHour::mw))
                        .level("The cut", Hue.INK, 100, cushion.cut().mw()));
    }
}
