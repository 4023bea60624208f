package raworkbench.table.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.table.Line;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;

/**
 * The first lines of a sheet that nobody has recognised, to guess a mapping from and to try one on.
 *
 * @param headerAt the position of the likeliest header among {@code lines}
 * @param words for each column that has few different values, all of them, from far more lines than are held
 * @param whole whether the sheet has no more lines than these
 */
public record SheetSample(
        Place.Origin origin,
        char delimiter,
        List<Map.Entry<Place, List<String>>> lines,
        int headerAt,
        Map<Integer, List<String>> words,
        boolean whole)
        implements Sheet {

    private static final int MOST_TITLE_LINES = 60;
    private static final int MOST_HELD = 2000;
    private static final int MOST_SEARCHED = 200_000;
    private static final int MOST_WORDS = 30;

    /** Empty if it has no line of two cells with a row beneath it. */
    public static Optional<SheetSample> of(Sheet sheet) {
        Sheet reading = Collections.max(
                sheet.readings(), Comparator.comparingLong(each -> usualWidth(first(each, MOST_TITLE_LINES))));
        List<Map.Entry<Place, List<String>>> lines = first(reading, MOST_HELD + 1);
        long width = usualWidth(lines);
        // A title is narrower than the rows beneath it, and a header is at least as wide.
        return IntStream.range(0, Math.min(lines.size() - 1, MOST_TITLE_LINES))
                .filter(at -> width > 1 && filled(lines.get(at).getValue()) >= Math.max(2, width - 1))
                .boxed()
                .findFirst()
                .map(at -> new SheetSample(
                        sheet.origin(),
                        reading.delimiter(),
                        lines.subList(0, Math.min(lines.size(), MOST_HELD)),
                        at,
                        words(reading, lines.get(at)),
                        lines.size() <= MOST_HELD));
    }

    /** The first lines that are not blank. */
    private static List<Map.Entry<Place, List<String>>> first(Sheet sheet, int most) {
        List<Map.Entry<Place, List<String>>> lines = new ArrayList<>();
        sheet.read((place, cells) -> filled(cells) == 0
                || (lines.add(Map.entry(place, cells instanceof Line ? cells : List.copyOf(cells)))
                        && lines.size() < most));
        return lines;
    }

    /** The median number of filled cells in a line. */
    private static long usualWidth(List<Map.Entry<Place, List<String>>> lines) {
        return lines.stream()
                .mapToLong(line -> filled(line.getValue()))
                .sorted()
                .skip(lines.size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static Map<Integer, List<String>> words(Sheet sheet, Map.Entry<Place, List<String>> header) {
        Map<Integer, Set<String>> seen = new HashMap<>();
        IntStream.range(0, header.getValue().size()).forEach(at -> seen.put(at, new LinkedHashSet<>()));
        sheet.read((place, cells) -> {
            if (place.line() > header.getKey().line() && filled(cells) > 1 && !cells.equals(header.getValue())) {
                seen.forEach((at, own) -> own.add(at < cells.size() ? cells.get(at) : ""));
                seen.values().removeIf(own -> own.size() > MOST_WORDS);
            }
            return !seen.isEmpty() && place.line() < MOST_SEARCHED;
        });
        return seen.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, own -> List.copyOf(own.getValue())));
    }

    public List<String> header() {
        return lines.get(headerAt).getValue();
    }

    public List<List<String>> rows() {
        return lines.stream().skip(headerAt + 1L).map(Map.Entry::getValue).toList();
    }

    /** The cells under a header that are not blank, in the rows that are held. */
    public List<String> cellsUnder(int position) {
        return rows().stream()
                .filter(row -> position < row.size() && filled(row) > 1)
                .map(row -> row.get(position))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Every value under a header, a blank too, or none if there are many. */
    public List<String> wordsUnder(String name) {
        return words.getOrDefault(header().indexOf(name), List.of());
    }

    @Override
    public void read(LineReader reader) {
        for (Map.Entry<Place, List<String>> line : lines) {
            if (!reader.accept(line.getKey(), line.getValue())) {
                return;
            }
        }
    }
}
