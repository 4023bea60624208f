package raworkbench.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;

/** Looks among a sheet's first lines for the header of one of some layouts. */
public final class HeaderSearch {
    private static final int MOST_TITLE_LINES = 60;
    private static final double LACK_WEIGHT = 0.9;
    /** The layout with the most matching columns wins, so that a damaged table is not taken for a smaller one. */
    private static final Comparator<Table> BY_FIT = Comparator.comparingInt(Table::fit)
            .thenComparingInt(table -> -table.lacking().size());

    private final Sheet sheet;
    private final List<Layout> layouts;
    /** The best table of each line that is near any. */
    private final List<Table> tried = new ArrayList<>();

    private List<String> above = List.of();
    private int aboveLine;
    private int lines;

    private HeaderSearch(Sheet sheet, List<Layout> layouts) {
        this.sheet = sheet;
        this.layouts = layouts;
    }

    /** The table that the sheet's header is nearest to, if it is near any. It is that table only if it lacks nothing. */
    public static Optional<Table> nearest(Sheet sheet, List<Layout> layouts) {
        return nearest(sheet, layouts, MOST_TITLE_LINES);
    }

    /** The same, with the header among so many of the first lines. */
    public static Optional<Table> nearest(Sheet sheet, List<Layout> layouts, int mostLines) {
        List<Table> near = new ArrayList<>();
        for (Sheet reading : sheet.readings()) {
            HeaderSearch search = new HeaderSearch(reading, layouts);
            reading.read((place, line) -> search.goesOnAfter(place, line) && search.lines < mostLines);
            if (search.found().isPresent()) {
                return search.found();
            }
            near.addAll(search.tried);
        }
        return near.stream().max(BY_FIT);
    }

    /** The first of these that has just the columns of the sheet's first line. The later ones are not looked at. */
    public static Optional<Table> exact(Sheet sheet, Stream<Layout> layouts) {
        Sheet reading = sheet.readings().get(0);
        List<Table> found = new ArrayList<>();
        reading.read((place, line) -> {
            Map<String, Integer> keys = keysOf(line);
            layouts.map(layout -> new Table(new TableLines(reading, line, 0), layout, place, keys))
                    .filter(table -> table.fit() > 0
                            && table.lacking().isEmpty()
                            && table.unusedHeaders().isEmpty()
                            && !table.hasTallHeader())
                    .findFirst()
                    .ifPresent(found::add);
            return false;
        });
        return found.stream().findFirst();
    }

    private static Map<String, Integer> keysOf(List<String> cells) {
        List<String> names = Line.asShown(cells);
        Map<String, Integer> keys = new HashMap<>();
        for (int at = 0; at < names.size(); at++) {
            keys.putIfAbsent(Text.key(names.get(at)), at);
        }
        return keys;
    }

    private boolean goesOnAfter(Place place, List<String> line) {
        List<String> cells = completed(place, line);
        Map<String, Integer> keys = keysOf(cells);
        List<Table> near = layouts.stream()
                .map(layout -> new Table(new TableLines(sheet, cells, lines), layout, place, keys))
                .filter(table -> table.fit() > 0)
                .toList();
        // But a whole table with a stray column or two is not taken for a larger one that lacks as many.
        boolean anyWhole = near.stream().anyMatch(table -> table.lacking().isEmpty());
        near.stream()
                .max(
                        anyWhole
                                ? Comparator.<Table>comparingDouble(table -> table.fit()
                                        - LACK_WEIGHT * table.lacking().size())
                                : BY_FIT)
                .ifPresent(tried::add);
        lines++;
        // The lower of two merged rows has the names of both.
        return found().isEmpty() || Line.joinsBelow(cells);
    }

    /** In a header of two merged rows, a name may stand in the upper row alone, with a blank under it. */
    private List<String> completed(Place place, List<String> cells) {
        above = place.line() == aboveLine + 1
                        && above instanceof Line upper
                        && Line.joinsBelow(upper)
                        && cells instanceof Line lower
                        && lower.stream().anyMatch(text -> !text.isEmpty())
                ? lower.under(upper)
                : cells;
        aboveLine = place.line();
        return above;
    }

    private Optional<Table> found() {
        return tried.isEmpty()
                ? Optional.empty()
                : Optional.of(tried.get(tried.size() - 1))
                        .filter(table -> table.lacking().isEmpty());
    }
}
