package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Where;
import raworkbench.chart.Drawing;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.StatRows;
import raworkbench.ui.common.StatTile;
import raworkbench.ui.common.Stepper;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Tabs;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;

/** An outcome: headline figures, one of its tables, a chart of the picked row, and that row's steps. */
final class OutcomeView extends VBox {
    private static final double LEAST_ASIDE = 330;

    /** A page lower than this shows a row's figures unasked only if they hide no row. */
    private static final double TALL = 760;

    /** The figures' least height, which is that of a calendar of six weeks. */
    private static final double LEAST_FIGURES = 268;

    /** What the headline figures, the notices and the table's own buttons take. */
    private static final double ABOVE_AND_BELOW_ROWS = 170;

    private enum Below {
        NOTHING,
        FIGURES,
        STEPS
    }

    private final PageContext context;
    private final AnalysisModel model;
    private final AnalysisPage.Extras extras;
    private final StatRows stats = new StatRows();
    private final NoticeStrip strip;
    private final Tabs levels;
    private final Tabs pictures;
    private final DataTable table;
    private final HBox links = Widgets.row(6);
    private final LabelButtons labels;
    private final Label subject = Widgets.withId("subject", Widgets.label("", "caption"));
    private final Label remark = Widgets.withId("remark", Widgets.paragraph(""));
    private final ChartPane chart;
    private final VBox tablePanel;
    private final VBox chartPanel;
    private final HBox middle = Widgets.growing(new HBox(8));
    private final Stepper stepper;
    private final VBox left = new VBox(8);
    private final HBox bottom;
    private final Switcher<Below> below = new Switcher<>(
            "below",
            List.of(Below.values()),
            each -> switch (each) {
                case NOTHING -> "Table only";
                case FIGURES -> "Chart";
                case STEPS -> "Steps";
            },
            this::showBelow);
    /** Null until the user picks, and the window's height decides. */
    private @Nullable Below wanted;

    private boolean takesTurns;
    private @Nullable Region figures;
    private final Drawn drawn = new Drawn();
    private final Drawn listed = new Drawn();
    private final Drawn filtered = new Drawn();
    private List<Step> steps = List.of();
    private boolean hasRow;

    OutcomeView(PageContext context, AnalysisModel model, AnalysisPage.Extras extras) {
        super(8);
        this.context = context;
        strip = new NoticeStrip(context);
        this.model = model;
        this.extras = extras;
        stepper = new Stepper(context.terms());
        levels = new Tabs(
                "level", index -> model.showLevel(model.levels().get(index).id()));
        pictures = new Tabs("picture", model::showPicture);
        table = new DataTable(context, "results");
        labels = new LabelButtons(context, table::selectedResources);
        table.stress("unexplained", "missing", "first", "short");
        table.onOpen(() -> model.links().stream().findFirst().ifPresent(this::follow));
        chart = Widgets.withId("chart", new ChartPane(context));
        tablePanel =
                Widgets.panel(Widgets.row(8, levels, Widgets.spacer(), below, table.tools()), table, remark, links);
        chartPanel = Widgets.panel(Widgets.row(4, pictures, Widgets.spacer(), chart.menu()), chart);
        middle.widthProperty().addListener((property, before, width) -> shareWidth());
        Region outline = Widgets.panel(Widgets.label("Steps", "panel-title"), stepper.outline());
        Widgets.shareWidth(outline, this, 0.25, 330);
        bottom = new HBox(8, outline, Widgets.growing(stepper));
        bottom.setMinHeight(USE_PREF_SIZE);
        bottom.prefHeightProperty()
                .bind(heightProperty()
                        .map(height -> Math.rint(Math.max(150, Math.min(210, height.doubleValue() * 0.24)))));
        left.getChildren().add(Widgets.growing(tablePanel));
        heightProperty().addListener((property, before, height) -> shareHeight());
        getChildren().addAll(stats, strip, middle, bottom);
    }

    Map<String, Runnable> shortcuts() {
        return stepper.shortcuts();
    }

    void render(Outcome outcome) {
        OutcomeTable<?> level = model.level();
        int row = model.row();
        if (drawn.isStale(
                level,
                row,
                model.stat(),
                context.theme().get(),
                context.workspace().position().choices())) {
            renderStats(outcome);
            strip.show(outcome.notices());
            levels.show(
                    model.levels().stream().map(OutcomeTable::title).toList(),
                    model.levels().indexOf(level));
            renderTable(level, row);
            renderAside(level, row);
            steps = model.steps();
            hasRow = row >= 0;
            shareHeight();
        }
        stepper.show(steps, context.workspace().position().stepIndex(steps.size()), model::showStep, focus -> {});
    }

    private void renderStats(Outcome outcome) {
        stats.show(IntStream.range(0, outcome.stats().size())
                .mapToObj(index -> {
                    Outcome.Stat stat = outcome.stats().get(index);
                    String id = "stat-" + Text.key(stat.label());
                    Labeled value = stat.steps().isEmpty()
                            ? Widgets.withId(id, new Label())
                            : Widgets.link(id, "", () -> explain(index));
                    StatTile tile = new StatTile(context.terms(), stat, value);
                    Widgets.mark(tile, "picked", index == model.stat());
                    return tile;
                })
                .toList());
        Widgets.reveal(stats, !outcome.stats().isEmpty());
    }

    private void explain(int stat) {
        showBelow(Below.STEPS);
        model.showStat(stat);
    }

    private void renderTable(OutcomeTable<?> level, int row) {
        if (filtered.isStale(level.id())) {
            table.clearFilter();
        }
        if (listed.isStale(level)) {
            table.whenEmpty(level.whenEmpty());
            table.show(model.operation().title() + " " + level.title(), level.table(), row, model::pickRow);
        } else {
            table.pick(row);
        }
        subject.setText(row < 0 ? "" : level.subject(row));
        Widgets.say(remark, row < 0 ? "" : extras.remark(level.items().get(row)));

        links.getChildren().setAll(subject, Widgets.spacer());
        if (row >= 0
                && table.listsResources()
                && model.showsFleet()
                && model.operation().params().contains(Where.PARAM)) {
            labels.render();
            links.getChildren().add(labels);
        }
        for (Link link : model.links()) {
            links.getChildren()
                    .add(Widgets.smallButton(
                            "link-" + Text.key(link.label()),
                            link.label(),
                            link instanceof Link.ToFile || link instanceof Link.ToLetter
                                    ? Feather.DOWNLOAD
                                    : Feather.ARROW_RIGHT,
                            () -> follow(link)));
        }
        links.getChildren().addAll(context.remedies().small(level.refusal()));
        Widgets.reveal(links, links.getChildren().size() > 2);
    }

    private void renderAside(OutcomeTable<?> level, int row) {
        Optional<Region> aside =
                row < 0 ? Optional.empty() : extras.aside(level.items().get(row));
        figures = row < 0 ? null : extras.figures(level.items().get(row)).orElse(null);
        takesTurns = figures != null || (aside.isPresent() && extras.favoursRows());
        List<Picture> offered = aside.isPresent() ? List.of() : model.pictures();
        if (!offered.isEmpty()) {
            int index = model.picture(offered.size());
            Picture picture = offered.get(index);
            Drawing drawing = picture.drawing().get();
            pictures.show(offered.stream().map(Picture::title).toList(), index);
            chart.showAt(picture.title(), drawing, at -> {
                int category = drawing.categoryAt(at.getX(), at.getY());
                if (category >= 0 && category < picture.items().size()) {
                    model.pickRow(level.items().indexOf(picture.items().get(category)));
                }
            });
            aside = Optional.of(chartPanel);
        }
        Widgets.hold(middle, Stream.concat(Stream.of(left), aside.stream()).toList());
        List<Region> column =
                Stream.concat(Stream.of(tablePanel), Stream.ofNullable(figures)).toList();
        if (!left.getChildren().equals(column)) {
            left.getChildren().remove(1, left.getChildren().size());
            left.getChildren().addAll(column.subList(1, column.size()));
        }
        shareWidth();
    }

    private void showBelow(Below picked) {
        wanted = picked;
        shareHeight();
    }

    private void shareHeight() {
        boolean crowded = extras.favoursRows()
                && getHeight() < Math.min(TALL, table.fullHeight() + ABOVE_AND_BELOW_ROWS + LEAST_FIGURES);
        Below asked = wanted != null ? wanted : crowded ? Below.NOTHING : Below.FIGURES;
        Below shown = !takesTurns || (asked == Below.FIGURES && figures == null) ? Below.STEPS : asked;
        below.select(shown);
        below.offer(Below.FIGURES, figures != null);
        below.offer(Below.NOTHING, extras.favoursRows());
        Widgets.reveal(below, takesTurns);
        Widgets.reveal(bottom, (hasRow || !steps.isEmpty()) && shown == Below.STEPS);
        if (figures != null) {
            Widgets.reveal(figures, shown == Below.FIGURES);
            figures.setMinHeight(USE_PREF_SIZE);
            figures.setPrefHeight(Math.rint(Math.max(LEAST_FIGURES, getHeight() * 0.32)));
        }
    }

    /** The table takes what its columns need, within reason, and the chart the rest. */
    private void shareWidth() {
        double width = middle.getWidth();
        double asideNeeds =
                Math.max(LEAST_ASIDE, middle.getChildren().contains(chartPanel) ? pictures.prefWidth(-1) + 70 : 0);
        double tableNeeds = Math.max(table.fullWidth() + DataTable.PANEL_PADDING, levels.prefWidth(-1) + 190);
        middle.getChildren().forEach(part -> Widgets.growing((Region) part));
        if (middle.getChildren().size() > 1) {
            left.setPrefWidth(
                    Math.rint(Math.min(width - asideNeeds, Math.max(width * (takesTurns ? 0.67 : 0.42), tableNeeds))));
            HBox.setHgrow(left, Priority.NEVER);
        }
    }

    private void follow(Link link) {
        extras.follow(link, this::open);
    }

    private void open(Link link) {
        if (link instanceof Link.ToMonth month) {
            model.follow(month);
        } else if (link instanceof Link.ToLevel level) {
            model.follow(level);
        } else if (link instanceof Link.ToFile file) {
            context.save(file.name(), file.writer(), file.extensions().toArray(String[]::new));
        }
    }
}
