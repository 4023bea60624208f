package raworkbench.app.mapping;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import raworkbench.core.Progress;
import raworkbench.input.OwnOutput;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.FormulaChoices;
import raworkbench.input.mapping.MappingGuess;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.Column;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;
import raworkbench.table.mapping.FormulaChoice;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;

/** Finds the sheets that need a mapping, and guesses one for each. */
public final class UnknownSheets {

    private UnknownSheets() {}

    /** The visible sheets with rows that are no known table. */
    public static List<SheetSample> in(List<Path> paths, Progress progress) {
        return samples(paths.stream().map(Input::of).toList(), progress, sheet -> isUnknown(sheet, List.of()));
    }

    static boolean isUnknown(Sheet sheet, List<Mapping> mappings) {
        return Mappings.of(mappings).matches(sheet).stream().noneMatch(MappingMatch::applies)
                && HeaderSearch.nearest(sheet, Tables.layouts())
                        .filter(table -> table.lacking().isEmpty())
                        .isEmpty();
    }

    /** Every visible sheet with rows. A known table can need a mapping too, as to leave out its cancelled rows. */
    public static List<SheetSample> all(List<Path> paths, Progress progress) {
        return samples(paths.stream().map(Input::of).toList(), progress, sheet -> true);
    }

    static List<SheetSample> samples(List<Input> inputs, Progress progress, Predicate<Sheet> wanted) {
        Problems problems = new Problems();
        try (Unpacker unpacker = new Unpacker(Limits.STANDARD, problems, progress)) {
            List<SheetSample> samples = inputs.stream()
                    .flatMap(input -> unpacker.open(input).stream())
                    .flatMap(document ->
                            document.sheets().stream().filter(sheet -> !OwnOutput.is(sheet, document.named())))
                    .filter(sheet -> !sheet.isHidden() && wanted.test(sheet))
                    .flatMap(sheet -> SheetSample.of(sheet).stream())
                    .toList();
            problems.refuseIfAny();
            return samples;
        }
    }

    /** The tables that a mapping can give. */
    public static List<Layout> tables() {
        return Mappings.layouts();
    }

    /** The one of them that a mapping names. */
    public static Layout table(String name) {
        return Mappings.layout(name).orElseThrow();
    }

    /** Whether the sheet very likely holds one of our tables. */
    public static boolean isPlausible(SheetSample sample) {
        return MappingGuess.of(sample).isPlausible();
    }

    /** The best guess, named after the file. */
    public static Guess guess(SheetSample sample) {
        return named(MappingGuess.of(sample), sample);
    }

    public static Guess guess(SheetSample sample, Layout table) {
        return named(MappingGuess.of(sample, table), sample);
    }

    private static Guess named(MappingGuess guess, SheetSample sample) {
        return new Guess(guess.mapping(name(sample)), guess.doubts());
    }

    /** The formulas that may give one of a table's columns from this sheet, the likeliest first. */
    public static List<FormulaChoice> formulaChoices(SheetSample sample, Layout table, Column column) {
        return FormulaChoices.of(sample, table, column);
    }

    /** A guess at our words for those under one of their headers. */
    public static Map<String, String> guessWords(SheetSample sample, String header, Column column) {
        return MappingGuess.words(header, sample.wordsUnder(header), column);
    }

    private static String name(SheetSample sample) {
        String file = sample.origin().file().replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w+$", "");
        return sample.origin().sheet().isEmpty()
                ? file
                : file + " " + sample.origin().sheet();
    }
}
