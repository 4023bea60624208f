package raworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** {@code --resource}. */
final class ResourceOption {
    @Option(names = "--resource", paramLabel = "ID", order = 11, description = "Only this resource. May be repeated.")
    private List<String> resources = new ArrayList<>();

    Set<String> get() {
        return Set.copyOf(resources);
    }
}
