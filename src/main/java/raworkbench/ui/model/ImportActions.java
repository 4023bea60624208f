package raworkbench.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.EarlierVersionException;
import raworkbench.app.cases.ImportFiles;
import raworkbench.app.cases.Incoming;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.mapping.ImportQuestions;
import raworkbench.table.mapping.Mapping;
import raworkbench.ui.model.assistant.ImportAssistant;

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
        /** The case holds an earlier version of a file, as {@code situation} says. */
        void offerToReplace(String situation, Runnable replace);

        void assist(ImportAssistant assistant);

        /** Some cells were refused. {@code assist} tries again through the assistant, where words can be translated and rows left out. */
        void offerAssistant(Tasks.Failure refusal, Runnable assist);
    }

    /** Imports at once if every table is known, and otherwise through the assistant. With {@code everySheet}, known tables go through it too. */
    public void importInto(String caseName, Incoming incoming, boolean everySheet, ImportDialogs dialogs) {
        workspace
                .tasks()
                .run(
                        "Importing",
                        progress -> new ImportAssistant(
                                ImportQuestions.about(incoming, everySheet, new SavedMappings(cases).all(), progress),
                                workspace.tasks(),
                                (answers, done, refused) -> store(caseName, answers, false, dialogs, done, failure -> {
                                    refused.accept(Tasks.Failure.of("Importing", failure));
                                    return true;
                                })),
                        assistant -> {
                            if (assistant.count() > 0) {
                                dialogs.assist(assistant);
                            } else {
                                store(
                                        caseName,
                                        new ImportAssistant.Answers(incoming, List.of(), List.of()),
                                        false,
                                        dialogs,
                                        () -> {},
                                        failure -> {
                                            Tasks.Failure refusal = Tasks.Failure.of("Importing", failure);
                                            boolean mayHelp = !everySheet
                                                    && refusal.problems().stream()
                                                            .anyMatch(problem -> !problem.column()
                                                                    .isEmpty());
                                            if (mayHelp) {
                                                dialogs.offerAssistant(
                                                        refusal, () -> importInto(caseName, incoming, true, dialogs));
                                            }
                                            return mayHelp;
                                        });
                            }
                        });
    }

    private void store(
            String caseName,
            ImportAssistant.Answers answers,
            boolean replacing,
            ImportDialogs dialogs,
            Runnable done,
            Predicate<Throwable> handled) {
        workspace.load(
                "Importing",
                progress -> Optional.of(answers.incoming()
                        .addTo(
                                new ImportFiles(cases, caseName, progress)
                                        .saving(answers.toSave())
                                        .through(answers.mappings()),
                                replacing)),
                () -> {
                    done.run();
                    showImported();
                },
                failure -> {
                    if (failure instanceof EarlierVersionException earlier) {
                        dialogs.offerToReplace(
                                earlier.situation(), () -> store(caseName, answers, true, dialogs, done, handled));
                        return true;
                    }
                    return handled.test(failure);
                });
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
