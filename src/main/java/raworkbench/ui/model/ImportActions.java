package raworkbench.ui.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.Incoming;
import raworkbench.app.mapping.ImportQuestions;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.store.StoredImport;
import raworkbench.table.mapping.Mapping;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/** Imports files and pasted rows from the window, with the questions that this may take, and keeps the saved mappings. */
public final class ImportActions {

    private final Workspace workspace;
    private final Cases cases;

    public ImportActions(Workspace workspace) {
        this.workspace = workspace;
        cases = workspace.cases();
    }

    /** What an import may need of the user. */
    public interface ImportDialogs {
        /** Going on would replace or drop rows that the case holds, as the reasons say. */
        void offerToReplace(List<Notice> reasons, Runnable replace);

        /** Asks the refusal's questions. {@code assist} is given if the assistant could settle one of them instead. */
        void ask(Tasks.Failure refusal, Consumer<Answers> goOn, @Nullable Runnable assist);

        void assist(ImportAssistant assistant);

        /** Some cells were refused. {@code assist} tries again through the assistant, where words can be translated and rows left out. */
        void offerAssistant(Tasks.Failure refusal, Runnable assist);
    }

    /** Imports at once if every table is known, and otherwise through the assistant. With {@code everySheet}, known tables go through it too. */
    public void importInto(String caseName, Incoming incoming, boolean everySheet, ImportDialogs dialogs) {
        Runnable assist = everySheet ? null : () -> importInto(caseName, incoming, true, dialogs);
        workspace
                .tasks()
                .run(
                        "Importing",
                        progress -> new ImportAssistant(
                                ImportQuestions.about(incoming, everySheet, new SavedMappings(cases).all(), progress),
                                workspace.tasks(),
                                (choices, done, refused) -> new Attempt(
                                                workspace,
                                                "Importing",
                                                caseName,
                                                dialogs,
                                                null,
                                                (files, answers, replacing) -> choices.incoming()
                                                        .addTo(
                                                                files.saving(choices.toSave(answers))
                                                                        .through(choices.mappings()),
                                                                replacing),
                                                () -> {
                                                    done.run();
                                                    showImported();
                                                },
                                                failure -> {
                                                    refused.accept(failure);
                                                    return true;
                                                })
                                        .run(choices.skipped(), false)),
                        assistant -> {
                            if (assistant.count() > 0) {
                                dialogs.assist(assistant);
                            } else {
                                new Attempt(
                                                workspace,
                                                "Importing",
                                                caseName,
                                                dialogs,
                                                assist,
                                                (files, answers, replacing) -> incoming.addTo(files, replacing),
                                                this::showImported,
                                                failure -> offersAssistant(failure, assist, dialogs))
                                        .run(Answers.NONE, false);
                            }
                        });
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
                                (files, answers, replacing) ->
                                        (replacing ? files.replacing() : files).reimport(List.of(again), List.of()),
                                workspace::sayWhatItHolds,
                                failure -> false)
                        .run(Answers.NONE, false));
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
                () -> workspace.tasks().say("The answers are saved."));
    }

    private interface Work {
        OpenedCase run(ImportFiles files, Answers answers, boolean replacing);
    }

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

        void run(Answers answers, boolean replacing) {
            workspace.load(
                    doing,
                    progress -> work.run(
                            new ImportFiles(workspace.cases(), caseName, progress).answering(answers),
                            answers,
                            replacing),
                    done,
                    failure -> {
                        if (new Questions(failure.reasons()).unanswered() > 0) {
                            dialogs.ask(
                                    failure,
                                    more -> run(answers.and(more), replacing),
                                    failure.offers(Remedy.Action.MAP_COLUMNS) ? assist : null);
                        } else if (failure.offers(Remedy.Action.REPLACE)) {
                            dialogs.offerToReplace(failure.reasons(), () -> run(answers, true));
                        } else {
                            return handled.test(failure);
                        }
                        return true;
                    });
        }
    }

    public void listMappings(Consumer<List<Mapping>> show) {
        workspace.tasks().run("Reading the mappings", progress -> new SavedMappings(cases).all(), show);
    }

    /** {@code show} gets those that are left. */
    public void deleteMapping(Mapping mapping, Consumer<List<Mapping>> show) {
        workspace.tasks().save(() -> new SavedMappings(cases).delete(mapping));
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
