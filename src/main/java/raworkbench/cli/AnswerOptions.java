package raworkbench.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;

/** The options that answer questions about files. */
final class AnswerOptions {
    private final Arg<List<String>> answers;
    private final Arg<List<String>> skipped;

    private final Arg<Boolean> replace;
    private final Arg<Boolean> add;

    AnswerOptions(CommandSpec command) {
        this(command, "Where files overlap, let the later one win.");
    }

    AnswerOptions(CommandSpec command, String replacing) {
        replace = Arg.flag(command, "--replace", 17, replacing);
        add = Arg.flag(command, "--add", 17, "Where files overlap, let their showings and outages add up.");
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

    boolean replaces() {
        return replace.or(false);
    }

    private Answers later() {
        if (replaces() && add.or(false)) {
            throw new BadInputException(
                    "Give either --replace or --add. If the files need both, import them one at a time.");
        }
        return replaces() || add.or(false)
                ? new Answers(Map.of(Answers.LATER, replaces() ? "replace" : "add"))
                : Answers.NONE;
    }

    Answers values() {
        return Stream.concat(
                        answers.or(List.of()).stream().map(Answers::parse),
                        skipped.or(List.of()).stream().map(file -> Answers.of(Answers.skipping(file))))
                .reduce(later(), Answers::and);
    }
}
