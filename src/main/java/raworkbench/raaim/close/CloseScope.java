package raworkbench.raaim.close;

import java.time.YearMonth;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.statement.LineKey;

/**
 * The lines that a close is about. It says nothing of any other, which stays in the books as it was last closed.
 *
 * @param resources empty for all
 * @param months empty for all
 * @param through the last month, or null for no end
 */
public record CloseScope(
        Set<String> resources,
        Set<YearMonth> months,
        @Nullable YearMonth through) {
    public static final CloseScope ALL = new CloseScope(Set.of(), Set.of(), null);

    public boolean has(YearMonth month) {
        return (months.isEmpty() || months.contains(month)) && (through == null || !month.isAfter(through));
    }

    public boolean has(LineKey key) {
        return has(key.month()) && (resources.isEmpty() || resources.contains(key.resourceId()));
    }

    public String words() {
        String span = !months.isEmpty()
                ? Text.months(months.stream().filter(this::has).toList())
                : through == null ? "All months" : "Through " + Text.month(through);
        return span + (resources.isEmpty() ? "" : ", " + Text.some(new TreeSet<>(resources), 3) + " only");
    }
}
