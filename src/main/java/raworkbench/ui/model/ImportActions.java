package raworkbench.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.importing.CheckedImport;
import raworkbench.app.importing.FolderNews;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.Incoming;
import raworkbench.app.mapping.ImportQuestions;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.store.StoredImport;
import raworkbench.table.mapping.Mapping;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/** Imports files and pasted rows from the window, with the questions that this may take, and keeps the saved mappings. */
public final class ImportActions {

    private final Workspace workspace;
    private final Cases cases;
    private final Tasks tasks;

    public ImportActions(Workspace workspace) {
        this.workspace = workspace;
        cases = workspace.cases();
        tasks = workspace.tasks();
    }

    /** What an import may need of the user. */
    public interface ImportDialogs {
        /** Shows what would change. {@code goOn} takes the answers and the rows to drop, and {@code asNext} takes a changed file as the next export. */
        void review(ImportReview review, BiConsumer<Answers, List<ImportChanges.Lacked>> goOn, Runnable asNext);

        /** Asks the refusal's questions. {@code assist} is given if the assistant could settle one of them instead. */
        void ask(Tasks.Failure refusal, Consumer<Answers> goOn, @Nullable Runnable assist);

        void assist(ImportAssistant assistant);

        /** Some cells were refused. {@code assist} tries again through the assistant, where words can be translated and rows left out. */
        void offerAssistant(Tasks.Failure refusal, Runnable assist);
    }

    /** Imports at once if every table is known, and otherwise through the assistant. With {@code everySheet}, known tables go through it too. */
    public void importInto(String caseName, Incoming incoming, boolean everySheet, ImportDialogs dialogs) {
        Runnable assist = everySheet ? null : () -> importInto(caseName, incoming, true, dialogs);
        Attempt direct = new Attempt(
                workspace,
                "Importing",
                caseName,
                dialogs,
                assist,
                (files, answers) -> incoming.check(files),
                this::showImported,
                failure -> offersAssistant(failure, assist, dialogs));
        Function<Progress, ImportAssistant> prepare = progress -> new ImportAssistant(
                ImportQuestions.about(incoming, everySheet, new SavedMappings(cases).all(), progress),
                tasks,
                importer(caseName, dialogs));
        tasks.run("Importing", prepare, assistant -> {
            if (assistant.count() > 0) {
                dialogs.assist(assistant);
            } else {
                direct.run(Consent.NONE);
            }
        });
    }

    private ImportAssistant.Importer importer(String caseName, ImportDialogs dialogs) {
        return (choices, done, refused) -> {
            Work work = (files, answers) -> choices.incoming()
                    .check(files.saving(choices.toSave(answers)).through(choices.mappings()));
            Runnable stored = () -> {
                done.run();
                showImported();
            };
            Predicate<Tasks.Failure> handled = failure -> {
                refused.accept(failure);
                return true;
            };
            new Attempt(workspace, "Importing", caseName, dialogs, null, work, stored, handled)
                    .run(Consent.NONE.and(choices.skipped()));
        };
    }

    private static boolean offersAssistant(Tasks.Failure refusal, @Nullable Runnable assist, ImportDialogs dialogs) {
        if (assist == null
                || !(refusal.offers(Remedy.Action.MAP_COLUMNS)
                        || refusal.problems().stream()
                                .anyMatch(problem -> !problem.column().isEmpty()))) {
            return false;
        }
        dialogs.offerAssistant(refusal, assist);
        return true;
    }

    /** Reads one of the open case's imports again. */
    public void reimport(StoredImport again, ImportDialogs dialogs) {
        workspace
                .loaded()
                .ifPresent(loaded -> new Attempt(
                                workspace,
                                "Re-importing",
                                loaded.stored().name(),
                                dialogs,
                                null,
                                (files, answers) -> files.checkAgain(List.of(again), List.of()),
                                workspace::sayWhatItHolds,
                                failure -> false)
                        .run(Consent.NONE));
    }

    /** Answers questions about the rows that the open case holds. */
    public void answer(Answers answers) {
        workspace.change(
                "Saving the answers",
                (opened, progress) -> {
                    cases.answer(opened.stored(), answers);
                    // This cannot be cancelled, because the window must show what the store now holds.
                    return OpenedCase.open(cases, opened.stored(), Progress.NONE);
                },
                () -> tasks.say("The answers are saved."));
    }

    private interface Work {
        CheckedImport run(ImportFiles files, Answers answers);
    }

    /**
     * What the user has said so far.
     *
     * @param changedFiles why files that the case holds would be replaced, if they would
     * @param next whether changed files are the next export instead
     * @param confirmed whether the changes have been seen and agreed to
     */
    private record Consent(
            Answers answers,
            List<Notice> changedFiles,
            boolean next,
            boolean confirmed,
            List<ImportChanges.Lacked> toDrop) {
        static final Consent NONE = new Consent(Answers.NONE, List.of(), false, false, List.of());

        Consent and(Answers more) {
            return new Consent(answers.and(more), changedFiles, next, false, toDrop);
        }

        ImportFiles givenTo(ImportFiles files) {
            ImportFiles answered = next ? files.answering(answers).asNext() : files.answering(answers);
            return changedFiles.isEmpty() ? answered : answered.replacing();
        }
    }

    /** How far an attempt got. A new case with nothing to ask has no changes worked out, since all of it is new. */
    private record Progressed(Optional<ImportReview> review, Optional<OpenedCase> stored) {}

    /** An import that is tried again each time that the user has answered what stopped it. {@code handled} sees the failures that no answer mends. */
    private record Attempt(
            Workspace workspace,
            String doing,
            String caseName,
            ImportDialogs dialogs,
            @Nullable Runnable assist,
            Work work,
            Runnable done,
            Predicate<Tasks.Failure> handled) {

        void run(Consent consent) {
            workspace.loadIfAny(
                    doing,
                    progress -> tryWith(consent, progress),
                    Progressed::stored,
                    reached -> {
                        if (reached.stored().isEmpty()) {
                            review(reached.review().orElseThrow(), consent);
                            return;
                        }
                        workspace.news().imported(reached.review().map(ImportReview::changes));
                        done.run();
                        if (!consent.toDrop().isEmpty()) {
                            new ImportActions(workspace).drop(consent.toDrop());
                        }
                    },
                    failure -> {
                        if (new Questions(failure.reasons()).unanswered() > 0) {
                            dialogs.ask(
                                    failure,
                                    more -> run(consent.and(more)),
                                    failure.offers(Remedy.Action.MAP_COLUMNS) ? assist : null);
                        } else if (failure.offers(Remedy.Action.REPLACE)
                                && consent.changedFiles().isEmpty()) {
                            run(new Consent(consent.answers(), failure.reasons(), consent.next(), false, List.of()));
                        } else {
                            return handled.test(failure);
                        }
                        return true;
                    });
        }

        private Progressed tryWith(Consent consent, Progress progress) {
            CheckedImport checked = work.run(
                    consent.givenTo(new ImportFiles(workspace.cases(), caseName, progress)), consent.answers());
            Optional<ImportReview> review =
                    checked.startsCase() && checked.questions().isEmpty()
                            ? Optional.empty()
                            : Optional.of(new ImportReview(
                                    checked.changes().get(), checked.questions(), consent.changedFiles()));
            return new Progressed(
                    review,
                    !consent.confirmed()
                                    && review.filter(ImportReview::isNeeded).isPresent()
                            ? Optional.empty()
                            : Optional.of(checked.store()));
        }

        /** Other answers than those that were assumed make other changes, which are shown in their turn if they replace anything. */
        private void review(ImportReview review, Consent consent) {
            dialogs.review(
                    review,
                    (answers, toDrop) -> run(new Consent(
                            consent.answers().and(answers),
                            consent.changedFiles(),
                            consent.next(),
                            review.assumed().stream().allMatch(answers::has),
                            toDrop)),
                    () -> run(new Consent(consent.answers(), List.of(), true, false, List.of())));
        }
    }

    /** Imports what is new in the open case's folders. */
    public void refresh(ImportDialogs dialogs) {
        workspace
                .loaded()
                .ifPresent(loaded ->
                        tasks.run("Looking for new files", progress -> FolderNews.of(cases, loaded.stored()), news -> {
                            if (news.files().isEmpty()) {
                                tasks.say("The case's folders hold nothing new.");
                            } else {
                                importInto(loaded.stored().name(), news, false, dialogs);
                            }
                        }));
    }

    /** Deletes earlier rows that a later export lacks. */
    public void drop(List<ImportChanges.Lacked> rows) {
        new RecordActions(workspace).save(all -> ImportChanges.drop(all, rows), () -> {
            workspace.news().dismissChanges();
            tasks.say("Dropped " + Text.count(rows.size(), "row")
                    + ". To bring one back, undo its correction on the Data page.");
        });
    }

    public void listMappings(Consumer<List<Mapping>> show) {
        tasks.run("Reading the mappings", progress -> new SavedMappings(cases).all(), show);
    }

    /** {@code show} gets those that are left. */
    public void deleteMapping(Mapping mapping, Consumer<List<Mapping>> show) {
        tasks.save(() -> new SavedMappings(cases).delete(mapping));
        listMappings(show);
    }

    private void showImported() {
        workspace.loaded().ifPresent(loaded -> {
            boolean onlyLoad = loaded.study().portfolio().resources().isEmpty()
                    && !loaded.rampMonths().isEmpty();
            if (onlyLoad
                    || (workspace.position().page() == Page.NET_LOAD
                            && loaded.rampMonths().isEmpty())) {
                workspace.show(onlyLoad ? Page.NET_LOAD : Page.MONTH);
            }
        });
        workspace.sayWhatItHolds();
    }
}
