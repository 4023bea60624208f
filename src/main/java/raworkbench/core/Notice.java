package raworkbench.core;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a result, or the reason why there is none.
 *
 * @param level its kind's, unless it is a question that has been settled
 * @param fact sentences that follow the subject and a colon, or that stand alone if the subject has no words
 * @param effect how far it could move the figure, where that has been worked out
 */
public record Notice(
        NoticeKind kind,
        Level level,
        Subject subject,
        String fact,
        List<Remedy> remedies,
        @Nullable Money effect) {

    /** The gravest come first. */
    public enum Level {
        REFUSAL,
        /** It stops an import. If the rows are stored already, it marks their figures. */
        QUESTION,
        WARNING,
        ASSUMED,
        NOTE
    }

    public Notice offering(Remedy... more) {
        return offering(List.of(more));
    }

    public Notice offering(List<? extends Remedy> more) {
        return new Notice(
                kind,
                level,
                subject,
                fact,
                Stream.concat(remedies.stream(), more.stream()).toList(),
                effect);
    }

    public Notice advising(String words) {
        return offering(new Remedy.Advice(words));
    }

    public Notice worth(Money change) {
        return new Notice(kind, level, subject, fact, remedies, change);
    }

    public Notice about(Subject other) {
        return new Notice(kind, level, other, fact, remedies, effect);
    }

    /** A question that needs no more asking, as a note that says why. */
    public Notice settled(String why) {
        return new Notice(kind, Level.NOTE, subject, (fact + " " + why).strip(), List.of(), effect);
    }

    public boolean isQuestion() {
        return level == Level.QUESTION;
    }

    /** Whether it belongs on the yellow line. */
    public boolean bearsOnFigures() {
        return level != Level.NOTE;
    }

    /** How it marks the figures that it is about. */
    public RestsOn mark() {
        return isQuestion() ? RestsOn.UNANSWERED : kind.mark();
    }

    public <R extends Remedy> List<R> remedies(Class<R> type) {
        return remedies.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Without its remedies, as a reader of a document gets it. */
    public String text() {
        return subject.words().isEmpty() ? fact : subject.words() + ": " + fact;
    }

    /** With the remedies that are only words. */
    public String textWithAdvice() {
        return text()
                + remedies(Remedy.Advice.class).stream()
                        .map(advice -> " " + advice.words())
                        .collect(joining());
    }
}
