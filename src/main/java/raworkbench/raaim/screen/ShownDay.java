package raworkbench.raaim.screen;

import java.time.LocalDate;
import java.util.List;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.ResourceMonth;

/** The most that a resource is assessed for in any hour of a day, and the most that is out. MW are millionths. */
public record ShownDay(LocalDate date, long generic, long flexible, long out) {
    public static List<ShownDay> of(ResourceMonth month) {
        long pmax = month.pmax();
        return month.days().stream()
                .map(day -> new ShownDay(
                        day.date(),
                        day.mostShown(Product.GENERIC),
                        day.mostShown(Product.FLEXIBLE),
                        day.most(hours -> slot -> Math.max(0, pmax - hours.get(Quantity.LIMIT, slot)))))
                .toList();
    }
}
