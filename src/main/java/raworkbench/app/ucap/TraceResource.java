package raworkbench.app.ucap;

import static java.util.Comparator.comparingDouble;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.own.UcapTables;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.Season;
import raworkbench.ucap.value.Factor;
import raworkbench.ucap.value.GivenFactor;
import raworkbench.ucap.value.Unavailability;
import raworkbench.ucap.value.Valuation;

/** {@code ucap resource}: from one resource's UCAP down to the seasons, outages and hours that cost it most. */
public final class TraceResource extends Operation {
    private static final Param<String> SEASON = Param.text(
                    "season", "Only the season", "For outages and hours, such as \"peak 2024\". Default: all.", "")
            .whenBlank("all");

    /** {@code ucapMw} is what each MWh lost in that season costs the resource. */
    private record Row<T>(Factor factor, double ucapMw, T part) {}

    public TraceResource() {
        super(
                "ucap resource",
                "One resource",
                "The seasons, outages and hours that cost it most.",
                "season|outage|hour",
                Narrowing.RESOURCE);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ValueFleet.YEAR, SEASON);
    }

    @Override
    public List<String> resources(StudyCache cache) {
        return Stream.concat(
                        cache.study().portfolio().resources().stream().map(ResourceRecords::resourceId),
                        cache.study().records().of(UcapTables.FACTORS).stream().map(GivenFactor::resourceId))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        Values values = Values.of(request, request.find(ValueFleet.YEAR));
        request.selection().requireResourcesAmong(values.factors().resources());
        List<String> ids = values.factors().resources().stream()
                .filter(request.selection()::has)
                .toList();
        if (ids.size() > 1) {
            throw new BadInputException("This is for one resource. Pick one, as in --resource " + ids.get(0) + ".");
        }
        String id = ids.get(0);
        List<Factor> factors = values.factors().own(id);
        List<Row<Unavailability>> measured = factors.stream()
                .filter(factor -> request.find(SEASON)
                        .map(name ->
                                Text.key(name).equals(Text.key(factor.season().toString())))
                        .orElse(true))
                .flatMap(factor -> Stream.ofNullable(factor.measured()).map(own -> {
                    Valuation value = values.of(id, factor.season().kind());
                    return new Row<>(
                            factor,
                            value.weightOf(factor.season().year()) * value.nqcMw() / factor.nqcMw() / factor.hours(),
                            own);
                }))
                .toList();
        request.find(SEASON)
                .filter(name -> values.factors().all().stream()
                        .noneMatch(
                                factor -> Text.key(factor.season().toString()).equals(Text.key(name))))
                .ifPresent(name -> {
                    throw new BadInputException("There is no season " + name + ". There is "
                            + Text.some(
                                    values.factors().all().stream()
                                            .map(Factor::season)
                                            .sorted()
                                            .distinct()
                                            .toList(),
                                    12)
                            + ".");
                });
        List<Valuation> both = Arrays.stream(Season.Kind.values())
                .map(kind -> values.of(id, kind))
                .toList();
        OutcomeTable<Factor> seasons = new OutcomeTable<>(
                        "season",
                        "Seasons",
                        factors,
                        Columns.factors()
                                .decimal(
                                        "weight_pct",
                                        "Weight (%)",
                                        factor -> 100
                                                * values.of(id, factor.season().kind())
                                                        .weightOf(
                                                                factor.season().year())))
                .hiding("resource_id", "nqc_mw")
                .whenEmpty("It has no availability factors. A headline figure shows how it is valued.")
                .openingAt(factor -> factor.measured() == null ? -1 : (1 - factor.saaf()) * factor.hours())
                .explained(factor -> id + ", " + factor.season(), TraceResource::steps)
                .pictured(picked -> Stream.concat(
                                UcapPictures.outages(picked).stream(),
                                Stream.of(new Picture(
                                        "By season",
                                        () -> Bars.ranking(
                                                        "Unavailable, % of NQC",
                                                        factors.stream()
                                                                .map(factor -> factor.season()
                                                                        .toString())
                                                                .toList())
                                                .stacked(
                                                        "Unavailable",
                                                        Hue.ORANGE,
                                                        Bars.values(factors, factor -> 100 * (1 - factor.saaf())))
                                                .picking(factors.indexOf(picked)),
                                        factors)))
                        .toList())
                .linked(TraceResource::links);
        return new Outcome(
                both.stream()
                        .map(value -> Outcome.Stat.of(
                                        "UCAP, " + Text.id(value.season()) + " " + values.year(),
                                        value.steps("NQC", "UCAP"))
                                .noting("of " + Unit.MW.format(value.nqcMw(), 2) + " NQC"))
                        .toList(),
                List.of(seasons, outages(measured, request), hours(measured)),
                values.notices(both));
    }

    /** The factor, resting on its largest losses. */
    static List<Step> steps(Factor factor) {
        if (factor.measured() == null) {
            return List.of(factor.step());
        }
        List<Step> losses = factor.measured().losses().stream()
                .sorted(comparingDouble(loss -> -loss.mwh()))
                .map(loss ->
                        Step.given(title(loss), "in " + Text.count(loss.hours(), "tight hour"), loss.mwh(), Unit.MWH))
                .toList();
        return List.of(
                Step.sum(
                        "Unavailable, " + factor.season(),
                        "what its outages took from the tight hours",
                        losses,
                        losses.stream().mapToDouble(Step::value).sum(),
                        Unit.MWH),
                factor.step());
    }

    private static String title(Unavailability.Loss loss) {
        return (loss.rows().isEmpty() ? "" : "Outage ") + loss.name();
    }

    static List<Link> links(Factor factor) {
        Map<String, String> args = Map.of(SEASON.name(), factor.season().toString());
        return factor.measured() == null
                ? List.of()
                : List.of(
                        new Link.ToLevel("Its outages", "ucap resource", "outage", factor.resourceId(), args),
                        new Link.ToLevel("Its hours", "ucap resource", "hour", factor.resourceId(), args));
    }

    private static <T> List<Row<T>> parts(List<Row<Unavailability>> seasons, Function<Unavailability, List<T>> parts) {
        return seasons.stream()
                .flatMap(row ->
                        parts.apply(row.part()).stream().map(part -> new Row<>(row.factor(), row.ucapMw(), part)))
                .toList();
    }

    private static OutcomeTable<Row<Unavailability.Loss>> outages(List<Row<Unavailability>> seasons, Request request) {
        ToDoubleFunction<Row<Unavailability.Loss>> cost = row -> row.part().mwh() * row.ucapMw();
        Function<Row<Unavailability.Loss>, Optional<Outage>> first =
                row -> row.part().rows().stream().findFirst();
        List<Row<Unavailability.Loss>> rows = parts(seasons, Unavailability::losses).stream()
                .sorted(comparingDouble(cost).reversed())
                .toList();
        return new OutcomeTable<>(
                        "outage",
                        "Outages",
                        rows,
                        Columns.season(
                                        ResultTable.<Row<Unavailability.Loss>>of("outages")
                                                .text(
                                                        "outage_id",
                                                        "Outage",
                                                        row -> row.part().name()),
                                        row -> row.factor().season())
                                .text(
                                        "start",
                                        "From",
                                        row -> first.apply(row)
                                                .map(Outage::start)
                                                .orElse(null))
                                .text(
                                        "nature_of_work",
                                        "Nature of work",
                                        row -> first.apply(row)
                                                .map(Outage::natureOfWork)
                                                .orElse(""))
                                .count(
                                        "tight_hours",
                                        "Tight hours",
                                        row -> row.part().hours())
                                .decimal(
                                        "lost_mwh",
                                        "Lost (MWh)",
                                        row -> row.part().mwh())
                                .decimal("ucap_cost_mw", "UCAP cost (MW)", cost::applyAsDouble))
                .hiding("year", "nature_of_work", "lost_mwh")
                .whenEmpty("No outage that counts falls in a tight hour.")
                .explained(
                        row -> title(row.part()) + ", " + row.factor().season(),
                        row -> List.of(
                                Step.given(
                                                "Unavailable",
                                                "its part of "
                                                        + Text.count(row.part().hours(), "tight hour")
                                                        + "; outages that overlap share an hour by their sizes",
                                                row.part().mwh(),
                                                Unit.MWH)
                                        .noting(first.apply(row)
                                                .map(Outage::natureOfWork)
                                                .orElse("")),
                                Step.of(
                                        "Cost in UCAP",
                                        "MWh ÷ tight hours × the season's weight, at today's NQC",
                                        Text.number(row.part().mwh()) + " ÷ "
                                                + row.factor().hours() + " × "
                                                + Text.number(row.ucapMw()
                                                        * row.factor().hours()),
                                        cost.applyAsDouble(row),
                                        Unit.MW)))
                .pictured(picked -> Stream.concat(
                                Stream.of(Picture.ranking(
                                        "The costliest",
                                        "UCAP lost, MW",
                                        rows,
                                        picked,
                                        row -> row.part().name(),
                                        cost,
                                        (bars, shown) ->
                                                bars.stacked("UCAP lost", Hue.ORANGE, Bars.values(shown, cost)))),
                                UcapPictures.outages(picked.factor()).stream())
                        .toList())
                .linked(row -> first.apply(row)
                        .map(outage -> Pacific.dateOf(outage.start()))
                        .filter(date -> request.cache()
                                .assess()
                                .monthsOf(row.factor().resourceId())
                                .contains(YearMonth.from(date)))
                        .<List<Link>>map(date -> List.of(new Link.ToMonth(
                                "Open month",
                                row.factor().resourceId(),
                                YearMonth.from(date),
                                date,
                                Product.GENERIC,
                                List.of())))
                        .orElse(List.of()));
    }

    private static OutcomeTable<Row<Unavailability.Hour>> hours(List<Row<Unavailability>> seasons) {
        return new OutcomeTable<>(
                        "hour",
                        "Tight hours",
                        parts(seasons, Unavailability::hours),
                        ResultTable.<Row<Unavailability.Hour>>of("tight hours")
                                .text("start", "Hour from", row -> row.part().start())
                                .decimal(
                                        "outage_mw",
                                        "On outage (MW)",
                                        row -> row.part().outageMw())
                                .decimal(
                                        "credit_mw",
                                        "Credit (MW)",
                                        row -> row.part().nqcMw() - row.part().lostMw())
                                .decimal(
                                        "huf",
                                        "Unavailability factor",
                                        row -> row.part().lostMw() / row.part().nqcMw()))
                .whenEmpty("It is not measured in the tight hours.")
                .openingAt(row -> row.part().lostMw())
                .explained(
                        row -> Pacific.text(row.part().start()),
                        row -> row.part().steps())
                .pictured(row -> UcapPictures.outages(row.factor()));
    }
}
