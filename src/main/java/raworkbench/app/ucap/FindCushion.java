package raworkbench.app.ucap;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.cushion.Cushion;
import raworkbench.ucap.cushion.CushionHour;

/** {@code ucap cushion}: the hourly supply cushion, and each season's tightest hours. */
public final class FindCushion extends Operation {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 10, 20, 25, 50, 75, 90, 95, 99);

    /** A percentile, an hour of the day or a rank, in a season. */
    private record Row(Cushion cushion, int at) {
        CushionHour hour() {
            return cushion.hours().get(at);
        }

        long tightAtHour() {
            return cushion.tight().stream()
                    .filter(hour -> hour.start().atZone(Pacific.ZONE).getHour() + 1 == at)
                    .count();
        }
    }

    public FindCushion() {
        super(
                "ucap cushion",
                "Cushion",
                "The RA left over in each hour, and the tightest hours.",
                "season|percentile|hour-of-day|hour");
    }

    @Override
    public Outcome run(Request request) {
        Cushions cushions = Cushions.of(request.cache());
        List<Cushion> seasons = cushions.seasons();
        if (seasons.isEmpty()) {
            throw new BadInputException(cushions.lacking());
        }
        Function<Function<Cushion, IntStream>, List<Row>> rows = places -> seasons.stream()
                .flatMap(cushion -> places.apply(cushion).mapToObj(at -> new Row(cushion, at)))
                .toList();
        Function<Row, List<Picture>> both = row -> List.of(
                curve(row.cushion()), UcapPictures.tightHours(row.cushion().tightHours(), request));
        OutcomeTable<Row> bySeason = new OutcomeTable<>(
                        "season",
                        "Seasons",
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
                                .decimal(
                                        "days_pct",
                                        "Days covered (%)",
                                        row -> row.cushion().shareOfDays() * 100)
                                .text("partial", "In part", row -> row.cushion().isPart()))
                .hiding("lowest_mw")
                .openingAt(row -> row.cushion().isPart() ? 0 : 1)
                .explained(
                        row -> row.cushion().season().toString(),
                        row -> row.cushion().steps())
                .pictured(both);
        OutcomeTable<Row> byPercentile = new OutcomeTable<>(
                        "percentile",
                        "Percentiles",
                        rows.apply(cushion -> PERCENTILES.stream().mapToInt(Integer::intValue)),
                        columns()
                                .count("percentile", "Percentile", Row::at)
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
        OutcomeTable<Row> byHourOfDay = new OutcomeTable<>(
                        "hour-of-day",
                        "Hours of the day",
                        rows.apply(cushion -> IntStream.rangeClosed(1, 24)),
                        columns()
                                .count("hour_ending", "Hour ending", Row::at)
                                .count("tight_hours", "Tight hours", Row::tightAtHour)
                                .decimal(
                                        "share_pct",
                                        "Share (%)",
                                        row -> 100.0
                                                * row.tightAtHour()
                                                / row.cushion().tightCount()))
                .openingAt(Row::tightAtHour)
                .explained(
                        row -> row.cushion().season() + ", HE" + row.at(),
                        row -> List.of(
                                row.cushion().steps().get(0),
                                Step.of(
                                        "Share in HE" + row.at(),
                                        "tight hours at this time of day ÷ all tight hours",
                                        row.tightAtHour() + " ÷ "
                                                + row.cushion().tightCount(),
                                        100.0
                                                * row.tightAtHour()
                                                / row.cushion().tightCount(),
                                        Unit.PERCENT)))
                .pictured(row -> both.apply(row).subList(1, 2));
        OutcomeTable<Row> byHour = new OutcomeTable<>(
                        "hour",
                        "Hours",
                        rows.apply(cushion -> IntStream.range(0, cushion.hours().size())).stream()
                                .sorted(comparing(row -> row.hour().start()))
                                .toList(),
                        ResultTable.<Row>of("cushion")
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
                                .decimal(
                                        "planned_outage_mw",
                                        "Planned (MW)",
                                        row -> row.hour().supply().plannedMw())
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
                                        row -> row.hour().reservesMw()))
                .hiding("shown_ra_mw", "planned_outage_mw", "reserves_mw")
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
                                cushion -> cushion.hours().stream()
                                        .filter(hour -> hour.mw() < 0)
                                        .count(),
                                Unit.HOURS)),
                List.of(bySeason, byPercentile, byHourOfDay, byHour),
                Stream.concat(Stream.of(UcapProposal.NOTICE), cushions.notices().stream())
                        .toList());
    }

    private static ResultTable.Builder<Row> columns() {
        return Columns.season(ResultTable.of("cushion"), row -> row.cushion().season());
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
