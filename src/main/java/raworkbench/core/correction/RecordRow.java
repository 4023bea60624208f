package raworkbench.core.correction;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record as the user sees it: imported, or under a correction. A deleted one is still listed, so that it can be brought back.
 *
 * @param source the file and line that it was imported from, or empty if it was added
 */
public record RecordRow(
        String table, Map<String, String> cells, @Nullable Correction correction, String source) {
    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    public boolean isDeleted() {
        return correction != null && correction.kind() == Correction.Action.DELETED;
    }
}
