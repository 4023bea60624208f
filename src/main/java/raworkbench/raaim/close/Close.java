package raworkbench.raaim.close;

import java.time.LocalDate;
import java.util.List;

/** The books as they stood on a day, kept under a name. It never changes. */
public record Close(String name, LocalDate closedOn, CloseScope scope, List<BookLine> lines) {
    public Close {
        lines = List.copyOf(lines);
    }
}
