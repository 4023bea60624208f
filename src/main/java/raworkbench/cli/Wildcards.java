package raworkbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Expands a * in a file's name, which neither Windows' shells nor the application's launcher do. */
final class Wildcards {
    private Wildcards() {}

    /** A ? is left alone, because Windows also puts one for each letter that it cannot pass on. */
    static String[] expand(String[] args) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            boolean written = i > 0 && List.of("--out", "--db").contains(args[i - 1]);
            List<String> files = written || !args[i].contains("*") ? List.of() : matches(new File(args[i]));
            words.addAll(files.isEmpty() ? List.of(args[i]) : files);
        }
        return words.toArray(String[]::new);
    }

    private static List<String> matches(File pattern) {
        File folder = pattern.getParentFile();
        String[] names = (folder == null ? new File(".") : folder).list();
        Pattern wanted = Pattern.compile(
                Stream.of(pattern.getName().split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(joining(".*")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Stream.of(names == null ? new String[0] : names)
                // Excel keeps a hidden lock file beside a workbook that it has open.
                .filter(name -> wanted.matcher(name).matches() && !name.startsWith("~$") && !name.startsWith("."))
                .sorted()
                .map(name -> new File(folder, name).getPath())
                .toList();
    }
}
