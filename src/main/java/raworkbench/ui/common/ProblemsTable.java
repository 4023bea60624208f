package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.core.Text;
import raworkbench.table.Problem;
import raworkbench.table.out.ResultTable;

/** The problems of an import, one to a row, with the picked one in full beneath. */
public final class ProblemsTable extends VBox {
    private final Label title = Widgets.withId("problems-title", Widgets.label("", "panel-title", "complaint"));
    private final DataTable table;
    private final TextArea picked = new TextArea();

    public ProblemsTable(PageContext context) {
        super(5);
        table = new DataTable(context, "problems");
        picked.setId("failure");
        picked.setEditable(false);
        picked.setWrapText(true);
        picked.setPrefRowCount(2);
        picked.setMinHeight(USE_PREF_SIZE);
        HBox top = Widgets.row(8, title, Widgets.spacer(), table.tools());
        top.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(top, table, picked);
    }

    /** Shows the first of {@code count} problems, under a title that starts with {@code lead}. */
    public void show(String lead, List<Problem> problems, long count) {
        title.setText(lead
                + Text.count(count, "problem")
                + (count > problems.size() ? ", of which these are the first " + Text.number(problems.size()) : ""));
        String folder = sharedFolder(problems);
        boolean noCells = problems.stream().allMatch(problem -> problem.column().isEmpty());
        ResultTable rows = ResultTable.<Problem>of("problems")
                .text(
                        "where",
                        "Where",
                        problem ->
                                problem.where().isEmpty() ? "" : problem.where().substring(folder.length()))
                .unlessBlankIn(problems)
                .text("column", "Column", Problem::column)
                .exportOnlyIf(noCells)
                .text(
                        "found",
                        "Found",
                        problem -> problem.cell().isEmpty() && !problem.column().isEmpty() ? "(blank)" : problem.cell())
                .exportOnlyIf(noCells)
                .text(
                        "problem",
                        "What is wrong",
                        problem -> (problem.column().isEmpty() ? "" : "Expected ")
                                + problem.what().lines().map(String::strip).collect(joining(" ")))
                .from(problems::stream);
        table.show(
                "Problems",
                rows,
                problems.isEmpty() ? -1 : 0,
                row -> picked.setText(row < problems.size() ? problems.get(row).toString() : ""));
        picked.setText(problems.isEmpty() ? "" : problems.get(0).toString());
    }

    /** The folder that all the places are in, which would only push the file and line out of sight. */
    private static String sharedFolder(List<Problem> problems) {
        return problems.stream()
                .map(Problem::where)
                .filter(where -> !where.isEmpty())
                .reduce((shared, where) -> {
                    int differs = Arrays.mismatch(shared.toCharArray(), where.toCharArray());
                    return differs < 0 ? shared : shared.substring(0, differs);
                })
                .map(shared -> shared.substring(0, Math.max(shared.lastIndexOf('/'), shared.lastIndexOf('\\')) + 1))
                .orElse("");
    }
}
