package raworkbench.raaim.check;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.statement.Determinant;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Performance;

/** CAISO's figures for one resource-month, held against ours. What they leave out is not compared. */
public final class Determinants {

    /** Whole MW are taken as exact, not as rounded: a spreadsheet drops the zeros of 100.00. */
    private static final int LEAST_DECIMALS = 2;

    private static final Comparator<Determinant> ORDER = comparing(Determinant::date)
            .thenComparing(row -> row.hourEnding() == null
                    ? TradingDay.MOST_HOURS
                    : TradingDay.of(row.date()).slotOf(row.hourEnding()))
            .thenComparing(Determinant::product)
            .thenComparing(row -> row.market() == null ? -1 : row.market().ordinal());

    public static final Determinants NONE = new Determinants(List.of());

    /** Our obligation and available MW for a row, and the market that they are from. */
    record Ours(@Nullable Market market, double obligationMw, double availableMw) {}

    private final List<Determinant> rows;
    private final int decimals;

    /** The daily rows that are for one market. Any other is the day as it counted, whichever market it names. */
    private final Set<Determinant> forOneMarket;

    /** Of each day, it keeps the latest version's rows. */
    public Determinants(List<Determinant> ofOneMonth) {
        Map<LocalDate, String> latest = ofOneMonth.stream()
                .collect(toMap(Determinant::date, Determinant::version, BinaryOperator.maxBy(Versions.ORDER)));
        rows = ofOneMonth.stream()
                .filter(row -> row.version().equals(latest.get(row.date())))
                .sorted(ORDER)
                .toList();
        decimals = rows.stream()
                .flatMap(row -> Stream.of(row.obligationMw(), row.availableMw()))
                .mapToInt(mw -> StatedFigure.of(mw).decimals())
                .reduce(LEAST_DECIMALS, Math::max);
        List<Determinant> daily = rows.stream()
                .filter(row -> row.hourEnding() == null && row.market() != null)
                .toList();
        // A tie goes to real time, so a table of day-ahead rows alone is not one of the markets that counted.
        boolean onlyDayAhead = daily.stream().allMatch(row -> row.market() == Market.DA);
        Map<List<Object>, List<Determinant>> byDay =
                daily.stream().collect(groupingBy(row -> List.of(row.date(), row.product())));
        forOneMarket = byDay.values().stream()
                .filter(markets -> markets.size() > 1 || (onlyDayAhead && byDay.size() > 2))
                .flatMap(List::stream)
                .collect(toSet());
    }

    public List<Determinant> rows() {
        return rows;
    }

    /** Whether they belong to an earlier version than the statement's line, and so cannot speak for it. */
    boolean areOlderThan(StatementLine line) {
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row ->
                                !row.version().isEmpty() && Versions.ORDER.compare(row.version(), line.version()) < 0);
    }

    private boolean isForOneMarket(Determinant row) {
        return forOneMarket.contains(row);
    }

    /** Each row that differs, in order of time. {@code records} are the resource's. */
    public List<DayDifference> differences(Assessment month, ResourceRecords records) {
        CaisoMonth supposed = new CaisoMonth(month);
        List<DayDifference> differences = new ArrayList<>();
        for (Determinant row : rows) {
            Ours ours = ours(row, month);
            if (!agrees(row, ours)) {
                Money before = supposed.charge();
                boolean taken = supposed.take(row, ours, isForOneMarket(row));
                differences.add(new DayDifference(
                        row,
                        ours.market(),
                        ours.obligationMw(),
                        ours.availableMw(),
                        before,
                        taken ? supposed.charge() : null,
                        inForce(row, records)));
            }
        }
        return differences;
    }

    boolean agreeWith(Assessment month, Product product) {
        return of(product).allMatch(row -> agrees(row, ours(row, month)));
    }

    boolean hasObligations(Assessment month, Product product) {
        return of(product)
                .allMatch(row -> agrees(row.obligationMw(), ours(row, month).obligationMw()));
    }

    /** How far a month's obligation is above CAISO's, over the rows in which our own differs. Empty if there are no rows. */
    OptionalDouble obligationMiss(Assessment own, Assessment month, Product product) {
        return rows.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(of(product)
                        .filter(row ->
                                !agrees(row.obligationMw(), ours(row, own).obligationMw()))
                        .mapToDouble(row -> ours(row, month).obligationMw() - row.obligationMw())
                        .sum());
    }

    private Stream<Determinant> of(Product product) {
        return rows.stream()
                .filter(row -> product.includes(row.product()) || row.product().includes(product));
    }

    private boolean agrees(Determinant row, Ours ours) {
        return agrees(row.obligationMw(), ours.obligationMw()) && agrees(row.availableMw(), ours.availableMw());
    }

    private boolean agrees(double theirs, double ours) {
        return new StatedFigure(theirs, decimals).agrees(ours);
    }

    private Ours ours(Determinant row, Assessment month) {
        DayHours day = month.day(row.date());
        Product product = row.product();
        boolean combined = month.line(Product.COMBINED).isPresent();
        if (row.hourEnding() != null) {
            Market market = Objects.requireNonNullElseGet(
                    row.market(),
                    () -> day.choose(combined ? Product.COMBINED : product).market());
            return day.hour(market, day.day().slotOf(row.hourEnding()))
                    .map(hour ->
                            new Ours(market, Mw.value(hour.obligation(product)), Mw.value(hour.available(product))))
                    .orElse(new Ours(market, 0, 0));
        }
        List<DayLine> lines = combined && product != Product.COMBINED
                ? List.of(DayLine.of(day, product, 1))
                : month.dayLines().stream()
                        .filter(line -> line.date().equals(row.date()) && product.includes(line.product()))
                        .toList();
        Market market = isForOneMarket(row) || lines.size() != 1
                ? row.market()
                : lines.get(0).choice().market();
        double obligation = 0;
        double available = 0;
        for (DayLine line : lines) {
            Performance sums = isForOneMarket(row)
                    ? line.choice().in(requireNonNull(row.market()))
                    : line.choice().used();
            double perMwh = line.weightingFactor()
                    / Math.max(
                            1,
                            day.hours(
                                            line.product(),
                                            isForOneMarket(row)
                                                    ? requireNonNull(row.market())
                                                    : line.choice().market())
                                    .count());
            obligation += Mw.value(sums.obligation()) * perMwh;
            available += Mw.value(sums.available()) * perMwh;
        }
        return new Ours(market, obligation, available);
    }

    private static List<String> inForce(Determinant row, ResourceRecords records) {
        if (records.hasHourlyRows(row.month())) {
            return List.of();
        }
        TradingDay day = TradingDay.of(row.date());
        Integer hour = row.hourEnding();
        Instant from = hour == null ? day.start() : day.startOf(day.slotOf(hour));
        Instant to = hour == null ? day.end() : day.startOf(day.slotOf(hour) + 1);
        return Stream.of(
                        records.outages().between(from, to).stream()
                                .map(outage -> "outage " + outage.name())
                                .distinct(),
                        records.showings().stream()
                                .filter(showing -> showing.covers(row.date()))
                                .map(showing -> "showing " + showing.name()),
                        records.substitutions().stream()
                                .filter(moved -> moved.overlaps(from, to))
                                .map(moved -> "substitution " + moved.name()))
                .flatMap(names -> names)
                .toList();
    }
}
