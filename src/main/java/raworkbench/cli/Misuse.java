package raworkbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.table.out.Format;

/** Says in plain words what is wrong with a command line, and what was probably meant. */
final class Misuse {
    private Misuse() {}

    static String explain(ParameterException failure) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unmatched(command, unmatched.getUnmatched().get(0));
        }
        if (failure instanceof MissingParameterException missing) {
            return missing.getMissing().stream()
                    .map(arg -> missing(arg, failure))
                    .collect(joining("\n"));
        }
        if (failure instanceof OverwrittenOptionException twice) {
            return name(twice.getOverwritten()) + " may be given only once.";
        }
        ArgSpec arg = failure.getArgSpec();
        if (arg != null && failure.getValue() != null) {
            return name(arg) + ": " + badValue(arg, failure) + ".";
        }
        return command.subcommands().isEmpty()
                ? String.valueOf(failure.getMessage())
                : "Name a command: " + String.join(", ", command.subcommands().keySet()) + ".";
    }

    private static String unmatched(CommandSpec command, String word) {
        if (word.startsWith("-")) {
            List<String> options =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return "There is no option " + word + " here."
                    + suggestion(Spelling.likely(word.split("=", 2)[0], options));
        }
        if (command.subcommands().isEmpty()) {
            return "There is a word too many: " + word + ". A name with spaces needs quotation marks around it.";
        }
        if (command.parent() == null && new File(word).exists()) {
            return "Put a command before the input, as in: raaim assess " + word;
        }
        List<String> elsewhere = Commands.named(word);
        String group = command.parent() == null ? "" : command.name() + " ";
        return "There is no command " + group + word + "."
                + suggestion(
                        elsewhere.isEmpty()
                                ? Spelling.likely(word, command.subcommands().keySet())
                                        .map(near -> group + near)
                                : Optional.of(String.join(" or ", elsewhere)));
    }

    private static String suggestion(Optional<String> meant) {
        return meant.map(words -> " Did you mean " + words + "?").orElse("");
    }

    private static String missing(ArgSpec arg, ParameterException failure) {
        // Picocli has one exception for an absent option and for an option without its value.
        boolean absent =
                arg.isPositional() || String.valueOf(failure.getMessage()).startsWith("Missing required option");
        return absent
                ? "This needs " + (arg.isOption() ? Usage.synopsis(arg) : arg.paramLabel()) + ": "
                        + Text.lowered(String.join(" ", arg.description()))
                : name(arg) + " needs a value, as in " + Usage.synopsis(arg) + ".";
    }

    private static String badValue(ArgSpec arg, ParameterException failure) {
        Class<?> type = arg.auxiliaryTypes()[0];
        String found = "found " + failure.getValue() + ", expected ";
        if (type.isEnum()) {
            return found + "one of "
                    + Stream.of(type.getEnumConstants())
                            .map(each -> Text.id((Enum<?>) each))
                            .collect(joining(", "))
                    + (type == Format.class ? ". For a workbook, give --out a name that ends in .xlsx" : "");
        }
        if (type == Integer.class) {
            return found + "a whole number";
        }
        // The program's own converters say what they found and expected.
        String message = String.valueOf(failure.getMessage());
        return message.contains("found ")
                ? message.substring(message.indexOf("found "))
                : found + (arg.typeInfo().isBoolean() ? "no value" : arg.paramLabel());
    }

    private static String name(ArgSpec arg) {
        return arg instanceof OptionSpec option ? option.longestName() : arg.paramLabel();
    }
}
