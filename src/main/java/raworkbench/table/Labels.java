package raworkbench.table;

import java.util.Locale;
import raworkbench.core.Spelling;
import raworkbench.core.Text;

/** A table that takes labels keeps any other column as text, such as a resource's owner or zone. */
public final class Labels {
    private Labels() {}

    /** The label that a header gives, as {@code local_area} for Local Area. Empty if it has no letter or digit. */
    public static String name(String header) {
        return header.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
    }

    /** Whether a mapping may give a label this name. One that is nearly a column's name is more likely a slip. */
    public static boolean allows(Layout layout, String name) {
        String key = Text.key(name);
        return layout.takesLabels()
                && !key.isEmpty()
                && layout.columns().stream()
                        .flatMap(column -> column.keys().stream())
                        .noneMatch(known -> known.equals(key) || Spelling.nearlySame(known, key));
    }
}
