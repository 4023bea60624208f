package raworkbench.ui.model.month;

import raworkbench.chart.MarkedHours;

/** Something of a month that can be picked, so that the charts mark its hours. */
public interface Markable {
    /** Tells it from the month's others. An outage has the same key in the timeline and among the costs. */
    String key();

    MarkedHours hours();
}
