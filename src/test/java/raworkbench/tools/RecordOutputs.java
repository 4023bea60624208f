package raworkbench.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.support.Run;

/**
 * Writes what every command prints on every sample to target/outputs. Run it before and after a change that should
 * alter no result, and compare the folders. It finds the commands in the help, so it runs against an older jar too.
 */
public final class RecordOutputs {

    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ");
    private static final Pattern LEVELS = Pattern.compile("The table to give:([a-z,\\s-]+)\\.");

    private RecordOutputs() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "target/outputs"));
        List<Path> samples;
        try (Stream<Path> entries = Files.list(Path.of("sample-data"))) {
            samples = entries.filter(entry ->
                            !entry.endsWith("README.md") && !entry.toString().contains("own-files"))
                    .sorted()
                    .toList();
        }
        for (String group : List.of("raaim", "flex", "ucap", "backstop", "energy")) {
            for (String command : matches(COMMAND, Run.of(group, "--help").out())) {
                String help = Run.of(group, command, "--help").out();
                Files.writeString(folder.resolve(group + "-" + command + ".help"), help);
                for (Path sample : samples) {
                    for (List<String> options : optionsIn(help)) {
                        Run run = Run.of(group, command, sample, options);
                        String name = String.join(
                                        "-",
                                        group,
                                        command,
                                        sample.getFileName().toString())
                                + String.join("-", options);
                        Files.writeString(
                                folder.resolve(name + ".txt"), run.out() + run.err() + "exit " + run.status() + "\n");
                    }
                }
            }
        }
    }

    /** Each level as a table, and as steps. */
    private static List<List<String>> optionsIn(String help) {
        List<List<String>> levels = matches(LEVELS, help).stream()
                .limit(1)
                .flatMap(ids -> Arrays.stream(ids.strip().split(",\\s*")))
                .map(id -> List.of("--by", id))
                .toList();
        return (levels.isEmpty() ? List.of(List.<String>of()) : levels)
                .stream()
                        .flatMap(by -> Stream.of(List.of("--format", "csv"), List.of("--explain"))
                                .map(form -> Stream.concat(by.stream(), form.stream())
                                        .toList()))
                        .toList();
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
