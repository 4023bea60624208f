package raworkbench.app.raaim;

import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;

/** An operation that gives one document about a resource-month. */
public abstract class DocumentOperation extends Operation {
    protected DocumentOperation(String command, String title, String description) {
        super(
                command,
                title,
                description,
                List.of(DetailLevel.DOCUMENT),
                SharedOption.RESOURCE,
                SharedOption.MONTH,
                SharedOption.WHAT_IF,
                SharedOption.DOCUMENT);
    }
}
