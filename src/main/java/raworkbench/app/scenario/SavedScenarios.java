package raworkbench.app.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import raworkbench.app.cases.Cases;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.Scenario;
import raworkbench.store.StoredScenarios;

/** The store's scenarios, which can be tried on any case. */
public record SavedScenarios(Cases cases) {
    public List<Scenario> all() {
        return cases.store().read(StoredScenarios::all, List.of());
    }

    public void save(Scenario scenario) {
        cases.store().write(sql -> StoredScenarios.save(sql, scenario));
    }

    public void delete(String name) {
        cases.store().write(sql -> StoredScenarios.delete(sql, name));
    }

    /** Saves a file's scenarios. One that would replace a different scenario of its name is refused. */
    public List<Scenario> importFrom(Path file) {
        List<Scenario> read = Scenarios.read(file);
        for (Scenario scenario : read) {
            String name = Scenarios.checkedName(scenario.name());
            if (Scenarios.among(all(), name)
                    .filter(old -> !Set.copyOf(old.changes()).equals(Set.copyOf(scenario.changes())))
                    .isPresent()) {
                throw new BadInputException("There is already a different scenario named " + name
                        + ". Delete it, or rename the one in the file.");
            }
        }
        cases.store().write(sql -> read.forEach(scenario -> StoredScenarios.save(sql, scenario)));
        return read;
    }

    /** Saves it under another name, with its values as the store has them, if it has. */
    public void rename(Scenario old, String name) {
        cases.store().write(sql -> {
            Scenario latest =
                    Scenarios.among(StoredScenarios.all(sql), old.name()).orElse(old);
            StoredScenarios.delete(sql, old.name());
            StoredScenarios.save(sql, new Scenario(name, latest.changes()));
        });
    }
}
