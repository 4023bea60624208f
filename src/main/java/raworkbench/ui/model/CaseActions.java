package raworkbench.ui.model;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.export.ExportCase;
import raworkbench.app.export.Targets;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.Sample;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.app.study.Assess;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.Sender;
import raworkbench.core.statement.StatementLine;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.out.Output;
import raworkbench.ui.model.task.Tasks;

/** What a user can do to cases from the window. */
public final class CaseActions {
    private final Workspace workspace;
    private final Cases cases;
    private final Tasks tasks;

    public CaseActions(Workspace workspace) {
        this.workspace = workspace;
        cases = workspace.cases();
        tasks = workspace.tasks();
    }

    public void open(StoredCase stored) {
        workspace.load("Opening " + stored.name(), progress -> OpenedCase.open(cases, stored, progress), () -> {});
    }

    public void open(Sample sample, Page page) {
        workspace.load("Opening the sample", progress -> sample.open(cases, progress), () -> workspace.show(page));
    }

    public void create(String name) {
        workspace.load(
                "Making the case",
                progress -> OpenedCase.open(cases, cases.create(name), progress),
                () -> workspace.show(Page.DATA));
    }

    /** Tries each assumed rule the other way, in the months that the page shows. {@code show} gets those that move a charge, the largest first. */
    public void tryAssumptions(Consumer<List<Notice>> show) {
        workspace.loaded().ifPresent(loaded -> {
            Assess assess =
                    (workspace.includesEdits() ? loaded.cache() : loaded.cache().unedited()).assess();
            List<Assess.Key> keys = assess.keys(loaded.selection(workspace.position())).stream()
                    .filter(key -> assess.canAssess(key.month()))
                    .toList();
            tasks.run(
                    "Trying the assumed rules",
                    progress -> progress.map("Trying the assumed rules", keys, assess::assumptions).stream()
                            .flatMap(List::stream)
                            .sorted(comparing((Notice notice) -> requireNonNullElse(notice.effect(), Money.ZERO)
                                            .abs())
                                    .reversed())
                            .toList(),
                    show);
        });
    }

    public void remove(StoredImport removed) {
        change("Removing the import", (opened, progress) -> {
            new ImportFiles(cases, opened.stored().name(), progress).remove(List.of(removed));
            // This cannot be cancelled, because the window must show what the store now holds.
            return OpenedCase.open(cases, opened.stored(), Progress.NONE);
        });
    }

    public void rename(String name) {
        change("Renaming the case", (opened, progress) -> opened.renamed(cases.rename(opened.stored(), name)));
    }

    public void delete() {
        workspace.loaded().ifPresent(loaded -> {
            workspace.forget();
            workspace.load(
                    "Deleting the case",
                    progress -> {
                        cases.delete(loaded.stored());
                        return cases.all().stream()
                                .findFirst()
                                .map(next -> OpenedCase.open(cases, next, Progress.NONE))
                                .orElse(null);
                    },
                    () -> {});
        });
    }

    public void openFile(Path file) {
        workspace.load(
                "Opening " + file.getFileName(),
                progress -> OpenedCase.open(
                        cases, CaseFiles.open(cases, file, progress).get(0), Progress.NONE),
                workspace::sayWhatItHolds);
    }

    /** Refuses a file that must not be written. It reads the store, so it belongs in a task. */
    public void checkTarget(Path file, List<String> extensions) {
        Targets.NONE.check(file, extensions, cases);
    }

    /** Saves one case to a file, or the whole store if the case is null. */
    public void saveFile(@Nullable StoredCase only, Path file) {
        tasks.run("Saving " + file.getFileName(), progress -> {
            CaseFiles.save(cases, only, file, progress);
            return "Saved " + file;
        });
    }

    /** The open case is let go first, so that nothing of it is saved to the restored store. {@code tell} hears a title and what happened. */
    public void restore(Path backup, BiConsumer<String, String> tell) {
        workspace.stop();
        tasks.attempt(
                "Restoring",
                progress -> CaseFiles.restore(cases, backup, progress),
                outcome -> {
                    workspace.start();
                    tell.accept("The backup is restored", outcome);
                },
                why -> {
                    why.ifPresent(failure -> tell.accept("Nothing was restored", failure.why()));
                    workspace.start();
                });
    }

    public void export(Path target) {
        workspace
                .loaded()
                .ifPresent(loaded -> tasks.run(
                        "Exporting",
                        progress -> "Wrote "
                                + Text.count(
                                        ExportCase.export(
                                                        cases, loaded.stored(), target, Output.Mark.FOR_EXCEL, progress)
                                                .size(),
                                        "file")
                                + " to " + target));
    }

    /** Sets it in the scenario being edited, or else for the case. */
    public void setRule(RuleValue value) {
        workspace
                .editedScenario()
                .ifPresentOrElse(
                        scenario -> saveScenario(scenario.with(List.of(value))),
                        () -> changeRules(own -> Cases.withRules(own, List.of(value))));
    }

    /** Sets a value that a notice offered, and says where to take it back. */
    public void adopt(RuleValue value) {
        setRule(value);
        tasks.aside(() -> value, saved -> {
            if (workspace.study().rulebook().changes().stream()
                    .anyMatch(rule ->
                            rule.key().equals(saved.key()) && rule.value().equals(saved.value()))) {
                tasks.say("“" + saved.key().label() + "” is set for " + saved.spanText()
                        + ". The Rules page can remove it.");
            }
        });
    }

    public void removeRule(RuleValue value) {

        workspace
                .editedScenario()
                .filter(scenario -> scenario.changes().contains(value))
                .ifPresentOrElse(
                        scenario -> saveScenario(scenario.without(value)),
                        () -> changeRules(values -> values.stream()
                                .filter(other -> !other.equals(value))
                                .toList()));
    }

    public void workUnder(String scenario) {
        workUnder(scenario, () -> {});
    }

    void workUnder(String scenario, Runnable after) {
        changeScenarios(() -> scenario, after);
    }

    public void createScenario(String name) {
        workspace.show(Page.RULES);
        saveScenario(new Scenario(name, List.of()));
    }

    /** Changes a scenario as the store has it, or else this one, and goes on working under the same rules. */
    void editScenario(Scenario unsaved, UnaryOperator<Scenario> edit, Runnable after) {
        workspace.change(
                "Changing the scenario",
                (opened, progress) -> {
                    new SavedScenarios(cases)
                            .save(edit.apply(opened.saved().scenarios().stream()
                                    .filter(saved -> saved.name().equals(unsaved.name()))
                                    .findFirst()
                                    .orElse(unsaved)));
                    return opened.with(cases.saved(opened.stored()));
                },
                after);
    }

    /** A scenario that is not in the store is copied. If the case is worked under it, it goes on under the new name. */
    void renameScenario(Scenario old, String name, Runnable after) {
        boolean workedUnder = workspace.study().layers().scenario().equals(old);
        workspace.change(
                "Naming the scenario",
                (opened, progress) -> {
                    new SavedScenarios(cases).rename(old, name);
                    if (workedUnder) {
                        cases.saveSettings(opened.stored(), Map.of(Cases.SCENARIO, name));
                    }
                    return opened.with(cases.saved(opened.stored()));
                },
                after);
    }

    public void importScenarios(Path file) {
        changeScenarios(() -> new SavedScenarios(cases).importFrom(file).get(0).name());
    }

    public void deleteScenario(Scenario scenario) {
        changeScenarios(() -> {
            new SavedScenarios(cases).delete(scenario.name());
            return "";
        });
    }

    private void saveScenario(Scenario scenario) {
        changeScenarios(() -> {
            new SavedScenarios(cases).save(scenario);
            return scenario.name();
        });
    }

    /** {@code work} gives the name of the scenario to work under afterwards. */
    private void changeScenarios(Supplier<String> work) {
        changeScenarios(work, () -> {});
    }

    /** {@code work} gives the name of the scenario to work under afterwards. */
    private void changeScenarios(Supplier<String> work, Runnable after) {
        workspace.change(
                "Changing the scenario",
                (opened, progress) -> {
                    cases.saveSettings(opened.stored(), Map.of(Cases.SCENARIO, work.get()));
                    return opened.with(cases.saved(opened.stored()));
                },
                after);
    }

    /** Saves a typed line, and shows its month. */
    public void type(StatementLine line) {
        workspace.change(
                "Saving the line",
                (opened, progress) -> opened.corrected(cases, corrections -> corrections.type(line), progress),
                () -> workspace.show(line.key().month()));
    }

    public void deleteTyped(Correction line) {
        change(
                "Deleting the line",
                (opened, progress) -> opened.corrected(cases, corrections -> corrections.undo(line), progress));
    }

    /** The note waits its turn to be saved, and is never dropped. */
    public void review(LineKey key, Review review) {
        workspace.loaded().map(LoadedCase::stored).ifPresent(owner -> {
            tasks.save(() -> cases.saveReview(owner, key, review));
            tasks.run("Saving the note", progress -> cases.saved(owner), saved -> workspace.replace(owner, saved));
        });
    }

    public void saveSender(Sender sender) {
        tasks.save(() -> cases.saveSender(sender));
        workspace
                .loaded()
                .map(LoadedCase::stored)
                .ifPresent(owner -> tasks.run(
                        "Saving the sender", progress -> cases.saved(owner), saved -> workspace.replace(owner, saved)));
    }

    public void showAtNqc() {
        changeRules(own -> Cases.withRules(own, List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, ""))));
    }

    private void changeRules(UnaryOperator<List<RuleValue>> change) {
        change("Saving the rules", (opened, progress) -> {
            List<RuleValue> rules = change.apply(opened.rules());
            cases.saveRules(opened.stored(), rules);
            return opened.withRules(rules);
        });
    }

    private void change(String doing, BiFunction<OpenedCase, Progress, OpenedCase> work) {
        workspace.change(doing, work, () -> {});
    }
}
