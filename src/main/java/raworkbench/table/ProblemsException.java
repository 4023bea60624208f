package raworkbench.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;

/** Input that was refused, with its problems one by one. */
public final class ProblemsException extends BadInputException {

    private static final long serialVersionUID = 1L;
    private static final int MOST_IN_MESSAGE = 50;

    private final transient List<Problem> problems;
    private final long count;

    ProblemsException(List<Problem> problems, long count, List<Remedy> remedies, List<Notice> questions) {
        super(
                Stream.concat(
                                Stream.of(NoticeKind.BAD_INPUT
                                        .of(listed(problems, count))
                                        .offering(remedies)),
                                questions.stream())
                        .toList(),
                null);
        this.problems = problems;
        this.count = count;
    }

    private static String listed(List<Problem> problems, long count) {
        return problems.stream().limit(MOST_IN_MESSAGE).map(Problem::toString).collect(Collectors.joining("\n"))
                + (count > MOST_IN_MESSAGE
                        ? "\n... and " + Text.count(count - MOST_IN_MESSAGE, "more problem") + "."
                        : "");
    }

    /** The first of them, which are all unless there are very many. */
    public List<Problem> problems() {
        return problems;
    }

    public long count() {
        return count;
    }
}
