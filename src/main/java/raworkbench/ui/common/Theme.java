package raworkbench.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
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

    public void apply(Parent root) {
        Fonts.load();
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        Widgets.mark(root, "dark", this == DARK);
    }
}
