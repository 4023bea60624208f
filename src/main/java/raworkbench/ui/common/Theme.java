package raworkbench.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import com.sun.javafx.css.StyleManager;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Parent;
import raworkbench.chart.Palette;

/** Light or dark, for controls and charts alike. */
public enum Theme {
    LIGHT,
    DARK;

    public Palette palette() {
        return this == DARK ? Palette.DARK : Palette.LIGHT;
    }

    /** Reads the style sheet on any thread. JavaFX's public way would wait until JavaFX had started. */
    public void preload() {
        StyleManager.getInstance().setUserAgentStylesheets(List.of(styleSheet()));
    }

    private String styleSheet() {
        return (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    }

    public void apply(Parent root) {
        Application.setUserAgentStylesheet(styleSheet());
        Widgets.mark(root, "dark", this == DARK);
    }
}
