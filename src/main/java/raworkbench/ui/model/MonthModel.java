package raworkbench.ui.model;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.raaim.Explain;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.statement.ExportWorkbook;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.chart.DayChart;
import raworkbench.chart.MarkedHours;
import raworkbench.chart.MonthChart;
import raworkbench.core.BadInputException;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Footing;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;
import raworkbench.table.value.Numbers;

/** The Month page: one resource-month at the user's position, and what can be done to it. */
public record MonthModel(
        Workspace workspace,
        LoadedCase loaded,
        Position position,
        WhatIf whatIf,
        Product product,
        int slot,
        List<Step> steps) {
    /** The first two steps explain the hour. They are counted from the start of the list, and all others from its end. */
    private static final int HOUR_STEPS = 2;

    private static final int TIER_HOUR_STEPS = 4;

    /** Empty if the case has nothing to assess. Throws {@link BadInputException} if the month's rules do not allow it. */
    public static Optional<MonthModel> of(Workspace workspace) {
        return workspace
                .loaded()
                .filter(loaded -> !loaded.assess().months().isEmpty())
                .map(loaded -> at(workspace, loaded, workspace.position()));
    }

    private static MonthModel at(Workspace workspace, LoadedCase loaded, Position position) {
        WhatIf whatIf = WhatIf.of(loaded.cache(), Selection.ALL, new Assess.Key(position.resource(), position.month()));
        List<Product> products = whatIf.products();
        Product product =
                products.isEmpty() || products.contains(position.product()) ? position.product() : products.get(0);
        DayHours day = whatIf.current().day(position.date());
        int slot = position.slot() >= 0 && position.slot() < day.day().hours()
                ? position.slot()
                : mostTellingSlot(day, product);
        List<Step> steps = Explain.steps(whatIf.current(), product, position.date(), HourSet.of(slot));
        return new MonthModel(workspace, loaded, position, whatIf, product, slot, steps);
    }

    /** The first of the assessment hours with the largest shortfall. */
    private static int mostTellingSlot(DayHours day, Product product) {
        Market market = day.marketShown(product);
        return day.hours(product)
                .slots()
                .boxed()
                .max(comparing(hour -> day.hour(market, hour)
                        .map(found -> found.shortfall(product))
                        .orElse(0L)))
                .orElse(0);
    }

    public DayHours day() {
        return whatIf.current().day(position.date());
    }

    /** The market that counts on the picked day, or the only one that has data. */
    public Market marketUsed() {
        return day().marketShown(product);
    }

    /** Says why nothing is assessed this month. It is empty if something is assessed, if the month is edited, or if no rule gives a reason. */
    public List<String> whyEmpty() {
        return whatIf.isEdited() ? List.of() : Explain.whyEmpty(whatIf.current());
    }

    public int stepIndex() {
        return position.stepIndex(steps.size());
    }

    public String title() {
        return position.resource() + ", " + Text.month(position.month());
    }

    public Assess.Key key() {
        return new Assess.Key(position.resource(), position.month());
    }

    public List<Notice> notices() {
        return Stream.of(
                        whatIf.notices(),
                        loaded.assess().notices(position.month()),
                        loaded.study().noticesOn(new Selection(Set.of(position.resource()), Set.of(position.month()))))
                .flatMap(List::stream)
                .toList();
    }

    public Footing footing(Product of) {
        return loaded.assess().footing(whatIf.current(), of);
    }

    /** The hours that the step showing reads. */
    public HourSet hoursRead() {
        Step.Focus focus = steps.isEmpty() ? null : steps.get(stepIndex()).focus();
        return focus == null ? HourSet.NONE : focus.hours();
    }

    public DayChart dayChart(HourSet read, MarkedHours marked) {
        return new DayChart(
                day(),
                whatIf.imported().day(position.date()),
                product,
                read,
                loaded.study().load(),
                loaded.ramps().on(position.date()).orElse(null),
                marked);
    }

    public MonthChart monthChart(MarkedHours marked) {
        return new MonthChart(whatIf.current(), product, new MonthChart.Cell(position.date(), slot), marked);
    }

    /** The grid's columns that hold nothing on the picked day, with or without the edits. The two bids are always of use. */
    public Set<Quantity> emptyColumns() {
        List<ResourceDay> days =
                List.of(day().input(), whatIf.imported().day(position.date()).input());
        return Quantity.HOURLY.stream()
                .filter(quantity -> quantity != Quantity.SELF_SCHEDULE && quantity != Quantity.ECONOMIC)
                .filter(quantity -> days.stream()
                        .allMatch(day ->
                                day.most(hours -> hour -> hours.get(quantity, hour) == quantity.absent() ? 0 : 1) == 0))
                .collect(Collectors.toSet());
    }

    public List<CalendarDay> calendar() {
        Assessment current = whatIf.current();
        Map<LocalDate, DayLine> lines =
                current.dayLines(product).stream().collect(Collectors.toMap(DayLine::date, line -> line));
        double worst = lines.values().stream()
                .mapToDouble(DayLine::unavailableMw)
                .max()
                .orElse(0);
        Footing footing = footing(product);
        return current.days().stream()
                .map(day -> {
                    boolean edited = whatIf.edits().stream()
                            .anyMatch(edit -> edit.extent().covers(day.date()));
                    Optional<String> holiday = current.rules().holiday(day.date());
                    String heading = Text.day(day.date())
                            + holiday.map(name -> ", " + name).orElse("")
                            + current.rules()
                                    .tightHours()
                                    .filter(tight -> product != Product.FLEXIBLE && !product.isTier())
                                    .map(tight -> ", "
                                            + Text.count(tight.on(day.date()).count(), "tight hour"))
                                    .orElse("")
                            + (edited ? " (edited)" : "");
                    DayLine line = lines.get(day.date());
                    boolean gap = footing.daysWithGaps().contains(day.date());
                    if (line == null && gap) {
                        return new CalendarDay(
                                day.date(),
                                "",
                                "",
                                heading + "\nThe hourly table has no rows, so nothing is taken to be owed",
                                CalendarDay.IDLE,
                                edited,
                                true);
                    }
                    if (line == null) {
                        return new CalendarDay(
                                day.date(),
                                holiday.isPresent() ? "hol." : "",
                                "",
                                heading + "\nNo " + product.inWords() + " obligation",
                                CalendarDay.IDLE,
                                edited);
                    }
                    double lost = line.unavailableMw();
                    boolean assumed = footing.assumedDays().contains(day.date());
                    return new CalendarDay(
                            day.date(),
                            lost > 0 ? Text.brief(lost) : assumed ? "" : "✓",
                            assumed ? "" : line.choice().market().name(),
                            heading + "\n" + Text.number(line.availableMw(), 3) + " of "
                                    + Text.number(line.obligationMw(), 3) + " MW available\n"
                                    + (assumed
                                            ? "Assumed: bids are not loaded, so it is taken to offer all that its outages leave"
                                            : product.isTier()
                                                    ? "Taken in the "
                                                            + line.choice()
                                                                    .market()
                                                                    .label() + " market"
                                                    : Text.capitalized(line.choice()
                                                            .reason()
                                                            .words()))
                                    + charged(day)
                                    + (gap ? "\nThe hourly table lacks some of its assessment hours" : ""),
                            lost > 0 ? lost / worst : 0,
                            edited,
                            assumed || gap);
                })
                .toList();
    }

    /** A line on what a tier charges for the day, or on what the day's period is charged. */
    private String charged(DayHours day) {
        return day.tier(product)
                .map(tier -> "\nIts hours are charged " + Money.of(tier.dollars())
                        + (tier.tier().stopLoss().isPresent() ? ", before the stop-loss" : ""))
                .or(() -> whatIf.current()
                        .line(product)
                        .flatMap(line -> line.periodOn(day.date()))
                        .map(period -> "\n" + period.name() + ": "
                                + Text.percent(period.line().availability(), 2) + " available, charged "
                                + period.line().charge()))
                .orElse("");
    }

    public void showStep(int index) {
        workspace.go(here().atStep(
                        index < (product.isTier() ? TIER_HOUR_STEPS : HOUR_STEPS) && hasHourSteps()
                                ? index
                                : index - steps.size()));
    }

    private boolean hasHourSteps() {
        return day().hours(product).has(slot)
                && whatIf.current().dayLine(product, position.date()).isPresent();
    }

    public void show(Product of, MonthFigure figure) {
        workspace.go(position.withoutCostSteps().ofProduct(of).atStep(figure.fromEnd()));
    }

    public void show(Product of) {
        workspace.go(position.withoutCostSteps().ofProduct(of));
    }

    public void show(Position.View view) {
        workspace.go(position.viewing(view));
    }

    /** Picks a day. If a step about a day is showing it stays, and if one about the month is showing the first step is shown instead. */
    public void pickDay(LocalDate date) {
        boolean onMonthStep = position.step() < 0 && position.step() >= MonthFigure.AVAILABILITY.fromEnd();
        workspace.go(here().on(date).atStep(onMonthStep ? 0 : position.step()));
    }

    public void pickDay(LocalDate date, Product of) {
        workspace.go(position.withoutCostSteps().ofProduct(of).on(date).atStep(MonthFigure.AVAILABILITY.fromEnd() - 1));
    }

    public void pickHour(LocalDate date, int hour) {
        workspace.go(here().on(date, hour).atStep(position.step() == 1 ? 1 : 0));
    }

    /** Goes to the day or hour that a step is about. */
    public void follow(Step.Focus focus) {
        if (focus.hours().count() == 1) {
            workspace.go(here().on(focus.date(), focus.hours().slots().sum()).atStep(1));
        } else if (!focus.date().equals(position.date())
                || steps.get(stepIndex()).focus() == null) {
            pickDay(focus.date(), product);
        }
    }

    /** The position with the product that is really showing, and with the month's own steps. */
    private Position here() {
        return new Position(
                        position.page(),
                        position.resource(),
                        position.date(),
                        position.slot(),
                        product,
                        position.view(),
                        position.step(),
                        position.choices())
                .withoutCostSteps();
    }

    public void apply(Edit edit) {
        workspace.go(here().on(position.date(), slot));
        workspace.edit(history -> history.add(edit));
    }

    /** Sets one value of one hour of the picked day. */
    public void set(Quantity quantity, int hour, List<Market> markets, long mw) {
        Set<Integer> label = Set.of(day().day().hourEnding(hour));
        apply(new SetValue(
                new Extent(position.resource(), position.date(), position.date(), label, markets), quantity, mw));
    }

    /**
     * Pastes a block of MW on a cell of the picked day's grid, as one change. Throws {@link IllegalArgumentException}, and changes nothing, if any of it is refused.
     *
     * @param shown the market that the grid shows
     * @param hidden the columns that it does not show
     */
    public void paste(String copied, int hour, int column, Market shown, boolean bothMarkets, Set<Quantity> hidden) {
        ResourceDay before = day().input();
        boolean isBlankDay = before.dayAhead() == null
                && before.realTime() == null
                && whatIf.current().input().days().stream().anyMatch(other -> other.in(shown) != null)
                && before.basis().unassessedMarkets().stream().noneMatch(left -> left.market() == shown);
        if (before.in(shown) == null && !isBlankDay) {
            throw new IllegalArgumentException("The " + shown.label() + " market is not assessed on "
                    + Text.shortDay(position.date()) + ", so its hours cannot be changed.");
        }
        PastedHours block = new PastedHours(copied, before.day(), hour, column, hidden);
        List<Edit> edits = block.edits(position.resource(), before, bothMarkets ? Market.BOTH : List.of(shown));
        if (!edits.isEmpty()) {
            workspace.go(here().on(position.date(), slot));
            workspace.edit(history -> history.addAsOne(edits));
        }
        workspace.tasks().say(edits.isEmpty() ? "The grid already holds those values." : block.summary());
    }

    /** The month's edits, with those that were made as one change together. */
    public List<List<Edit>> changes() {
        return workspace.history().changes(whatIf.edits());
    }

    public void undo() {
        workspace.edit(history -> history.undo(position));
    }

    public void redo() {
        workspace.edit(history -> history.redo(position));
    }

    public void undoAll() {
        workspace.edit(history -> history.undoAll(position));
    }

    /** Writes the month as it stands, edits included, as a workbook of live formulas. */
    public void saveWorkbook(Path file) {
        ExportWorkbook.save(loaded.cache(), whatIf, List.of(), file);
    }

    public boolean canRedo() {
        return workspace.history().canRedo(position);
    }

    /** Reads MW as typed. Blank is 0, or no limit. Throws {@link IllegalArgumentException} with what was expected. */
    public static long parseMw(String typed, @Nullable Quantity quantity) {
        if (typed.isBlank() && quantity != null) {
            return quantity.absent();
        }
        double mw = Numbers.typed(typed);
        if (!(mw >= 0 && mw <= Mw.LARGEST)) {
            throw new IllegalArgumentException("Enter MW from 0 to " + Text.number(Mw.LARGEST) + ", such as 62.5.");
        }
        return Mw.of(mw);
    }

    /** The picked day's hours in a market whose bids are not loaded. */
    public HourSet notLoaded(Market market) {
        return day().input().basis().notLoaded().getOrDefault(market, HourSet.NONE);
    }
}
