package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.game.ResourceInMonth;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@code raaim exposure}. */
record ExposureView(Exposures found) {
    private static final DetailLevel KIND = new DetailLevel("kind", "Kinds of move");
    private static final DetailLevel MONTH = new DetailLevel("month", "Months");
    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    private static final DetailLevel MOVE = new DetailLevel("move", "Moves");
    private static final DetailLevel TOTAL = new DetailLevel("total", "Total");
    static final List<DetailLevel> LEVELS = List.of(MONTH, KIND, RESOURCE, MOVE, TOTAL);

    /** A month, a kind of move or a resource, under both searches. One that was not searched is here because a move reached it. */
    private record Split<K>(K key, String name, boolean searched, Exposure.Share all, Exposure.Share small) {
        double saving() {
            return all.saving().value();
        }
    }

    List<Outcome.Stat> stats() {
        return List.of(
                Outcome.Stat.total(
                        "Charges",
                        List.copyOf(found.any().byResource().entrySet()),
                        Map.Entry::getKey,
                        each -> each.getValue().charges()),
                stat("Exposure, at least", found.any()),
                stat(found.smallMoves(), found.small()),
                Outcome.Stat.count("Moves made", found.any().moves().size()));
    }

    List<Notice> notices() {
        Set<YearMonth> searched = searched(ResourceInMonth::month);
        return found.any().byMonth().keySet().stream()
                .filter(month -> !searched.contains(month))
                .map(
                        month -> NoticeKind.SEARCH.of(
                                Text.month(month)
                                        + " was not searched, so its charges are not given. Its row has only what the outages that move into or out of it change there."))
                .toList();
    }

    private <K> Set<K> searched(Function<ResourceInMonth, K> part) {
        return found.any().charged().keySet().stream().map(part).collect(Collectors.toSet());
    }

    private static Outcome.Stat stat(String label, Exposure exposure) {
        Double percent = exposure.whole().percent();
        return Outcome.Stat.of(label, exposure.steps())
                .noting(percent == null ? "" : Text.percent(percent / 100, 2) + " of the charges");
    }

    List<OutcomeTable<?>> tables() {
        Split<String> total = new Split<>(
                "", "The fleet", true, found.any().whole(), found.small().whole());
        return List.of(
                kinds(),
                months(),
                resources(),
                moves(),
                table(TOTAL, List.of(total), ResultTable.of("exposure")).onlyForCommands());
    }

    private OutcomeTable<?> months() {
        List<Split<YearMonth>> months =
                split(Exposure::byMonth, Text::shortMonth, searched(ResourceInMonth::month)::contains, Money.ZERO);
        return table(
                        MONTH,
                        months,
                        ResultTable.<Split<YearMonth>>of("exposure-by-month").month(Split::key))
                .pictured(picked -> List.of(new Picture(
                        "Charges and exposure by month",
                        () -> bothSearches(new Bars<>("", "$", months, Split::name)
                                .picking(picked)
                                .beside(
                                        "Charges",
                                        Hue.ORANGE,
                                        month -> month.all().charges().value())),
                        months)));
    }

    private OutcomeTable<?> kinds() {
        List<Split<Move.Lever>> kinds = split(
                Exposure::byKind,
                kind -> Text.capitalized(Text.id(kind)),
                kind -> true,
                found.any().charges());
        return table(
                        KIND,
                        kinds,
                        ResultTable.<Split<Move.Lever>>of("exposure-by-kind")
                                .text("kind", "Kind", kind -> new Named(Text.id(kind.key()), kind.name())))
                .largestFirst(Split::saving)
                .pictured(picked -> List.of(ranking("Exposure by kind of move", kinds, picked)));
    }

    private OutcomeTable<?> resources() {
        List<Split<String>> resources =
                split(Exposure::byResource, id -> id, searched(ResourceInMonth::resourceId)::contains, Money.ZERO)
                        .stream()
                        .filter(each -> !each.all().charges().isZero()
                                || each.saving() != 0
                                || !each.small().saving().isZero())
                        .toList();
        return table(
                        RESOURCE,
                        resources,
                        ResultTable.<Split<String>>of("exposure-by-resource").resource(Split::key))
                .largestFirst(Split::saving)
                .pictured(picked -> List.of(ranking("Exposure by resource", resources, picked)));
    }

    /** A row for each key of either search. One that a search lacks has these charges there, and no saving. */
    private <K extends Comparable<K>> List<Split<K>> split(
            Function<Exposure, SortedMap<K, Exposure.Share>> by,
            Function<K, String> name,
            Predicate<K> searched,
            Money charges) {
        Map<K, Exposure.Share> ofAll = by.apply(found.any());
        Map<K, Exposure.Share> ofSmall = by.apply(found.small());
        Exposure.Share none = new Exposure.Share(charges, Money.ZERO, List.of());
        return Stream.concat(ofAll.keySet().stream(), ofSmall.keySet().stream())
                .distinct()
                .sorted()
                .map(key -> new Split<>(
                        key,
                        name.apply(key),
                        searched.test(key),
                        ofAll.getOrDefault(key, none),
                        ofSmall.getOrDefault(key, none)))
                .toList();
    }

    private static <K> OutcomeTable<Split<K>> table(
            DetailLevel level, List<Split<K>> rows, ResultTable.Builder<Split<K>> first) {
        ResultTable.Builder<Split<K>> columns = first.usd(
                        "charge_usd",
                        "Charges ($)",
                        row -> row.searched() ? row.all().charges() : null)
                .exportOnlyIf(level.equals(KIND))
                .usd("exposure_usd", "Exposure ($)", row -> row.all().saving())
                .decimal("exposure_pct", "Share (%)", row -> row.all().percent())
                .usd("small_exposure_usd", "Small moves ($)", row -> row.small().saving())
                .decimal(
                        "small_exposure_pct",
                        "Small moves (%)",
                        row -> row.small().percent())
                .exportOnly();
        return new OutcomeTable<>(level, rows, columns)
                .whenEmpty("The search found no move that lowers a charge.")
                .openingAt(Split::saving)
                .explained(
                        Split::name,
                        row -> Stream.concat(
                                        row.small().steps("Small moves").stream(), row.all().steps("Exposure").stream())
                                .toList());
    }

    private <K> Picture ranking(String title, List<Split<K>> rows, Split<K> picked) {
        return Picture.ranking(title, "Saving, $", rows, picked, Split::name, Split::saving, this::bothSearches);
    }

    private <K> Drawing bothSearches(Bars<Split<K>> bars) {
        return found.drawn(bars, Split::saving, row -> row.small().saving().value());
    }

    private OutcomeTable<?> moves() {
        ResultTable.Builder<Exposure.Made> columns = ResultTable.<Exposure.Made>of("exposure-moves")
                .resourceMonth(
                        move -> move.subject().resourceId(),
                        move -> move.subject().month())
                .text("kind", "Kind", move -> Text.id(move.kind()))
                .exportOnly()
                .text("move", "Move", Exposure.Made::description)
                .usd("saving_usd", "Adds ($)", Exposure.Made::saving);
        ToDoubleFunction<Exposure.Made> saving = move -> move.saving().value();
        return new OutcomeTable<>(MOVE, found.any().moves(), columns)
                .whenEmpty("The search found no move that lowers a charge.")
                .largestFirst(saving)
                .explained(move -> move.subject().name() + ": " + move.description(), Exposure.Made::steps)
                .pictured(picked -> List.of(Picture.ranking(
                        "The moves that add most",
                        "Saving, $",
                        found.any().moves(),
                        picked,
                        move -> move.subject().resourceId(),
                        saving,
                        bars -> bars.stacked("Added saving", Hue.BLUE, saving))))
                .linked(move -> List.of(Link.ToMonth.whatIf(
                        move.subject().resourceId(),
                        move.subject().month(),
                        Product.GENERIC,
                        found.any().editsThrough(move))));
    }
}
