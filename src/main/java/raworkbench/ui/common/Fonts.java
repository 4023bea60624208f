package raworkbench.ui.common;

import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import raworkbench.chart.Typeface;

/** The program's font, for code that measures or draws text. The stylesheet names the same family. */
public final class Fonts {
    private static boolean loaded;

    private Fonts() {}

    public static Font regular(double size) {
        load();
        return Font.font(Typeface.FAMILY, size);
    }

    static Font bold(double size) {
        load();
        return Font.font(Typeface.FAMILY, FontWeight.BOLD, size);
    }

    public static double width(String text, Font font) {
        Text measured = new Text(text);
        measured.setFont(font);
        return measured.getLayoutBounds().getWidth();
    }

    /** JavaFX silently takes the platform's font for a family that is not loaded yet. */
    static synchronized void load() {
        if (!loaded) {
            loaded = true;
            for (Typeface face : Typeface.values()) {
                Font.loadFont(face.open(), 0);
            }
        }
    }
}
