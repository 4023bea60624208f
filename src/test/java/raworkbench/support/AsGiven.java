package raworkbench.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;

/** Reads made-up records that are odd on purpose, answering each question with "they are as given". */
public final class AsGiven {
    private static final List<String> TYPED =
            List.of("showing=as-given", "equal-rows=both", "hourly=wins", "id=separate", "reports=as-read");

    public static final Answers ANSWERS = TYPED.stream().map(Answers::parse).reduce(Answers.NONE, Answers::and);

    /** The same for a command. */
    public static final List<String> OPTIONS =
            TYPED.stream().flatMap(answer -> Stream.of("--answer", answer)).toList();

    private AsGiven() {}

    public static Study read(List<Path> files, List<RuleValue> rules) {
        return ReadFiles.read(files, List.of(), rules, ANSWERS, Progress.NONE);
    }
}
