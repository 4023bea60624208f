package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.table.mapping.Mapping;

/** The options that say how files are read: mappings, and answers to questions. */
final class ReadingOptions {
    private final Arg<List<Path>> mappings;
    private final Arg<List<String>> answers;
    private final Arg<List<String>> skipped;

    private final Arg<Boolean> replace;
    private final Arg<Boolean> add;

    ReadingOptions(CommandSpec command, String replacing) {
        mappings = Arg.many(
                command,
                Path.class,
                Arg.option("--mapping", "FILE", 18, "Read your own layout through this mapping. May be repeated."));
        replace = Arg.flag(command, "--replace", 17, replacing);
        add = Arg.flag(command, "--add", 17, "Where files overlap, let their showings and outages add up.");
        skipped = Arg.texts(command, "--skip", "FILE", 18, "Leave out a file of a folder or archive. May be repeated.");
        answers = Arg.texts(
                command,
                "--answer",
                "QUESTION=CHOICE",
                18,
                "Answer a question about the files, as its message shows. May be repeated.");
    }

    List<Path> mappingFiles() {
        return mappings.or(List.of());
    }

    List<Mapping> mappings() {
        return mappingFiles().stream().map(MappingFiles::read).toList();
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

    Answers answers() {
        return Stream.concat(
                        answers.or(List.of()).stream().map(Answers::parse),
                        skipped.or(List.of()).stream().map(file -> Answers.of(Answers.skipping(file))))
                .reduce(later(), Answers::and);
    }
}
