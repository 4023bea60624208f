package raworkbench.app.catalog;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.close.CloseDocument;
import raworkbench.app.operation.Operation;
import raworkbench.app.raaim.AssessFleet;
import raworkbench.app.statement.ExportWorkbook;
import raworkbench.app.statement.dispute.DisputeReport;

/** The operations that are commands: those of the window's topics, and those that the Month and Statement pages do in their own way. */
public final class Operations {
    private Operations() {}

    /** Those of a group. Making them all is slow, so {@code raaim assess} comes alone if it is the one wanted. */
    public static List<Operation> startingWith(String group, String wanted) {
        Operation assess = new AssessFleet();
        if (assess.command().equals(group + " " + wanted)) {
            return List.of(assess);
        }
        return Stream.concat(
                        Stream.of(
                                assess,
                                new ExportWorkbook(),
                                new DisputeReport(),
                                CloseDocument.page(),
                                CloseDocument.workbook()),
                        Topic.allOperations().stream())
                .filter(operation -> operation.group().equals(group))
                .toList();
    }
}
