package raworkbench.ui.month;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.ui.common.Widgets;

/** Availability on a scale that shows the dead band. The scale starts just below the lowest value on it. */
final class Gauge extends Region {
    private static final double TRACK_TOP = 7;
    private static final double TRACK_HEIGHT = 8;
    private static final double ROOM_FOR_WORDS = 175;

    private final Region charged = part("charged");
    private final Region band = part("band");
    private final Region paid = part("paid");
    private final Region ghost = part("ghost");
    private final Region needle = part("needle");
    private final Label start = Widgets.label("", "caption");
    private final Label bandLabel = Widgets.label("", "caption");
    private @Nullable Double value;
    private @Nullable Double imported;
    private double lower;
    private double upper;
    private double floor;
    private List<Double> periods = List.of();
    private List<Region> ticks = List.of();

    Gauge() {
        getStyleClass().add("gauge");
        getChildren().addAll(charged, band, paid, ghost, needle, start, bandLabel);
    }

    /** All are shares from 0 to 1. Each period has a tick. A needle whose share is null is not drawn. */
    void show(
            @Nullable Double share,
            @Nullable Double importedShare,
            double lowerShare,
            double upperShare,
            List<Double> periodShares) {
        periods = periodShares;
        getChildren().removeAll(ticks);
        ticks = periods.stream().map(each -> part("tick")).toList();
        getChildren().addAll(getChildren().indexOf(ghost), ticks);
        value = share;
        imported = importedShare;
        lower = lowerShare;
        upper = upperShare;
        double least = Math.min(
                lower, Math.min(Objects.requireNonNullElse(value, lower), Objects.requireNonNullElse(imported, lower)));
        floor = Math.max(0, Math.floor(periods.stream().reduce(least, Math::min) * 20 - 0.5) / 20);
        needle.setVisible(value != null);
        ghost.setVisible(imported != null);
        start.setText(Text.percent(floor, 0));

        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        charged.resizeRelocate(0, TRACK_TOP, x(lower), TRACK_HEIGHT);
        band.resizeRelocate(x(lower), TRACK_TOP, x(upper) - x(lower), TRACK_HEIGHT);
        paid.resizeRelocate(x(upper), TRACK_TOP, x(1.0) - x(upper), TRACK_HEIGHT);
        needle.resizeRelocate(x(value) - 2, TRACK_TOP - 5, 4, TRACK_HEIGHT + 10);
        ghost.resizeRelocate(x(imported) - 2, TRACK_TOP - 4, 4, TRACK_HEIGHT + 8);
        for (int at = 0; at < ticks.size(); at++) {
            ticks.get(at).resizeRelocate(x(periods.get(at)) - 1, TRACK_TOP - 2, 2, TRACK_HEIGHT + 4);
        }
        start.autosize();
        bandLabel.setText((lower == upper
                        ? ""
                        : (getWidth() < ROOM_FOR_WORDS ? "" : "dead band ") + Text.number(lower * 100) + "–")
                + Text.percent(upper, 4));
        bandLabel.autosize();
        double labels = TRACK_TOP + TRACK_HEIGHT + 5;
        start.relocate(0, labels);
        double left = Math.min(getWidth() - bandLabel.getWidth(), (x(lower) + x(upper) - bandLabel.getWidth()) / 2);
        bandLabel.relocate(Math.rint(Math.max(0, left)), labels);
        start.setVisible(left > start.getWidth() + 4);
    }

    private double x(@Nullable Double share) {
        return share == null ? 0 : Math.rint((share - floor) / (1 - floor) * getWidth());
    }

    private static Region part(String style) {
        return Widgets.styled(new Region(), style);
    }
}
