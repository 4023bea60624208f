package raworkbench.ui.manual;

import java.net.URL;
import javafx.geometry.Orientation;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;

/** An image that shrinks to the width it is given, and is never enlarged. */
final class FittedImage extends Region {
    private final Image image;
    private final ImageView view;

    FittedImage(URL url, String description) {
        image = new Image(url.toExternalForm());
        view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setAccessibleText(description);
        getChildren().add(view);
        getStyleClass().add("manual-image");
        setMinWidth(0);
        setMaxWidth(image.getWidth());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return image.getWidth();
    }

    @Override
    protected double computePrefHeight(double width) {
        return image.getHeight() * (width < 0 ? 1 : Math.min(1, width / image.getWidth()));
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        view.relocate(snappedLeftInset(), snappedTopInset());
        view.setFitWidth(getWidth() - snappedLeftInset() - snappedRightInset());
        view.setFitHeight(getHeight() - snappedTopInset() - snappedBottomInset());
    }
}
