package raworkbench.ui.model;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.flex.RampsView;
import raworkbench.app.study.Selection;
import raworkbench.chart.MonthlyRampChart;
import raworkbench.chart.NetLoadChart;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;
import raworkbench.table.out.ResultTable;

/** The Net load page at the user's position. */
public record NetLoadModel(Workspace workspace, Ramps ramps, Position position) {
    public static Optional<NetLoadModel> of(Workspace workspace) {
        return workspace
                .loaded()
                .filter(loaded -> !loaded.rampMonths().isEmpty())
                .map(loaded -> new NetLoadModel(workspace, loaded.ramps(), workspace.position()));
    }

    public Optional<Ramp> ramp() {
        return ramps.on(position.date());
    }

    public List<Ramp> ranked() {
        return ramps.ranked(position.month());
    }

    /** Explains the picked day's ramp, if it has one, and then the month's largest. */
    public List<Step> steps() {
        return Stream.concat(ramp().map(Ramp::step).stream(), Stream.of(ramps.largestStep(position.month())))
                .toList();
    }

    public List<Notice> notices() {
        return noticesOn(
                Stream.concat(ramp().stream(), ranked().stream().limit(1)).toList(), position.month()::equals);
    }

    /** Of what was said of the input, that about a resource has no bearing on net load. */
    private List<Notice> noticesOn(List<Ramp> listed, Predicate<YearMonth> months) {
        Selection selection =
                new Selection(Set.of(), ramps.months().stream().filter(months).collect(toSet()));
        return Stream.concat(
                        ramps.notices(listed, months).stream(),
                        workspace.study().noticesOn(selection).stream()
                                .filter(notice -> notice.subject().resourceId().isEmpty()))
                .toList();
    }

    /** What the picked day's ramp rests on. */
    public RestsOn restsOn() {
        return new Marks(notices()).on(Subject.ALL.between(position.date(), position.date()));
    }

    /** A gap anywhere in a month puts its largest ramp in doubt. */
    public ResultTable table(List<Ramp> listed, boolean areLargest) {
        Marks marks = new Marks(noticesOn(listed, month -> true));
        return RampsView.columns()
                .restsOn(ramp -> marks.on(Subject.ALL.between(ramp.date(), ramp.date()))
                        .and(areLargest ? marks.on(Ramps.gapsIn(ramp.month())) : RestsOn.RECORDS))
                .from(listed::stream);
    }

    public NetLoadChart dayChart() {
        return new NetLoadChart(TradingDay.of(position.date()), ramps.series(), ramp().orElse(null));
    }

    public MonthlyRampChart monthlyChart() {
        return new MonthlyRampChart(ramps.monthly(), position.month());
    }

    /** The month's ramps by date. */
    public List<Ramp> days() {
        return ranked().stream().sorted(comparing(Ramp::date)).toList();
    }

    public List<CalendarDay> calendar() {
        DoubleSummaryStatistics range = ranked().stream().mapToDouble(Ramp::mw).summaryStatistics();
        return TradingDay.in(position.month()).stream()
                .map(day -> ramps.on(day.date())
                        .map(ramp -> new CalendarDay(
                                day.date(),
                                Text.fixed(ramp.mw() / 1000, 1),
                                "",
                                Text.day(day.date()) + "\n" + Text.number(ramp.mw(), 0) + " MW from "
                                        + Text.clock(ramp.start().time())
                                        + (ramp.isSuspect() ? "\nRests on a suspect jump" : ""),
                                (ramp.mw() - range.getMin()) / Math.max(1, range.getMax() - range.getMin()),
                                ramp.isSuspect()))
                        .orElse(new CalendarDay(
                                day.date(), "", "", Text.day(day.date()) + "\nNo net load", CalendarDay.IDLE, false)))
                .toList();
    }

    public void pickDay(LocalDate date) {
        workspace.go(position.on(date).atStep(0));
    }

    public void showStep(int index) {
        workspace.go(position.atStep(index));
    }
}
