package raworkbench.ui.model.month;

import java.util.stream.Collectors;
import raworkbench.chart.MarkedHours;
import raworkbench.core.Text;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.cost.Cost;

/** One line of the list of what a charge was spent on. */
public record CostItem(Cost cost) implements Markable {
    @Override
    public String key() {
        Outage outage = cost.outage();
        return outage == null ? cost.product().id() + " " + cost.title() : Timeline.keyOf(outage);
    }

    /** The hours in which it lost MW. */
    @Override
    public MarkedHours hours() {
        return new MarkedHours(
                cost.title(),
                cost.days().stream()
                        .flatMap(day -> day.hours()
                                .slots()
                                .mapToObj(slot -> new MarkedHours.At(day.date(), day.market(), slot)))
                        .collect(Collectors.toSet()));
    }

    /** An outage without an ID is named by its start, which the detail gives more briefly. */
    public String name() {
        Outage outage = cost.outage();
        return (cost.kind().title() + " " + (outage == null ? "" : outage.outageId())).strip();
    }

    /** Gives its days, and an outage's nature of work. */
    public String detail() {
        Outage outage = cost.outage();
        return cost.span(Text::dayAndMonth) + (outage == null ? "" : ", " + Timeline.natureOf(outage));
    }
}
