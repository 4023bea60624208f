package raworkbench.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** A command, or a group of them. It is built only if the arguments name it, since building them all makes a short run a third longer. */
record Command(String name, Function<List<String>, CommandSpec> builder) {
    /** Declares a command's options, and gives what the command then does. */
    @FunctionalInterface
    interface Declaration {
        Consumer<Cli> on(CommandSpec command);
    }

    private static final class Runner implements Runnable {
        private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
        private final Consumer<Cli> action;

        Runner(Declaration declaration) {
            action = declaration.on(spec);
        }

        @Override
        public void run() {
            action.accept((Cli) spec.root().userObject());
        }
    }

    static Command of(String name, String description, Declaration declaration) {
        return new Command(name, words -> described(new Runner(declaration).spec, description));
    }

    /** {@code members} are asked for with the word that follows the group's name. */
    static Command group(String name, String description, Function<String, List<Command>> members) {
        return new Command(name, words -> {
            CommandSpec group = described(CommandSpec.create().name(name), description);
            addTo(group, words, members.apply(words.isEmpty() ? "" : words.get(0)));
            return group;
        });
    }

    /** Adds the command that the first word names. If there is none it adds them all, so that help and errors can list them. */
    static void addTo(CommandSpec parent, List<String> words, List<Command> commands) {
        List<Command> named = commands.stream()
                .filter(command -> words.indexOf(command.name) == 0)
                .toList();
        List<String> rest = words.stream().skip(1).toList();
        (named.isEmpty() ? commands : named)
                .forEach(command -> parent.addSubcommand(command.name, command.builder.apply(rest)));
    }

    private static CommandSpec described(CommandSpec command, String description) {
        command.usageMessage().description(description.replace("%", "%%"));
        return command;
    }
}
