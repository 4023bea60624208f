package raworkbench.table;

import java.util.List;
import java.util.stream.Collectors;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;

/** Input that was refused, with its problems one by one. */
public final class ProblemsException extends BadInputException {

    private static final long serialVersionUID = 1L;
    private static final int MOST_IN_MESSAGE = 50;

    private final transient List<Problem> problems;
    private final long count;

    ProblemsException(List<Problem> problems, long count) {
        super(problems.stream().limit(MOST_IN_MESSAGE).map(Problem::toString).collect(Collectors.joining("\n"))
                + (count > MOST_IN_MESSAGE
                        ? "\n... and " + Text.count(count - MOST_IN_MESSAGE, "more problem") + "."
                        : ""));
        this.problems = problems;
        this.count = count;
    }

    /** The first of them, which are all unless there are very many. */
    public List<Problem> problems() {
        return problems;
    }

    public long count() {
        return count;
    }
}
