package raworkbench.app.ucap;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Pacific;
import raworkbench.core.Unit;
import raworkbench.core.rules.Rulebook;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.cushion.Cushion;
import raworkbench.ucap.cushion.CushionHour;
import raworkbench.ucap.cushion.SupplyCushions;

/** The tables and charts of {@link FindCushion}. */
final class CushionView {

    static final DetailLevel SEASON = new DetailLevel("season", "Seasons");
    static final DetailLevel PERCENTILE = new DetailLevel("percentile", "Percentiles");
    static final DetailLevel HOUR_OF_DAY = new DetailLevel("hour-of-day", "Hours of the day");
    static final DetailLevel HOUR = new DetailLevel("hour", "Hours");
    private static final List<Integer> PERCENTILES = List.of(1, 5, 10, 20, 25, 50, 75, 90, 95, 99);

    /** A percentile, an hour of the day or a rank, in a season. */
    private record SeasonPoint(Cushion cushion, int at) {

        CushionHour hour() {
            return cushion.hours().get(at);
        }
    }

    private CushionView() {}

    static Outcome of(SupplyCushions cushions, Rulebook rulebook) {
        List<Cushion> seasons = cushions.seasons();
        Function<Function<Cushion, IntStream>, List<SeasonPoint>> rows = places -> seasons.stream()
                .flatMap(cushion -> places.apply(cushion).mapToObj(at -> new SeasonPoint(cushion, at)))
                .toList();
        Function<SeasonPoint, List<Picture>> both = row -> List.of(
                curve(row.cushion()), UcapPictures.tightHours(row.cushion().tightHours(), rulebook));
        OutcomeTable<SeasonPoint> bySeason = new OutcomeTable<>(
                        SEASON,
                        rows.apply(cushion -> IntStream.of(0)),
                        columns()
                                .count(
                                        "hours",
                                        "Hours",
                                        row -> row.cushion().hours().size())
                                .count(
                                        "tight_hours",
                                        "Tight hours",
                                        row -> row.cushion().tightCount())
                                .decimal(
                                        "cut_mw",
                                        "Cut (MW)",
                                        row -> row.cushion().cut().mw())
                                .decimal(
                                        "lowest_mw",
                                        "Lowest (MW)",
                                        row -> row.hour().mw())
                                .exportOnly()
                                .decimal(
                                        "days_pct",
                                        "Days covered (%)",
                                        row -> row.cushion().shareOfDays() * 100)
                                .text("partial", "In part", row -> row.cushion().isPart()))
                .openingAt(row -> row.cushion().isPart() ? 0 : 1)
                .explained(
                        row -> row.cushion().season().toString(),
                        row -> row.cushion().steps())
                .pictured(both);
        OutcomeTable<SeasonPoint> byPercentile = new OutcomeTable<>(
                        PERCENTILE,
                        rows.apply(cushion -> PERCENTILES.stream().mapToInt(Integer::intValue)),
                        columns()
                                .count("percentile", "Percentile", SeasonPoint::at)
                                .decimal(
                                        "cushion_mw",
                                        "Cushion (MW)",
                                        row -> row.cushion()
                                                .percentile(row.at())
                                                .mw()))
                .explained(
                        row -> row.cushion().season() + ", percentile " + row.at(),
                        row -> row.cushion().percentile(row.at()).steps())
                .pictured(row -> List.of(curve(row.cushion())));
        OutcomeTable<SeasonPoint> byHourOfDay = new OutcomeTable<>(
                        HOUR_OF_DAY,
                        rows.apply(cushion -> IntStream.rangeClosed(1, 24)),
                        columns()
                                .count("hour_ending", "Hour ending", SeasonPoint::at)
                                .count(
                                        "tight_hours",
                                        "Tight hours",
                                        row -> row.cushion().tightHoursEnding(row.at()))
                                .decimal(
                                        "share_pct",
                                        "Share (%)",
                                        row -> row.cushion()
                                                .shareEnding(row.at())
                                                .value()))
                .openingAt(row -> row.cushion().tightHoursEnding(row.at()))
                .explained(
                        row -> row.cushion().season() + ", HE" + row.at(),
                        row -> List.of(row.cushion().countStep(), row.cushion().shareEnding(row.at())))
                .pictured(row -> List.of(UcapPictures.tightHours(row.cushion().tightHours(), rulebook)));
        OutcomeTable<SeasonPoint> byHour = new OutcomeTable<>(
                        HOUR,
                        rows.apply(cushion -> IntStream.range(0, cushion.hours().size())).stream()
                                .sorted(comparing(row -> row.hour().start()))
                                .toList(),
                        ResultTable.<SeasonPoint>of("cushion")
                                .text("start", "Hour from", row -> row.hour().start())
                                .decimal(
                                        "cushion_mw",
                                        "Cushion (MW)",
                                        row -> row.hour().mw())
                                .text(
                                        "tight",
                                        "Tight",
                                        row -> row.at() < row.cushion().tightCount())
                                .decimal(
                                        "shown_ra_mw",
                                        "Shown (MW)",
                                        row -> row.hour().supply().shownMw())
                                .exportOnly()
                                .decimal(
                                        "planned_outage_mw",
                                        "Planned (MW)",
                                        row -> row.hour().supply().plannedMw())
                                .exportOnly()
                                .decimal(
                                        "forced_outage_mw",
                                        "Forced (MW)",
                                        row -> row.hour().supply().forcedMw())
                                .decimal(
                                        "net_load_mw",
                                        "Net load (MW)",
                                        row -> row.hour().load().netLoadMw())
                                .decimal(
                                        "reserves_mw",
                                        "Reserves (MW)",
                                        row -> row.hour().reservesMw())
                                .exportOnly())
                .openingAt(row -> -row.hour().mw())
                .explained(
                        row -> Pacific.text(row.hour().start()),
                        row -> row.hour().steps())
                .pictured(both);
        CushionHour lowest = seasons.stream()
                .map(cushion -> cushion.hours().get(0))
                .min(comparingDouble(CushionHour::mw))
                .orElseThrow();
        return new Outcome(
                List.of(
                        Outcome.Stat.of("Lowest cushion", lowest.steps()).noting(Pacific.text(lowest.start())),
                        Outcome.Stat.total(
                                "Tight hours",
                                seasons,
                                cushion -> cushion.season().toString(),
                                Cushion::tightCount,
                                Unit.HOURS),
                        Outcome.Stat.total(
                                "Hours short of RA",
                                seasons,
                                cushion -> cushion.season().toString(),
                                Cushion::hoursShort,
                                Unit.HOURS)),
                List.of(bySeason, byPercentile, byHourOfDay, byHour),
                Stream.concat(Stream.of(UcapProposal.NOTICE), cushions.notices().stream())
                        .toList());
    }

    private static ResultTable.Builder<SeasonPoint> columns() {
        return UcapColumns.season(
                ResultTable.of("cushion"), row -> row.cushion().season());
    }

    private static Picture curve(Cushion cushion) {
        return new Picture("Duration curve", () -> {
            int size = cushion.hours().size();
            return Lines.overPercent("% of the hours of " + cushion.season() + ", tightest first")
                    .panel("Supply cushion, MW", true)
                    .shade("Tight hours", Hue.ORANGE, 0, 100.0 * cushion.tightCount() / size)
                    .line(
                            "Cushion",
                            Hue.BLUE,
                            IntStream.rangeClosed(1, size)
                                    .mapToDouble(rank -> 100.0 * rank / size)
                                    .toArray(),
                            Bars.values(cushion.hours(), CushionHour::mw))
                    .dashed("The cut", Hue.INK, new double[] {0, 100}, new double[] {
                        cushion.cut().mw(), cushion.cut().mw()
                    });
        });
    }
}
