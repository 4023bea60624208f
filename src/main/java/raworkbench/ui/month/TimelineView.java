package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.chart.MonthChart;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.ui.common.Fonts;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.month.Marking;
import raworkbench.ui.model.month.Timeline;
import raworkbench.ui.model.month.TimelineItem;
import raworkbench.ui.model.month.TimelineItem.Span;

/** The month's outages and substitutions as bars. One is picked by a click or with the arrow keys. */
final class TimelineView extends VBox {
    private static final double LANE_HEIGHT = 16;
    private static final double LEAST_LANE_WITH_TEXT = 13;
    private static final double AXIS_HEIGHT = 13;
    private static final int SHADES = 3;
    private static final Font BAR_FONT = Fonts.regular(10);

    private record Bar(TimelineItem item, Span span, int lane, Label node) {}

    private final Label caption = Widgets.withId("timeline-caption", Widgets.label("", "caption"));
    private final Tooltip wholeCaption = Widgets.tooltip("");
    private final Button clear = Widgets.iconButton(
            "unmark",
            Feather.X,
            "Stop marking these hours (Esc)",
            () -> requireNonNull(this.marking).clear());
    private final HBox legend = Widgets.row(10);
    private final Region pickedDay = new Region();
    private final List<Bar> bars = new ArrayList<>();
    private final List<Label> dayNumbers = new ArrayList<>();
    private final Pane track = new Pane() {
        @Override
        protected void layoutChildren() {
            place();
        }
    };
    private @Nullable Timeline timeline;
    private @Nullable Marking marking;
    private double room;

    TimelineView() {
        getStyleClass().add("timeline");
        setMinHeight(USE_PREF_SIZE);
        track.setId("timeline");
        track.setFocusTraversable(true);
        track.setPrefWidth(0);
        track.setMinHeight(USE_PREF_SIZE);
        Widgets.takeKeys(
                track, Map.of(KeyCode.LEFT, () -> move(-1), KeyCode.RIGHT, () -> move(1), KeyCode.ESCAPE, clear::fire));
        pickedDay.getStyleClass().add("picked-day");
        caption.setTooltip(wholeCaption);
        HBox heading = Widgets.row(6, caption, clear, Widgets.spacer(), legend);
        heading.setMinHeight(20);
        getChildren().addAll(heading, track);
    }

    /** Sets the height that the lanes may take. Many lanes are drawn thinner to fit it. */
    void allow(double height) {
        room = height;
        track.setPrefHeight(lanes() * laneHeight() + AXIS_HEIGHT);
    }

    void show(Timeline month, Marking picks) {
        marking = picks;
        if (!month.equals(timeline)) {
            timeline = month;
            build(month);
            allow(room);
        }
        bars.forEach(bar -> Widgets.mark(bar.node(), "picked", picks.isPicked(bar.item())));
        Optional<TimelineItem> picked =
                month.items().stream().filter(picks::isPicked).findFirst();
        caption.setText(picked.map(item -> item.description().replace("\n", " · "))
                .orElse("Outages and substitutions, in MW. Pick one to mark its hours."));
        wholeCaption.setText(caption.getText());
        track.setAccessibleText(caption.getText());
        Widgets.mark(caption, "picked", picked.isPresent());
        Widgets.reveal(clear, picked.isPresent());
        Widgets.reveal(legend, picked.isEmpty());
        track.requestLayout();
    }

    private void build(Timeline month) {
        List<Span> spans =
                month.items().stream().flatMap(item -> item.spans().stream()).toList();
        double largest = Math.max(1, spans.stream().mapToLong(Span::mw).max().orElse(0));
        bars.clear();
        for (int lane = 0; lane < month.lanes().size(); lane++) {
            for (TimelineItem item : month.lanes().get(lane)) {
                for (Span span : item.spans()) {
                    bars.add(new Bar(item, span, lane, bar(item, span, (int)
                            Math.max(1, Math.ceil(span.mw() / largest * SHADES)))));
                }
            }
        }
        dayNumbers.clear();
        IntStream.rangeClosed(1, month.month().lengthOfMonth())
                .forEach(day -> dayNumbers.add(Widgets.label(Integer.toString(day), "day-number")));
        track.getChildren().setAll(pickedDay);
        track.getChildren().addAll(dayNumbers);
        bars.forEach(bar -> track.getChildren().add(bar.node()));
        legend.getChildren()
                .setAll(spans.stream()
                        .map(Span::kind)
                        .distinct()
                        .sorted()
                        .map(kind -> Widgets.swatch(kind.title(), "span", Text.id(kind), "shade-2"))
                        .toList());
    }

    private Label bar(TimelineItem item, Span span, int shade) {
        Label bar = Widgets.label("", "span", Text.id(span.kind()), "shade-" + shade);
        bar.setId("span-" + Text.key(item.hours().name()));
        Widgets.tip(bar, item.description());
        bar.setOnMouseClicked(event -> {
            track.requestFocus();
            requireNonNull(marking).toggle(item);
        });
        return bar;
    }

    private int lanes() {
        return timeline == null ? 0 : timeline.lanes().size();
    }

    private double laneHeight() {
        return Math.min(LANE_HEIGHT, room / Math.max(1, lanes()));
    }

    private void place() {
        if (timeline == null || marking == null) {
            return;
        }
        double lane = laneHeight();
        double height = lanes() * lane;
        int picked = marking.month().position().date().getDayOfMonth();
        pickedDay.resizeRelocate(x(picked - 1), 0, x(picked) - x(picked - 1), height + AXIS_HEIGHT);
        for (int day = 0; day < dayNumbers.size(); day++) {
            dayNumbers.get(day).resizeRelocate(x(day), height, x(day + 1) - x(day), AXIS_HEIGHT);
        }
        for (Bar bar : bars) {
            double left = x(timeline.daysIn(bar.span().start()));
            double right = x(Math.max(
                    timeline.daysIn(bar.span().end()),
                    timeline.daysIn(bar.span().start().plus(Timeline.SHORTEST))));
            double width = Math.max(3, right - left - 1);
            bar.node().setText(lane < LEAST_LANE_WITH_TEXT ? "" : textWithin(bar, width));
            bar.node().resizeRelocate(left, Math.rint(bar.lane() * lane), width, Math.max(1, Math.floor(lane - 1)));
        }
    }

    private double x(double days) {
        return Math.rint(MonthChart.LEFT_MARGIN
                + days / dayNumbers.size() * (track.getWidth() - MonthChart.LEFT_MARGIN - MonthChart.RIGHT_MARGIN));
    }

    /** The fullest words that fit the bar, which may be none. */
    private static String textWithin(Bar bar, double width) {
        String number = Text.brief(Mw.value(bar.span().mw()));
        return Stream.of(bar.item().brief() + ", " + number + " MW", number + " MW", number)
                .filter(words -> Fonts.width(words, BAR_FONT) + (words.equals(number) ? 3 : 12) < width)
                .findFirst()
                .orElse("");
    }

    private void move(int by) {
        if (timeline == null || marking == null || timeline.lanes().isEmpty()) {
            return;
        }
        List<TimelineItem> items = timeline.items();
        int at = items.stream().map(marking::isPicked).toList().indexOf(true);
        marking.pick(items.get(Math.max(0, Math.min(items.size() - 1, at + by))));
    }
}
