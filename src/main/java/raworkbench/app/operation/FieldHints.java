package raworkbench.app.operation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.core.rules.RuleKey;

/**
 * How the window shows a param's field.
 *
 * @param blank what an empty field comes to, in a word or two
 * @param suggestions values to offer for a param that also takes others
 * @param shown a value as the field lists it
 * @param clears the params whose values make no sense once this one changes
 * @param asTyped whether the result follows each key, and does not wait for Enter
 * @param rule the rule whose value an empty field takes, and so shows
 */
public record FieldHints(
        String blank,
        BiFunction<StudyCache, Saved, List<String>> suggestions,
        UnaryOperator<String> shown,
        List<Param<?>> clears,
        boolean asTyped,
        @Nullable RuleKey<?> rule) {}
