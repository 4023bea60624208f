package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.table.mapping.Mapping;

/** The option that names mapping files. */
final class MappingOption {

    private final Arg<List<Path>> files;

    MappingOption(CommandSpec command) {
        files = Arg.many(
                command,
                Path.class,
                Arg.option("--mapping", "FILE", 18, "Read your own layout through this mapping. May be repeated."));
    }

    List<Path> files() {
        return files.or(List.of());
    }

    List<Mapping> values() {
        return files().stream().map(MappingFiles::read).toList();
    }
}
