package raworkbench.app.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.table.Layout;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;

/**
 * A layout that the user is asked about, once for all the sheets that have it.
 *
 * @param sample the first of those sheets
 * @param inputs the names of the inputs that hold them
 * @param recognised the table that their header is known as, if it is
 * @param readers the saved mappings that read them now, one for each table that they give
 */
public record SheetToMap(
        SheetSample sample,
        List<Place.Origin> sheets,
        Set<String> inputs,
        Optional<Layout> recognised,
        List<Mapping> readers) {

    /** The saved mapping to start from, if one reads it now. */
    public Optional<Mapping> saved() {
        return readers.stream().findFirst();
    }

    /** Whether it would be read even with no answer. */
    public boolean known() {
        return recognised.isPresent() || !readers.isEmpty();
    }

    /** A table of ours that is recognised is not guessed at. */
    public Guess guess() {
        return recognised
                .filter(UnknownSheets.tables()::contains)
                .map(table -> UnknownSheets.guess(sample, table))
                .orElseGet(() -> UnknownSheets.guess(sample));
    }

    public boolean isReadBy(Mapping mapping) {
        return MappingMatch.of(mapping, sample).filter(MappingMatch::applies).isPresent();
    }

    /** The same sheets, with another of the sample's lines taken as the header. */
    public SheetToMap withHeaderAt(int at) {
        Map<Integer, List<String>> words = new HashMap<>();
        sample.words().forEach((column, known) -> {
            List<String> cells = sample.lines().stream()
                    .map(line ->
                            column < line.getValue().size() ? line.getValue().get(column) : "")
                    .toList();
            // Words from past the sample are kept, and those of the title and header are not.
            words.put(
                    column,
                    Stream.concat(
                                    cells.stream().skip(at + 1L),
                                    known.stream()
                                            .filter(word ->
                                                    !cells.subList(0, at + 1).contains(word)))
                            .distinct()
                            .toList());
        });
        return new SheetToMap(
                new SheetSample(sample.origin(), sample.delimiter(), sample.lines(), at, words, sample.whole()),
                sheets,
                inputs,
                recognised,
                readers);
    }
}
