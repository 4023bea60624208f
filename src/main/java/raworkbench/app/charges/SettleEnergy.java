package raworkbench.app.charges;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Bars;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.ResultTable;

/** Settles real-time energy, and shows it by month, day and interval. A subclass gives the figures. */
public abstract class SettleEnergy extends Operation {
    static final DetailLevel MONTH = new DetailLevel("month", "Resources");
    static final DetailLevel DAY = new DetailLevel("day", "Days");
    static final DetailLevel INTERVAL = new DetailLevel("interval", "Intervals");
    static final List<DetailLevel> LEVELS = List.of(MONTH, DAY, INTERVAL);

    SettleEnergy(String command, String title, String description) {
        super(Signature.of(command, title, description)
                .giving(LEVELS)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(cache -> load(cache).months())
                        .byResource(cache -> load(cache).resources())));
    }

    @Override
    public Outcome run(Request request) {
        request.required(EnergyTables.INTERVALS);
        RealTimeEnergy energy = load(request.cache());
        Selection selection = request.selection();
        selection.requireResourcesAmong(energy.resources());
        selection.requireMonthsAmong(energy.months(), "interval");

        return outcome(energy, settle(energy, request.setting(), request.progress()), selection);
    }

    static RealTimeEnergy load(StudyCache cache) {
        Study study = cache.study();
        return cache.remember(
                RealTimeEnergy.class,
                "",
                () -> new RealTimeEnergy(
                        study.records().of(EnergyTables.INTERVALS),
                        study.records().of(EnergyTables.DEFAULT_BIDS),
                        study.portfolio(),
                        cache::prices,
                        study.rulebook()));
    }

    static List<EnergyPeriod> settle(RealTimeEnergy energy, Selection selection, Progress progress) {
        List<String> ids = energy.resources().stream().filter(selection::has).toList();
        return progress.map("Settling energy", ids, id -> energy.settle(id, selection::has)).stream()
                .flatMap(List::stream)
                .toList();
    }

    abstract List<Stat> stats(List<EnergyPeriod> months);

    abstract void addColumns(DetailLevel level, ResultTable.Builder<EnergyPeriod> columns);

    /** The window opens on the row for which this is largest. */
    abstract double interest(EnergyPeriod period);

    abstract List<Step> steps(EnergyPeriod period);

    abstract List<Step> steps(PricedEnergy interval);

    abstract List<Picture> pictures(DetailLevel level, EnergyPeriod period, List<IntervalEnergy> history);

    private Outcome outcome(RealTimeEnergy energy, List<EnergyPeriod> months, Selection selection) {
        List<EnergyPeriod> picked = months.stream()
                .filter(month -> selection.has(month.resourceId()))
                .toList();
        List<EnergyPeriod> days =
                picked.stream().flatMap(month -> month.byDay().stream()).toList();
        List<EnergyPeriod> intervals =
                picked.stream().flatMap(EnergyPeriod::byInterval).toList();
        Function<EnergyPeriod, @Nullable Object> start =
                row -> Pacific.text(first(row).energy().start());
        List<OutcomeTable<?>> tables = List.of(
                table(energy, MONTH, months, EnergyPeriod::month)
                        .explained(row -> row.resourceId() + ", " + Text.month(row.month()), this::steps)
                        .linked(row -> List.of(
                                new Link.ToLevel("Its days", this, DAY, row.resourceId()),
                                new Link.ToLevel("Its intervals", this, INTERVAL, row.resourceId()))),
                table(energy, DAY, days, EnergyPeriod::firstDate)
                        .explained(row -> row.resourceId() + ", " + Text.day(row.firstDate()), this::steps),
                table(energy, INTERVAL, intervals, start)
                        .explained(row -> row.resourceId() + ", " + start.apply(row), row -> steps(first(row))));
        return new Outcome(
                stats(picked),
                tables,
                Stream.concat(
                                energy.notices(months).stream(),
                                months.stream().flatMap(month -> notices(month).stream()))
                        .toList());
    }

    /** What only this view's figures rest on. */
    List<Notice> notices(EnergyPeriod month) {
        return List.of();
    }

    /** An interval has no shortfall, so the marks on a day's bid cost recovery pass it by. */
    static Subject ofInterval(String resourceId, Instant start) {
        LocalDate date = TradingDay.at(start).date();
        return Subject.resource(resourceId).between(date, date).ofProduct(INTERVAL.id());
    }

    private static PricedEnergy first(EnergyPeriod period) {
        return period.intervals().findFirst().orElseThrow();
    }

    private OutcomeTable<EnergyPeriod> table(
            RealTimeEnergy energy,
            DetailLevel level,
            List<EnergyPeriod> rows,
            Function<EnergyPeriod, @Nullable Object> date) {
        ResultTable.Builder<EnergyPeriod> columns = keyColumns(title(), level, EnergyPeriod::resourceId, date);
        addColumns(level, columns);
        return new OutcomeTable<>(level, rows, columns)
                .about(row -> List.of(
                        level.equals(INTERVAL)
                                ? ofInterval(
                                        row.resourceId(), first(row).energy().start())
                                : Subject.resource(row.resourceId(), row.month())
                                        .between(
                                                row.firstDate(),
                                                row.days()
                                                        .get(row.days().size() - 1)
                                                        .date())))
                .openingAt(this::interest)
                .whenEmpty("The picked resource has no intervals in this month.")
                .pictured(row -> pictures(level, row, energy.energy(row.resourceId())));
    }

    /** The window's pickers already name a month, and the resource of a day or an interval. */
    static <T> ResultTable.Builder<T> keyColumns(
            String name, DetailLevel level, Function<T, String> id, Function<T, @Nullable Object> date) {
        String column = level.equals(MONTH) ? "month" : level.equals(DAY) ? "trade_date" : "interval_start";
        return ResultTable.<T>of(name)
                .resource(id::apply)
                .exportOnlyIf(!level.equals(MONTH))
                .text(column, Text.capitalized(level.id()), date)
                .exportOnlyIf(level.equals(MONTH));
    }

    static Stat total(String label, List<EnergyPeriod> months, Function<EnergyPeriod, Money> amount) {
        return Stat.total(label, months, EnergyPeriod::resourceId, amount);
    }

    static Bars<EnergyPeriod> daily(EnergyPeriod period, String unit) {
        return Bars.ofDays(period.month(), unit, period.byDay(), EnergyPeriod::firstDate);
    }
}
