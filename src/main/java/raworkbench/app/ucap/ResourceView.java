package raworkbench.app.ucap;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.Season;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.Unavailability;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.OutageCost;
import raworkbench.ucap.value.Valuation;

/** The tables and charts of {@link TraceResource}, and the links that lead to them. */
final class ResourceView {

    static final DetailLevel SEASON = new DetailLevel("season", "Seasons");
    static final DetailLevel OUTAGE = new DetailLevel("outage", "Outages");
    static final DetailLevel HOUR = new DetailLevel("hour", "Hours");

    private record TightHour(Factor factor, Unavailability.Hour hour) {}

    private ResourceView() {}

    /**
     * One resource's seasons, outages and hours.
     *
     * @param traced the factors whose outages and hours are listed
     *
     */
    static Outcome of(Request request, FleetValuation fleet, String id, List<Factor> traced) {
        List<Valuation> both = Arrays.stream(SeasonKind.values())
                .map(kind -> fleet.of(id, kind))
                .toList();
        List<OutageCost> costs = traced.stream()
                .flatMap(factor ->
                        OutageCost.of(factor, fleet.of(id, factor.season().kind())).stream())
                .sorted(comparingDouble(OutageCost::mw).reversed())
                .toList();
        List<Notice> notices = Stream.concat(
                        FleetValuation.notices(fleet.factors(), both).stream(),
                        fleet.factors().notices(fleet.factors().of(id)).stream())
                .toList();
        return new Outcome(
                both.stream()
                        .map(value -> Stat.of(
                                        "UCAP, " + Text.id(value.season()) + " " + fleet.year(),
                                        value.steps("NQC", "UCAP"))
                                .noting("of " + Unit.MW.format(value.capacityMw(), 2)
                                        + (value.ofPmax() ? " Pmax" : " NQC") + "; " + value.basis())
                                .resting(UcapLoader.restsOn(request, notices, value.subjects().stream())))
                        .toList(),
                List.of(
                        seasons(fleet, id),
                        outages(costs, () -> request.cache().assess().monthsOf(id), fleet),
                        hours(traced, fleet.factors().design())),
                notices);
    }

    static Link seasonsLink(String resourceId, int year) {
        return new Link.ToLevel(
                "Its seasons",
                new TraceResource(),
                SEASON,
                resourceId,
                null,
                Map.of(TraceResource.SEASON, "", UcapLoader.YEAR, Integer.toString(year)));
    }

    static List<Link> links(Factor factor) {
        Map<Param<?>, String> args =
                Map.of(TraceResource.SEASON, factor.season().toString());
        return factor.measured() == null
                ? List.of()
                : List.of(
                        new Link.ToLevel("Its outages", new TraceResource(), OUTAGE, factor.resourceId(), null, args),
                        new Link.ToLevel("Its hours", new TraceResource(), HOUR, factor.resourceId(), null, args));
    }

    private static OutcomeTable<Factor> seasons(FleetValuation fleet, String id) {
        List<Factor> factors = fleet.factors().of(id);
        Function<Season, Double> weight = season -> fleet.of(id, season.kind()).weightOf(season.year());
        ResultTable.Builder<Factor> columns = UcapColumns.factors(false)
                .decimal("weight_pct", "Weight (%)", factor -> 100 * weight.apply(factor.season()));
        return new OutcomeTable<>(SEASON, factors, columns)
                .about(factor -> List.of(factor.subject()))
                .whenEmpty(
                        fleet.of(id, SeasonKind.PEAK).years().isEmpty()
                                ? "Wind, solar and hybrids count for their ELCC, so its outages cost it nothing."
                                : "It has no availability factors. A headline figure shows how it is valued.")
                .openingAt(factor -> factor.measured() == null ? -1 : (1 - factor.value()) * factor.hours())
                .explained(factor -> id + ", " + factor.season(), Factor::steps)
                .pictured(UcapPictures::outages)
                .pictured(picked ->
                        List.of(bySeason(factors, picked, fleet.factors().design())))
                .linked(ResourceView::links);
    }

    private static Picture bySeason(List<Factor> factors, Factor picked, UcapDesign design) {
        return new Picture(
                "By season",
                () -> Bars.ranking(
                                "Unavailable, % of " + design.capacity(),
                                factors,
                                factor -> factor.season().toString())
                        .stacked("Unavailable", Hue.ORANGE, factor -> factor.isKnown() ? 100 * (1 - factor.value()) : 0)
                        .picking(picked),
                factors);
    }

    private static OutcomeTable<OutageCost> outages(
            List<OutageCost> rows, Supplier<Collection<YearMonth>> assessed, FleetValuation fleet) {
        UcapDesign design = fleet.factors().design();
        ResultTable.Builder<OutageCost> columns = UcapColumns.season(
                        ResultTable.<OutageCost>of("outages")
                                .text("outage_id", "Outage", row -> row.loss().name()),
                        row -> row.factor().season())
                .exportOnly()
                .text(
                        "start",
                        "From",
                        row -> row.loss().firstRow().map(Outage::start).orElse(null))
                .text(
                        "nature_of_work",
                        "Nature of work",
                        row -> row.loss().firstRow().map(Outage::natureOfWork).orElse(""))
                .exportOnly()
                .count(
                        "tight_hours",
                        design.inTightHours() ? "Tight hours" : "Hours",
                        row -> row.loss().hours())
                .decimal("lost_mwh", "Lost (MWh)", row -> row.loss().mwh())
                .exportOnly()
                .decimal("ucap_cost_mw", "UCAP cost (MW)", OutageCost::mw);
        return new OutcomeTable<>(OUTAGE, rows, columns)
                .about(row -> Stream.concat(
                                Stream.of(row.factor().subject()),
                                fleet
                                        .of(
                                                row.factor().resourceId(),
                                                row.factor().season().kind())
                                        .subjects()
                                        .stream())
                        .toList())
                .whenEmpty("No outage that counts falls in the " + design.hour() + "s.")
                .explained(row -> row.loss().title() + ", " + row.factor().season(), OutageCost::steps)
                .ranking(
                        "The costliest",
                        "UCAP lost, MW",
                        row -> row.loss().name(),
                        OutageCost::mw,
                        bars -> bars.stacked("UCAP lost", Hue.ORANGE, OutageCost::mw))
                .pictured(picked -> UcapPictures.outages(picked.factor()))
                .linked(row -> monthOf(row, assessed.get()));
    }

    private static List<Link> monthOf(OutageCost row, Collection<YearMonth> assessed) {
        LocalDate date = row.loss()
                .firstRow()
                .map(outage -> Pacific.dateOf(outage.start()))
                .orElse(null);
        if (date == null || !assessed.contains(YearMonth.from(date))) {
            return List.of();
        }
        String id = row.factor().resourceId();
        return List.of(new Link.ToMonth("Open month", id, YearMonth.from(date), date, Product.GENERIC, List.of()));
    }

    private static OutcomeTable<TightHour> hours(List<Factor> factors, UcapDesign design) {
        List<TightHour> rows = factors.stream()
                .flatMap(factor -> Stream.ofNullable(factor.measured())
                        .flatMap(measured -> measured.hours().stream())
                        .map(hour -> new TightHour(factor, hour)))
                .toList();
        ResultTable.Builder<TightHour> columns = ResultTable.<TightHour>of("tight hours")
                .text("start", "Hour from", row -> row.hour().start())
                .decimal("outage_mw", "On outage (MW)", row -> row.hour().outageMw())
                .decimal("credit_mw", "Credit (MW)", row -> row.hour().creditMw())
                .decimal("huf", "Unavailability factor", row -> row.hour().huf());
        return new OutcomeTable<>(HOUR, rows, columns)
                .about(row -> List.of(row.factor().subject()))
                .whenEmpty("It is not measured in the " + design.hour() + "s.")
                .openingAt(row -> row.hour().lostMw())
                .explained(
                        row -> Pacific.text(row.hour().start()),
                        row -> row.hour().steps())
                .pictured(row -> UcapPictures.outages(row.factor()));
    }
}
