package raworkbench.ui.model.assistant;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.importing.Incoming;
import raworkbench.app.mapping.ImportQuestions;
import raworkbench.app.mapping.MappingPreview;
import raworkbench.app.mapping.SheetToMap;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.table.Layout;
import raworkbench.table.Problem;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.model.task.Tasks;

/** Walks the user through the layouts of one import. Nothing is stored until the last is answered, and then all is, or nothing. */
public final class ImportAssistant {

    /**
     * What to import, and the mappings to read it through.
     *
     * @param kept those to save for later imports, each with the headers that it does not use
     * @param skipped the sheets to leave out
     */
    public record Choices(Incoming incoming, List<Mapping> mappings, Map<Mapping, List<String>> kept, Answers skipped) {
        /** A column that the user has said to leave out is not asked about in later files. */
        public List<Mapping> toSave(Answers given) {
            return kept.entrySet().stream()
                    .map(each -> ignoring(
                            each.getKey(),
                            each.getValue().stream().filter(header -> given.has(Problems.ignoring(header)))))
                    .toList();
        }

        private static Mapping ignoring(Mapping mapping, Stream<String> headers) {
            return mapping.withIgnore(
                    Stream.concat(mapping.ignore().stream(), headers).distinct().toList());
        }
    }

    /** Stores an import in the background. */
    @FunctionalInterface
    public interface Importer {
        void store(Choices choices, Runnable done, Consumer<Tasks.Failure> refused);
    }

    /** What has changed, so that the view redraws no more than it must. */
    public enum Change {
        SHEET,
        PREVIEW,
        IMPORTING,
        FINISHED
    }

    private static final MappingPreview NOTHING = failed(List.of());

    private final ImportQuestions questions;
    private final Tasks tasks;
    private final Importer importer;
    private final List<SheetAnswer> answers = new ArrayList<>();
    private Consumer<Change> listener = change -> {};
    private int position;
    private MappingPreview preview = NOTHING;
    private Runnable cancelPreview = () -> {};

    private Optional<Tasks.Failure> refusal = Optional.empty();

    /** It guesses at each sheet, so it is made in the background. */
    public ImportAssistant(ImportQuestions questions, Tasks tasks, Importer importer) {
        this.questions = questions;
        this.tasks = tasks;
        this.importer = importer;
        List<String> taken =
                new ArrayList<>(questions.saved().stream().map(Mapping::name).toList());
        for (SheetToMap question : questions.sheets()) {
            SheetAnswer answer = SheetAnswer.first(question, taken);
            answers.add(answer);
            taken.add(answer.name());
        }
    }

    public void start(Consumer<Change> onChange) {
        listener = onChange;
        show(0);
    }

    public int count() {
        return answers.size();
    }

    public int position() {
        return position;
    }

    public boolean isLast() {
        return position == answers.size() - 1;
    }

    public SheetAnswer sheet() {
        return answers.get(position);
    }

    public MappingPreview preview() {
        return preview;
    }

    /** Why the whole import was refused, until the user changes something. */
    public Optional<Tasks.Failure> refusal() {
        return refusal;
    }

    /** Guesses afresh, for another table. */
    public void chooseTable(Layout table) {
        guessAgain(sheet -> sheet.again(
                sheet.question(), UnknownSheets.guess(sheet.question().sample(), table)));
    }

    /** Guesses afresh, with the line at this position as the header. */
    public void chooseHeader(int at) {
        guessAgain(sheet -> {
            SheetToMap moved = sheet.question().withHeaderAt(at);
            return sheet.again(moved, moved.guess());
        });
    }

    private void guessAgain(UnaryOperator<SheetAnswer> guess) {
        int at = position;
        SheetAnswer before = sheet();
        tasks.run("Guessing", progress -> guess.apply(before), after -> {
            answers.set(at, after);
            refusal = Optional.empty();
            show(at);
        });
    }

    /** Corrects the mapping. The preview follows. */
    public void edit(Consumer<MappingDraft> correction) {
        correction.accept(sheet().draft());
        refusal = Optional.empty();
        askForPreview();
    }

    /** Why the mapping cannot have its name, if it cannot. Another mapping is never lost to a slip of the name. */
    public Optional<String> nameFault() {
        SheetAnswer sheet = sheet();
        if (sheet.name().isEmpty()) {
            return Optional.of("Give the mapping a name.");
        }
        Stream<String> saved = questions.saved().stream()
                .filter(old -> sheet.isRemembered() && !sheet.question().saved().equals(Optional.of(old)))
                .map(Mapping::name);
        Stream<String> earlier = answers.stream()
                .limit(position)
                .filter(other -> !other.isSkipped() && !other.mapping().isSameAs(sheet.mapping()))
                .map(SheetAnswer::name);
        return Stream.concat(saved, earlier)
                .filter(sheet.name()::equalsIgnoreCase)
                .findFirst()
                .map(taken -> "Another mapping has this name.");
    }

    /** Problems in rows do not bar the way, since only the whole import can judge them by the case's rules. */
    public boolean canAccept() {
        return sheet().draft().lacks().isEmpty()
                && sheet().draft().doubts().isEmpty()
                && nameFault().isEmpty();
    }

    public void accept() {
        if (canAccept()) {
            goOn(false);
        }
    }

    public void skip() {
        goOn(true);
    }

    public void back() {
        show(Math.max(0, position - 1));
    }

    /** Stops a preview, or an import that is not yet stored. */
    public void cancel() {
        tasks.cancel();
        listener.accept(Change.FINISHED);
    }

    private void goOn(boolean skipped) {
        sheet().skip(skipped);
        if (isLast()) {
            finish();
        } else {
            show(position + 1);
        }
    }

    private void finish() {
        List<SheetAnswer> mapped =
                answers.stream().filter(answer -> !answer.isSkipped()).toList();
        Optional<Incoming> left =
                questions.toImport(mapped.stream().map(SheetAnswer::question).toList());
        if (left.isEmpty()) {
            tasks.say("Nothing was imported.");
            listener.accept(Change.FINISHED);
            return;
        }
        Set<String> inputs = new HashSet<>(questions.readable());
        mapped.forEach(answer -> inputs.addAll(answer.question().inputs()));
        for (SheetAnswer other : answers) {
            Optional<SheetAnswer> reaching = mapped.stream()
                    .filter(answer -> other.question().isReadBy(answer.mapping()))
                    .findFirst();
            if (other.isSkipped()
                    && other.question().known()
                    && reaching.isPresent()
                    && !Collections.disjoint(inputs, other.question().inputs())) {
                refuse(new Tasks.Failure(
                        "Importing",
                        other.title() + " cannot be read as it is, since it has all the headers that the mapping "
                                + reaching.get().name() + " reads. Take it out of the import, or map it too."));
                return;
            }
        }
        refusal = Optional.empty();
        importer.store(
                new Choices(
                        left.get(),
                        mapped.stream().flatMap(SheetAnswer::allMappings).toList(),
                        mapped.stream()
                                .filter(SheetAnswer::isRemembered)
                                .collect(toMap(
                                        SheetAnswer::mapping,
                                        answer -> answer.draft().unusedHeaders(),
                                        (first, again) -> first,
                                        LinkedHashMap::new)),
                        skipped()),
                () -> listener.accept(Change.FINISHED),
                this::refuse);
        listener.accept(Change.IMPORTING);
    }

    /** A known table that the user passed over is read as it is. */
    private Answers skipped() {
        return answers.stream()
                .filter(answer -> answer.isSkipped() && !answer.question().known())
                .flatMap(answer -> answer.question().sheets().stream())
                .map(sheet -> Answers.of(Answers.skipping(sheet.toString())))
                .reduce(Answers.NONE, Answers::and);
    }

    /** Goes back to the first sheet that is to blame, with every choice kept. */
    private void refuse(Tasks.Failure failure) {
        List<Problem> problems =
                failure.problems().isEmpty() ? List.of(new Problem("", "", "", failure.why())) : failure.problems();
        refusal = Optional.of(
                new Tasks.Failure(failure.doing(), failure.reasons(), problems, Math.max(1, failure.count())));
        int blamed = position;
        for (int at = answers.size() - 1; at >= 0; at--) {
            List<Place.Origin> sheets = answers.get(at).question().sheets();
            List<Problem> own = problems.stream()
                    .filter(problem ->
                            sheets.stream().anyMatch(sheet -> problem.where().startsWith(sheet.toString())))
                    .toList();
            answers.get(at).draft().learnWords(own);
            blamed = own.isEmpty() ? blamed : at;
        }
        show(blamed);
    }

    private void show(int at) {
        position = at;
        preview = NOTHING;
        listener.accept(Change.SHEET);
        askForPreview();
    }

    private void askForPreview() {
        cancelPreview.run();

        List<String> lacks = sheet().draft().lacks();
        if (!lacks.isEmpty()) {
            showPreview(failed(lacks));
            return;
        }
        SheetSample sample = sheet().question().sample();
        Mapping mapping = sheet().mapping();
        cancelPreview = tasks.attempt(
                "Trying the mapping",
                progress -> MappingPreview.of(sample, mapping),
                this::showPreview,
                why -> why.ifPresent(failure -> showPreview(failed(List.of(failure.why())))));
    }

    private void showPreview(MappingPreview arrived) {
        preview = arrived;
        listener.accept(Change.PREVIEW);
    }

    private static MappingPreview failed(List<String> reasons) {
        return new MappingPreview(
                new ResultTable("", List.of(), Stream::empty),
                0,
                reasons.stream().map(reason -> new Problem("", "", "", reason)).toList(),
                List.of());
    }

    /** The preview's notices, with their unused columns in place of the mapping's name. */
    public List<Notice> notices() {
        List<String> unused = sheet().draft().unusedHeaders();
        return Stream.concat(
                        preview.notices().stream()
                                .filter(notice -> notice.kind() != NoticeKind.MAPPED
                                        && notice.kind() != NoticeKind.UNUSED_COLUMNS),
                        unused.isEmpty()
                                ? Stream.empty()
                                : Stream.of(NoticeKind.UNUSED_COLUMNS.of("Not used: " + Text.some(unused, 8) + ".")))
                .toList();
    }
}
