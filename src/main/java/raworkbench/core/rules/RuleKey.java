package raworkbench.core.rules;

import java.util.List;
import java.util.function.Function;
import raworkbench.core.Remedy;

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

    /** The remedy of giving it a value that the user chooses. */
    public Remedy toChange(String when) {
        return new Remedy.SetRule(when, "Open the rules", name, "", null);
    }

    /** An answer to a question, for a rule that says how files are read. */
    public Remedy.Answer answer(String choice, String words) {
        return new Remedy.Answer(name, "", choice, words);
    }
}
