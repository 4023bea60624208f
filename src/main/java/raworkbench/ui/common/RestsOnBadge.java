package raworkbench.ui.common;

import javafx.scene.control.Label;
import raworkbench.core.RestsOn;

/** Says beside a figure what it rests on. It takes no room while that is the records. */
public final class RestsOnBadge extends Label {
    public RestsOnBadge() {
        this(RestsOn.RECORDS);
    }

    public RestsOnBadge(RestsOn restsOn) {
        getStyleClass().add("rests-on");
        setMinWidth(USE_PREF_SIZE);
        show(restsOn);
    }

    public void show(RestsOn restsOn) {
        Widgets.reveal(this, restsOn != RestsOn.RECORDS);
        if (isVisible() && !restsOn.title().equals(getText())) {
            setText(restsOn.title());
            setTooltip(Widgets.tooltip(restsOn.meaning()));
            setAccessibleHelp(restsOn.meaning());
            Widgets.mark(this, "forecast", restsOn == RestsOn.FORECAST);
        }
    }
}
