package raworkbench.ui.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import raworkbench.raaim.Product;

/**
 * Where the user is in a case. Every view reads it, so a day picked in one is picked in all.
 *
 * @param slot the picked hour, or {@link #ANY_HOUR} for the day's most telling one
 * @param step the step showing; below zero it counts from the end, so that it survives a change of day
 */
public record Position(Page page, String resource, LocalDate date, int slot, Product product, View view, int step) {
    public static final int ANY_HOUR = -1;

    /** Stands for "no day picked yet": no case can hold it. */
    static final LocalDate NO_DATE = LocalDate.EPOCH;

    static final Position START = new Position(Page.MONTH, "", NO_DATE, ANY_HOUR, Product.GENERIC, View.DAY, 0);

    /** What the middle of the Month page shows. */
    public enum View {
        DAY,
        MONTH,
        HOURS,
        DAYS
    }

    public YearMonth month() {
        return YearMonth.from(date);
    }

    public Position onPage(Page to) {
        return new Position(to, resource, date, slot, product, view, to == page ? step : 0);
    }

    public Position ofResource(String to) {
        return new Position(page, to, date, ANY_HOUR, product, view, step);
    }

    public Position on(LocalDate day) {
        return on(day, day.equals(date) ? slot : ANY_HOUR);
    }

    public Position on(LocalDate day, int hour) {
        return new Position(page, resource, day, hour, product, view, step);
    }

    public Position ofProduct(Product to) {
        return new Position(page, resource, date, to == product ? slot : ANY_HOUR, to, view, step);
    }

    public Position viewing(View to) {
        return new Position(page, resource, date, slot, product, to, step);
    }

    public Position atStep(int to) {
        return new Position(page, resource, date, slot, product, view, to);
    }

    /** The index of the step showing, in a list of this many. */
    public int stepIndex(int steps) {
        return Math.max(0, Math.min(steps - 1, step < 0 ? steps + step : step));
    }

    Map<String, String> toSettings() {
        return Map.of(
                "page", page.name(),
                "resource", resource,
                "date", date.toString(),
                "slot", Integer.toString(slot),
                "product", product.name(),
                "view", view.name(),
                "step", Integer.toString(step));
    }

    /** A position that cannot be read, as one from another version, is no reason to refuse the case. */
    static Position fromSettings(Map<String, String> saved) {
        try {
            return new Position(
                    Page.valueOf(saved.getOrDefault("page", "")),
                    saved.getOrDefault("resource", ""),
                    LocalDate.parse(saved.getOrDefault("date", "")),
                    Integer.parseInt(saved.getOrDefault("slot", "")),
                    Product.valueOf(saved.getOrDefault("product", "")),
                    View.valueOf(saved.getOrDefault("view", "")),
                    Integer.parseInt(saved.getOrDefault("step", "")));
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            return START;
        }
    }
}
