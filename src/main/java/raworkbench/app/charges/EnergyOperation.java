package raworkbench.app.charges;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.energy.Energy;
import raworkbench.energy.EnergyDay;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.Terms;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.ResultTable;

/** An operation that settles energy intervals, by month, day and interval. The window lists every resource's month, and the picked one's days. */
abstract class EnergyOperation extends Operation {

    /** A month, a day, or one interval of a day. */
    record Row(List<EnergyDay> days, @Nullable Energy only) {
        EnergyDay first() {
            return days.get(0);
        }

        Stream<Energy> intervals() {
            return only != null ? Stream.of(only) : days.stream().flatMap(day -> day.intervals().stream());
        }

        double sum(ToDoubleFunction<Energy> mwh) {
            return intervals().mapToDouble(mwh).sum();
        }

        Money residual(UnaryOperator<Terms> change) {
            return only != null
                    ? Money.of(
                            -first().priced(only, change.apply(first().terms())).residualRevenue())
                    : Money.sum(days, day -> day.residualAmount(change.apply(day.terms())));
        }

        Money net(UnaryOperator<Terms> change) {
            return only != null
                    ? Money.of(first().priced(only, change.apply(first().terms()))
                            .recovery()
                            .net())
                    : Money.sum(
                            days,
                            day -> Money.of(
                                    day.recovery(change.apply(day.terms())).net()));
        }

        Money shortfall(UnaryOperator<Terms> change) {
            return Money.sum(
                    days, day -> day.recovery(change.apply(day.terms())).shortfall());
        }
    }

    /** What a level's rows each cover. */
    private enum Span {
        MONTH("Resources", "month"),
        DAY("Days", "trade_date"),
        INTERVAL("Intervals", "interval_start");

        private final String title;
        private final String column;

        Span(String title, String column) {
            this.title = title;
            this.column = column;
        }

        Object when(Row row) {
            return switch (this) {
                case MONTH -> YearMonth.from(row.first().date());
                case DAY -> row.first().date();
                case INTERVAL ->
                    Pacific.text(requireNonNull(row.only()).interval().start());
            };
        }

        String caption(Row row) {
            return row.first().resourceId() + ", "
                    + switch (this) {
                        case MONTH -> Text.month(YearMonth.from(row.first().date()));
                        case DAY -> Text.day(row.first().date());
                        case INTERVAL -> when(row);
                    };
        }
    }

    private final String command;

    EnergyOperation(String name, String title, String description) {
        super(name, title, description, "month|day|interval", Narrowing.RESOURCE, Narrowing.MONTH);
        command = name;
    }

    abstract OutcomeTable<Row> level(String id, String title, List<Row> rows, ResultTable.Builder<Row> columns);

    abstract List<Outcome.Stat> stats(List<Row> months);

    /** The steps of a day or a month. */
    abstract List<Step> steps(List<EnergyDay> days);

    abstract List<Step> steps(PricedEnergy interval);

    @Override
    public List<String> resources(StudyCache cache) {
        return Intervals.of(cache).resources();
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return Intervals.of(cache).months();
    }

    @Override
    public Outcome run(Request request) {
        request.required(EnergyTables.INTERVALS);
        Intervals intervals = Intervals.of(request.cache());
        Selection selection = request.selection();
        selection.requireResourcesAmong(intervals.resources());
        selection.requireMonthsAmong(intervals.months(), "interval");
        List<EnergyDay> all = intervals.days(
                request.inWindow() ? new Selection(Set.of(), selection.months()) : selection, request.progress());
        List<EnergyDay> own =
                all.stream().filter(day -> selection.has(day.resourceId())).toList();
        List<Row> months = Days.byMonth(all, EnergyDay::resourceId, EnergyDay::date).stream()
                .map(days -> new Row(days, null))
                .toList();
        List<Row> days = own.stream().map(day -> new Row(List.of(day), null)).toList();
        return new Outcome(
                stats(months.stream()
                        .filter(row -> selection.has(row.first().resourceId()))
                        .toList()),
                List.of(
                        level(Span.MONTH, months, intervals)
                                .linked(row ->
                                        List.of(link("Its days", "day", row), link("Its intervals", "interval", row))),
                        level(Span.DAY, days, intervals),
                        level(
                                Span.INTERVAL,
                                days.stream()
                                        .flatMap(day -> day.intervals().map(each -> new Row(day.days(), each)))
                                        .toList(),
                                intervals)),
                intervals.notices(all));
    }

    private Link link(String label, String level, Row row) {
        return new Link.ToLevel(label, command, level, row.first().resourceId(), Map.of());
    }

    private OutcomeTable<Row> level(Span span, List<Row> rows, Intervals intervals) {
        String id = Text.id(span);
        ResultTable.Builder<Row> columns = ResultTable.<Row>of(title())
                .text("resource_id", "Resource", row -> row.first().resourceId())
                .text(span.column, Text.capitalized(id), span::when);
        return level(id, span.title, rows, columns)
                .whenEmpty("The picked resource has no intervals in this month.")
                .explained(
                        span::caption,
                        row -> row.only() == null
                                ? steps(row.days())
                                : steps(row.first()
                                        .priced(row.only(), row.first().terms())))
                .pictured(row -> pictures(row, intervals));
    }

    abstract List<Picture> pictures(Row row, Intervals intervals);

    /** The hour's boundary that is nearest the row's most telling interval. */
    static Picture boundary(
            Row row,
            Intervals intervals,
            ToDoubleFunction<PricedEnergy> interest,
            Map<String, UnaryOperator<Terms>> panels) {
        return new Picture("Across the hour", () -> {
            PricedEnergy picked = row.days().stream()
                    .flatMap(day -> (row.only() == null ? day.intervals().stream() : Stream.of(row.only()))
                            .map(each -> day.priced(each, day.terms())))
                    .max(comparingDouble(interest))
                    .orElseThrow();
            return HourBoundary.of(picked, intervals.energy(row.first().resourceId()), panels);
        });
    }

    static Bars daily(List<EnergyDay> days, String unit) {
        return new Bars(
                "Day of " + Text.month(YearMonth.from(days.get(0).date())),
                unit,
                days.stream()
                        .map(day -> Integer.toString(day.date().getDayOfMonth()))
                        .toList());
    }
}
