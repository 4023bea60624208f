package raworkbench.ui.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import raworkbench.app.cases.Cases;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.close.CloseDocument;
import raworkbench.app.close.Closes;
import raworkbench.app.close.ShownBooks;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Request;
import raworkbench.core.Text;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.CloseScope;
import raworkbench.table.value.Dates;

/** What a user can do on the Close page. */
public final class CloseActions {
    private final Workspace workspace;

    public CloseActions(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Works out the books as they stand, for the user to choose how far to close them. */
    public void prepare(Consumer<ShownBooks> ask) {
        workspace.loaded().ifPresent(loaded -> {
            CloseScope scope = new CloseScope(Set.of(), Set.of(), through().orElse(null));
            workspace
                    .tasks()
                    .run(
                            "Working out the books",
                            progress -> ShownBooks.standing(
                                    loaded.cache(), scope, loaded.opened().saved(), progress),
                            ask);
        });
    }

    /** The month as a name, with a number if a close has it. */
    public String nameFor(YearMonth month) {
        return Text.unused(
                month.toString(),
                workspace.loaded().stream()
                        .flatMap(loaded -> loaded.opened().saved().closes().stream())
                        .map(Close::name)
                        .toList());
    }

    /** The last month that the page is set to show. */
    public Optional<YearMonth> through() {
        return Dates.month(new AnalysisModel(workspace, Page.CLOSE).arg(CloseBooks.THROUGH));
    }

    /** Closes the books, and then shows that close. Throws {@link BadInputException} at once for a name that cannot be used. */
    public void close(String name, YearMonth through) {
        LoadedCase loaded = workspace.loaded().orElseThrow();
        Closes.unusedName(name, loaded.opened().saved().closes());
        Cases cases = workspace.cases();
        LocalDate today = workspace.today();
        workspace
                .tasks()
                .run(
                        "Closing the books",
                        progress -> {
                            Closes.keep(
                                    cases,
                                    loaded.stored(),
                                    loaded.cache(),
                                    name,
                                    new CloseScope(Set.of(), Set.of(), through),
                                    today,
                                    progress);
                            return cases.saved(loaded.stored());
                        },
                        saved -> {
                            Close close = saved.closes().get(saved.closes().size() - 1);
                            workspace.replace(loaded.stored(), saved);
                            if (workspace.position().page() == Page.CLOSE) {
                                new AnalysisModel(workspace, Page.CLOSE).set(CloseBooks.AS_OF, close.name());
                            }
                            workspace.tasks().say(Closes.summary(close));
                        });
    }

    /** Makes a document of what the page shows. */
    public void document(CloseDocument document, Consumer<Link.ToFile> save) {
        new AnalysisModel(workspace, Page.CLOSE).query().ifPresent(query -> {
            Map<String, String> args = new HashMap<>(query.args());
            args.put(Operation.TODAY.name(), workspace.today().toString());
            workspace
                    .tasks()
                    .run(
                            "Working out the books",
                            progress -> document.file(
                                    new Request(query.cache(), query.selection(), args, query.saved(), progress)
                                            .narrowed()),
                            save);
        });
    }
}
