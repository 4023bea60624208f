package raworkbench.ui.netload;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.flex.RampsView;
import raworkbench.app.importing.Sample;
import raworkbench.chart.MonthlyRampChart;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.MonthCalendar;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.Stepper;
import raworkbench.ui.common.StudyLayout;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Viewport;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.NetLoadModel;
import raworkbench.ui.model.Page;

/** A day's load and net load with its three-hour ramp, and each month's largest. */
public final class NetLoadPage implements PageView {
    private enum Summary {
        CHART("Monthly maxima"),
        MONTHS("By month"),
        DAYS("By day");

        private final String title;

        Summary(String title) {
            this.title = title;
        }
    }

    private final PageContext context;
    private final VBox root;
    private final NoticeStrip strip;
    private final MonthCalendar calendar = new MonthCalendar("ramp");
    private final Stepper stepper;
    private final Label dayTitle = Widgets.withId("ramp-title", Widgets.label("", "panel-title"));
    private final RestsOnBadge restsOn = new RestsOnBadge();
    private final ChartPane dayChart;
    private final ChartPane monthlyChart;
    private final DataTable table;
    private final DataTable ranking;
    private final Switcher<Summary> summary;
    private final Viewport summaryView = new Viewport();
    private @Nullable NetLoadModel model;

    public NetLoadPage(PageContext context) {
        this.context = context;
        strip = new NoticeStrip(context);
        dayChart = Widgets.withId("chart", new ChartPane(context));
        monthlyChart = Widgets.withId("monthly-chart", new ChartPane(context));
        stepper = new Stepper(context.terms());
        table = new DataTable(context, "ramps");
        summary = new Switcher<>(
                "summary",
                List.of(Summary.values()),
                each -> each.title,
                picked -> renderSummary(requireNonNull(model)));
        VBox day = Widgets.growing(
                Widgets.panel(Widgets.row(8, dayTitle, restsOn, Widgets.spacer(), dayChart.menu()), dayChart));
        VBox months = Widgets.panel(Widgets.row(8, summary, Widgets.spacer(), summaryView.tools()), summaryView);
        VBox figures = new VBox(8, day, months);
        months.minHeightProperty().bind(figures.heightProperty().map(height -> Math.rint(height.doubleValue() * 0.43)));
        ranking = new DataTable(context, "ranking");
        VBox list = Widgets.panel(Widgets.label("The month's ramps, largest first", "panel-title"), ranking);
        root = Widgets.page(
                strip,
                new StudyLayout(
                        Widgets.label("Largest ramp by day, GW", "panel-title"), calendar, list, figures, stepper));
    }

    @Override
    public Node render() {
        NetLoadModel load = NetLoadModel.of(context.workspace()).orElse(null);
        model = load;
        if (load == null) {
            return new EmptyState(
                    context,
                    Feather.TRENDING_UP,
                    "This case has no net load",
                    "Import the Net Demand files of CAISO's Today's Outlook, or a table with time and net_load (or load, wind and solar).",
                    EmptyState.importButton(context),
                    EmptyState.sampleButton(context, Sample.PORTFOLIO, Page.NET_LOAD));
        }
        LocalDate date = load.position().date();
        strip.show(load.notices());
        restsOn.show(load.restsOn());
        calendar.show(load.calendar(), date, load::pickDay);
        List<Step> steps = load.steps();
        stepper.show(
                steps, load.position().stepIndex(steps.size()), load::showStep, focus -> load.pickDay(focus.date()));
        dayTitle.setText(Text.date(date)
                + load.ramp()
                        .map(ramp -> ": " + Text.number(ramp.mw(), 0) + " MW from "
                                + Text.clock(ramp.start().time()) + " to "
                                + Text.clock(ramp.end().time()))
                        .orElse(""));
        dayChart.show("Net load, " + Text.date(date), load.dayChart()::draw, x -> load.showStep(0));
        List<Ramp> ranked = load.ranked();
        ranking.show(
                "Ramps",
                RampsView.narrowColumns().from(ranked::stream),
                load.ramp().map(ranked::indexOf).orElse(-1),
                row -> load.pickDay(ranked.get(row).date()));
        renderSummary(load);
        return root;
    }

    private void renderSummary(NetLoadModel load) {
        MonthlyRampChart monthly = load.monthlyChart();
        if (summary.selected() == Summary.CHART) {
            monthlyChart.show(
                    "Largest three-hour ramp by month",
                    monthly::draw,
                    x -> monthly.rampAt(x).ifPresent(ramp -> load.pickDay(ramp.date())));
            summaryView.show(monthlyChart, monthlyChart.menu());
        } else {
            boolean byDay = summary.selected() == Summary.DAYS;
            List<Ramp> ramps = byDay ? load.days() : monthly.monthly();
            int picked = IntStream.range(0, ramps.size())
                    .filter(i -> byDay
                            ? ramps.get(i).date().equals(load.position().date())
                            : ramps.get(i).month().equals(load.position().month()))
                    .findFirst()
                    .orElse(-1);
            table.show(
                    "Ramps",
                    load.table(ramps, !byDay),
                    picked,
                    row -> load.pickDay(ramps.get(row).date()));
            summaryView.show(table, table.tools());
        }
    }

    @Override
    public List<Notice> notices() {
        return model == null ? List.of() : model.notices();
    }

    @Override
    public Map<String, Runnable> shortcuts() {
        return stepper.shortcuts();
    }
}
