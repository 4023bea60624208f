package raworkbench.ui.model.month;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.cost.Costs;
import raworkbench.ui.model.MonthModel;
import raworkbench.ui.model.Position;

/** What the picked product's charge was spent on. While an item is explained, its steps follow the month's. */
public record CostList(Marking marking, List<CostItem> items) {
    /** The step that gives an item's share comes after the one that gives its lost MW-days. */
    private static final int SHARE_STEP = 1;

    /** Builds the list, and the marking that it shares with the timeline. */
    public static CostList of(MonthModel month, Timeline timeline) {
        List<CostItem> items = Costs.of(
                        month.loaded().assess().assessor(), month.whatIf().current())
                .stream()
                .filter(cost -> cost.product() == month.product())
                .map(CostItem::new)
                .toList();
        // The timeline's items come first, so that an outage marks all its hours wherever it was picked.
        List<Markable> among = Stream.<Markable>concat(timeline.items().stream(), items.stream())
                .toList();
        return new CostList(new Marking(month, among), items);
    }

    private MonthModel month() {
        return marking.month();
    }

    public boolean isCharged() {
        return !month().whatIf().current().charge(month().product()).isZero();
    }

    public String title() {
        Product product = month().product();
        return isCharged()
                ? "What the " + product.inWords() + " charge was spent on"
                : product.title() + " MW-days lost, at no charge";
    }

    /** Says why the list is empty, if it is. */
    public String whyEmpty() {
        RaaimRules rules = month().whatIf().current().rules();
        return Costs.applyTo(rules)
                ? "No " + month().product().inWords() + " MW were short this month."
                : Costs.whyNone(rules);
    }

    public Optional<CostItem> picked() {
        return items.stream().filter(marking::isPicked).findFirst();
    }

    /** The item whose steps are showing. */
    public Optional<CostItem> explained() {
        return picked().filter(item -> stepChoice().matches("\\d"));
    }

    /** The month's steps, and then those of the item that is explained. */
    public List<Step> steps() {
        return Stream.concat(
                        month().steps().stream(), explained().stream().flatMap(item -> item.cost().steps().stream()))
                .toList();
    }

    public int stepIndex() {
        return explained().isPresent() ? month().steps().size() + Integer.parseInt(stepChoice()) : month().stepIndex();
    }

    private String stepChoice() {
        return month().position().choice(Position.COST_STEP);
    }

    /** Marks an item's hours, and shows the step that gives its share, or its lost MW-days if there is no charge. */
    public void explain(CostItem item) {
        go(marking.positionOf(item).choosing(Position.COST_STEP, Integer.toString(isCharged() ? SHARE_STEP : 0)));
    }

    /** Explains an item, or lets go of it if it is being explained. */
    public void toggle(CostItem item) {
        if (explained().isPresent() && marking.isPicked(item)) {
            marking.clear();
        } else {
            explain(item);
        }
    }

    /** Going back to one of the month's own steps drops the item's, and keeps it marked. */
    public void showStep(int index) {
        int own = index - month().steps().size();
        if (own < 0) {
            month().showStep(index);
        } else {
            go(month().position().choosing(Position.COST_STEP, Integer.toString(own)));
        }
    }

    /** Goes to the day that a step is about. An item keeps its steps. */
    public void follow(Step.Focus focus) {
        if (explained().isPresent()) {
            go(month().position().on(focus.date()));
        } else {
            month().follow(focus);
        }
    }

    private void go(Position position) {
        month().workspace().go(position);
    }
}
