package raworkbench.input.later;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.record.Dataset;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;

/**
 * Whether a later file's table takes the place of what earlier files said. It is asked by the file's checksum, so an
 * answer never covers next month's file of the same name.
 */
public record LaterQuestion(FilePart part) {

    /** The answer that leaves a file's rows as they were stored before format 5, so that its results stay. */
    public static final String AS_STORED = "as-stored";

    private static final int CHECKSUM_DIGITS = 12;

    /** The name that its answer is kept under. */
    public String key() {
        return replacing().key().toLowerCase(Locale.ROOT);
    }

    public Remedy.Answer replacing() {
        return answer("replace", "Replace the earlier");
    }

    public Remedy.Answer adding() {
        return answer("add", "Add them up");
    }

    private Remedy.Answer answer(String choice, String label) {
        return new Remedy.Answer(
                Answers.LATER, part.checksum().substring(0, CHECKSUM_DIGITS) + "/" + part.table(), choice, label);
    }

    boolean staysAsStored(Problems problems) {
        return problems.answers().has(answer(AS_STORED, ""));
    }

    /**
     * Without an answer the later file wins for now, and the question stays open.
     *
     * @param doubt why the answer that its mapping remembers may not hold for this file, or empty
     */
    Mapping.Later ask(
            Subject about, String fact, boolean mayAddUp, Supplier<String> doubt, Dataset data, Problems problems) {
        List<Remedy.Answer> offered = mayAddUp ? List.of(replacing(), adding()) : List.of(replacing());
        Optional<Remedy.Answer> remembered = data.mappingOf(part)
                .map(Mapping::later)
                .map(later -> later == Mapping.Later.ADD ? adding() : replacing())
                .filter(answer -> offered.contains(answer) && offered.stream().noneMatch(problems.answers()::has));
        String why = remembered.equals(Optional.of(replacing())) ? doubt.get() : "";
        if (why.isEmpty()) {
            remembered.ifPresent(answer -> problems.answering(problems.answers().and(Answers.of(answer))));
        }
        Notice question = NoticeKind.LATER_FILE
                .about(about.called(part.origin().subject().words()), (fact + " " + why).strip())
                .offering(offered);
        return problems.ask(question).equals(Optional.of(adding().choice()))
                ? Mapping.Later.ADD
                : Mapping.Later.REPLACE;
    }

    static String names(List<Place.Origin> files) {
        return Text.some(files.stream().map(file -> file.subject().words()).toList(), 3);
    }

    /** A doubt if an earlier file's dates go past this last day, or else empty. */
    static String endsEarlier(LocalDate last, List<Place.Origin> earlier, Function<Place.Origin, LocalDate> lastDay) {
        return earlier.stream()
                .filter(file -> lastDay.apply(file).isAfter(last))
                .findFirst()
                .map(file -> "Its dates end on " + last + ", before those of "
                        + file.subject().words() + ", so it may be the older file.")
                .orElse("");
    }
}
