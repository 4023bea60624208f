package raworkbench.ui.model;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import raworkbench.app.help.Manual;
import raworkbench.app.operation.Operation;
import raworkbench.core.Product;

/**
 * Where the user is in a case. Every view reads it, so a day picked in one is picked in all.
 *
 * @param slot the picked hour, or {@link #ANY_HOUR} for the day's most telling one
 * @param step the step showing; below zero it counts from the end, so that it survives a change of day
 * @param choices what has been picked on the pages of operations: which one, its params, its table and row
 */
public record Position(
        Page page,
        String resource,
        LocalDate date,
        int slot,
        Product product,
        View view,
        int step,
        Map<String, String> choices) {
    private static final String CHOICE = "choice ";
    public static final int ANY_HOUR = -1;

    /** The choice that holds which step of the marked cost the Month page shows. It is empty while the month's own steps show. */
    public static final String COST_STEP = "cost step";

    /** The choice that holds the {@link DataView}. */
    public static final String DATA_VIEW = "data view";

    /** The choice that holds the key of the rule that the Rules page was last sent to. */
    public static final String RULE = "rule";

    /** Stands for "no day picked yet": no case can hold it. */
    static final LocalDate NO_DATE = LocalDate.EPOCH;

    static final Position START =
            new Position(Page.MONTH, "", NO_DATE, ANY_HOUR, Product.GENERIC, View.DAY, 0, Map.of());

    /** What the middle of the Month page shows. */
    public enum View {
        DAY,
        MONTH,
        HOURS,
        DAYS;

        public boolean isChart() {
            return this == DAY || this == MONTH;
        }
    }

    public YearMonth month() {
        return YearMonth.from(date);
    }

    public Position onPage(Page to) {
        return new Position(
                to,
                resource,
                date,
                slot,
                product,
                view,
                to == page ? step : to.operations().isEmpty() ? 0 : -1,
                choices);
    }

    public Position ofResource(String to) {
        return new Position(page, to, date, ANY_HOUR, product, view, step, choices);
    }

    public Position on(LocalDate day) {
        return on(day, day.equals(date) ? slot : ANY_HOUR);
    }

    public Position on(LocalDate day, int hour) {
        return new Position(page, resource, day, hour, product, view, step, choices);
    }

    public Position ofProduct(Product to) {
        return new Position(page, resource, date, to == product ? slot : ANY_HOUR, to, view, step, choices);
    }

    public Position viewing(View to) {
        return new Position(page, resource, date, slot, product, to, step, choices);
    }

    public Position atStep(int to) {
        return new Position(page, resource, date, slot, product, view, to, choices);
    }

    public String choice(String name) {
        return choices.getOrDefault(name, "");
    }

    public Position choosing(String name, String value) {
        Map<String, String> changed = new HashMap<>(choices);
        changed.put(name, value);
        return new Position(page, resource, date, slot, product, view, step, Map.copyOf(changed));
    }

    /** Without the choices, on any page, whose names end so. */
    Position forgetting(String ending) {
        Map<String, String> kept = new HashMap<>(choices);
        kept.keySet().removeIf(name -> name.endsWith(" " + ending));
        return new Position(page, resource, date, slot, product, view, step, Map.copyOf(kept));
    }

    public Position withoutCostSteps() {
        return choice(COST_STEP).isEmpty() ? this : choosing(COST_STEP, "");
    }

    /** The operation showing, on a page that has any. */
    public Optional<Operation> operation() {
        return page.operations().stream()
                .max(comparing(operation -> operation.name().equals(choice(page.name()))));
    }

    /** The index of the step showing, in a list of this many. */
    public int stepIndex(int steps) {
        return Math.max(0, Math.min(steps - 1, step < 0 ? steps + step : step));
    }

    Map<String, String> toSettings() {
        Map<String, String> settings = new HashMap<>(Map.of(
                "page",
                page.name(),
                "resource",
                resource,
                "date",
                date.toString(),
                "slot",
                Integer.toString(slot),
                "product",
                product.name(),
                "view",
                view.name(),
                "step",
                Integer.toString(step)));
        choices.forEach((name, value) -> settings.put(CHOICE + name, value));
        return settings;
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
                    Integer.parseInt(saved.getOrDefault("step", "")),
                    saved.entrySet().stream()
                            .filter(each -> each.getKey().startsWith(CHOICE))
                            .collect(toMap(each -> each.getKey().substring(CHOICE.length()), Map.Entry::getValue)));
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            return START;
        }
    }

    /** The page of the manual that is about what is showing. */
    public String manual() {
        return Manual.find(
                operation().map(operation -> Manual.about(operation.command())).orElseGet(() -> switch (page) {
                    case RULES -> "rules";
                    case DATA -> "tables";
                    default -> "window";
                }));
    }
}
