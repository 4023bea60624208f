package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.importing.Sample;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.StatedCharge;
import raworkbench.app.study.Study;
import raworkbench.chart.DayChart;
import raworkbench.chart.MarkedHours;
import raworkbench.chart.MonthChart;
import raworkbench.core.BadInputException;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.hours.NqcShowings;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.MonthCalendar;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.StudyLayout;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Viewport;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CalendarDay;
import raworkbench.ui.model.MonthDoubts;
import raworkbench.ui.model.MonthModel;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.month.CostList;
import raworkbench.ui.model.month.StatementLines;
import raworkbench.ui.model.month.Timeline;
import raworkbench.ui.records.NewResourceForm;

/** One resource's month: its headline figures, its days and hours, and the steps between them. */
public final class MonthPage implements PageView {
    /** The most of the chart's panel that the timeline's lanes may take. */
    private static final double TIMELINE_SHARE = 0.17;

    /** From this width there is room for the costs beside the stepper. */
    private static final double WIDE = 1560;

    private final PageContext context;
    private final VBox root;
    private final HBox cardRow = new HBox(8);
    private final Map<Product, HeadlineCard> cards = new EnumMap<>(Product.class);
    private final NoticeStrip strip;
    private final Label calendarTitle = Widgets.label("", "panel-title");
    private final Label assumedKey = Widgets.withId("assumed-key", Widgets.swatch("Assumed", "hatched"));
    private final MonthDoubts doubts;
    private final MonthCalendar calendar = new MonthCalendar("shortfall");
    private final StatementCard statement = new StatementCard();
    private final ExplanationPanels explanations;
    private final Switcher<Position.View> views;
    private final Viewport viewport = new Viewport();
    private final ChartPane chart;
    private final HourGridView hours;
    private final DataTable days;
    private final WhatIfBar whatIf;
    private final TimelineView timelineView = new TimelineView();
    private @Nullable MonthModel model;
    private boolean wide;

    public MonthPage(PageContext context) {
        this.context = context;
        strip = new NoticeStrip(context);
        doubts = new MonthDoubts(context.workspace());
        explanations = new ExplanationPanels(context);
        chart = Widgets.withId("chart", new ChartPane(context));
        hours = new HourGridView(context);
        days = new DataTable(context, "days");
        whatIf = new WhatIfBar(context, this::hoursToEdit);
        views = new Switcher<>(
                "view",
                List.of(Position.View.values()),
                MonthPage::title,
                view -> requireNonNull(model).show(view));
        VBox middle = Widgets.panel(
                Widgets.row(8, views, viewport.tools(), Widgets.spacer(), whatIf), viewport, timelineView);
        middle.heightProperty()
                .addListener((property, before, height) -> timelineView.allow(height.doubleValue() * TIMELINE_SHARE));
        root = Widgets.page(
                cardRow,
                strip,
                new StudyLayout(
                        Widgets.row(4, calendarTitle, Widgets.spacer(), assumedKey),
                        calendar,
                        explanations.side(),
                        middle,
                        explanations.bottom()));
        root.widthProperty().addListener((property, before, width) -> {
            wide = width.doubleValue() >= WIDE;
            explanations.setWide(wide);
            if (model != null) {
                renderCards(model);
            }
        });
    }

    private static String title(Position.View view) {
        return switch (view) {
            case DAY -> "Day";
            case MONTH -> "Month";
            case HOURS -> "Hourly grid";
            case DAYS -> "Daily table";
        };
    }

    @Override
    public Node render() {
        model = null;
        try {
            model = MonthModel.of(context.workspace()).orElse(null);
        } catch (BadInputException refused) {
            return EmptyState.ofRefusal(context, refused.reasons(), EmptyState.rulesButton(context));
        }
        MonthModel month = model;
        if (month == null) {
            return nothingShown();
        }
        doubts.follow(month);
        if (!month.whyEmpty().isEmpty()) {
            return nothingAssessed(month);
        }
        renderCards(month);
        strip.show(notices());
        calendarTitle.setText(month.product().title() + " MW unavailable, by day");
        List<CalendarDay> shown = month.calendar();
        Widgets.reveal(assumedKey, shown.stream().anyMatch(CalendarDay::assumed));
        calendar.show(shown, month.position().date(), month::pickDay);

        whatIf.show(month);
        Timeline timeline = Timeline.of(month.whatIf().current().input());
        CostList costs = CostList.of(month, timeline);
        explanations.show(costs);
        timelineView.show(timeline, costs.marking());
        Widgets.reveal(
                timelineView,
                month.position().view().isChart() && !timeline.lanes().isEmpty());
        renderView(month, costs);
        return root;
    }

    private void renderCards(MonthModel month) {
        List<Product> products = month.whatIf().products().isEmpty()
                ? List.of(month.product())
                : month.whatIf().products();
        List<Node> shown = new ArrayList<>();
        for (Product product : products) {
            HeadlineCard card = cards.computeIfAbsent(product, unused -> new HeadlineCard(product, context.terms()));
            card.show(month, doubts.ifNothingOffered(product), products.size() > 2 && !wide);
            shown.add(card);
        }
        StatementLines stated = StatementLines.of(month);
        if (!stated.charges().isEmpty()) {
            statement.show(stated);
            shown.add(statement);
        }
        Widgets.hold(cardRow, shown);
    }

    private void renderView(MonthModel month, CostList costs) {
        MarkedHours marked = costs.marking().hours();
        Position position = month.position();
        views.select(position.view());
        views.rename(Position.View.DAY, Text.shortDay(position.date()));
        switch (position.view()) {
            case DAY -> {
                DayChart day = month.dayChart(costs.explained().isPresent() ? HourSet.NONE : month.hoursRead(), marked);
                chart.show(
                        position.resource() + ", " + Text.date(position.date()),
                        day::draw,
                        x -> day.spotAt(x).ifPresent(spot -> month.pickHour(position.date(), spot.slot())));
                viewport.show(chart, chart.menu());
            }
            case MONTH -> {
                MonthChart map = month.monthChart(marked);
                chart.showAt(
                        month.title() + ", " + month.product().id(),
                        map::draw,
                        at -> map.cellAt(at.getX(), at.getY())
                                .ifPresent(cell -> month.pickHour(cell.date(), cell.slot())));
                viewport.show(chart, chart.menu());
            }
            case HOURS -> {
                hours.show(month);
                viewport.show(hours, hours.tools());
            }
            case DAYS -> {
                Assessment assessment = month.whatIf().current();
                List<DayLine> lines = assessment.dayLines();
                days.show(
                        month.title() + " by day",
                        AssessmentTables.byDay(() -> Stream.of(assessment)),
                        assessment
                                .dayLine(month.product(), position.date())
                                .map(lines::indexOf)
                                .orElse(-1),
                        row -> month.pickDay(
                                lines.get(row).date(), lines.get(row).product()));
                viewport.show(days, days.tools());
            }
        }
    }

    /** The hours that a what-if starts from: those selected in the grid, or else the whole day. */
    private HourWindow hoursToEdit() {
        MonthModel month = requireNonNull(model);
        List<Integer> slots = month.position().view() == Position.View.HOURS ? hours.selectedSlots() : List.of();
        TradingDay day = month.day().day();
        return slots.isEmpty()
                ? HourWindow.ALL_DAY
                : new HourWindow(day.clockHourEnding(slots.get(0)), day.clockHourEnding(slots.get(slots.size() - 1)));
    }

    private Node nothingAssessed(MonthModel month) {
        List<Notice> assumed = notices().stream()
                .filter(notice -> notice.level() == Notice.Level.ASSUMED)
                .toList();
        Money stated = Money.sum(StatementLines.of(month).charges(), StatedCharge::difference);
        String why = String.join(" ", month.whyEmpty())
                + (stated.isZero() ? "" : " Yet the statement charges it " + stated + ".")
                + assumed.stream()
                        .map(notice -> "\nThis rests on an assumed rule. " + notice.text())
                        .collect(joining());
        return new EmptyState(
                context,
                Feather.SLASH,
                month.position().resource() + " is not assessed in "
                        + Text.month(month.position().month()),
                why,
                Stream.concat(
                                Stream.of(
                                        Widgets.button(
                                                "See its records",
                                                Feather.DATABASE,
                                                () -> context.workspace().show(Page.DATA)),
                                        EmptyState.rulesButton(context)),
                                context.remedies().of(assumed).stream())
                        .toArray(Button[]::new));
    }

    private Node nothingShown() {
        Study study = context.workspace().study();
        boolean offersNqc = !NqcShowings.months(study.portfolio()).isEmpty()
                && study.rulebook().changes().stream()
                        .noneMatch(
                                rule -> rule.key().equals(RuleKeys.SHOW_NQC) && RuleKeys.SHOW_NQC.parse(rule.value()));
        if (offersNqc) {
            return new EmptyState(
                    context,
                    Feather.CALENDAR,
                    "This case has outages, but no showings",
                    "Import a showings table for a real assessment. Or show every resource at its net qualifying capacity (NQC) for an estimate from public data alone.",
                    EmptyState.nqcButton(context),
                    EmptyState.importButton(context));
        }
        return new EmptyState(
                context,
                Feather.CALENDAR,
                "No resource is shown yet",
                "Import an hourly table, or a showings table with bids and outages. You can also drop files on this window. The Data page has blank templates.",
                EmptyState.importButton(context),
                NewResourceForm.button(context),
                EmptyState.sampleButton(context, Sample.FILING_EXAMPLE, Page.MONTH));
    }

    @Override
    public List<Notice> notices() {
        return model == null ? List.of() : doubts.notices(model);
    }

    @Override
    public Map<String, Runnable> shortcuts() {
        if (model == null) {
            return Map.of();
        }
        Map<String, Runnable> keys = new HashMap<>(explanations.shortcuts());
        keys.putAll(Map.of(
                "Shortcut+Z",
                model::undo,
                "Shortcut+Y",
                model::redo,
                "Shortcut+Shift+Z",
                model::redo,
                "Shortcut+E",
                whatIf::ask));
        return keys;
    }
}
