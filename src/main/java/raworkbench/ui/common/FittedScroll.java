package raworkbench.ui.common;

import javafx.scene.control.ScrollPane;

/** Scrolls up and down only, and asks for the height that its wrapped text takes at the width that it expects. */
class FittedScroll extends ScrollPane {
    private static final double MOST_HEIGHT = 460;

    FittedScroll(double width) {
        setPrefWidth(width);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(MOST_HEIGHT, Math.ceil(getContent().prefHeight(getPrefWidth())) + 4);
    }
}
