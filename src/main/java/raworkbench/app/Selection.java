package raworkbench.app;

import java.time.YearMonth;
import java.util.Set;

/** The resources and months that a command is narrowed to. Empty means all. */
public record Selection(Set<String> resources, Set<YearMonth> months) {
    public static final Selection ALL = new Selection(Set.of(), Set.of());

    public boolean has(String resourceId) {
        return resources.isEmpty() || resources.contains(resourceId);
    }

    public boolean has(YearMonth month) {
        return months.isEmpty() || months.contains(month);
    }
}
