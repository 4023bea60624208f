package raworkbench.ui.model.assistant;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.mapping.Guess;
import raworkbench.app.mapping.SheetToMap;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.out.ResultTable;

/** What the user has said of one layout so far. */
public final class SheetAnswer {
    private static final int ROWS_SHOWN = 100;
    private static final int LINES_OFFERED = 12;
    private static final int LONGEST_NAME = 100;
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*");

    private final SheetToMap question;

    private final MappingDraft draft;
    private String name;
    private boolean remembered = true;
    private boolean skipped;

    private SheetAnswer(SheetToMap question, Guess start, boolean guessed, String name) {
        this.question = question;
        this.name = name;

        draft = new MappingDraft(question.sample(), start.mapping(), guessed);
        draft.doubt(start.doubts());
    }

    /** Starts from the saved mapping that reads the sheet, or from a guess under a name that is not {@code taken}. */
    static SheetAnswer first(SheetToMap question, List<String> taken) {
        return question.saved()
                .map(saved -> new SheetAnswer(question, new Guess(saved, List.of()), false, saved.name()))
                .orElseGet(() -> {
                    Guess guess = question.guess();
                    return new SheetAnswer(
                            question,
                            guess,
                            true,
                            Text.unused(Text.shortened(guess.mapping().name(), LONGEST_NAME), taken));
                });
    }

    public SheetToMap question() {
        return question;
    }

    public MappingDraft draft() {
        return draft;
    }

    /** The answer begun afresh, under the same name. It guesses, so it is called in the background. */
    SheetAnswer again(SheetToMap asked, Guess guess) {
        SheetAnswer next = new SheetAnswer(asked, guess, true, name);
        next.remembered = remembered;
        return next;
    }

    public String name() {
        return name;
    }

    public void rename(String typed) {
        name = typed.strip();
    }

    /** Whether the mapping is saved for later imports. */
    public boolean isRemembered() {
        return remembered;
    }

    public void remember(boolean wanted) {
        remembered = wanted;
    }

    boolean isSkipped() {
        return skipped;
    }

    void skip(boolean wanted) {
        skipped = wanted;
    }

    Mapping mapping() {
        return draft.mapping(name);
    }

    /** Its own mapping, and the saved ones that read other tables from the same sheet. */
    Stream<Mapping> allMappings() {
        return Stream.concat(Stream.of(mapping()), question.readers().stream().skip(1));
    }

    /** The first lines, any of which the user may name as the header. */
    public List<String> possibleHeaders() {
        SheetSample sample = question.sample();
        return sample.lines().stream()
                .limit(Math.min(sample.lines().size() - 1, sample.headerAt() + LINES_OFFERED))
                .map(line ->
                        "Line " + line.getKey().line() + ": " + Text.shortened(String.join(", ", line.getValue()), 32))
                .toList();
    }

    /** The file's name and the sheet's, without the folder. */
    public String title() {
        Place.Origin origin = question.sample().origin();
        return new Place.Origin(origin.file().replaceFirst("^.*[/\\\\]", ""), origin.sheet()).toString();
    }

    /** Why the user is asked, and how far to trust the guess. */
    public String advice() {
        int others = question.sheets().size() - 1;
        String alike = others == 0
                ? ""
                : " Your answer also holds for " + Text.count(others, "other sheet") + " with these headers.";
        if (question.sample().header().stream().anyMatch(DATE.asMatchPredicate())) {
            return "The line that is taken as the header holds a date. Pick another on the right, or cancel and bring the rows with their header."
                    + alike;
        }
        if (question.saved().isEmpty() && question.known()) {
            return "This is a known table, which can also be read as it is." + alike;
        }
        if (question.saved().isPresent()) {
            return "This is the saved mapping that reads it now." + alike;
        }
        return (draft.doubts().isEmpty()
                        ? "This is a guess from its headers and values. Check it against the rows on the right."
                        : "This is a guess, and it could not tell everything. Settle what is marked in yellow on the left.")
                + alike;
    }

    /** The first rows as they are written, each with its line. */
    public ResultTable firstRows() {
        SheetSample sample = question.sample();
        ResultTable.Builder<Map.Entry<Place, List<String>>> table = ResultTable.<Map.Entry<Place, List<String>>>of(
                        "sheet")
                .count("line", "Line", line -> line.getKey().line());
        IntStream.range(0, sample.header().size())
                .forEach(at -> table.text(
                        sample.header().get(at),
                        sample.header().get(at),
                        line -> at < line.getValue().size() ? line.getValue().get(at) : ""));
        return table.from(
                () -> sample.lines().stream().skip(sample.headerAt() + 1L).limit(ROWS_SHOWN));
    }
}
