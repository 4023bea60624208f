package raworkbench.app.operation;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.app.study.Selection;
import raworkbench.core.YesNo;
import raworkbench.core.rules.Scenario;

/** Writes the command that makes a brief again. */
public final class CommandText {
    private static final Pattern PLAIN = Pattern.compile("[\\w.+=:/-]+");

    /** What a POSIX shell or PowerShell would still act on between double quotes. */
    private static final Pattern ACTIVE = Pattern.compile("[\"$`\\\\!]");

    private CommandText() {}

    /** The words that ask a stored case for what the window shows. */
    public static List<String> ofCase(String name, Operation operation, Request request) {
        List<String> words = new ArrayList<>(List.of("--case", name));
        Selection selection = request.selection();
        if (operation.takes(Operation.SharedOption.RESOURCE)) {
            selection.resources().stream().sorted().forEach(id -> words.addAll(List.of("--resource", id)));
        }
        if (operation.takes(Operation.SharedOption.MONTH)) {
            spans(selection.months()).forEach(span -> words.addAll(List.of("--month", span)));
        }
        Map<String, String> args = new TreeMap<>(request.args());
        args.values().removeIf(String::isBlank);
        // Scenarios that a view compares take the place of the one in the top bar.
        Scenario under = request.study().layers().scenario();
        if (!under.equals(Scenario.IN_FORCE)
                && operation.params().stream()
                        .filter(param -> Provenance.namesScenarios(param.name()))
                        .allMatch(param -> request.find(param).isEmpty())) {
            args.put("scenario", under.name());
        }
        args.forEach((param, value) -> {
            Param.Form form = operation.params().stream()
                    .filter(each -> each.name().equals(param))
                    .map(Param::form)
                    .findFirst()
                    .orElse(Param.Form.TEXT);
            if (form == Param.Form.FLAG) {
                words.addAll(YesNo.parse(value) ? List.of("--" + param) : List.of());
            } else {
                (form == Param.Form.LIST ? List.of(value.split(",")) : List.of(value))
                        .forEach(each -> words.addAll(option("--" + param, each)));
            }
        });
        if (!request.study().edits().isEmpty()) {
            words.add("--what-if");
        }
        return words;
    }

    /** A value that starts with a dash is joined to its option, lest it be read as another. */
    public static List<String> option(String name, String value) {
        return value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value);
    }

    private static List<String> spans(Set<YearMonth> months) {
        return months.stream()
                .sorted()
                .filter(month -> !months.contains(month.minusMonths(1)))
                .map(first -> {
                    YearMonth last = first;
                    while (months.contains(last.plusMonths(1))) {
                        last = last.plusMonths(1);
                    }
                    return first + (last.equals(first) ? "" : ".." + last);
                })
                .toList();
    }

    static String of(Operation operation, List<String> words, Path brief) {
        return "ra-workbench " + operation.command() + " "
                + Stream.concat(words.stream(), option("--out", String.valueOf(brief.getFileName())).stream())
                        .map(CommandText::quoted)
                        .collect(joining(" "));
    }

    /** Double quotes suit every shell, but only single ones keep a user's text from being run. */
    private static String quoted(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return ACTIVE.matcher(word).find() ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
    }
}
