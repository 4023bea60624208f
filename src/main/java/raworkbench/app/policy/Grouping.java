package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** A way to split a fleet's total. */
enum Grouping {
    MONTH("month", "month", "Months"),
    TECHNOLOGY("technology", "technology", "Technologies"),
    COORDINATOR("coordinator", "sc_id", "Coordinators");

    private static final Named NOT_GIVEN = new Named("", "Not given");

    private static final Named UNKNOWN = new Named("unknown", "Unknown");

    private final String noun;
    private final String column;
    private final String title;

    Grouping(String noun, String column, String title) {
        this.noun = noun;
        this.column = column;
        this.title = title;
    }

    static List<DetailLevel> levelsAfter(DetailLevel... first) {
        return Stream.concat(Stream.of(first), Stream.of(values()).map(Grouping::level))
                .toList();
    }

    DetailLevel level() {
        return new DetailLevel(noun, title);
    }

    Named of(Portfolio portfolio, String resourceId, YearMonth month) {
        ResourceRecords records = portfolio.get(resourceId);
        String technology = Text.id(records.traits().technology());
        String coordinator = records.schedulingCoordinator();
        return switch (this) {
            case MONTH -> new Named(month.toString(), Text.shortMonth(month));
            case TECHNOLOGY ->
                !records.hasKnownTechnology()
                        ? UNKNOWN
                        : new Named(technology, Text.capitalized(technology.replace('-', ' ')));
            case COORDINATOR -> coordinator.isEmpty() ? NOT_GIVEN : new Named(coordinator, coordinator);
        };
    }

    <T> ResultTable.Builder<T> addColumn(ResultTable.Builder<T> columns, Function<T, Named> group) {
        return columns.text(column, Text.capitalized(noun), group::apply);
    }

    /** The window leaves out a table that would only repeat the total. */
    <T> OutcomeTable<T> offered(OutcomeTable<T> table, Function<T, Named> group) {
        return table.items().stream().map(group).distinct().count() > 1 ? table : table.onlyForCommands();
    }

    /** Each group's change in dollars: months in their order, and other groups ranked. If none changes, it gives the words instead. */
    <T> Picture changes(
            String valueTitle,
            List<T> rows,
            @Nullable T picked,
            Function<T, Named> group,
            ToDoubleFunction<T> change,
            String whenNone) {
        String name = "By " + noun;
        if (rows.stream().allMatch(row -> change.applyAsDouble(row) == 0)) {
            return Picture.saying(name, whenNone);
        }
        if (this != MONTH) {
            return Picture.ranking(
                    name,
                    valueTitle,
                    rows,
                    picked,
                    row -> group.apply(row).title(),
                    change,
                    bars -> moreAndLess(bars, change));
        }
        return new Picture(
                name,
                () -> moreAndLess(
                        new Bars<>(
                                        "Month",
                                        valueTitle,
                                        rows,
                                        row -> group.apply(row).title())
                                .picking(picked),
                        change),
                rows);
    }

    static <T> Drawing moreAndLess(Bars<T> bars, ToDoubleFunction<T> change) {
        return bars.signed("Pays more", Hue.ORANGE, "Pays less", Hue.BLUE, change);
    }
}
