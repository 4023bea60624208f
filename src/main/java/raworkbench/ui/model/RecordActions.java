package raworkbench.ui.model;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Corrections;
import raworkbench.app.correction.NewResource;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.store.StoredCase;
import raworkbench.table.Problem;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;

/** What a user can do to a case's records from the window. Each change is checked at once, so that a form can stay open, and is then saved in the background. */
public record RecordActions(Workspace workspace) {

    /** Throws {@link BadInputException} if the change is refused. {@code after} runs once the case shows it. */
    public void save(UnaryOperator<Corrections> change, Runnable after) {
        LoadedCase loaded = workspace.loaded().orElseThrow(() -> new BadInputException("No case is open."));
        Corrections unused = change.apply(loaded.study().corrections());
        workspace.change(
                "Saving the correction",
                (opened, progress) -> opened.corrected(workspace.cases(), change, progress),
                after);
    }

    /** Adds a resource to the open case, or to a new one that is named after it, and shows its month. Throws {@link BadInputException} if it is refused. */
    public void create(NewResource resource, boolean inNewCase) {
        String id = resource.resourceId();
        YearMonth month = resource.yearMonth();
        Runnable show = () -> workspace
                .loaded()
                .ifPresent(loaded -> workspace.go(
                        loaded.inMonth(workspace.position().onPage(Page.MONTH).ofResource(id), month)));
        Optional<LoadedCase> open = workspace.loaded().filter(loaded -> !inNewCase);
        if (open.isPresent()) {
            save(resource.addTo(open.get().study().portfolio()), show);
            return;
        }
        List<Correction> corrections =
                resource.addTo(Study.EMPTY.portfolio()).apply(Corrections.NONE).list();
        String name = Text.unused(
                Text.shortened(id, 100),
                workspace.allCases().stream().map(StoredCase::name).toList());
        workspace.load("Making the case", progress -> OpenedCase.create(workspace.cases(), name, corrections), show);
    }

    /** A refusal in the words of a form, which has fields where a file has lines and columns. */
    public static String complaint(BadInputException refused) {
        if (refused instanceof ProblemsException cells
                && !cells.problems().get(0).column().isEmpty()) {
            Problem first = cells.problems().get(0);
            return RecordFields.label(first.column()) + ": found " + Problems.quoted(first.cell()) + ", expected "
                    + first.what() + ".";
        }
        return String.valueOf(refused.getMessage());
    }

    /** The columns whose cells were refused. */
    public static Set<String> badColumns(BadInputException refused) {
        return refused instanceof ProblemsException cells
                ? cells.problems().stream().map(Problem::column).collect(toSet())
                : Set.of();
    }
}
