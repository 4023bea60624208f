package raworkbench.cli;

import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;

/** {@code --resource}. */
final class ResourceOption {
    private final Arg<List<String>> resources;

    ResourceOption(CommandSpec command) {
        resources = Arg.many(
                command, String.class, Arg.option("--resource", "ID", 11, "Only this resource. May be repeated."));
    }

    Set<String> get() {
        return Set.copyOf(resources.or(List.of()));
    }
}
