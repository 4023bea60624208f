package raworkbench.ui.common;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Headline figures side by side, in as many rows as it takes to show each one whole. */
public final class StatRows extends VBox {
    private static final double GAP = 8;

    private List<? extends Region> tiles = List.of();

    public StatRows() {
        super(GAP);
        setMinWidth(0);
        setPrefWidth(0);
        setMinHeight(USE_PREF_SIZE);
    }

    public void show(List<? extends Region> figures) {
        tiles = figures;
        arrange(Math.max(1, tiles.size()));
    }

    @Override
    protected void layoutChildren() {
        int across = Math.max(1, tiles.size());
        while (across > 1 && !fits(across)) {
            across--;
        }
        int rows = (tiles.size() + across - 1) / across;
        if (rows != getChildren().size() && getWidth() > 0) {
            int even = (tiles.size() + rows - 1) / rows;
            arrange(fits(even) ? even : across);
        }
        super.layoutChildren();
    }

    private boolean fits(int across) {
        return rows(across)
                .allMatch(row -> row.stream()
                                        .mapToDouble(tile -> tile.minWidth(-1) + GAP)
                                        .sum()
                                - GAP
                        <= getWidth());
    }

    private void arrange(int across) {
        getChildren()
                .setAll(rows(across)
                        .map(row -> new HBox(GAP, row.toArray(Node[]::new)))
                        .toList());
    }

    private Stream<List<? extends Region>> rows(int across) {
        return IntStream.iterate(0, from -> from < tiles.size(), from -> from + across)
                .mapToObj(from -> tiles.subList(from, Math.min(tiles.size(), from + across)));
    }
}
