package raworkbench.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import raworkbench.store.StoredImport;
import raworkbench.table.file.Input;

/** Rows copied from a spreadsheet, with their header. Each paste is an import of its own, with no file behind it. */
public record PastedRows(String text) implements Incoming {
    static final String SOURCE = "pasted rows";

    /** The number of lines that are not blank. */
    public long lines() {
        return text.lines().filter(line -> !line.isBlank()).count();
    }

    @Override
    public List<Input> inputs() {
        return List.of(named(SOURCE));
    }

    @Override
    public Optional<Incoming> without(Set<String> names) {
        return names.contains(SOURCE) ? Optional.empty() : Optional.of(this);
    }

    @Override
    public CheckedImport check(ImportFiles importing) {
        return importing.check(this);
    }

    Input named(String name) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Input(name, List.of(new Input.Entry(name, () -> new ByteArrayInputStream(bytes), null)), false);
    }

    static boolean isPasted(StoredImport stored) {
        return stored.source().matches(SOURCE + "( [0-9]+)?");
    }
}
