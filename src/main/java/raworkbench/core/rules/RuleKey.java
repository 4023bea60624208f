package raworkbench.core.rules;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Remedy;

/**
 * A rule's name and the type of its value.
 *
 * @param choices every allowed value, where they are few
 * @param parser throws {@link IllegalArgumentException} with what it expected
 */
public record RuleKey<T>(
        String name,
        String label,
        List<String> choices,
        Function<String, T> parser,
        Bearing bearing,
        boolean isPercentage) {
    /** What a rule bears on. */
    public enum Bearing {
        /** A resource's RAAIM charge. */
        CHARGE,
        /** The rest of RAAIM: who is assessed, the payments and the invoices. */
        SETTLEMENT,
        /** How files are read, so that it belongs to an import and not to a case. */
        READING,
        OTHER
    }

    public boolean decidesCharge() {
        return bearing == Bearing.CHARGE;
    }

    public boolean decidesRaaim() {
        return decidesCharge() || bearing == Bearing.SETTLEMENT;
    }

    public boolean readsFiles() {
        return bearing == Bearing.READING;
    }

    public T parse(String text) {
        return parser.apply(text.strip());
    }

    /** Keys are looked up for every resource-month, and their names alone tell them apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleKey<?> key && key.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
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
