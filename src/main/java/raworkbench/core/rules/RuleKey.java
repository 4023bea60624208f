package raworkbench.core.rules;

import java.util.List;
import java.util.function.Function;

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

    @Override
    public String toString() {
        return name;
    }
}
