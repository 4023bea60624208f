package raworkbench.core;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input or a request that cannot be used. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Notice> reasons;

    public BadInputException(String fact, Remedy... remedies) {
        this(fact, null, remedies);
    }

    public BadInputException(String fact, @Nullable Throwable cause, Remedy... remedies) {
        this(List.of(NoticeKind.BAD_INPUT.of(fact).offering(remedies)), cause);
    }

    public BadInputException(Notice reason) {
        this(List.of(reason), null);
    }

    public BadInputException(List<Notice> reasons, @Nullable Throwable cause) {
        super(reasons.stream().map(Notice::textWithAdvice).collect(joining("\n")), cause);
        this.reasons = reasons;
    }

    /** A refusal that offers to add the table. */
    public static BadInputException missingTable(String table, String fact) {
        return new BadInputException(NoticeKind.MISSING_TABLE.of(fact).offering(new Remedy.GiveTable(table)));
    }

    /** A refusal, or questions, or a refusal and then questions. */
    public List<Notice> reasons() {
        return reasons;
    }
}
