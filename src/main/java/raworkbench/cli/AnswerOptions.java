package raworkbench.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.core.Answers;

/** The options that answer questions about files. */
final class AnswerOptions {
    private final Arg<List<String>> answers;
    private final Arg<List<String>> skipped;

    AnswerOptions(CommandSpec command) {
        skipped = Arg.many(
                command,
                String.class,
                Arg.option("--skip", "FILE", 18, "Leave out a file of a folder or archive. May be repeated."));
        answers = Arg.many(
                command,
                String.class,
                Arg.option(
                        "--answer",
                        "QUESTION=CHOICE",
                        18,
                        "Answer a question about the files, as its message shows. May be repeated."));
    }

    Answers values() {
        return Stream.concat(
                        answers.or(List.of()).stream().map(Answers::parse),
                        skipped.or(List.of()).stream().map(file -> Answers.of(Answers.skipping(file))))
                .reduce(Answers.NONE, Answers::and);
    }
}
