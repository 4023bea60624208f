package raworkbench.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import raworkbench.app.template.Templates;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.Template;
import raworkbench.ui.model.CaseActions;
import raworkbench.ui.model.ImportActions;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/**
 * What all pages share: the workspace, the theme, and the dialogs.
 *
 * @param busy whether long work is running, during which the case cannot be changed
 */
public record PageContext(
        Workspace workspace,
        FilePicker files,
        Dialogs dialogs,
        ObjectProperty<Theme> theme,
        BooleanProperty busy,
        BiConsumer<PageContext, ImportAssistant> showAssistant) {
    public CaseActions actions() {
        return new CaseActions(workspace);
    }

    public ImportActions imports() {
        return new ImportActions(workspace);
    }

    public ImportPrompts importPrompts() {
        return new ImportPrompts(this);
    }

    public CasePrompts casePrompts() {
        return new CasePrompts(this);
    }

    public RemedyButtons remedies() {
        return new RemedyButtons(this);
    }

    public TermTips terms() {
        return new TermTips(workspace);
    }

    /** Shows refused input as a table of its problems, and any other failure as text. */
    public void showFailure(Tasks.Failure failure, Button... more) {
        String title = failure.doing() + " failed";
        Button[] remedies = Stream.concat(
                        Stream.of(more),
                        remedies()
                                .of(failure.reasons().stream()
                                        .filter(reason -> !reason.isQuestion())
                                        .toList())
                                .stream())
                .toArray(Button[]::new);
        if (failure.problems().isEmpty()) {
            dialogs.error(title, failure.why(), remedies);
        } else {
            ProblemsTable problems = new ProblemsTable(this);
            problems.show("", failure.problems(), failure.count());
            dialogs.show(
                    title,
                    problems,
                    980,
                    150 + 25 * Math.min(12, failure.problems().size()),
                    remedies);
        }
    }

    /** Asks where, then saves in the background. */
    public void save(String name, Consumer<Path> writer, String... extensions) {
        files.save(name, extensions)
                .ifPresent(file -> workspace.tasks().run("Saving " + file.getFileName(), progress -> {
                    actions().checkTarget(file, List.of(extensions));
                    writer.accept(file);
                    return "Saved " + file;
                }));
    }

    public void save(String name, ResultTable table) {
        save(name, file -> Output.saveForExcel(table, file), "xlsx", "csv", "json");
    }

    public void saveTemplate(Template template) {
        save(template.name(), file -> Templates.save(template, file), "xlsx", "csv");
    }
}
