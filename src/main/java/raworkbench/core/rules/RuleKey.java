package raworkbench.core.rules;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A rule's name and the type of its value.
 *
 * @param choices every allowed value, where they are few
 * @param parser throws {@link IllegalArgumentException} with what it expected
 */
public record RuleKey<T>(String name, String label, List<String> choices, Function<String, T> parser) {
    public T parse(String text) {
        return parser.apply(text.strip());
    }

    /** A name belongs to one key. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleKey<?> key && name.equals(key.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
