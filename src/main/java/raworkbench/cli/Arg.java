package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** An option or parameter of a command, and its value. It is declared in code, because an operation's options are known only at run time. */
final class Arg<T> {
    private final ArgSpec spec;

    private Arg(CommandSpec command, ArgSpec spec) {
        this.spec = spec;
        command.add(spec);
    }

    /** {@code order} is its place in the help. */
    static OptionSpec.Builder option(String name, String label, int order, String description) {
        return OptionSpec.builder(name).paramLabel(label).order(order).description(description);
    }

    static PositionalParamSpec.Builder parameter(String label, String description) {
        return PositionalParamSpec.builder().paramLabel(label).description(description);
    }

    static Arg<Boolean> flag(CommandSpec command, String name, int order, String description) {
        return one(command, Boolean.class, OptionSpec.builder(name).order(order).description(description));
    }

    static <T> Arg<T> one(CommandSpec command, Class<T> type, OptionSpec.Builder option) {
        return new Arg<>(command, option.type(type).build());
    }

    /** A first word that may be left out. */
    static Arg<String> word(CommandSpec command, String label, String description) {
        return new Arg<>(
                command,
                parameter(label, description)
                        .index("0")
                        .arity("0..1")
                        .type(String.class)
                        .build());
    }

    static <T> Arg<List<T>> many(CommandSpec command, Class<T> type, OptionSpec.Builder option) {
        return new Arg<>(command, option.type(List.class).auxiliaryTypes(type).build());
    }

    static <T> Arg<List<T>> many(CommandSpec command, Class<T> type, PositionalParamSpec.Builder parameter) {
        return new Arg<>(
                command,
                parameter
                        .index("0..*")
                        .arity("0..*")
                        .type(List.class)
                        .auxiliaryTypes(type)
                        .build());
    }

    static Arg<String> text(CommandSpec command, String name, String label, int order, String description) {
        return one(command, String.class, option(name, label, order, description));
    }

    /** An option that may be repeated. */
    static Arg<List<String>> texts(CommandSpec command, String name, String label, int order, String description) {
        return many(command, String.class, option(name, label, order, description));
    }

    /** A word or a path that must be given. */
    static <T> Arg<T> needed(CommandSpec command, Class<T> type, String label, String description) {
        return new Arg<>(
                command,
                parameter(label, description)
                        .index("0")
                        .required(true)
                        .type(type)
                        .build());
    }

    /** The remaining words, of which there must be one at least. */
    static <T> Arg<List<T>> rest(CommandSpec command, Class<T> type, String label, String description) {

        return rest(command, type, parameter(label, description).arity("1..*"));
    }

    static <T> Arg<List<T>> rest(CommandSpec command, Class<T> type, PositionalParamSpec.Builder parameter) {
        return new Arg<>(
                command,
                parameter
                        .index(command.positionalParameters().size() + "..*")
                        .required(true)
                        .type(List.class)
                        .auxiliaryTypes(type)
                        .build());
    }

    static Arg<Path> out(CommandSpec command, String label, String description) {
        return one(command, Path.class, option("--out", label, 31, description).required(true));
    }

    Optional<T> given() {
        return Optional.ofNullable(spec.getValue());
    }

    T or(T usual) {
        return given().orElse(usual);
    }

    /** Returns the value of a required argument. */
    T get() {
        return given().orElseThrow();
    }
}
