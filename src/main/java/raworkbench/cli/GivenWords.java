package raworkbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import raworkbench.app.operation.CommandText;
import raworkbench.app.operation.Provenance;

/** A command's arguments as they would be typed again beside its files, with none of this machine's folders. */
final class GivenWords {
    /** They say where the result goes and where the store is, and change no figure. */
    private static final Set<String> LEFT_OUT = Set.of("--out", "--db");

    private GivenWords() {}

    static List<String> of(CommandLine.ParseResult given) {
        List<Path> inputs = given.matchedPositionals().stream()
                .distinct()
                .flatMap(spec -> spec.<List<Path>>getValue().stream())
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        List<String> words = new ArrayList<>(inputs.stream()
                .map(path -> shortest(path, inputs))
                .map(name -> name.startsWith("-") ? "./" + name : name)
                .toList());
        for (OptionSpec option : given.matchedOptions().stream().distinct().toList()) {
            String name = option.longestName();
            if (LEFT_OUT.contains(name)) {
                continue;
            }
            if (option.typeInfo().isBoolean()) {
                words.addAll(Boolean.TRUE.equals(option.getValue()) ? List.of(name) : List.of());
            } else {
                boolean mayBeFile = name.equals("--mapping") || Provenance.namesScenarios(name.substring(2));
                option.stringValues()
                        .forEach(value -> words.addAll(CommandText.option(
                                name, mayBeFile ? fileNames(value) : withoutFolders(value, inputs))));
            }
        }
        return words;
    }

    /** Its name, with as few folders before it as tell it from the other inputs. */
    private static String shortest(Path path, List<Path> all) {
        for (int from = path.getNameCount() - 1; from >= 0; from--) {
            Path end = path.subpath(from, path.getNameCount());
            if (from == 0 || all.stream().noneMatch(other -> !other.equals(path) && other.endsWith(end))) {
                return end.toString().replace(File.separatorChar, '/');
            }
        }
        return ".";
    }

    private static String fileNames(String value) {
        return Stream.of(value.split(","))
                .map(name -> new File(name).isFile() ? new File(name).getName() : name)
                .collect(joining(","));
    }

    /** An answer, or a file to skip, may name a file among the inputs. */
    private static String withoutFolders(String value, List<Path> inputs) {
        String bare = value;
        for (Path input : inputs) {
            bare = bare.replace(input.toString(), shortest(input, inputs));
        }
        return bare;
    }
}
