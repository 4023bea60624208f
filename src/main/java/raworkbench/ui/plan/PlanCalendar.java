package raworkbench.ui.plan;

import java.util.List;
import java.util.stream.Collectors;
import raworkbench.app.plan.PlanRow;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.plan.SubstitutePlan;
import raworkbench.ui.model.CalendarDay;

/** A plan's month as a calendar: the MW to buy on each day, and those that are short. */
final class PlanCalendar {
    private PlanCalendar() {}

    static List<CalendarDay> of(PlanRow row) {
        SubstitutePlan plan = row.plan();
        long most = plan.days().stream().mapToLong(plan::paidFor).max().orElse(1);
        return plan.month().days().stream()
                .map(ResourceDay::date)
                .map(date -> {
                    double lost = plan.before().get(0).unavailableMw(date);
                    long bought = plan.paidFor(date);
                    String words = Product.SHOWN.stream()
                            .filter(product -> plan.mw(product, date) > 0)
                            .map(product -> "\nBuy " + Text.mw(plan.mw(product, date)) + " MW " + product.id())
                            .collect(Collectors.joining());
                    return new CalendarDay(
                            date,
                            bought == 0 ? "" : "Buy " + Text.mw(bought),
                            lost < 0.005 ? "" : Text.brief(lost) + " short",
                            Text.day(date)
                                    + (lost < 0.005
                                            ? ""
                                            : "\n" + Text.number(lost, 2) + " MW short without a substitute")
                                    + (date.isBefore(row.from()) ? "\nToo late to buy" : words),
                            date.isBefore(row.from()) ? CalendarDay.IDLE : (double) bought / most,
                            false);
                })
                .toList();
    }
}
