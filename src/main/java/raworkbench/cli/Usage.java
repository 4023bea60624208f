package raworkbench.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import raworkbench.app.help.Manual;

/** The parts of {@code --help} that are not a command's own: how it is called, and where to read on. */
final class Usage {
    private static final List<String> ASKING = List.of("-?", "/?");

    private Usage() {}

    /** Reads {@code help COMMAND}, {@code version} and the {@code /?} of Windows as the options that they stand for. */
    static String[] usualForm(String[] args) {
        String first = args.length == 0 ? "" : args[0];
        Stream<String> words = first.equals("help") || first.equals("version")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--" + first))
                : Stream.of(args);
        return words.map(word -> ASKING.contains(word) ? "--help" : word).toArray(String[]::new);
    }

    static CommandLine addTo(CommandLine commands, String[] args) {
        if (Collections.disjoint(List.of(args), List.of("-h", "--help"))) {
            return commands;
        }
        Map<String, IHelpSectionRenderer> sections = new HashMap<>(commands.getHelpSectionMap());
        sections.put(
                UsageMessageSpec.SECTION_KEY_SYNOPSIS, help -> synopsis(help.commandSpec()) + System.lineSeparator());
        sections.put(
                UsageMessageSpec.SECTION_KEY_FOOTER,
                help -> footer(help.commandSpec()).replace("\n", System.lineSeparator()));
        return commands.setHelpSectionMap(sections);
    }

    /** Names only what must be given, since the options are listed below it. */
    private static String synopsis(CommandSpec command) {
        List<String> parts = new ArrayList<>(List.of(command.qualifiedName()));
        if (!command.subcommands().isEmpty()) {
            parts.add(command.parent() == null ? "[COMMAND]" : "COMMAND");
        }
        command.options().stream()
                .filter(ArgSpec::required)
                .map(Usage::synopsis)
                .forEach(parts::add);
        parts.add("[OPTIONS]");
        command.positionalParameters().stream().map(Usage::synopsis).forEach(parts::add);
        return String.join(" ", parts);
    }

    static String synopsis(ArgSpec arg) {
        if (arg instanceof OptionSpec option) {
            return option.longestName() + " " + option.paramLabel();
        }
        String label = arg.paramLabel() + (arg.isMultiValue() && !arg.hideParamSyntax() ? "..." : "");
        return arg.arity().min() == 0 ? "[" + label + "]" : label;
    }

    private static String footer(CommandSpec command) {
        String program = command.root().name();
        if (command.parent() != null) {
            return "\nThe manual says more: " + program + " manual "
                    + Manual.about(command.qualifiedName().substring(program.length() + 1)) + "\n";
        }
        return """

        Add --help to a command for its options. To try one on a sample:
          PROGRAM sample five-day-outage --out five-day-outage
          PROGRAM raaim assess five-day-outage
        """.replace("PROGRAM", program);
    }
}
